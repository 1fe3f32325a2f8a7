package wetfront.fem.linear;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One multigrid cycle: a forward Gauss–Seidel sweep, a correction from the coarse level, and a backward sweep.
 *
 * <p>Write A = D + L + U + N, with L and U inside the blocks. N holds the seams, less the half of their magnitude that
 * is moved onto D so that the blocks can be swept at once and still converge. Each product below then needs only one
 * triangle, and Az comes almost free with z: five passes over half the matrix in all.
 */
final class Cycle {
    /** A coarse level is visited twice (the K-cycle) if it is at least this many times lighter. */
    private static final double REVISIT_RATIO = 2.5;

    /** A level that keeps more than this fraction of the unknowns, as the leaves of a star do, is not worth having. */
    private static final double STALLED = 0.9;

    private static final double[] UNWEIGHTED = {};

    private final SplitMatrix matrix;
    private final double[] inverseDiagonal;
    private final Aggregates aggregates;
    private final double[] coarseResidual;
    private final double[] coarseCorrection;
    private final @Nullable Inverse coarse;
    private final int coarseIterations;

    Cycle(SplitMatrix matrix, double[] diagonal) {
        this.matrix = matrix;
        inverseDiagonal = new double[matrix.size()];
        aggregates = new Aggregates(matrix, diagonal);
        SplitMatrix next = aggregates.coarseMatrix();
        coarseResidual = new double[next.size()];
        coarseCorrection = new double[next.size()];
        coarseIterations = matrix.weight() >= REVISIT_RATIO * next.weight() ? 2 : 1;
        coarse = next.size() > STALLED * matrix.size()
                ? null
                : Multigrid.inverseOf(next, aggregates.coarseDiagonal(diagonal));
        invert(diagonal);
    }

    /** This cycle brought up to date with a new diagonal, or a new one if the aggregates no longer serve. */
    Cycle withDiagonal(double[] diagonal) {
        if (!aggregates.suit(diagonal)) return new Cycle(matrix, diagonal);
        if (coarse != null) coarse.setDiagonal(aggregates.coarseDiagonal(diagonal));
        invert(diagonal);
        return this;
    }

    private void invert(double[] diagonal) {
        System.arraycopy(diagonal, 0, inverseDiagonal, 0, diagonal.length);
        Edges seams = matrix.seams();
        for (int k = 0; k < seams.count; k++) {
            inverseDiagonal[seams.from[k]] += Math.abs(seams.value[k]) / 2;
            inverseDiagonal[seams.to[k]] += Math.abs(seams.value[k]) / 2;
        }
        for (int i = 0; i < diagonal.length; i++) inverseDiagonal[i] = 1 / inverseDiagonal[i];
    }

    /** Sets z ≈ A⁻¹b and w = Az. */
    void apply(double[] b, double[] z, double[] w) {
        Edges seams = matrix.seams();
        matrix.forEachBlock(block -> descend(block, b, z, w));
        for (int k = 0; k < seams.count; k++) {
            int i = seams.from[k];
            int j = seams.to[k];
            aggregates.restrictEntry(i, -seamProduct(seams.value[k], z[i], z[j]), coarseResidual);
            aggregates.restrictEntry(j, -seamProduct(seams.value[k], z[j], z[i]), coarseResidual);
        }
        if (coarse != null) coarse.solve(coarseResidual, coarseCorrection, UNWEIGHTED, 0, coarseIterations);
        for (int k = 0; k < seams.count; k++) {
            int i = seams.from[k];
            int j = seams.to[k];
            double yi = z[i] + aggregates.prolongEntry(i, coarseCorrection);
            double yj = z[j] + aggregates.prolongEntry(j, coarseCorrection);
            w[i] -= seamProduct(seams.value[k], yi, yj);
            w[j] -= seamProduct(seams.value[k], yj, yi);
        }
        matrix.forEachBlock(block -> ascend(block, z, w));
        for (int k = 0; k < seams.count; k++) {
            int i = seams.from[k];
            int j = seams.to[k];
            w[i] += seamProduct(seams.value[k], z[i], z[j]);
            w[j] += seamProduct(seams.value[k], z[j], z[i]);
        }
    }

    /** One seam's share of Nx at one of its ends. */
    private static double seamProduct(double entry, double here, double there) {
        return entry * there - Math.abs(entry) / 2 * here;
    }

    /** z = (D + L)⁻¹b leaves the residual −(U + N)z. Restricts its first term, and leaves w = b. */
    private void descend(int block, double[] b, double[] z, double[] w) {
        int first = matrix.first(block);
        int end = matrix.first(block + 1);
        Edges edges = matrix.inner(block);
        scale(first, end, b, z);
        edges.solveLower(inverseDiagonal, z);
        Arrays.fill(w, first, end, 0);
        edges.subtractUpper(z, w);
        aggregates.restrict(block, w, coarseResidual);
        System.arraycopy(b, first, w, first, end - first);
    }

    /** With y = z + Pe and w = b − Ny: solves (D + U)z = w − Ly, and leaves w = (D + U + L)z. */
    private void ascend(int block, double[] z, double[] w) {
        int first = matrix.first(block);
        int end = matrix.first(block + 1);
        Edges edges = matrix.inner(block);
        prolong(first, end, z);
        edges.addLower(-1, z, w);
        scale(first, end, w, z);
        edges.solveUpper(inverseDiagonal, z);
        edges.addLower(1, z, w);
    }

    private void prolong(int first, int end, double[] z) {
        for (int i = first; i < end; i++) z[i] += aggregates.prolongEntry(i, coarseCorrection);
    }

    private void scale(int first, int end, double[] b, double[] z) {
        for (int i = first; i < end; i++) z[i] = inverseDiagonal[i] * b[i];
    }
}
