package wetfront.io.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import wetfront.io.InputException;

/** One sheet of a workbook, with each cell as the text that means the same in a text file. */
record SheetRows(Sheet sheet) implements Rows {
    /** Stands for a date or a clock time. Its number counts days, whatever unit the header names. */
    static final String CLOCK = "00:00:00";

    /** The parts of a number format that are shown as they stand, or choose a colour or a locale. */
    private static final Pattern LITERAL =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|(?i:\\[(?![hms]+\\])[^\\]]*\\]|general)");

    private static final Pattern DATE_FIELD = Pattern.compile("(?i)[ymdhs]");

    /** Spreadsheets show and export so many digits; the rest is the noise of their formulas. */
    private static final MathContext DIGITS = new MathContext(15);

    @Override
    public List<Row> sample() {
        try (Stream<Row> rows = open()) {
            return rows.limit(SAMPLE_SIZE).toList();
        }
    }

    @Override
    public void forEach(Consumer<Row> reader) {
        try (Stream<Row> rows = open()) {
            rows.forEachOrdered(reader);
        }
    }

    @Override
    public boolean suggestDecimalCommas() {
        return false;
    }

    private Stream<Row> open() {
        try {
            return sheet.openStream().map(SheetRows::row).filter(row -> !row.isBlank());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Row row(org.dhatim.fastexcel.reader.Row stored) {
        List<String> cells = new ArrayList<>();
        for (var cell : stored) {
            String text = cell == null ? "" : text(cell);
            if (text.isEmpty()) continue;
            if (cell.getColumnIndex() >= MAX_COLUMNS) {
                throw new InputException(
                        "row " + stored.getRowNum() + " has more than the limit of " + MAX_COLUMNS + " columns");
            }
            while (cells.size() < cell.getColumnIndex()) cells.add("");
            cells.add(text);
        }
        return new Row(stored.getRowNum(), cells);
    }

    private static String text(org.dhatim.fastexcel.reader.Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) return text(number, cell.getDataFormatId(), cell.getDataFormatString());
        return value == null ? "" : value.toString();
    }

    private static String text(BigDecimal number, @Nullable Integer formatId, @Nullable String format) {
        String fields = format == null ? "" : LITERAL.matcher(format).replaceAll("");
        boolean asianDate = format == null
                && formatId != null
                && ((formatId >= 27 && formatId <= 36) || (formatId >= 50 && formatId <= 58));
        if (asianDate || DATE_FIELD.matcher(fields).find()) return CLOCK;
        if (fields.contains("%")) return number.round(DIGITS).scaleByPowerOfTen(2) + "%";
        String text = number.round(DIGITS).toString();
        // With three decimals, the point could pass for one that groups thousands.
        return text.matches(".*\\.\\d{3}") ? text + "0" : text;
    }
}
