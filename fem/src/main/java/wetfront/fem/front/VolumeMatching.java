package wetfront.fem.front;

import java.util.Arrays;
import wetfront.mesh.Parallel;

/**
 * How far the level falls at each node in a step, scaled piece by piece so that the front sweeps the volume that
 * flowed to it. A scale leaves standing parts where they are, which a shift would not.
 */
public final class VolumeMatching {
    /** More than this means that the front cannot take its volume, and the rest is left to the balance. */
    public static final double LARGEST_SCALE = 2;

    /** Of a piece's volume in the step. It keeps the sum over all steps well inside the 1e-4 that a run warns at. */
    private static final double TOLERANCE = 1e-5;

    /** Enough for bisection alone to reach the tolerance. */
    private static final int MOST_ITERATIONS = 40;

    private final SweptCells swept;
    private final double[] fall;
    private final double[] maxFall;
    private final boolean[] rigid;

    /**
     * Prepares to scale a displacement.
     *
     * @param fall of the level set at scale 1 [m]
     * @param maxFall the most that it may be [m]
     * @param rigid the nodes that keep their fall at any scale
     */
    public VolumeMatching(SweptCells swept, double[] fall, double[] maxFall, boolean[] rigid) {
        this.swept = swept;
        this.fall = fall;
        this.maxFall = maxFall;
        this.rigid = rigid;
    }

    /**
     * A level set at some scales.
     *
     * @param gains the volume that each piece sweeps [m³]
     */
    public record Sweep(double[] scales, double[] levelSet, double[] gains) {
        public double total() {
            return Arrays.stream(gains).sum();
        }
    }

    public Sweep unscaled() {
        double[] ones = new double[swept.start().pieceCount()];
        Arrays.fill(ones, 1);
        return sweep(ones);
    }

    /**
     * Makes each piece sweep its target, or come as near as it can, by the secant method inside a bracket.
     *
     * @param negligible a volume that does not matter [m³]
     */
    public Sweep match(Sweep first, double[] targets, double negligible) {
        Root[] roots = Arrays.stream(targets)
                .mapToObj(target -> new Root(target, negligible))
                .toArray(Root[]::new);
        Sweep sweep = first;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double[] next = new double[roots.length];
            for (int p = 0; p < next.length; p++) next[p] = roots[p].next(sweep.scales()[p], sweep.gains()[p]);
            if (Arrays.equals(next, sweep.scales())) break;
            sweep = sweep(next);
        }
        return sweep;
    }

    /** Makes all pieces together sweep the target, by one shift of all their scales. */
    public Sweep matchTotal(Sweep first, double target, double negligible) {
        Root root = new Root(target, negligible);
        Sweep sweep = first;
        double factor = 1;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double next = root.next(factor, sweep.total());
            if (next == factor) break;
            factor = next;
            sweep = sweep(Arrays.stream(first.scales())
                    .map(scale -> Math.max(0, Math.min(LARGEST_SCALE, scale + next - 1)))
                    .toArray());
        }
        return sweep;
    }

    private Sweep sweep(double[] scales) {
        MovingFront start = swept.start();
        double[] level = start.fields().levelSet().clone();
        int[] nodes = start.nodes(), pieces = start.pieces();
        Parallel.forRange(nodes.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                int node = nodes[i];
                level[node] -= Math.min(maxFall[node], fall[node] * (rigid[node] ? 1 : scales[pieces[node]]));
            }
        });
        return new Sweep(scales, level, swept.byPiece(level));
    }

    /** The search for one scale. The volume rises with the scale, but it has kinks and may level off. */
    private static final class Root {
        private final double target;
        private final double tolerance;
        private double low = Double.NEGATIVE_INFINITY;
        private double high = Double.POSITIVE_INFINITY;
        private double lastScale;
        private double lastGain;

        Root(double target, double negligible) {
            this.target = target;
            tolerance = TOLERANCE * Math.abs(target) + negligible;
        }

        /** The scale to try next, which is the same one if it is good or nothing better is to be had. */
        double next(double scale, double gain) {
            if (Math.abs(gain - target) <= tolerance) return scale;
            double width = high - low;
            if (gain < target) low = scale;
            else high = scale;
            // The volume jumps here. Stopping short of the jump would stop the front for good.
            if (high - low < TOLERANCE) return high;
            double next = scale + (target - gain) * (scale - lastScale) / (gain - lastGain);
            if (scale != lastScale && gain == lastGain && Double.isInfinite(high)) return scale;
            lastScale = scale;
            lastGain = gain;
            // Bisect where the secant leaves the bracket or has hardly narrowed it.
            if (!(next > low && next < high) || high - low > 0.9 * width) next = (low + high) / 2;
            return Math.max(0, Math.min(LARGEST_SCALE, next));
        }
    }
}
