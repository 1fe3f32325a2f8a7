package wetfront.mesh.generation;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import wetfront.mesh.Box;

/**
 * A flat side of a box or of a polygon, which is endless along the axes that its shape does not have.
 *
 * @param origin a point of its plane
 * @param direction the unit normal of its plane
 * @param limits the strips whose intersection bounds it in its plane
 */
record Face(Vec origin, Vec direction, List<Limit> limits) implements Surface {
    /** The points between 0 and {@code length} from the face's origin along a unit vector. */
    record Limit(Vec along, double length) {}

    static List<Face> of(Box box) {
        List<Face> faces = new ArrayList<>();
        for (int axis = 0; axis < box.axes(); axis++) {
            List<Limit> limits = new ArrayList<>();
            for (int other = 0; other < box.axes(); other++) {
                if (other != axis) limits.add(new Limit(Vec.AXES.get(other), box.side(other)));
            }
            double[] origin = box.lower().clone();
            faces.add(new Face(Vec.of(origin), Vec.AXES.get(axis), limits));
            origin[axis] = box.upper()[axis];
            if (box.side(axis) > 0) faces.add(new Face(Vec.of(origin), Vec.AXES.get(axis), limits));
        }
        return faces;
    }

    /** The side of a polygon between two corners. */
    static Face between(Vec from, Vec to) {
        Vec along = to.minus(from).unit();
        return new Face(from, new Vec(-along.y(), along.x(), 0), List.of(new Limit(along, from.distance(to))));
    }

    /** The axis that it is perpendicular to, or −1. */
    int axis() {
        if (direction.y() == 0 && direction.z() == 0) return 0;
        if (direction.x() == 0 && direction.z() == 0) return 1;
        return direction.x() == 0 && direction.y() == 0 ? 2 : -1;
    }

    /** A rectangle of the x-y plane that covers it. */
    Envelope shadow() {
        Envelope shadow = origin.surroundings(0);
        for (Limit limit : limits) {
            shadow.expandToInclude(origin.plus(limit.length, limit.along).surroundings(0));
        }
        if (limits.isEmpty()) shadow.expandBy(0, Float.MAX_VALUE);
        return shadow;
    }

    /** Its greatest width [m]. */
    double span() {
        return limits.stream().mapToDouble(Limit::length).max().orElse(Double.POSITIVE_INFINITY);
    }

    /** Whether points of its plane may have some of the face between them, once its limits are widened by a margin. */
    boolean meets(List<Vec> points, double margin) {
        for (Limit limit : limits) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (Vec point : points) {
                double at = point.minus(origin).dot(limit.along);
                least = Math.min(least, at);
                most = Math.max(most, at);
            }
            if (most < -margin || least > limit.length + margin) return false;
        }
        return true;
    }

    @Override
    public double level(Vec point) {
        return point.minus(origin).dot(direction);
    }

    @Override
    public Vec normal(Vec point) {
        return direction;
    }

    @Override
    public Vec crossing(Vec from, Vec to) {
        Vec point = from.towards(to, level(from) / (level(from) - level(to)));
        return axis() < 0 ? point : point.plus(-level(point), direction);
    }
}
