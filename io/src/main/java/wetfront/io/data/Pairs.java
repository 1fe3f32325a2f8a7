package wetfront.io.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import wetfront.io.InputException;

/** Collects the cells of two columns row by row, then reads them all with one decimal mark. */
final class Pairs {
    /** A time and a value as numbers, in the units of the file. */
    record Point(double time, double value) {}

    private record Cell(long line, String text) {
        @Override
        public String toString() {
            return "\"" + (text.length() > 40 ? text.substring(0, 40) + "…" : text) + "\" on line " + line;
        }
    }

    private final Header header;
    private final Heading time;
    private final Heading value;
    private final List<Cell> times = new ArrayList<>();
    private final List<Cell> values = new ArrayList<>();
    private int gaps;
    private long firstGap;

    /** The first row of words since the last numbers: a footer, unless more numbers follow. */
    private @Nullable Cell words;

    Pairs(Header header, Heading time, Heading value) {
        this.header = header;
        this.time = time;
        this.value = value;
    }

    void add(Row row) {
        Row names = header.names();
        if (row.line() < header.firstLine()
                || row.isComment()
                || (names != null && row.cells().equals(names.cells()))) return;
        Cell when = new Cell(row.line(), row.cell(time.column()));
        Cell what = new Cell(row.line(), row.cell(value.column()));
        if (Numerals.isMissing(when.text) || (Numerals.isNumber(when.text) && Numerals.isMissing(what.text))) {
            if (gaps++ == 0) firstGap = row.line();
        } else if (!Numerals.isNumber(when.text)) {
            if (times.isEmpty() || Numerals.isDatum(when.text)) throw notANumber(when, time);
            if (words == null) words = when;
        } else {
            if (words != null) throw notANumber(words, time);
            if (!Numerals.isNumber(what.text)) throw notANumber(what, value);
            if (names != null && row.cells().stream().skip(names.cells().size()).anyMatch(Numerals::isNumber)) {
                throw new InputException(
                        "line " + row.line() + " has more numbers than line " + names.line() + " has names;"
                                + " name every column, and with decimal commas separate the columns by semicolons");
            }
            times.add(when);
            values.add(what);
        }
    }

    private InputException notANumber(Cell cell, Heading heading) {
        String advice = Numerals.isDatum(cell.text)
                ? "dates and clock times are not read, so give the time elapsed"
                : "correct it, or choose another column with " + (heading.equals(time) ? "--time" : "--value");
        return new InputException(cell + ", in " + heading + ", is not a number; " + advice);
    }

    List<Point> points(Separator separator, List<String> warnings) {
        if (gaps > 0) {
            warnings.add("left out " + gaps + " row(s) that lack a time or a value, the first on line " + firstGap);
        }
        if (words != null) warnings.add("the table is taken to end before " + words);
        Numerals numerals = numerals(separator);
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < times.size(); i++) {
            points.add(new Point(read(times.get(i), numerals), read(values.get(i), numerals)));
        }
        return points;
    }

    private static double read(Cell cell, Numerals numerals) {
        double number = numerals.value(cell.text);
        if (!(Math.abs(number) < 1e100)) throw new InputException(cell + " is too large a number");
        return number;
    }

    /** The decimal mark, from the cells that can be read in one way only. */
    private Numerals numerals(Separator separator) {
        Cell point = first(cell -> !Numerals.COMMA.reads(cell));
        Cell comma = first(cell -> !Numerals.POINT.reads(cell));
        if (point != null && comma != null) {
            throw new InputException(
                    point + " has a decimal point but " + comma + " has a decimal comma; use one throughout");
        }
        if (point != null || comma != null) return point != null ? Numerals.POINT : Numerals.COMMA;

        // Every mark has exactly three digits after it, as in 1.250, so it could also group thousands.
        point = first(cell -> cell.contains("."));
        comma = first(cell -> cell.contains(","));
        if (comma == null && (point == null || separator != Separator.SEMICOLON)) return Numerals.POINT;
        if ((point != null && comma != null) || mayGroup(times) || mayGroup(values)) {
            throw new InputException(
                    "cannot tell whether the mark in " + (comma != null ? comma : point)
                            + " is a decimal mark or groups thousands; save the file without thousands separators, or with another number of decimals");
        }
        return comma != null ? Numerals.COMMA : Numerals.POINT;
    }

    /** A column of numbers with three decimals would have no bare 900 in it. */
    private static boolean mayGroup(List<Cell> column) {
        return column.stream().anyMatch(cell -> cell.text.matches("[-+]?[1-9]\\d{0,2}"))
                && column.stream().anyMatch(cell -> cell.text.matches(".*[.,].*"));
    }

    private @Nullable Cell first(Predicate<String> test) {
        return Stream.concat(times.stream(), values.stream())
                .filter(cell -> test.test(cell.text))
                .findFirst()
                .orElse(null);
    }
}
