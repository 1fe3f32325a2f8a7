package wetfront.io.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The area of some loops. A loop within another is a hole in it, and loops that overlap or abut are united. */
final class Nesting {
    /** A loop, widened by the rounding, and the length of the longest chain of loops around it. */
    private record Loop(Polygon shape, PreparedGeometry exact, PreparedGeometry widened, int depth) {}

    private final double rounding;
    private final List<Coordinate[]> rings = new ArrayList<>();
    private final Quadtree loops = new Quadtree();
    private @Nullable Coordinate overlap;

    /** Places that are closer than {@code rounding} are the same. */
    Nesting(List<Polygon> shapes, double rounding) {
        this.rounding = rounding;
        shapes.stream()
                .sorted(Comparator.comparingDouble(shape -> -shape.getArea()))
                .forEach(this::add);
    }

    /** All that lies within a margin of a geometry, with sharp corners and with lines cut off at their ends. */
    static Geometry widen(Geometry geometry, double margin) {
        return BufferOp.bufferOp(
                geometry, margin, new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 5));
    }

    private void add(Polygon shape) {
        Geometry widened = widen(shape, rounding);
        int depth = 0;
        for (Loop larger : near(shape.getEnvelopeInternal())) {
            if (larger.widened().covers(shape)) {
                boolean twin = larger.shape().getArea() < widened.getArea() && widened.covers(larger.shape());
                if (twin) return;
                depth = Math.max(depth, larger.depth() + 1);
            } else if (overlap == null && larger.exact().intersects(shape)) {
                Geometry common = OverlayNGRobust.overlay(larger.shape(), shape, OverlayNG.INTERSECTION);
                if (common.getArea() > rounding * common.getLength()) {
                    overlap = common.getInteriorPoint().getCoordinate();
                }
            }
        }
        rings.add(shape.getCoordinates());
        loops.insert(
                shape.getEnvelopeInternal(),
                new Loop(
                        shape,
                        PreparedGeometryFactory.prepare(shape),
                        PreparedGeometryFactory.prepare(widened),
                        depth));
    }

    private List<Loop> near(Envelope box) {
        List<?> found = loops.query(box);
        return found.stream().map(Loop.class::cast).toList();
    }

    /** A place where two loops overlap with neither inside the other, if there is one. */
    @Nullable
    Coordinate overlap() {
        return overlap;
    }

    Geometry area() {
        List<Geometry> inside = new ArrayList<>();
        for (Polygon face : Loops.faces(Loops.network(rings, rounding))) {
            Point point = face.getInteriorPoint();
            int depth = near(point.getEnvelopeInternal()).stream()
                    .filter(loop -> loop.exact().intersects(point))
                    .mapToInt(Loop::depth)
                    .max()
                    .orElse(1);
            if (depth % 2 == 0) inside.add(face);
        }
        return inside.isEmpty() ? Loops.PLANE.createPolygon() : OverlayNGRobust.union(inside);
    }
}
