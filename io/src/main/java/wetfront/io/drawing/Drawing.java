package wetfront.io.drawing;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;
import wetfront.io.InputException;
import wetfront.io.text.Spelling;

/** The curves of a drawing, in its own coordinates with y upwards. A reader fills it, and then it does not change. */
public final class Drawing {
    /** The most curves and other things, counting each copy that a block or a clone makes. */
    public static final int MAX_ITEMS = 500_000;
    /** The deepest that blocks or groups may lie within each other. */
    public static final int MAX_DEPTH = 100;

    private static final int MOST_LISTED = 30;
    private static final double FARTHEST = 1e15;

    /**
     * Where something belongs.
     *
     * @param layer its layer, or "" if it is in none
     * @param names all that select it: of its layer, its groups and itself
     * @param shown false if it is hidden, and so is taken only when asked for by name
     */
    public record Place(String layer, List<String> names, boolean shown) {}

    /** Curves that follow one another. */
    record Stroke(List<Curve> curves, boolean closed, Place place) {}

    /** Something that was not read as it would look. */
    private record Omission(String warning, Place place) {}

    private final List<Stroke> strokes = new ArrayList<>();
    private final List<Omission> omissions = new ArrayList<>();
    private long items;
    private double unit = Double.NaN;
    private boolean unitAssumed;

    public void add(List<Curve> curves, boolean closed, AffineTransformation transform, Place place) {
        List<Curve> placed = new ArrayList<>();
        for (Curve curve : curves) {
            count(Math.max(1, curve.spans()));
            Curve moved = curve.transformed(transform);
            for (int i = 0; i <= 2; i++) requireFinite(moved.at(i / 2.0));
            placed.add(moved);
        }
        if (!placed.isEmpty()) strokes.add(new Stroke(placed, closed, place));
    }

    static Coordinate requireFinite(Coordinate point) {
        if (Math.abs(point.x) < FARTHEST && Math.abs(point.y) < FARTHEST) return point;
        throw new InputException("a curve is not at a finite place");
    }

    /** Notes a warning for whoever uses this place. */
    public void omit(String warning, Place place) {
        omissions.add(new Omission(warning, place));
    }

    /** Counts things against the limit. */
    public void count(long more) {
        items += more;
        if (items > MAX_ITEMS) {
            throw new InputException(
                    "the drawing has more than the limit of " + MAX_ITEMS + " curves and other items, with all copies");
        }
    }

    /** Sets the length that 1 stands for [m], and whether that is only the format's default. */
    public void setUnit(double length, boolean assumed) {
        unit = length;
        unitAssumed = assumed;
    }

    /** The length that 1 stands for [m], or NaN if the file does not say. */
    public double unit() {
        return unit;
    }

    public boolean isUnitAssumed() {
        return unitAssumed;
    }

    List<Stroke> strokes(Predicate<Place> where) {
        return strokes.stream().filter(stroke -> where.test(stroke.place())).toList();
    }

    List<String> warnings(Predicate<Place> where) {
        return omissions.stream()
                .filter(omission -> where.test(omission.place()))
                .map(Omission::warning)
                .distinct()
                .limit(MOST_LISTED)
                .toList();
    }

    /** All that is shown, if that is on one layer. */
    Predicate<Place> onlyLayer() {
        Set<String> layers = new LinkedHashSet<>();
        for (Stroke stroke : strokes(Place::shown)) layers.add(stroke.place().layer());
        if (layers.isEmpty()) throw nothingIn("the drawing", Place::shown);
        layers.remove("");
        if (layers.size() > 1) {
            throw new InputException(
                    "the drawing has several layers; name that of the outline in domain.layer: " + listed(layers));
        }
        return place -> place.shown() && (place.layer().isEmpty() || layers.contains(place.layer()));
    }

    /** What has this name or, failing that, has it in other capitals. */
    Predicate<Place> named(String name) {
        Predicate<Place> exact = place -> place.names().contains(name);
        if (!strokes(exact).isEmpty()) return exact;
        Predicate<Place> loose = place -> place.names().stream().anyMatch(name::equalsIgnoreCase);
        if (!strokes(loose).isEmpty()) return loose;
        if (!warnings(loose).isEmpty()) throw nothingIn("layer \"" + name + "\"", loose);
        Set<String> names = new LinkedHashSet<>();
        for (Stroke stroke : strokes) names.add(stroke.place().layer());
        for (Stroke stroke : strokes) names.addAll(stroke.place().names());
        names.remove("");
        throw new InputException("the drawing has no curves under the name \"" + name + "\"; "
                + Spelling.closest(name, names)
                        .map(meant -> "did you mean \"" + meant + "\"?")
                        .orElse(names.isEmpty() ? "nothing in it has a name" : "its names are " + listed(names)));
    }

    private InputException nothingIn(String what, Predicate<Place> where) {
        return new InputException(what + " has no lines or curves"
                + warnings(where).stream().findFirst().map("; "::concat).orElse(""));
    }

    private static String listed(Set<String> names) {
        return String.join(", ", names.stream().limit(MOST_LISTED).toList()).replaceAll("\\p{Cc}", " ")
                + (names.size() > MOST_LISTED ? ", ..." : "");
    }
}
