package wetfront.io.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import wetfront.io.InputException;

/** What stands between the cells of a row. */
enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    SPACES('\t');

    private static final Pattern WORD = Pattern.compile("\\p{L}{2}");
    private static final Pattern WIDE_GAP = Pattern.compile("\\s{2,}+(?![(\\[])");
    private static final Pattern GAP = Pattern.compile("(?<![/\\s])\\s++(?![(\\[/])");

    private final char mark;

    Separator(char mark) {
        this.mark = mark;
    }

    /** The one that leaves most of the text in cells that are data. Decimal commas lose, as they split those. */
    static Separator of(String text, ToIntFunction<Row> dataLength) {
        String top = text.lines().limit(4 * Rows.SAMPLE_SIZE).collect(Collectors.joining("\n"));
        Separator best = COMMA;
        long most = 0;
        for (Separator candidate : values()) {
            long length = candidate.sample(top).stream()
                    .mapToLong(dataLength::applyAsInt)
                    .sum();
            if (candidate == SPACES) length /= 2; // they also set free the numbers within remarks
            if (length > most) {
                best = candidate;
                most = length;
            }
        }
        return best;
    }

    /** The first rows. A quotation mark that is never closed is left for {@link #scan} to report. */
    List<Row> sample(String text) {
        List<Row> rows = new ArrayList<>();
        scan(text, true, row -> rows.add(row) && rows.size() < Rows.SAMPLE_SIZE);
        return rows;
    }

    /** Hands over one row after another, for as long as the reader returns true. */
    void scan(String text, Predicate<Row> reader) {
        scan(text, false, reader);
    }

    private void scan(String text, boolean lenient, Predicate<Row> reader) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(mark)
                .setIgnoreSurroundingSpaces(mark != '\t')
                .setTrailingData(true)
                .setLenientEof(lenient)
                .get();
        String table = this == SPACES ? text.lines().map(Separator::tabbed).collect(Collectors.joining("\n")) : text;
        long line = 0;
        try (CSVParser parser = CSVParser.parse(table, format)) {
            for (CSVRecord record : parser) {
                line = parser.getCurrentLineNumber();
                if (record.size() > Rows.MAX_COLUMNS) {
                    if (lenient) continue;
                    throw new InputException(
                            "line " + line + " has more than the limit of " + Rows.MAX_COLUMNS + " columns");
                }
                Row row = new Row(line, record.toList());
                if (!row.isBlank() && !reader.test(row)) return;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException("a quotation mark after line " + line + " is never closed", e);
        }
    }

    /** In words, single spaces belong to the names if there are wider gaps; a unit stays with its name. */
    private static String tabbed(String line) {
        String cells = line.strip();
        boolean comment = cells.startsWith("#");
        if (comment) cells = cells.substring(1).strip();
        boolean named = WORD.matcher(cells).find() && !Character.isDigit(cells.charAt(0));
        Pattern gap = named && WIDE_GAP.matcher(cells).find() ? WIDE_GAP : GAP;
        return (comment ? "#" : "") + gap.matcher(cells).replaceAll("\t");
    }
}
