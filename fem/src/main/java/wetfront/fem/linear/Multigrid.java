package wetfront.fem.linear;

import java.util.Arrays;

/**
 * Flexible conjugate gradients, preconditioned by a {@link Cycle}. The cycle solves its coarse level by two iterations
 * of this same method, which makes up for the crude interpolation of plain aggregation (Notay's K-cycle).
 */
final class Multigrid implements Inverse {
    /** The largest system that is factored. Beyond it, a factorization costs more than multigrid's set-up and cycles. */
    private static final int DIRECT_LIMIT = 200;

    private final SplitMatrix matrix;
    private Cycle cycle;

    // The preconditioned residual z and the search direction p, each with its product by A.
    private final double[] z;
    private final double[] az;
    private final double[] p;
    private final double[] ap;

    // Each block's share of the inner products, summed in block order.
    private final double[] zDotR;
    private final double[] zDotAz;
    private final double[] zDotAp;
    private final double[] rDotR;

    Multigrid(SplitMatrix matrix, double[] diagonal) {
        this.matrix = matrix;
        cycle = new Cycle(matrix, diagonal);
        z = new double[matrix.size()];
        az = new double[matrix.size()];
        p = new double[matrix.size()];
        ap = new double[matrix.size()];
        zDotR = new double[matrix.blocks()];
        zDotAz = new double[matrix.blocks()];
        zDotAp = new double[matrix.blocks()];
        rDotR = new double[matrix.blocks()];
    }

    /** Multigrid, or a factorization if that is cheaper. */
    static Inverse inverseOf(SplitMatrix matrix, double[] diagonal) {
        return matrix.size() <= DIRECT_LIMIT ? new Cholesky(matrix, diagonal) : new Multigrid(matrix, diagonal);
    }

    @Override
    public void setDiagonal(double[] diagonal) {
        cycle = cycle.withDiagonal(diagonal);
    }

    @Override
    public int solve(double[] r, double[] x, double[] weights, double tolerance, int iterationLimit) {
        Arrays.fill(x, 0);
        double energy = Double.POSITIVE_INFINITY; // p·Ap; no earlier direction, so β = 0
        for (int iteration = 1; iteration <= iterationLimit; iteration++) {
            cycle.apply(r, z, az);
            matrix.forEachBlock(block -> multiply(block, r));
            double beta = sum(zDotAp) / energy;
            energy = sum(zDotAz) - beta * sum(zDotAp);
            if (!(energy > 0)) return iteration; // nothing left to gain, or A is indefinite: the residual tells which
            double alpha = sum(zDotR) / energy;
            matrix.forEachBlock(block -> advance(block, alpha, beta, r, x, weights));
            if (Math.sqrt(sum(rDotR)) <= tolerance) return iteration;
        }
        return iterationLimit;
    }

    private void multiply(int block, double[] r) {
        double withR = 0;
        double withAz = 0;
        double withAp = 0;
        for (int i = matrix.first(block), end = matrix.first(block + 1); i < end; i++) {
            withR += z[i] * r[i];
            withAz += z[i] * az[i];
            withAp += z[i] * ap[i];
        }
        zDotR[block] = withR;
        zDotAz[block] = withAz;
        zDotAp[block] = withAp;
    }

    private void advance(int block, double alpha, double beta, double[] r, double[] x, double[] weights) {
        double squares = 0;
        for (int i = matrix.first(block), end = matrix.first(block + 1); i < end; i++) {
            p[i] = z[i] - beta * p[i];
            ap[i] = az[i] - beta * ap[i];
            x[i] += alpha * p[i];
            r[i] -= alpha * ap[i];
            double weighted = weights.length > 0 ? weights[i] * r[i] : r[i];
            squares += weighted * weighted;
        }
        rDotR[block] = squares;
    }

    private static double sum(double[] shares) {
        double sum = 0;
        for (double share : shares) sum += share;
        return sum;
    }
}
