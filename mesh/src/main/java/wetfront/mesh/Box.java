package wetfront.mesh;

import java.util.Arrays;

/**
 * An interval, rectangle or cuboid along the axes. It may be flat, as a patch of the boundary often is.
 *
 * @param lower the corner with the least coordinates [m]
 * @param upper the opposite corner [m]
 */
public record Box(double[] lower, double[] upper) implements Shape, Geometry {
    public Box {
        lower = lower.clone();
        upper = upper.clone();
        String corners = ", got " + Arrays.toString(lower) + " and " + Arrays.toString(upper);
        if (lower.length != upper.length || lower.length < 1 || lower.length > 3) {
            throw new IllegalArgumentException("box needs two corners of 1, 2 or 3 coordinates each" + corners);
        }
        for (int k = 0; k < lower.length; k++) {
            if (!(Double.isFinite(upper[k] - lower[k]) && lower[k] <= upper[k])) {
                throw new IllegalArgumentException("box needs finite corners, the lower one first" + corners);
            }
        }
    }

    /** The length of the side along an axis [m]. */
    public double side(int axis) {
        return upper[axis] - lower[axis];
    }

    @Override
    public double distance(double x, double y, double z) {
        double deepest = Double.NEGATIVE_INFINITY;
        double outside = 0;
        for (int k = 0; k < lower.length; k++) {
            double at = k == 0 ? x : k == 1 ? y : z;
            double beyond = Math.max(lower[k] - at, at - upper[k]);
            deepest = Math.max(deepest, beyond);
            if (beyond > 0) outside += beyond * beyond;
        }
        return deepest > 0 ? Math.sqrt(outside) : deepest;
    }

    @Override
    public int axes() {
        return lower.length;
    }

    @Override
    public String toString() {
        return "box from " + Arrays.toString(lower) + " to " + Arrays.toString(upper);
    }
}
