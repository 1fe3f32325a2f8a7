package wetfront.io.data;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the cells of two columns row by row, then reads them all with one decimal mark. */
final class Pairs {
    /** A time and a value as numbers, in the units of the file. */
    record Point(double time, double value) {}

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
        if (!header.isBody(row)) return;
        Cell when = Cell.of(row, time);
        Cell what = Cell.of(row, value);
        if (Numerals.isMissing(when.text()) || (Numerals.isNumber(when.text()) && Numerals.isMissing(what.text()))) {
            if (gaps++ == 0) firstGap = row.line();
        } else if (!Numerals.isNumber(when.text())) {
            if (times.isEmpty() || Numerals.isDatum(when.text())) throw when.notANumber(time, "--time");
            if (words == null) words = when;
        } else {
            if (words != null) throw words.notANumber(time, "--time");
            if (!Numerals.isNumber(what.text())) throw what.notANumber(value, "--value");
            header.requireNamed(row);
            times.add(when);
            values.add(what);
        }
    }

    List<Point> points(Rows rows, List<String> warnings) {
        if (gaps > 0) {
            warnings.add("left out " + gaps + " row(s) that lack a time or a value, the first on line " + firstGap);
        }
        if (words != null) warnings.add("the table is taken to end before " + words);
        Numerals numerals = DecimalMark.of(rows, List.of(times, values));
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < times.size(); i++) {
            points.add(new Point(times.get(i).value(numerals), values.get(i).value(numerals)));
        }
        return points;
    }
}
