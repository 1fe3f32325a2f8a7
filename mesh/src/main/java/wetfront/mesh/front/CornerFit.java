package wetfront.mesh.front;

import wetfront.mesh.Metric;
import wetfront.mesh.Parallel;

/**
 * Carries values from the nodes of the front to the corners of the cells that it crosses. A corner gathers from the
 * front nodes on its own edges, with the weight of its hat function there. Nothing is searched for in space, so
 * nothing passes through a wall.
 */
public final class CornerFit {
    /** The moments of a sample: 1, x, y, z, v, vx, vy, vz, xx, xy, xz, yy, yz, zz. */
    private static final int MOMENTS = 14;

    /**
     * The fit has next to no slope in a direction in which the samples' variance is below this many h². That is so
     * along the normal. Slope that is lost along the front is an error of first order, most of all where the front follows the
     * diagonals of the mesh and its pools are short.
     */
    private static final double NARROW = 0.1;

    /** The weight of a pool that should be kept apart. It still outweighs a corner's own if that is next to empty. */
    private static final double LAST_RESORT = 0.01;

    private final Cut cut;
    private final Cut.Front front;
    private final int[] corners;

    private final int[] start;
    private final int[] edges;

    /** The corner at the far end of each of those. */
    private final int[] across;

    public CornerFit(Cut cut) {
        this.cut = cut;
        front = cut.front();
        corners = front.corners();
        int[] slot = new int[cut.level().length];
        for (int c = 0; c < corners.length; c++) slot[corners[c]] = c;
        int[] ends = new int[front.ends().length];
        for (int i = 0; i < ends.length; i++) ends[i] = slot[front.ends()[i]];
        Stars stars = Stars.of(ends, 2, corners.length);
        start = stars.start();
        edges = stars.members();
        across = new int[edges.length];
        for (int c = 0; c < corners.length; c++) {
            for (int e = start[c]; e < start[c + 1]; e++) across[e] = ends[2 * edges[e]] + ends[2 * edges[e] + 1] - c;
        }
    }

    /** Writes the weighted mean of the values into each corner's entry of a background field. */
    public void mean(double[] weights, double[] values, double[] field) {
        Parallel.forRange(corners.length, (from, to) -> {
            for (int c = from; c < to; c++) {
                // Differences from a value that counts keep a uniform field exact.
                double total = 0, sum = 0, base = values[edges[start[c]]];
                for (int e = start[c]; e < start[c + 1]; e++) {
                    double weight = hat(edges[e], corners[c]) * weights[edges[e]];
                    if (total == 0 && weight > 0) base = values[edges[e]];
                    total += weight;
                    sum += weight * (values[edges[e]] - base);
                }
                field[corners[c]] = total > 0 ? base + sum / total : base;
            }
        });
    }

    /**
     * Moves each corner's {@link #mean} from the centroid of its samples to the corner itself, which makes it exact for a
     * linear field.
     *
     * @param rises of that field from the wet end of each front node's edge to the node
     */
    public void extrapolate(double[] weights, double[] rises, double[] field) {
        Parallel.forRange(corners.length, (from, to) -> {
            for (int c = from; c < to; c++) {
                double total = 0, sum = 0;
                for (int e = start[c]; e < start[c + 1]; e++) {
                    int k = edges[e];
                    total += hat(k, corners[c]) * weights[k];
                    sum += (1 - front.fractions()[k]) * weights[k] * rises[k];
                }
                if (total > 0) field[corners[c]] += (cut.level()[corners[c]] < 0 ? -sum : sum) / total;
            }
        });
    }

    /**
     * Writes a smooth version of noisy values, not below 0, into each corner's entry of a background field. Samples
     * are pooled at the corners, the pools are shared along the crossed edges a few times, and the result is
     * fitted by a linear function. A plain mean would belong to the samples' centroid and not to the point
     * abreast of the corner, which is an error of first order.
     *
     * @param rounds of sharing; three give the samples a standard deviation of about one cell along the front
     * @param apart true for a corner whose pool mixes samples that its neighbours must keep apart
     */
    public void smooth(double[] weights, double[] values, int rounds, boolean[] apart, double[] field) {
        double[] pooled = new double[MOMENTS * corners.length];
        Parallel.forRange(corners.length, (from, to) -> {
            for (int c = from; c < to; c++) pool(c, weights, values, pooled);
        });
        double[] shared = share(pooled, MOMENTS, weights, rounds, apart);
        Parallel.forRange(corners.length, (from, to) -> {
            double[] sums = new double[MOMENTS], scratch = new double[12];
            for (int c = from; c < to; c++) {
                System.arraycopy(shared, MOMENTS * c, sums, 0, MOMENTS);
                field[corners[c]] = sums[0] > 0 ? evaluate(sums, corners[c], scratch) : 0;
            }
        });
    }

    /** The same with the mean of each pool in place of the fit, for small values of either sign. */
    public void blur(double[] weights, double[] values, int rounds, boolean[] apart, double[] field) {
        double[] pooled = new double[2 * corners.length];
        Parallel.forRange(corners.length, (from, to) -> {
            for (int c = from; c < to; c++) {
                for (int e = start[c]; e < start[c + 1]; e++) {
                    double weight = hat(edges[e], corners[c]) * weights[edges[e]];
                    pooled[2 * c] += weight;
                    pooled[2 * c + 1] += weight * values[edges[e]];
                }
            }
        });
        double[] shared = share(pooled, 2, weights, rounds, apart);
        for (int c = 0; c < corners.length; c++) {
            field[corners[c]] = shared[2 * c] > 0 ? shared[2 * c + 1] / shared[2 * c] : 0;
        }
    }

