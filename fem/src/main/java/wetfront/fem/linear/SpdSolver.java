package wetfront.fem.linear;

import java.util.Arrays;
import java.util.Locale;
import org.ejml.data.DMatrixSparseCSC;
import wetfront.mesh.Parallel;

/**
 * Solves Ax = b for a sparse symmetric positive definite A, at any scale, with the same result on any number of threads.
 * It is fastest when unknowns that are near in space are near in number. One instance serves one caller at a time.
 */
public final class SpdSolver {
    /** Tens of iterations and one restart are usual. These limits only end a solve that has stalled. */
    private static final int ITERATION_LIMIT = 1000;

    private static final int RESTART_LIMIT = 6;

    /** Levels that were made for another diagonal get one try of this many iterations, which is worth about three new set-ups. */
    private static final int INHERITED_LIMIT = 30;

    /** Below this fraction of its start, the residual that conjugate gradients update parts from the true one. */
    private static final double DRIFT = 1e-12;

    /** A singular matrix also leaves a residual that is all rounding, but of a huge x: more than this fraction of b. */
    private static final double CREDIBLE_ROUNDING = 1e-4;

    private final DMatrixSparseCSC matrix;
    private final int[] diagonalSlot;
    private final double[] residual;
    private final double[] correction;
    private Inverse inverse;

    /** Whether that was set up for another diagonal. */
    private boolean inherited;

    /**
     * Factors the matrix or builds its multigrid levels.
     *
     * @param matrix both triangles, each entry once, in any order within a column; kept, not copied
     * @throws NotConvergedException if it proves not to be positive definite
     */
    public SpdSolver(DMatrixSparseCSC matrix) {
        if (matrix.numRows != matrix.numCols) {
            throw new IllegalArgumentException("matrix must be square, got " + matrix.numRows + " × " + matrix.numCols);
        }
        this.matrix = matrix;
        diagonalSlot = new int[matrix.numCols];
        residual = new double[matrix.numCols];
        correction = new double[matrix.numCols];
        Parallel.forRange(matrix.numCols, this::findDiagonal);
        inverse = setUp();
    }

    private Inverse setUp() {
        double[] diagonal = readDiagonal();
        return Multigrid.inverseOf(SplitMatrix.of(matrix, diagonal), diagonal);
    }

    /** Catches up with changes that the caller made to diagonal entries, and to no others. */
    public void diagonalChanged() {
        inverse.setDiagonal(readDiagonal());
        inherited = true;
    }

    /**
     * Improves the guess in x until ‖rhs − Ax‖₂ ≤ tolerance, and returns the number of iterations. A tolerance finer
     * than that residual can be evaluated in double precision stands for the rounding error of the evaluation.
     *
     * @throws NotConvergedException if the residual, computed afresh from the matrix, does not get there
     */
    public int solve(double[] rhs, double[] x, double tolerance) {
        double[] weights = new double[matrix.numCols];
        Arrays.fill(weights, 1);
        return solve(rhs, x, weights, tolerance);
    }

    /** The same with each entry of the residual multiplied by its weight. */
    public int solve(double[] rhs, double[] x, double[] weights, double tolerance) {
        int size = matrix.numCols;
        if (rhs.length < size || x.length < size) {
            throw new IllegalArgumentException(
                    "rhs and x need " + size + " entries, got " + rhs.length + " and " + x.length);
        }
        if (!(tolerance >= 0)) throw new IllegalArgumentException("tolerance must be >= 0, got " + tolerance);
        int iterations = 0;
        for (int restarts = 0; ; restarts++) {
            boolean atZero = isZero(x);
            double norm =
                    Math.sqrt(Parallel.sum(size, (from, to) -> updateResidual(from, to, rhs, x, atZero, weights)));
            if (norm <= tolerance || (restarts > 0 && isRounding(norm, rhs, x, weights))) return iterations;
            if (!Double.isFinite(norm) || iterations >= ITERATION_LIMIT || restarts == RESTART_LIMIT) {

                throw new NotConvergedException(String.format(
                        Locale.ROOT,
                        "a linear system of %d unknowns kept a residual of %.3g after %d iterations; %.3g was needed",
                        size,
                        norm,
                        iterations,
                        tolerance));
            }
            if (isZero(rhs)) {
                Arrays.fill(x, 0, size, 0);
                return iterations;
            }
            if (inherited && restarts > 0) {
                inverse = setUp();
                inherited = false;
            }
            int limit = inherited ? INHERITED_LIMIT : ITERATION_LIMIT - iterations;
            iterations += inverse.solve(residual, correction, weights, Math.max(tolerance, DRIFT * norm), limit);
            for (int i = 0; i < size; i++) x[i] += correction[i];
        }
    }

    private void findDiagonal(int from, int to) {
        for (int i = from; i < to; i++) diagonalSlot[i] = matrix.nz_index(i, i);
    }

    /** The diagonal, in scratch that the next solve overwrites. */
    private double[] readDiagonal() {
        for (int i = 0; i < diagonalSlot.length; i++) {
            double entry = diagonalSlot[i] < 0 ? 0 : matrix.nz_values[diagonalSlot[i]];
            if (!(entry > 0 && Double.isFinite(entry))) {
                throw new NotConvergedException(
                        "the matrix of a linear system is not positive definite: diagonal entry " + i + " is " + entry);
            }
            correction[i] = entry;
        }
        return correction;
    }

    /** Sets some rows of r = b − Ax, and returns the sum of their squares. */
    private double updateResidual(int from, int to, double[] rhs, double[] x, boolean atZero, double[] weights) {
        double squares = 0;
        for (int i = from; i < to; i++) {
            double r = rhs[i];
            for (int k = matrix.col_idx[i], end = atZero ? k : matrix.col_idx[i + 1]; k < end; k++) {
                r -= matrix.nz_values[k] * x[matrix.nz_rows[k]];
            }
            residual[i] = r;
            squares += weights[i] * weights[i] * r * r;
        }
        return squares;
    }

    private boolean isZero(double[] vector) {
        for (int i = 0; i < matrix.numCols; i++) {
            if (vector[i] != 0) return false;
        }
        return true;
    }

    /** Whether a residual norm is within 2ε ‖|b| + |A||x|‖₂, and still far below ‖b‖₂. */
    private boolean isRounding(double norm, double[] rhs, double[] x, double[] weights) {
        double termSquares = 0;
        double rhsSquares = 0;
        for (int i = 0; i < matrix.numCols; i++) {
            double terms = Math.abs(rhs[i]);
            for (int k = matrix.col_idx[i]; k < matrix.col_idx[i + 1]; k++) {
                terms += Math.abs(matrix.nz_values[k] * x[matrix.nz_rows[k]]);
            }
            termSquares += weights[i] * weights[i] * terms * terms;
            rhsSquares += weights[i] * weights[i] * rhs[i] * rhs[i];
        }
        double rounding = 2 * Math.ulp(1.0) * Math.sqrt(termSquares);
        return norm <= rounding && rounding <= CREDIBLE_ROUNDING * Math.sqrt(rhsSquares);
    }
}
