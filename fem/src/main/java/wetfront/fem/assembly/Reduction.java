package wetfront.fem.assembly;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.Stars;

/** Forms ZᵀAZ, where Z copies each unknown to its nodes. Columns start with their diagonal, before and after. */
public final class Reduction {
    private final DMatrixSparseCSC full;
    private final int[] unknowns;

    private Reduction(DMatrixSparseCSC full, int[] unknowns) {
        this.full = full;
        this.unknowns = unknowns;
    }

    /**
     * The matrix of the unknowns.
     *
     * @param unknowns that of each node, numbered from 0 with no gaps, or −1 if it has none
     */
    public static DMatrixSparseCSC of(DMatrixSparseCSC full, int[] unknowns) {
        int count = 0, free = 0;
        for (int unknown : unknowns) {
            count = Math.max(count, unknown + 1);
            free += unknown >= 0 ? 1 : 0;
        }
        Reduction reduction = new Reduction(full, unknowns);
        return free == count ? reduction.select(count) : reduction.merge(count);
    }

    /** Where no nodes share an unknown, entries are only left out. */
    private DMatrixSparseCSC select(int count) {
        int[] lengths = new int[count + 1];
        Parallel.forRange(unknowns.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                if (unknowns[node] >= 0) lengths[unknowns[node] + 1] = freeRows(node);
            }
        });
        DMatrixSparseCSC matrix = CscBuilder.withLengths(lengths);
        Parallel.forRange(unknowns.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                if (unknowns[node] >= 0) copyFreeRows(node, matrix);
            }
        });
        return matrix;
    }

    private int freeRows(int node) {
        int count = 0;
        for (int e = full.col_idx[node]; e < full.col_idx[node + 1]; e++) {
            count += unknowns[full.nz_rows[e]] >= 0 ? 1 : 0;
        }
        return count;
    }

    private void copyFreeRows(int node, DMatrixSparseCSC matrix) {
        for (int e = full.col_idx[node], at = matrix.col_idx[unknowns[node]]; e < full.col_idx[node + 1]; e++) {
            int row = unknowns[full.nz_rows[e]];
            if (row < 0) continue;
            matrix.nz_rows[at] = row;
            matrix.nz_values[at++] = full.nz_values[e];
        }
    }

    private DMatrixSparseCSC merge(int count) {
        // The held nodes come last, under a number that has no column.
        Stars sharing = Stars.of(
                Arrays.stream(unknowns)
                        .map(unknown -> unknown < 0 ? count : unknown)
                        .toArray(),
                1,
                count + 1);
        int[] start = sharing.start(), nodes = sharing.members();
        return CscBuilder.build(count, full.nz_length, (column, out) -> {
            int entries = 0;
            for (int m = start[column]; m < start[column + 1]; m++) {
                entries += full.col_idx[nodes[m] + 1] - full.col_idx[nodes[m]];
            }
            out.open(column, entries);
            for (int m = start[column]; m < start[column + 1]; m++) addFreeRows(nodes[m], out);
            out.close();
        });
    }

    private void addFreeRows(int node, CscBuilder out) {
        for (int e = full.col_idx[node]; e < full.col_idx[node + 1]; e++) {
            if (unknowns[full.nz_rows[e]] >= 0) out.add(unknowns[full.nz_rows[e]], full.nz_values[e]);
        }
    }
}
