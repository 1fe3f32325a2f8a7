package wetfront.core;

import org.apache.commons.math3.special.Erf;

/**
 * A quantity that varies at random in space. It is a function of position alone, so the same seed gives the same medium
 * on any mesh; a column or a sheet is a cut through the solid.
 *
 * <p>Underneath lies a smooth standard normal field g with correlation close to exp(−r²/ℓ²): independent numbers,
 * hashed from the indices of a lattice, blended by quintic B-splines and scaled to unit variance at every point.
 *
 * @param mean of the quantity itself, not of its logarithm
 * @param deviation standard deviation of the quantity itself
 * @param correlationLength ℓ, the distance at which the correlation of g has fallen to 1/e [m]
 * @param seed selects g
 */
public record RandomField(double mean, double deviation, double correlationLength, long seed) {
    private static final int WIDTH = 6;

    /** The correlation is a B-spline of degree 11, which falls to 1/e of its peak this many lattice steps away. */
    private static final double STEPS_PER_LENGTH = 1.438;

    public RandomField {
        Require.positive("mean", mean);
        Require.nonNegative("deviation", deviation);
        Require.positive("correlation_length", correlationLength);
    }

    /** The value if the quantity is log-normal. */
    double logNormalAt(double x, double y, double z) {
        double variance = Math.log1p(deviation / mean * (deviation / mean));
        return mean * Math.exp(Math.sqrt(variance) * normalAt(x, y, z) - variance / 2);
    }

    /** The value if the quantity is uniform within {@link #halfRange} of its mean. */
    double boundedAt(double x, double y, double z) {
        return mean + halfRange() * Erf.erf(normalAt(x, y, z) / Math.sqrt(2));
    }

    double halfRange() {
        return Math.sqrt(3) * deviation;
    }

    private double normalAt(double x, double y, double z) {
        double[] weights = new double[3 * WIDTH];
        long firstX = blend(x, weights, 0);
        long firstY = blend(y, weights, WIDTH);
        long firstZ = blend(z, weights, 2 * WIDTH);
        long root = scramble(seed);
        double sum = 0;
        for (int i = 0; i < WIDTH; i++) {
            long plane = scramble(root + firstX + i);
            for (int j = 0; j < WIDTH; j++) {
                long line = scramble(plane + firstY + j);
                double alongLine = 0;
                for (int k = 0; k < WIDTH; k++) alongLine += weights[2 * WIDTH + k] * draw(scramble(line + firstZ + k));
                sum += weights[i] * weights[WIDTH + j] * alongLine;
            }
        }
        return sum;
    }

    /** Writes the spline weights along one axis, with squares that add up to 1, and returns their first index. */
    private long blend(double coordinate, double[] weights, int from) {
        double steps = coordinate / correlationLength * STEPS_PER_LENGTH;
        double first = Math.floor(steps);
        double f = steps - first;
        weights[from] = 1;
        for (int degree = 1; degree < WIDTH; degree++) { // Cox–de Boor, short of a constant factor
            for (int i = degree; i >= 0; i--) {
                double below = i > 0 ? weights[from + i - 1] : 0;
                weights[from + i] = (f + degree - i) * below + (i + 1 - f) * weights[from + i];
            }
        }
        double squares = 0;
        for (int i = from; i < from + WIDTH; i++) squares += weights[i] * weights[i];
        double scale = 1 / Math.sqrt(squares);
        for (int i = from; i < from + WIDTH; i++) weights[i] *= scale;
        return (long) first;
    }

    /** Mean 0 and variance 1, from four uniform numbers; the blend of many such is normal. */
    private static double draw(long bits) {
        int sum = (short) bits + (short) (bits >> 16) + (short) (bits >> 32) + (short) (bits >> 48) + 2;
        return sum * (Math.sqrt(3) / 65536);
    }

    /** The output function of the SplitMix64 generator, at the given place in its sequence. */
    private static long scramble(long index) {
        long bits = (index + 1) * 0x9e3779b97f4a7c15L;
        bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return bits ^ (bits >>> 31);
    }
}
