package wetfront.io.data;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import wetfront.io.InputException;
import wetfront.io.data.Pairs.Point;
import wetfront.io.text.Quantity;

/** Reads one measured quantity against time. Every fault is an {@link InputException} that names the file. */
public final class DataFile {
    /**
     * What a user said of a column; null where nothing.
     *
     * @param column its name, or its number from 1
     * @param unit holds over one in the header
     */
    public record Choice(@Nullable String column, @Nullable String unit) {
        public static final Choice DEFAULT = new Choice(null, null);
    }

    /**
     * What to read.
     *
     * @param name of the values in a run's history; a column of that name is preferred
     * @param quantity what the values measure
     * @param density turns a mass into a volume [kg/m³]; 0 if unknown
     */
    public record Request(Choice time, Choice value, String name, Quantity quantity, double density) {}

    private DataFile() {}

    public static Series read(DataSource source, Request request) {
        return source.read(Row::dataLength, (rows, place, warnings) -> read(rows, request, place, warnings));
    }

    private static Series read(Rows rows, Request request, String place, List<String> warnings) {
        List<Row> sample = rows.sample();
        if (sample.stream().allMatch(row -> row.dataLength() == 0)) {
            throw new InputException("found no row with two numbers; expected a table with commas, semicolons, tabs or"
                    + " spaces between its columns, and units only in its header");
        }
        Header header = Header.of(sample, row -> row.dataLength() > 0, Set.of());
        ColumnChooser chooser = new ColumnChooser(header, warnings);
        Heading named = request.value.column == null ? null : header.find(request.value.column);
        Heading time =
                request.time.column == null ? chooser.time(named, request.quantity) : header.find(request.time.column);
        Heading value = named != null ? named : chooser.value(time, request.quantity, request.name);
        if (time.equals(value)) throw new InputException("--time and --value both name " + time);

        Pairs pairs = new Pairs(header, time, value);
        rows.forEach(pairs::add);
        List<Point> all = pairs.points(rows, warnings);
        if (all.isEmpty()) throw new InputException("no row has numbers in both " + time + " and " + value);
        List<Point> points = all.stream()
                .sorted(Comparator.comparingDouble(Point::time).thenComparingDouble(Point::value))
                .distinct()
                .toList();
        if (points.size() < all.size()) {
            warnings.add("left out " + (all.size() - points.size())
                    + " row(s) that repeat both the time and the value of another");
        }
        ColumnUnit second = ColumnUnit.ofTime(time, request.time.unit, warnings);
        ColumnUnit unit = ColumnUnit.of(value, request.value.unit, request.quantity, request.density, warnings);
        return new Series(
                points.stream()
                        .mapToDouble(point -> point.time() * second.size())
                        .toArray(),
                points.stream()
                        .mapToDouble(point -> point.value() * unit.size())
                        .toArray(),
                place + "times from " + second + ", values from " + unit,
                warnings);
    }
}
