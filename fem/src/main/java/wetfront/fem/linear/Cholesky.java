package wetfront.fem.linear;

import java.util.Arrays;
import java.util.BitSet;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;

/** EJML's sparse Cholesky factorization in minimum-degree order, for a matrix small enough to be a single block. */
final class Cholesky implements Inverse {
    private final int[] rank;
    private final DMatrixSparseCSC upper;
    private final CholeskyUpLooking_DSCC factorization = new CholeskyUpLooking_DSCC();
    private final double[] ordered;

    Cholesky(SplitMatrix matrix, double[] diagonal) {
        int size = matrix.size();
        Edges edges = matrix.inner(0);
        rank = minimumDegreeRanks(size, edges);
        ordered = new double[size];
        DMatrixSparseTriplet entries = new DMatrixSparseTriplet(size, size, edges.count + size);
        for (int k = 0; k < edges.count; k++) {
            int i = rank[edges.from[k]];
            int j = rank[edges.to[k]];
            entries.addItem(Math.min(i, j), Math.max(i, j), edges.value[k]);
        }
        for (int i = 0; i < size; i++) entries.addItem(i, i, 1);
        upper = DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null);
        setDiagonal(diagonal);
    }

    /** When each unknown is eliminated: always one with the fewest neighbours, which then all become neighbours. */
    private static int[] minimumDegreeRanks(int size, Edges edges) {
        BitSet[] neighbours = new BitSet[size];
        for (int i = 0; i < size; i++) neighbours[i] = new BitSet(size);
        for (int k = 0; k < edges.count; k++) {
            neighbours[edges.from[k]].set(edges.to[k]);
            neighbours[edges.to[k]].set(edges.from[k]);
        }
        int[] degree = new int[size];
        Arrays.setAll(degree, i -> neighbours[i].cardinality());
        int[] rank = new int[size];
        for (int step = 0; step < size; step++) {
            int pivot = 0;
            for (int i = 1; i < size; i++) {
                if (degree[i] < degree[pivot]) pivot = i;
            }
            rank[pivot] = step;
            degree[pivot] = Integer.MAX_VALUE;
            BitSet clique = neighbours[pivot];
            for (int i = clique.nextSetBit(0); i >= 0; i = clique.nextSetBit(i + 1)) {
                neighbours[i].or(clique);
                neighbours[i].clear(i);
                neighbours[i].clear(pivot);
                degree[i] = neighbours[i].cardinality();
            }
        }
        return rank;
    }

    @Override
    public void setDiagonal(double[] diagonal) {
        if (rank.length == 0) return;
        for (int i = 0; i < rank.length; i++) upper.set(rank[i], rank[i], diagonal[i]);
        if (!factorization.decompose(upper)) throw NotConvergedException.notPositiveDefinite();
        factorization.setStructureLocked(true);
    }

    @Override
    public int solve(double[] b, double[] x, double[] weights, double tolerance, int iterationLimit) {
        if (rank.length == 0) return 0;
        for (int i = 0; i < rank.length; i++) ordered[rank[i]] = b[i];
        TriangularSolver_DSCC.solveL(factorization.getL(), ordered);
        TriangularSolver_DSCC.solveTranL(factorization.getL(), ordered);
        for (int i = 0; i < rank.length; i++) x[i] = ordered[rank[i]];
        return 1;
    }
}
