package wetfront.mesh.front;

import java.util.Arrays;
import java.util.function.IntPredicate;
import wetfront.mesh.Parallel;

/**
 * Carries values from the nodes of the front to the corners of the cells that it crosses. A corner gathers from the
 * front nodes on its own edges, with the weight of its hat function there. Nothing is searched for in space, so
 * nothing passes through a wall.
 */
public final class CornerFit {
    /** The moments of a sample: 1, x, y, z, v, vx, vy, vz, xx, xy, xz, yy, yz, zz. */
    private static final int MOMENTS = 14;

    /** Added to the spread of the samples, in h², so that the fit has no slope across the front. */
    private static final double RIDGE = 0.02;

    private static final int GRAIN = 1024;

    private final Cut cut;
    private final Cut.Front front;
    private final int[] corners;
    private final int[] slot;
    private final int[] start;
    private final int[] edges;

    public CornerFit(Cut cut) {
        this.cut = cut;
        front = cut.front();
        corners = front.corners();
        slot = new int[cut.level().length];
        for (int c = 0; c < corners.length; c++) slot[corners[c]] = c;
        int[] ends = new int[front.ends().length];
        for (int i = 0; i < ends.length; i++) ends[i] = slot[front.ends()[i]];
        Stars stars = Stars.of(ends, 2, corners.length);
        start = stars.start();
        edges = stars.members();
    }

    /** Writes the weighted mean of the values into each corner's entry of a background field. */
    public void mean(double[] weights, double[] values, double[] field) {
        Parallel.forRange(corners.length, (from, to) -> {
            for (int c = from; c < to; c++) {
                double total = 0, sum = 0, first = values[edges[start[c]]];
                for (int e = start[c]; e < start[c + 1]; e++) {
                    double weight = hat(edges[e], corners[c]) * weights[edges[e]];
                    total += weight;
                    sum += weight * (values[edges[e]] - first);
                }
                field[corners[c]] = total > 0 ? first + sum / total : first;
            }
        });
    }

    /**
     * Writes a smooth version of noisy values, not below 0, into each corner's entry of a background field. Samples
     * are pooled at the corners, pooled again across each crossed edge, which covers about 1.5 cells to either side,
     * and fitted by a linear function. A plain mean would belong to the samples' centroid and not to the point
     * abreast of the corner, which is an error of first order.
     *
     * @param pools false for a corner whose pool mixes samples that its neighbours must keep apart
     */
    public void smooth(double[] weights, double[] values, IntPredicate pools, double[] field) {
        double[] pooled = new double[MOMENTS * corners.length];
        Parallel.forRange(corners.length, GRAIN, (from, to) -> {
            for (int c = from; c < to; c++) pool(c, weights, values, pooled);
        });
        Parallel.forRange(corners.length, GRAIN, (from, to) -> {
            double[] sums = new double[MOMENTS];
            for (int c = from; c < to; c++) {
                Arrays.fill(sums, 0);
                double own = 0;
                for (int e = start[c]; e < start[c + 1]; e++) {
                    int k = edges[e], other = front.wetEnd(k) + front.dryEnd(k) - corners[c];
                    double hat = hat(k, corners[c]), weight = hat * weights[k];
                    double borrowed = pools.test(other) ? weight * (1 - hat) : 0;
                    own += weight - borrowed;
                    if (borrowed > 0) add(pooled, slot[other], borrowed, sums);
                }
                add(pooled, c, own, sums);
                field[corners[c]] = sums[0] > 0 ? evaluate(sums, corners[c]) : 0;
            }
        });
    }

    private double hat(int frontNode, int corner) {
        double fraction = front.fractions()[frontNode];
        return front.dryEnd(frontNode) == corner ? fraction : 1 - fraction;
    }

    /** The mean moments of a corner's own samples, about the first node of the mesh. */
    private void pool(int c, double[] weights, double[] values, double[] pooled) {
        double[] points = cut.points(), origin = cut.background().mesh().points();
        int at = MOMENTS * c;
        for (int e = start[c]; e < start[c + 1]; e++) {
            int k = edges[e], node = 3 * front.nodes()[k];
            double w = hat(k, corners[c]) * weights[k], wv = w * values[k];
            if (w == 0) continue;
            pooled[at] += w;
            pooled[at + 4] += wv;
            for (int i = 0, pair = at + 8; i < 3; i++) {
                double x = points[node + i] - origin[i];
                pooled[at + 1 + i] += w * x;
                pooled[at + 5 + i] += wv * x;
                for (int j = i; j < 3; j++) pooled[pair++] += w * x * (points[node + j] - origin[j]);
            }
        }
        double scale = pooled[at] > 0 ? 1 / pooled[at] : 0;
        for (int m = at; m < at + MOMENTS; m++) pooled[m] *= scale;
    }

    private static void add(double[] pooled, int c, double weight, double[] sums) {
        for (int m = 0; m < MOMENTS; m++) sums[m] += weight * pooled[MOMENTS * c + m];
    }

    /** The least-squares linear function at the corner, within half of the mean. */
    private double evaluate(double[] m, int corner) {
        double scale = 1 / m[0];
        for (int i = 1; i < MOMENTS; i++) m[i] *= scale;
        double[] points = cut.background().mesh().points();
        double size = cut.background().sizes()[corner], ridge = RIDGE * size * size;
        double x = m[1], y = m[2], z = m[3], mean = m[4];
        if (mean <= 0) return 0;
        double xx = m[8] - x * x + ridge, xy = m[9] - x * y, xz = m[10] - x * z;
        double yy = m[11] - y * y + ridge, yz = m[12] - y * z, zz = m[13] - z * z + ridge;
        double vx = m[5] - mean * x, vy = m[6] - mean * y, vz = m[7] - mean * z;
        double ixx = yy * zz - yz * yz, ixy = xz * yz - xy * zz, ixz = xy * yz - xz * yy;
        double iyy = xx * zz - xz * xz, iyz = xy * xz - xx * yz, izz = xx * yy - xy * xy;
        double change = ((ixx * vx + ixy * vy + ixz * vz) * (points[3 * corner] - points[0] - x)
                        + (ixy * vx + iyy * vy + iyz * vz) * (points[3 * corner + 1] - points[1] - y)
                        + (ixz * vx + iyz * vy + izz * vz) * (points[3 * corner + 2] - points[2] - z))
                / (xx * ixx + xy * ixy + xz * ixz);
        return mean + Math.max(-mean / 2, Math.min(mean / 2, change));
    }
}
