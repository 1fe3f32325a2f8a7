package wetfront.fem.assembly;

import org.ejml.data.DMatrixSparseCSC;
import wetfront.mesh.front.DisjointSets;

/**
 * The bulk problem on the wet mesh, which p and p̄ share.
 *
 * @param matrix Aᵢⱼ = ∫ ∇φᵢ·(K/μ)∇φⱼ [m³/(s Pa)]. Each column starts with its diagonal entry and sums to zero
 * @param sinks the evaporation, lumped at each node [m³/s]
 */
public record Stiffness(DMatrixSparseCSC matrix, double[] sinks) {
    /** The connected wet bodies. */
    public DisjointSets bodies() {
        DisjointSets sets = new DisjointSets(matrix.numCols);
        for (int node = 0; node < matrix.numCols; node++) {
            for (int e = matrix.col_idx[node] + 1; e < matrix.col_idx[node + 1]; e++) {
                if (matrix.nz_rows[e] < node) sets.join(node, matrix.nz_rows[e]);
            }
        }
        return sets;
    }

    public double diagonal(int node) {
        return matrix.nz_values[matrix.col_idx[node]];
    }

    /** (AH)ᵢ, the flow from a node into the bulk [m³/s]. Differences of head keep it accurate on tiny edges. */
    public double flowFrom(int node, double[] head) {
        double sum = 0, own = head[node];
        for (int e = matrix.col_idx[node] + 1; e < matrix.col_idx[node + 1]; e++) {
            sum += matrix.nz_values[e] * (head[matrix.nz_rows[e]] - own);
        }
        return sum;
    }
}
