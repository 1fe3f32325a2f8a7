package wetfront.io.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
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

    /** Rows at the top of a file from which its layout is judged. */
    static final int SAMPLE_ROWS = 500;

    private static final Pattern WORD = Pattern.compile("\\p{L}{2}");
    private static final Pattern WIDE_GAP = Pattern.compile("\\s{2,}+(?![(\\[])");
    private static final Pattern GAP = Pattern.compile("(?<![/\\s])\\s++(?![(\\[/])");

    private final char mark;

    Separator(char mark) {
        this.mark = mark;
    }

    /** The one that leaves most of the text in cells that are numbers. Decimal commas lose, as they split those. */
    static Separator of(String text) {
        String top = text.lines().limit(4 * SAMPLE_ROWS).collect(Collectors.joining("\n"));
        Separator best = COMMA;
        long most = 0;
        for (Separator candidate : values()) {
            long length =
                    candidate.sample(top).stream().mapToLong(Row::dataLength).sum();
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
        scan(text, true, row -> rows.add(row) && rows.size() < SAMPLE_ROWS);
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
                if (record.size() > DataFile.MAX_COLUMNS) {
                    if (lenient) continue;
                    throw new InputException(
                            "line " + line + " has more than the limit of " + DataFile.MAX_COLUMNS + " columns");
                }
                List<String> cells = record.stream().map(Separator::tidy).toList();
                if (!cells.stream().allMatch(String::isEmpty) && !reader.test(new Row(line, cells))) return;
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

    /** Makes typographic spaces, minus signs and full-width characters plain. */
    private static String tidy(String cell) {
        char[] plain = cell.toCharArray();
        for (int i = 0; i < plain.length; i++) {
            if (plain[i] >= '！' && plain[i] <= '～') plain[i] = (char) (plain[i] - '！' + '!');
            if ("\u00A0\u202F\u2009\u200B\n".indexOf(plain[i]) >= 0) plain[i] = ' ';
            if (plain[i] == '−') plain[i] = '-';
        }
        return new String(plain).strip();
    }
}
