package wetfront.fem.front;

import java.util.Arrays;
import wetfront.mesh.Mesh;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.Indices;
import wetfront.mesh.front.WetShare;

/**
 * How far the level falls at each node in a step, scaled piece by piece so that the front sweeps the volume that
 * flowed to it. A scale leaves standing parts where they are, which a shift would not.
 */
public final class VolumeMatching {
    private static final double LARGEST_SCALE = 2;
    private static final double TOLERANCE = 1e-5;
    private static final int MOST_ITERATIONS = 40;
    private static final double NARROWEST = 1e-5;

    /** The level after the step. */
    public final double[] level;
    /** The volume that each piece sweeps [m³]. */
    double[] gains;
    /** The sum of the sizes of the changes that scaling made to those volumes [m³]. */
    public double correction;

    private final MovingFront start;
    private final double[] fall;
    private final double[] maxFall;
    private final boolean[] rigid;
    /** The cells whose wet share can change, the piece that each belongs to and its share at the start. */
    private int[] cells = {};

    private int[] owners = {};
    private double[] shares = {};

    private VolumeMatching(MovingFront start, double[] fall, double[] maxFall, boolean[] rigid) {
        this.start = start;
        this.fall = fall;
        this.maxFall = maxFall;
        this.rigid = rigid;
        level = start.fields().levelSet().clone();
        gains = new double[start.pieceCount()];
    }

    /**
     * Prepares to scale a displacement.
     *
     * @param fall of the level set at scale 1 [m]
     * @param maxFall the most that it may be [m]
     * @param rigid the nodes that keep their fall at any scale
     */
    public static VolumeMatching of(MovingFront start, double[] fall, double[] maxFall, boolean[] rigid) {
        VolumeMatching matching = new VolumeMatching(start, fall, maxFall, rigid);
        matching.findCells();
        matching.measureCells();
        return matching;
    }

    private void findCells() {
        double[] before = start.fields().levelSet(), scales = new double[start.pieceCount()];
        Arrays.fill(scales, LARGEST_SCALE * LARGEST_SCALE);
        move(scales);
        Mesh mesh = start.domain().mesh;
        int n = mesh.corners();
        boolean[] changes = new boolean[mesh.cellCount()];
        Parallel.forRange(changes.length, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                boolean dry = false, wets = false;
                for (int i = cell * n; i < (cell + 1) * n; i++) {
                    dry |= before[mesh.cells()[i]] >= 0;
                    wets |= level[mesh.cells()[i]] < 0;
                }
                changes[cell] = dry && wets;
            }
        });
        cells = Indices.where(changes);
    }

    private void measureCells() {
        double[] before = start.fields().levelSet();
        Mesh mesh = start.domain().mesh;
        int n = mesh.corners();
        owners = new int[cells.length];
        shares = new double[cells.length];
        Parallel.forRange(cells.length, (from, to) -> {
            WetShare wetShare = start.domain().wetShare();
            for (int c = from; c < to; c++) {
                double nearest = Double.POSITIVE_INFINITY;
                for (int i = cells[c] * n; i < (cells[c] + 1) * n; i++) {
                    int node = mesh.cells()[i];
                    if (before[node] < 0 || before[node] >= nearest) continue;
                    nearest = before[node];
                    owners[c] = start.pieces()[node];
                }
                shares[c] =
                        wetShare.of(cells[c], start.pressure().problem().cut().level());
            }
        });
    }

    /**
     * Makes each piece sweep its target, or come as near as it can, by the secant method inside a bracket.
     *
     * @param scales the expected scales; they are replaced by those found
     * @param negligible a volume that does not matter [m³]
     */
    public void match(double[] targets, double[] scales, double negligible) {
        Root[] roots = new Root[scales.length];
        for (int p = 0; p < roots.length; p++) roots[p] = new Root(targets[p], negligible);
        sweep(scales);
        double[] unscaled = gains;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            boolean changed = false;
            for (int p = 0; p < roots.length; p++) {
                double next = roots[p].next(scales[p], gains[p]);
                changed |= next != scales[p];
                scales[p] = next;
            }
            if (!changed) break;
            sweep(scales);
        }
        for (int p = 0; p < roots.length; p++) correction += Math.abs(gains[p] - unscaled[p]);
    }

    /** Makes all pieces together sweep the target, by one more factor on their scales. */
    public void matchTotal(double target, double[] scales, double negligible) {
        Root root = new Root(target, negligible);
        double factor = 1, before = total();
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double next = root.next(factor, total());
            if (next == factor) break;
            factor = next;
            sweep(Arrays.stream(scales).map(scale -> scale * next).toArray());
        }
        correction += Math.abs(total() - before);
    }

    public double total() {
        return Arrays.stream(gains).sum();
    }

    private void move(double[] scales) {
        double[] before = start.fields().levelSet();
        int[] nodes = start.nodes();
        Parallel.forRange(nodes.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                int node = nodes[i];
                level[node] = before[node]
                        - Math.min(maxFall[node], fall[node] * (rigid[node] ? 1 : scales[start.pieces()[node]]));
            }
        });
    }

    private void sweep(double[] scales) {
        move(scales);
        gains = Parallel.sums(cells.length, scales.length, (from, to, sums) -> {
            WetShare wetShare = start.domain().wetShare();
            for (int c = from; c < to; c++) {
                sums[owners[c]] += (wetShare.of(cells[c], level) - shares[c]) * start.domain().poreVolumes[cells[c]];
            }
        });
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
            if (high - low < NARROWEST) return high;
            double next = scale + (target - gain) * (scale - lastScale) / (gain - lastGain);
            if (scale != lastScale && gain == lastGain && Double.isInfinite(high)) return scale;
            lastScale = scale;
            lastGain = gain;
            if (!(next > low && next < high) || high - low > 0.9 * width) next = (low + high) / 2;
            return Math.max(0, Math.min(LARGEST_SCALE, next));
        }
    }
}
