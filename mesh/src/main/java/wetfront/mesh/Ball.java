package wetfront.mesh;

import java.util.Arrays;

/**
 * An interval, disc or ball.
 *
 * @param center its 1, 2 or 3 coordinates [m]
 * @param radius [m], positive
 */
public record Ball(double[] center, double radius) implements Shape {
    public Ball {
        center = center.clone();
        if (center.length < 1 || center.length > 3 || !Arrays.stream(center).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException(
                    "center needs 1, 2 or 3 finite coordinates, got " + Arrays.toString(center));
        }
        if (!(Double.isFinite(radius) && radius > 0)) {
            throw new IllegalArgumentException("radius must be finite and > 0, got " + radius);
        }
    }

    @Override
    public double distance(double x, double y, double z) {
        double dx = x - center[0];
        double dy = center.length > 1 ? y - center[1] : 0;
        double dz = center.length > 2 ? z - center[2] : 0;
        return Math.sqrt(dx * dx + dy * dy + dz * dz) - radius;
    }

    @Override
    public int axes() {
        return center.length;
    }

    @Override
    public String toString() {
        return "ball of radius " + radius + " at " + Arrays.toString(center);
    }
}
