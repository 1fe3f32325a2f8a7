package wetfront.fem.engine;

import org.ejml.data.DMatrixSparseCSC;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.Cut;
import wetfront.mesh.front.DisjointSets;
import wetfront.mesh.front.Stars;

/**
 * The bulk problem on the wet mesh, which p and p̄ share.
 *
 * @param matrix Aᵢⱼ = ∫ ∇φᵢ·(K/μ)∇φⱼ [m³/(s Pa)]. Each column starts with its diagonal entry and sums to zero
 * @param sinks the evaporation, lumped at each node [m³/s]
 */
record Stiffness(DMatrixSparseCSC matrix, double[] sinks) {
    /** Where the coupling of corners i and j stands among those of a cell, at 4i + j. */
    private static final int[] PAIR = {-1, 0, 1, 3, 0, -1, 2, 4, 1, 2, -1, 5, 3, 4, 5, -1};

    static Stiffness of(Terrain terrain, Cut cut) {
        int n = terrain.mesh.corners(), pairs = n * (n - 1) / 2, size = cut.nodeCount();
        boolean evaporates = terrain.model.evaporates();
        double[] couplings = new double[pairs * cut.cellCount()],
                losses = new double[evaporates ? n * cut.cellCount() : 0];
        Parallel.forRange(cut.cellCount(), (from, to) -> {
            Darcy darcy = new Darcy(terrain);
            for (int cell = from, at = pairs * from; cell < to; cell++) {
                double volume = darcy.visit(cut, cell);
                for (int i = 1; i < n; i++) {
                    for (int j = 0; j < i; j++) {
                        couplings[at++] = volume * Darcy.dot(darcy.gradients, i, darcy.fluxes, j);
                    }
                }
                if (evaporates) {
                    darcy.shareOut(
                            cut,
                            cell,
                            volume
                                    * terrain.material(cut.parents()[cell])
                                            .medium()
                                            .evaporation(),
                            losses);
                }
            }
        });
        double[] sinks = new double[size];
        for (int i = 0; i < losses.length; i++) sinks[cut.cells()[i]] += losses[i];

        Stars stars = Stars.of(cut.cells(), n, size);
        DMatrixSparseCSC matrix = Columns.build(
                size, size + 3 * cut.cellCount(), (node, out) -> gather(node, stars, cut.cells(), n, couplings, out));
        return new Stiffness(matrix, sinks);
    }

    private static void gather(int node, Stars stars, int[] cells, int n, double[] couplings, Columns out) {
        int from = stars.start()[node], to = stars.start()[node + 1], pairs = n * (n - 1) / 2;
        out.reserve(n * (to - from));
        double diagonal = 0;
        for (int s = from; s < to; s++) {
            int cell = stars.members()[s], own = 0;
            for (int j = 1; j < n; j++) own += cells[cell * n + j] == node ? j : 0;
            for (int step = 1; step < n; step++) {
                int j = own + step < n ? own + step : own + step - n;
                double coupling = couplings[cell * pairs + PAIR[4 * own + j]];
                out.add(cells[cell * n + j], coupling);
                diagonal -= coupling;
            }
        }
        out.add(node, diagonal);
    }

    /** The connected wet bodies. */
    DisjointSets bodies() {
        DisjointSets sets = new DisjointSets(matrix.numCols);
        for (int node = 0; node < matrix.numCols; node++) {
            for (int e = matrix.col_idx[node] + 1; e < matrix.col_idx[node + 1]; e++) {
                if (matrix.nz_rows[e] < node) sets.join(node, matrix.nz_rows[e]);
            }
        }
        return sets;
    }

    double diagonal(int node) {
        return matrix.nz_values[matrix.col_idx[node]];
    }

    /** (AH)ᵢ, the flow from a node into the bulk [m³/s]. Differences of head keep it accurate on tiny edges. */
    double flowFrom(int node, double[] head) {
        double sum = 0, own = head[node];
        for (int e = matrix.col_idx[node] + 1; e < matrix.col_idx[node + 1]; e++) {
            sum += matrix.nz_values[e] * (head[matrix.nz_rows[e]] - own);
        }
        return sum;
    }
}
