package wetfront.fem.engine;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.Cut;
import wetfront.mesh.front.Indices;
import wetfront.mesh.front.Stars;

/**
 * The bulk problem on the wet mesh, which p and p̄ share.
 *
 * @param matrix Aᵢⱼ = ∫ ∇φᵢ·(K/μ)∇φⱼ [m³/(s Pa)]. Each column starts with its diagonal entry and sums to zero
 * @param sinks the evaporation, lumped at each node [m³/s]
 */
record Stiffness(DMatrixSparseCSC matrix, double[] sinks) {
    /** An entry this much smaller than the diagonal is the rounding error of a right angle. */
    private static final double NEGLIGIBLE = 1e-13;

    private static final int MOST_BLOCKS = 16;

    /** Where the coupling of corners i and j stands among those of a cell, at 4i + j. */
    private static final int[] PAIR = {-1, 0, 1, 3, 0, -1, 2, 4, 1, 2, -1, 5, 3, 4, 5, -1};

    static Stiffness of(Terrain terrain, Cut cut) {
        int n = terrain.mesh.corners(), pairs = n * (n - 1) / 2, size = cut.nodeCount();
        boolean evaporates =
                terrain.model.materials.stream().anyMatch(m -> m.medium().evaporation() > 0);
        double[] couplings = new double[pairs * cut.cellCount()],
                losses = new double[evaporates ? n * cut.cellCount() : 0];
        Parallel.forRange(cut.cellCount(), (from, to) -> {
            Darcy darcy = new Darcy(terrain, cut);
            for (int cell = from, at = pairs * from; cell < to; cell++) {
                double volume = darcy.visit(cell);
                for (int i = 1; i < n; i++) {
                    for (int j = 0; j < i; j++) {
                        couplings[at++] = volume * Darcy.dot(darcy.gradients, i, darcy.fluxes, j);
                    }
                }
                if (evaporates) {
                    darcy.shareOut(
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
        int grain = Math.max(Parallel.GRAIN / 4, size / MOST_BLOCKS + 1);
        int[] start = new int[size + 1];
        Block[] blocks = new Block[Parallel.chunks(size, grain)];
        Parallel.forRange(size, grain, (from, to) -> {
            Block block = new Block(size, (to - from) * 4 * n);
            for (int node = from; node < to; node++) {
                start[node + 1] = block.gather(node, stars, cut.cells(), n, couplings);
            }
            blocks[from / grain] = block;
        });
        DMatrixSparseCSC matrix = new DMatrixSparseCSC(size, size, Indices.accumulate(start));
        matrix.col_idx = start;
        matrix.nz_length = start[size];
        Parallel.forEach(blocks.length, b -> {
            System.arraycopy(blocks[b].rows, 0, matrix.nz_rows, start[b * grain], blocks[b].length);
            System.arraycopy(blocks[b].values, 0, matrix.nz_values, start[b * grain], blocks[b].length);
        });
        return new Stiffness(matrix, sinks);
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

    /** Consecutive columns under construction. */
    private static final class Block {
        /** One more than the place of each row in the current column, or 0. */
        private final int[] place;

        private int[] rows;
        private double[] values;
        private int length;

        Block(int size, int capacity) {
            place = new int[size];
            rows = new int[capacity];
            values = new double[capacity];
        }

        /** Appends a node's column and returns its length. */
        int gather(int node, Stars stars, int[] cells, int n, double[] couplings) {
            int first = length, end = first + 1, from = stars.start()[node], to = stars.start()[node + 1];
            if (end + n * (to - from) > rows.length) {
                rows = Arrays.copyOf(rows, 2 * (end + n * (to - from)));
                values = Arrays.copyOf(values, rows.length);
            }
            double diagonal = 0;
            for (int s = from; s < to; s++) {
                int cell = stars.members()[s], own = 0;
                for (int j = 1; j < n; j++) own += cells[cell * n + j] == node ? j : 0;
                for (int step = 1; step < n; step++) {
                    int j = own + step < n ? own + step : own + step - n, row = cells[cell * n + j];
                    if (place[row] == 0) {
                        rows[end] = row;
                        values[end] = 0;
                        place[row] = ++end;
                    }
                    double coupling = couplings[cell * (n * (n - 1) / 2) + PAIR[4 * own + j]];
                    values[place[row] - 1] += coupling;
                    diagonal -= coupling;
                }
            }
            rows[length] = node;
            values[length++] = diagonal;
            for (int e = first + 1; e < end; e++) {
                place[rows[e]] = 0;
                if (Math.abs(values[e]) <= NEGLIGIBLE * diagonal) continue;
                rows[length] = rows[e];
                values[length++] = values[e];
            }
            return length - first;
        }
    }
}
