package wetfront.io.drawing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import wetfront.io.InputException;
import wetfront.io.drawing.Drawing.Place;
import wetfront.io.drawing.Drawing.Stroke;
import wetfront.mesh.Polygon;

/**
 * The layers of a drawing as polygons in metres, for one cell size. Each method throws an {@link InputException} that
 * gives the place of a fault in the drawing's own coordinates.
 */
public final class Layers {
    /** Ends meet if they are closer than this part of the size of the outline. */
    private static final double GAP = 1e-4;
    /** The corners of a patch that are within this part of the size from the outline are put on it. */
    private static final double REACH = 1e-3;
    /** Coordinates are rounded to the power of ten below this part of the size, which removes a writer's noise. */
    private static final double GRID = 1e-6;
    /** A patch is widened by this part of a cell, which is enough to hold its own edge and too little to mesh. */
    private static final double MARGIN = 1e-6;

    private final Drawing drawing;
    private final double unit;
    private final double size;
    private final double cellSize;
    private final PrecisionModel grid;
    private final Flattener flattener;
    private final Loops loops;
    private final Predicate<Place> outline;
    private @Nullable Geometry outlineArea;

    /**
     * Chooses the outline.
     *
     * @param layer that of the outline, or null for the only one
     * @param unit the length that 1 stands for [m]
     * @param cellSize [m], or 0 for a hundredth of the outline's size
     */
    public Layers(Drawing drawing, @Nullable String layer, double unit, double cellSize) {
        this.drawing = drawing;
        this.unit = unit;
        outline = layer == null ? drawing.onlyLayer() : drawing.named(layer);
        size = sizeOf(drawing.strokes(outline));
        if (!(size * unit > 1e-12 && size * unit < 1e12)) {
            throw new InputException("the outline is " + size * unit + " m across; check the drawing and its unit");
        }
        this.cellSize = cellSize > 0 ? cellSize / unit : size / 100;
        grid = new PrecisionModel(Math.pow(10, -Math.floor(Math.log10(GRID * size * unit))));
        flattener = new Flattener(drawing.strokes(place -> true), this.cellSize, size, GAP * size);
        loops = new Loops(GAP * size * unit, this::words);
    }

    private static double sizeOf(List<Stroke> strokes) {
        Envelope box = new Envelope();
        for (Stroke stroke : strokes) {
            for (Curve curve : stroke.curves()) {
                int steps = Math.max(1, 4 * curve.spans());
                for (int i = 0; i <= steps; i++) box.expandToInclude(curve.at((double) i / steps));
            }
        }
        return Math.max(box.getWidth(), box.getHeight());
    }

    public Polygon outline(Consumer<String> warnings) {
        return polygon(() -> {
            outlineArea = area(lines(outline, warnings), warnings);
            return outlineArea;
        });
    }

    /** What the loops of a layer enclose. */
    public Polygon area(String layer, Consumer<String> warnings) {
        return polygon(() -> area(lines(drawing.named(layer), warnings), warning -> {}));
    }

    /** What selects a part of the boundary: the loops of a layer, and its lines along that boundary. */
    public Polygon patch(String layer, Consumer<String> warnings) {
        return polygon(() -> {
            List<Coordinate[]> lines = lines(drawing.named(layer), warnings);
            if (outlineArea != null) putOn(outlineArea, lines);
            List<Coordinate[]> open = new ArrayList<>(lines);
            open.removeIf(CoordinateArrays::isRing);
            if (loops.areOpen(open)) lines.removeAll(open);
            else open.clear();
            double margin = MARGIN * cellSize * unit;
            Geometry strips = Nesting.widen(Loops.network(open, GRID * size * unit), margin);
            if (lines.isEmpty()) return strips;
            return OverlayNGRobust.union(List.of(strips, Nesting.widen(area(lines, warning -> {}), margin)));
        });
    }

    private void putOn(Geometry area, List<Coordinate[]> lines) {
        Tracing tracing = new Tracing(area, Flattener.SAG * cellSize * unit);
        lines.replaceAll(line -> tracing.follow(line, (CoordinateArrays.isRing(line) ? GAP : REACH) * size * unit));
    }

    private List<Coordinate[]> lines(Predicate<Place> where, Consumer<String> warnings) {
        drawing.warnings(where).forEach(warnings);
        List<Coordinate[]> lines = new ArrayList<>();
        for (Coordinate[] line : flattener.flatten(drawing.strokes(where))) {
            Coordinate[] rounded = Arrays.stream(line)
                    .map(at -> new Coordinate(grid.makePrecise(at.x * unit), grid.makePrecise(at.y * unit)))
                    .toArray(Coordinate[]::new);
            lines.add(CoordinateArrays.removeRepeatedPoints(rounded));
        }
        return lines;
    }

    private Geometry area(List<Coordinate[]> lines, Consumer<String> overlaps) {
        Nesting nesting = new Nesting(loops.of(lines), 2 / grid.getScale());
        Coordinate overlap = nesting.overlap();
        if (overlap != null) {
            overlaps.accept("loops overlap at " + words(overlap) + " and are united; to cut one out of the other,"
                    + " put it on a layer of its own and make that a [[hole]]");
        }
        return nesting.area();
    }

    private static Polygon polygon(Supplier<Geometry> making) {
        try {
            Geometry area = making.get();
            if (area.isEmpty()) throw new InputException("its lines enclose nothing");
            return Polygon.of(area);
        } catch (TopologyException e) {
            throw new InputException("its lines are too tangled to be joined: " + e.getMessage(), e);
        } catch (IllegalArgumentException e) {
            throw new InputException(String.valueOf(e.getMessage()), e);
        }
    }

    /** A place in millimetres, unless the drawing is in inches or metres. */
    private String words(Coordinate place) {
        boolean inches = Math.abs(unit / 0.0254 - 1) < 1e-9;
        String name = inches ? "in" : Math.abs(unit - 1) < 1e-9 ? "m" : "mm";
        double length = inches ? 0.0254 : name.equals("m") ? 1 : 1e-3;
        return "(" + plain(place.x / length) + ", " + plain(place.y / length) + ") " + name;
    }

    private static String plain(double number) {
        return new BigDecimal(number, new MathContext(7)).stripTrailingZeros().toPlainString();
    }
}
