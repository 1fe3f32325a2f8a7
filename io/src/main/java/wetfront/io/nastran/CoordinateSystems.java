package wetfront.io.nastran;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import wetfront.io.InputException;

/** The rectangular, cylindrical and spherical systems that grid points may be given in. */
final class CoordinateSystems {
    private static final int MAX_DEPTH = 50;

    /** An origin and three unit axes in the basic system; the kind is R, C or S. */
    private record Axes(char kind, Vector3D origin, Vector3D x, Vector3D y, Vector3D z) {}

    private final Map<Long, Card> cards = new HashMap<>();
    private final Map<Long, Axes> resolved = new HashMap<>();

    /** Takes a CORD2R, CORD2C or CORD2S entry. */
    void add(Card card) {
        cards.put(card.whole(0), card);
    }

    /** A point in the basic system, from its coordinates in another, with angles in degrees. */
    Vector3D toBasic(long system, double[] at) {
        return toBasic(system, at, 0);
    }

    private Vector3D toBasic(long system, double[] at, int depth) {
        if (system == 0) return new Vector3D(at);
        Axes axes = axes(system, depth);
        double theta = Math.toRadians(at[1]);
        double phi = Math.toRadians(at[2]);
        double[] local = switch (axes.kind()) {
            case 'C' -> new double[] {at[0] * Math.cos(theta), at[0] * Math.sin(theta), at[2]};
            case 'S' ->
                new double[] {
                    at[0] * Math.sin(theta) * Math.cos(phi),
                    at[0] * Math.sin(theta) * Math.sin(phi),
                    at[0] * Math.cos(theta)
                };
            default -> at;
        };
        return new Vector3D(1, axes.origin(), local[0], axes.x(), local[1], axes.y(), local[2], axes.z());
    }

    /** An entry gives, in another system, the origin, a point on the z axis and one in the x-z plane. */
    private Axes axes(long system, int depth) {
        Axes known = resolved.get(system);
        if (known != null) return known;
        Card card = cards.get(system);
        if (card == null) {
            throw new InputException("coordinate system " + system + " has no CORD2R, CORD2C or CORD2S entry");
        }
        if (depth > MAX_DEPTH) throw new InputException("coordinate system " + system + " is defined by itself");
        long parent = card.whole(1, 0);
        Vector3D origin = toBasic(parent, card.triple(2), depth + 1);
        Vector3D z = toBasic(parent, card.triple(5), depth + 1).subtract(origin);
        Vector3D y = z.crossProduct(toBasic(parent, card.triple(8), depth + 1).subtract(origin));
        if (!(y.getNorm() > 0 && z.getNorm() > 0)) {
            throw new InputException("the three points of coordinate system " + system + " lie on a line");
        }
        y = y.normalize();
        z = z.normalize();
        Axes axes = new Axes(card.name.charAt(5), origin, y.crossProduct(z), y, z);
        resolved.put(system, axes);
        return axes;
    }
}
