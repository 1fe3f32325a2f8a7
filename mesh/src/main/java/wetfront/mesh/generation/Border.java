package wetfront.mesh.generation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.index.strtree.STRtree;
import wetfront.mesh.Ball;
import wetfront.mesh.Box;
import wetfront.mesh.Polygon;
import wetfront.mesh.Shape;

/** A shape with the part that it plays, taken apart into the surfaces that the mesh must follow. */
final class Border {
    /** What a shape is for. */
    enum Role {
        /** A polygon whose outside is removed. */
        OUTLINE,
        HOLE,
        /** A hole that lets liquid in. */
        INLET,
        REGION,
        PATCH;

        boolean removes() {
            return this != REGION && this != PATCH;
        }
    }

    /** A corner of a polygon, with those before and after it. */
    record Corner(Vec before, Vec at, Vec after) {
        /** The angle through which the outline turns there [rad], positive where the polygon is concave. */
        double turn() {
            Vec in = at.minus(before);
            Vec out = after.minus(at);
            return Math.atan2(in.cross(out).z(), in.dot(out));
        }

        double longerSide() {
            return Math.max(at.distance(before), at.distance(after));
        }
    }

    final Shape shape;
    final Role role;
    /** The tag of the facets that it leaves, if it removes anything. */
    final int facetTag;

    final List<Face> faces = new ArrayList<>();
    final List<Corner> corners = new ArrayList<>();
    final @Nullable Curved curved;
    /** A box around the shape, unless it is a formula. */
    final @Nullable Box bounds;

    private final STRtree faceIndex = new STRtree();

    Border(Shape given, Role role, int facetTag) {
        this.role = role;
        this.facetTag = facetTag;
        bounds = boundsOf(given);
        shape = bounds != null && given.axes() == 1 ? bounds : given;
        curved = shape instanceof Box || shape instanceof Polygon ? null : new Curved(shape);
        if (shape instanceof Box box) {
            faces.addAll(Face.of(box));
            double[] low = box.lower();
            double[] high = box.upper();
            if (box.axes() == 2) {
                addCorners(new double[] {low[0], low[1], low[0], high[1], high[0], high[1], high[0], low[1]});
            }
        } else if (shape instanceof Polygon polygon) {
            polygon.rings().forEach(this::addCorners);
            for (Corner corner : corners) faces.add(Face.between(corner.at, corner.after));
        }
        for (Face face : faces) faceIndex.insert(face.shadow(), face);
    }

    private void addCorners(double[] ring) {
        int count = ring.length / 2;
        Vec[] points = new Vec[count];
        for (int i = 0; i < count; i++) points[i] = new Vec(ring[2 * i], ring[2 * i + 1], 0);
        for (int i = 0; i < count; i++) {
            corners.add(new Corner(points[(i + count - 1) % count], points[i], points[(i + 1) % count]));
        }
    }

    private static @Nullable Box boundsOf(Shape shape) {
        if (shape instanceof Ball ball) {
            double[] lower = ball.center().clone();
            double[] upper = ball.center().clone();
            for (int k = 0; k < lower.length; k++) {
                lower[k] -= ball.radius();
                upper[k] += ball.radius();
            }
            return new Box(lower, upper);
        }
        if (shape instanceof Polygon polygon) return polygon.bounds();
        return shape instanceof Box box ? box : null;
    }

    /** Whether a point is in what the border selects. A patch may be flat, so its surface counts as inside. */
    boolean selects(Vec point, double rounding) {
        if (role != Role.PATCH && curved != null) return curved.contains(point);
        if (role != Role.PATCH && shape instanceof Polygon polygon) {
            return polygon.contains(point.x(), point.y()) != (role == Role.OUTLINE);
        }
        return shape.distance(point.x(), point.y(), point.z()) < (role == Role.PATCH ? rounding : 0);
    }

    /** The faces that may pass within reach of a point. */
    Stream<Face> facesNear(Vec point, double reach) {
        List<?> found = faceIndex.query(point.surroundings(reach));
        return found.stream().map(Face.class::cast);
    }

    /** False only if nothing that it selects is within reach of the point. */
    boolean mayReach(Vec point, double reach) {
        return bounds == null || role == Role.OUTLINE || bounds.distance(point.x(), point.y(), point.z()) <= reach;
    }
}