    /**
     * Each corner keeps half of its pool and deals the rest out along its crossed edges. No sample then gains weight
     * over another, so the noise, which cancels between neighbours, leaves no bias.
     */
    private double[] share(double[] first, int width, double[] weights, int rounds, boolean[] apart) {
        double[][] buffers = {first, new double[first.length]};
        double[] dealt = new double[corners.length], shares = new double[edges.length];
        for (int c = 0; c < dealt.length; c++) {
            dealt[c] = (apart[corners[c]] ? LAST_RESORT : 0.5) / (start[c + 1] - start[c]);
        }
        for (int e = 0; e < shares.length; e++) shares[e] = weights[edges[e]] == 0 ? 0 : dealt[across[e]];
        for (int round = 0; round < rounds; round++) {
            double[] pooled = buffers[round % 2], wider = buffers[1 - round % 2];
            Parallel.forRange(corners.length, (from, to) -> {
                for (int c = from; c < to; c++) widen(c, width, shares, pooled, wider);
            });
        }
        return buffers[rounds % 2];
    }

    /** The moments go in pairs, whose sums stay in registers. */
    private void widen(int c, int width, double[] shares, double[] pooled, double[] wider) {
        for (int m = 0; m < width; m += 2) {
            double first = pooled[width * c + m] / 2, second = pooled[width * c + m + 1] / 2;
            for (int e = start[c]; e < start[c + 1]; e++) {
                first += shares[e] * pooled[width * across[e] + m];
                second += shares[e] * pooled[width * across[e] + m + 1];
            }
            wider[width * c + m] = first;
            wider[width * c + m + 1] = second;
        }
    }

    private double hat(int frontNode, int corner) {
        double fraction = front.fractions()[frontNode];
        return front.dryEnd(frontNode) == corner ? fraction : 1 - fraction;
    }

    /** The moments of a corner's own samples, about the first node of the mesh. */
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
    }

    /** Takes the moments into the shape of the metric. The scratch has 12 entries. */
    private static void toShape(Metric metric, int tag, double[] m, double[] scratch) {
        metric.toShape(tag, m, 1);
        metric.toShape(tag, m, 5);
        for (int i = 0, pair = 8; i < 3; i++) {
            for (int j = i; j < 3; j++, pair++) scratch[3 * i + j] = scratch[3 * j + i] = m[pair];
        }
        for (int i = 0; i < 3; i++) metric.toShape(tag, scratch, 3 * i);
        for (int i = 0, pair = 8; i < 3; i++) {
            for (int j = 0; j < 3; j++) scratch[9 + j] = scratch[3 * j + i];
            metric.toShape(tag, scratch, 9);
            for (int j = i; j < 3; j++) m[pair++] = scratch[9 + j];
        }
    }

    /**
     * The least-squares linear function at the corner, within half of the mean. With C the covariance of the samples'
     * positions and c that of position and value, its slope is (C² + ε²)⁻¹ C c.
     */
    private double evaluate(double[] m, int corner, double[] at) {
        double scale = 1 / m[0];
        for (int i = 1; i < MOMENTS; i++) m[i] *= scale;
        double[] points = cut.background().mesh().points();
        Metric metric = cut.background().metric();
        int tag = cut.background().tags()[corner];
        if (!metric.isIsotropic(tag)) toShape(metric, tag, m, at);
        for (int k = 0; k < 3; k++) at[k] = points[3 * corner + k] - points[k];
        metric.toShape(tag, at, 0);
        double size = cut.background().width(corner), epsilon = NARROW * size * size;
        double x = m[1], y = m[2], z = m[3], mean = m[4];
        if (mean <= 0) return 0;
        double cxx = m[8] - x * x, cxy = m[9] - x * y, cxz = m[10] - x * z;
        double cyy = m[11] - y * y, cyz = m[12] - y * z, czz = m[13] - z * z;
        double cx = m[5] - mean * x, cy = m[6] - mean * y, cz = m[7] - mean * z;
        double vx = cxx * cx + cxy * cy + cxz * cz,
                vy = cxy * cx + cyy * cy + cyz * cz,
                vz = cxz * cx + cyz * cy + czz * cz;
        double xx = cxx * cxx + cxy * cxy + cxz * cxz + epsilon * epsilon, xy = cxx * cxy + cxy * cyy + cxz * cyz;
        double yy = cxy * cxy + cyy * cyy + cyz * cyz + epsilon * epsilon, xz = cxx * cxz + cxy * cyz + cxz * czz;
        double zz = cxz * cxz + cyz * cyz + czz * czz + epsilon * epsilon, yz = cxy * cxz + cyy * cyz + cyz * czz;
        double ixx = yy * zz - yz * yz, ixy = xz * yz - xy * zz, ixz = xy * yz - xz * yy;
        double iyy = xx * zz - xz * xz, iyz = xy * xz - xx * yz, izz = xx * yy - xy * xy;
        double change = ((ixx * vx + ixy * vy + ixz * vz) * (at[0] - x)
                        + (ixy * vx + iyy * vy + iyz * vz) * (at[1] - y)
                        + (ixz * vx + iyz * vy + izz * vz) * (at[2] - z))
                / (xx * ixx + xy * ixy + xz * ixz);
        return mean + Math.max(-mean / 2, Math.min(mean / 2, change));
    }
}
