package wetfront.mesh.generation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import wetfront.mesh.Ball;
import wetfront.mesh.Box;
import wetfront.mesh.Mesh;
import wetfront.mesh.Polygon;
import wetfront.mesh.Shape;
import wetfront.mesh.generation.Border.Role;
import wetfront.mesh.generation.Source.Scope;

/** How small the cells of the base mesh must be, place by place. */
final class Sizing {
    /** Cells to a radius of curvature. */
    private static final double CELLS_PER_RADIUS = 4;
    /** Cells to the radius of an inlet. */
    private static final double CELLS_PER_INLET_RADIUS_2D = 6;

    private static final double CELLS_PER_INLET_RADIUS_3D = 8;
    /** The largest cell on an inlet or a round border, in cell sizes. Half a cell size does not shorten the steps. */
    private static final double INLET_SIZE_2D = 0.5;

    private static final double INLET_SIZE_3D = 1;
    /** A corner that juts into the domain by more than this is singular, and gets the cell size [rad]. */
    private static final double SHARP = Math.toRadians(30);
    /** A narrow inlet is meshed as if it were no more than this many times as long as wide. */
    private static final double MAX_INLET_ASPECT = 4;
    /** The curvature of a formula, which may be unbounded, asks for no less than this many cell sizes. */
    private static final double FINEST_FOR_FORMULA = 1.0 / 512;
    /** No cell is smaller than this many times the rounding of the coordinates. */
    private static final double FINEST = 1e4;

    private final int dimension;
    private final double[] bounds;
    private final double cellSize;
    private final double maxCellSize;
    private final double finest;
    private final double inletSize;
    /** An inlet of less than this radius is small: its radius sets the size on it, and not the cell size. */
    private final double smallRadius;

    private final STRtree sources = new STRtree();
    private final List<Border> formulas = new ArrayList<>();
    private final List<Polygon> outlines = new ArrayList<>();

    Sizing(Mesh background, List<Border> borders, double cellSize, double maxCellSize) {
        dimension = background.dimension();
        bounds = background.bounds();
        finest = FINEST * Workpiece.rounding(background);
        this.cellSize = cellSize;
        this.maxCellSize = maxCellSize;
        inletSize = cellSize * (dimension == 2 ? INLET_SIZE_2D : INLET_SIZE_3D);
        smallRadius = inletSize * (dimension == 2 ? CELLS_PER_INLET_RADIUS_2D : CELLS_PER_INLET_RADIUS_3D);
        for (Border border : borders) {
            if (border.role == Role.OUTLINE) outlines.add((Polygon) border.shape);
            if (border.bounds == null) formulas.add(border);
            else if (border.shape instanceof Ball ball) {
                add(round(border, ball.radius()), border.bounds);
            } else addFlat(border, border.bounds);
        }
    }

    private Source round(Border border, double radius) {
        if (border.role == Role.INLET) return inlet(border.shape, Scope.HOLE, radius);

        Scope scope = border.role == Role.PATCH ? Scope.RIM : border.role == Role.REGION ? Scope.BORDER : Scope.HOLE;
        double largest = scope == Scope.RIM || maxCellSize <= cellSize ? cellSize : inletSize;
        return new Source(border.shape, scope, Math.min(largest, radius / CELLS_PER_RADIUS), 0);
    }

    private Source inlet(Shape shape, Scope scope, double radius) {
        return new Source(shape, scope, inletSize * Math.min(1, radius / smallRadius), Math.min(radius, smallRadius));
    }

    private void addFlat(Border border, Box box) {
        if (border.role == Role.PATCH) {
            add(new Source(border.shape, Scope.RIM, cellSize, 0), box);
            for (Box print : Footprints.of(box, bounds)) {
                double size = halfWidth(print, dimension - 1);
                if (size > 0 && size < cellSize) add(new Source(print, Scope.SOLID, size, 0), print);
            }
        } else if (border.role == Role.INLET) {
            for (Box part : border.shape instanceof Polygon polygon ? ringBounds(polygon) : List.of(box)) {
                add(inlet(border.shape, Scope.HOLE, Math.min(smallRadius, halfWidth(part, dimension))), part);
            }
        }
        for (Border.Corner corner : border.corners) {
            double jut = border.role == Role.OUTLINE ? corner.turn() : -corner.turn();
            double size = Math.min(corner.longerSide(), border.role.removes() && jut > SHARP ? cellSize : maxCellSize);
            double[] at = {corner.at().x(), corner.at().y()};
            Box point = new Box(at, at);
            if (size > 0) add(new Source(point, border.role == Role.PATCH ? Scope.RIM : Scope.BORDER, size, 0), point);
        }
        if (box.axes() == 3 && border.role != Role.PATCH) {
            double longest = Math.max(box.side(0), Math.max(box.side(1), box.side(2)));
            double size = Math.min(longest, border.role.removes() ? cellSize : maxCellSize);
            if (size > 0) {
                for (Box edge : edgesOf(box)) add(new Source(edge, Scope.BORDER, size, 0), edge);
            }
        }
    }

