package wetfront.mesh.generation;

import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** A point or a direction in space. */
record Vec(double x, double y, double z) {
    static final Vec ZERO = new Vec(0, 0, 0);
    static final List<Vec> AXES = List.of(new Vec(1, 0, 0), new Vec(0, 1, 0), new Vec(0, 0, 1));

    /** From up to three coordinates; the rest are zero. */
    static Vec of(double[] values) {
        return new Vec(values[0], values.length > 1 ? values[1] : 0, values.length > 2 ? values[2] : 0);
    }

    static Vec at(double[] points, int node) {
        return new Vec(points[3 * node], points[3 * node + 1], points[3 * node + 2]);
    }

    double get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    /** This plus a multiple of the other. */
    Vec plus(double factor, Vec other) {
        return new Vec(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    Vec minus(Vec other) {
        return plus(-1, other);
    }

    Vec towards(Vec other, double fraction) {
        return plus(fraction, other.minus(this));
    }

    double dot(Vec other) {
        return x * other.x + y * other.y + z * other.z;
    }

    Vec cross(Vec other) {
        return new Vec(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    double distance(Vec other) {
        return minus(other).length();
    }

    /** The direction, or zero if there is none. Dividing keeps a direction along an axis exact. */
    Vec unit() {
        double length = length();
        return length > 0 && Double.isFinite(length) ? new Vec(x / length, y / length, z / length) : ZERO;
    }

    /** What is left without the component along a unit vector. */
    Vec across(Vec unit) {
        return plus(-dot(unit), unit);
    }

    /** The square of the x-y plane that reaches this far from the point. */
    Envelope surroundings(double reach) {
        return new Envelope(x - reach, x + reach, y - reach, y + reach);
    }

    /** Two unit vectors at right angles to this one and to each other. */
    List<Vec> perpendiculars() {
        Vec first = cross(AXES.get(Math.abs(z) < 0.9 * length() ? 2 : 0)).unit();
        return List.of(first, cross(first).unit());
    }
}
