package wetfront.io.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import wetfront.io.InputException;
import wetfront.io.data.Pairs.Point;
import wetfront.io.text.FileNames;
import wetfront.io.text.Quantity;
import wetfront.io.text.TextFile;
import wetfront.io.text.Units;

/** Reads one measured quantity against time. Every fault is an {@link InputException} that names the file. */
public final class DataFile {
    static final int MAX_BYTES = 32 << 20;
    static final int MAX_LINES = 500_000;
    static final int MAX_COLUMNS = 1000;
    static final int MAX_LINE_LENGTH = 30_000;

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
     * @param quantity what the values measure
     * @param density turns a mass into a volume [kg/m³]; 0 if unknown
     */
    public record Request(Choice time, Choice value, Quantity quantity, double density) {}

    private DataFile() {}

    public static Series read(Path file, Request request) {
        return parse(TextFile.read(file, MAX_BYTES), FileNames.text(file), request);
    }

    /** Reads text that came from the file of this name. */
    public static Series parse(String text, String name, Request request) {
        try {
            return parse(text, request);
        } catch (InputException fault) {
            throw new InputException(name + ": " + fault.getMessage(), fault);
        }
    }

    private static Series parse(String text, Request request) {
        checkSize(text);
        Separator separator = Separator.of(text);
        List<Row> sample = separator.sample(text);
        if (sample.stream().allMatch(row -> row.dataLength() == 0)) separator.scan(text, row -> true); // may know why
        Header header = Header.of(sample);
        Heading chosen = request.value.column == null ? null : header.find(request.value.column, null);
        Heading time = header.find(request.time.column, chosen);
        Heading value = chosen != null ? chosen : header.find(null, time);
        if (time.equals(value)) throw new InputException("--time and --value both name " + time);
        if (time.isSquareRoot()) {
            throw new InputException(
                    time + " seems to hold the square root of time; choose the time itself with --time");
        }

        Pairs pairs = new Pairs(header, time, value);
        separator.scan(text, row -> {
            pairs.add(row);
            return true;
        });
        List<String> warnings = new ArrayList<>();
        List<Point> all = pairs.points(separator, warnings);
        if (all.isEmpty()) throw new InputException("no row has numbers in both " + time + " and " + value);
        List<Point> points = all.stream()
                .sorted(Comparator.comparingDouble(Point::time).thenComparingDouble(Point::value))
                .distinct()
                .toList();
        if (points.size() < all.size()) {
            warnings.add("left out " + (all.size() - points.size())
                    + " row(s) that repeat both the time and the value of another");
        }
        double second = factor(time, request.time.unit, "--time-unit", Quantity.TIME, 0, warnings);
        double unit = factor(value, request.value.unit, "--unit", request.quantity, request.density, warnings);
        return new Series(
                points.stream().mapToDouble(point -> point.time() * second).toArray(),
                points.stream().mapToDouble(point -> point.value() * unit).toArray(),
                warnings);
    }

    private static void checkSize(String text) {
        if (text.isBlank()) throw new InputException("the file is empty");
        int line = 1;
        for (int start = 0; start < text.length(); line++) {
            int end = text.indexOf('\n', start);
            if (end < 0) end = text.length();
            if (line > MAX_LINES) {
                throw new InputException("the file has more than the limit of " + MAX_LINES + " lines");
            }
            if (end - start > MAX_LINE_LENGTH) {
                throw new InputException(
                        "line " + line + " is longer than the limit of " + MAX_LINE_LENGTH + " characters");
            }
            start = end + 1;
        }
    }

    /** The size of a column's unit in SI. */
    private static double factor(
            Heading heading,
            @Nullable String given,
            String option,
            Quantity quantity,
            double density,
            List<String> warnings) {
        Optional<String> written =
                heading.unit(quantity == Quantity.VOLUME ? Set.of(quantity, Quantity.MASS) : Set.of(quantity));
        String unit = given != null ? given : written.orElse(null);
        if (unit == null) {
            if (quantity != Quantity.NUMBER) {
                warnings.add(heading + " names no unit, so it is read in " + quantity.unit() + "; " + option
                        + " gives another");
            }
            return 1;
        }
        if (written.filter(Heading::isUnit).filter(other -> !other.equals(unit)).isPresent()) {
            warnings.add(heading + " is read in " + unit + ", as " + option + " says");
        }
        boolean weighed = quantity == Quantity.VOLUME && Units.quantityOf(unit).equals(Optional.of(Quantity.MASS));
        if (weighed && density == 0) throw new InputException(heading + " is a mass, so the case needs fluid.density");
        try {
            return weighed ? Units.factor(unit, Quantity.MASS) / density : Units.factor(unit, quantity);
        } catch (InputException fault) {
            String advice = quantity == Quantity.TIME ? "" : ", or say what was measured with --as";
            throw new InputException(
                    (given != null ? option : heading) + ": " + fault.getMessage() + " (give the unit with " + option
                            + advice + ")",
                    fault);
        }
    }
}