    /** A polygon may be several small inlets that lie far apart. */
    private static List<Box> ringBounds(Polygon polygon) {
        List<Box> boxes = new ArrayList<>();
        for (double[] ring : polygon.rings()) {
            Envelope around = new Envelope();
            for (int i = 0; i < ring.length; i += 2) around.expandToInclude(ring[i], ring[i + 1]);
            boxes.add(new Box(
                    new double[] {around.getMinX(), around.getMinY()},
                    new double[] {around.getMaxX(), around.getMaxY()}));
        }
        return boxes;
    }

    /** Half the least of so many of a box's greatest widths. */
    private static double halfWidth(Box box, int widthCount) {
        double[] widths = new double[box.axes()];
        Arrays.setAll(widths, box::side);
        Arrays.sort(widths);
        double longest = widths[widths.length - 1];

        return Math.max(widths[Math.max(0, widths.length - widthCount)], longest / MAX_INLET_ASPECT) / 2;
    }

    private static List<Box> edgesOf(Box box) {
        List<Box> edges = new ArrayList<>();
        for (int edge = 0; edge < 12; edge++) {
            double[] lower = box.lower().clone();
            double[] upper = box.upper().clone();
            for (int turn = 1; turn <= 2; turn++) {
                int axis = (edge / 4 + turn) % 3;
                if ((edge & turn) == 0) upper[axis] = lower[axis];
                else lower[axis] = upper[axis];
            }
            edges.add(new Box(lower, upper));
        }
        return edges;
    }

    private void add(Source source, Box around) {
        if (source.size() < finest) {
            throw new IllegalArgumentException("the " + source.shape() + " needs cells of " + source.size()
                    + " m, which are lost in the rounding of the domain's coordinates");
        }
        boolean hasY = around.axes() > 1;
        Envelope envelope = new Envelope(
                around.lower()[0],
                around.upper()[0],
                hasY ? around.lower()[1] : bounds[1],
                hasY ? around.upper()[1] : bounds[4]);
        envelope.expandBy(source.range(cellSize));
        sources.insert(envelope, source);
    }

    /** Whether a cell is larger than anything asks. */
    boolean isTooLarge(Vec[] cell, boolean atBoundary) {
        Vec centre = Corners.centroid(cell);
        double extent = Corners.radius(cell, centre);
        double size = Corners.size(cell) / Refiner.SLACK;
        if (size < finest) return false;
        Envelope near = centre.surroundings(extent + size / Source.FAST_GROWTH);
        boolean tooLarge = size > maxCellSize;
        for (Object found : sources.query(near)) {
            Source source = (Source) found;
            if (tooLarge || size <= source.size()) continue;
            double distance = source.shape().distance(centre.x(), centre.y(), centre.z());
            tooLarge = size > source.sizeFor(distance, extent, atBoundary, cellSize);
        }
        for (Border border : formulas) tooLarge = tooLarge || size > formulaSize(border, cell, atBoundary);
        return tooLarge && outlines.stream().allMatch(outline -> outline.distance(centre.x(), centre.y(), 0) < extent);
    }

    /** A formula is sized like the ball that fits it best near the cell, unless it is flat there. */
    private double formulaSize(Border border, Vec[] cell, boolean atBoundary) {
        Curved surface = new Curved(border.shape);
        Vec centre = Corners.centroid(cell);
        double extent = Corners.radius(cell, centre);
        boolean inside = surface.contains(centre);
        double distance =
                Arrays.stream(cell).anyMatch(corner -> surface.contains(corner) != inside) ? 0 : surface.level(centre);
        boolean feeds = border.role == Role.INLET;
        if (Math.abs(distance) > 2 * extent + (feeds ? 2 * smallRadius : 0)) return Double.POSITIVE_INFINITY;
        if (!feeds && isFlat(surface, cell)) return Double.POSITIVE_INFINITY;
        double radius = surface.radiusNear(centre, 1e-4 * Math.min(extent, cellSize));
        Source source = round(border, Math.min(radius, Math.max(smallRadius, CELLS_PER_RADIUS * cellSize)));
        return Math.max(FINEST_FOR_FORMULA * cellSize, source.sizeFor(distance, extent, atBoundary, cellSize));
    }

    private static boolean isFlat(Curved surface, Vec[] cell) {
        Vec normal = surface.normal(Corners.centroid(cell));
        for (Vec a : cell) {
            for (Vec b : cell) {
                if (surface.normal(a.towards(b, 0.4)).distance(normal) > 1e-9) return false;
            }
        }
        return true;
    }
}
