package wetfront.fem.assembly;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.Indices;

/** Builds a square sparse matrix column by column, in blocks that threads share. A column starts with its diagonal. */
final class CscBuilder {
    /** Each block needs scratch of the size of the matrix. */
    private static final int MOST_BLOCKS = 8;

    /** Gives one column, by {@link #copy} or else by {@link #open}, {@link #add} and {@link #close}. */
    interface Source {
        void fill(int column, CscBuilder out);
    }

    /** The open column in full, and 1 at each row that it has. */
    private final double[] sums;

    private final byte[] listed;

    private int[] rows;
    private double[] values;

    /** Where the open column starts, and where the entries end so far. */
    private int first;

    private int end;

    private CscBuilder(int size, int capacity) {
        sums = new double[size];
        listed = new byte[size];
        rows = new int[capacity];
        values = new double[capacity];
    }

    /** A matrix of this many columns, and about this many entries. */
    static DMatrixSparseCSC build(int size, int entries, Source source) {
        int grain = Math.max(Parallel.GRAIN, size / MOST_BLOCKS + 1);
        int[] start = new int[size + 1];
        CscBuilder[] blocks = new CscBuilder[Parallel.chunks(size, grain)];
        Parallel.forRange(size, grain, (from, to) -> {
            CscBuilder block = new CscBuilder(size, (int) (1.1 * entries * (to - from) / size));
            for (int column = from; column < to; column++) {
                int before = block.end;
                source.fill(column, block);
                start[column + 1] = block.end - before;
            }
            blocks[from / grain] = block;
        });
        DMatrixSparseCSC matrix = withLengths(start);
        Parallel.forEach(blocks.length, b -> {
            System.arraycopy(blocks[b].rows, 0, matrix.nz_rows, start[b * grain], blocks[b].end);
            System.arraycopy(blocks[b].values, 0, matrix.nz_values, start[b * grain], blocks[b].end);
        });
        return matrix;
    }

    /** A matrix to be filled in, whose columns have the lengths that stand from index 1. It keeps that array. */
    static DMatrixSparseCSC withLengths(int[] start) {
        int size = start.length - 1;
        DMatrixSparseCSC matrix = new DMatrixSparseCSC(size, size, Indices.accumulate(start));
        matrix.col_idx = start;
        matrix.nz_length = start[size];
        return matrix;
    }

    /** Starts a column, with room for this many calls of {@link #add}. */
    void open(int column, int count) {
        reserve(count + 1);
        first = end;
        add(column, 0);
    }

    /** Rows may come in any order, and repeat. It has no branch on whether one is new, which would be mispredicted often. */
    void add(int row, double value) {
        rows[end] = row;
        end += 1 - listed[row];
        listed[row] = 1;
        sums[row] += value;
    }

    /** Ends the column, less the entries beside the diagonal that came to zero. */
    void close() {
        int kept = first;
        for (int e = first; e < end; e++) {
            int row = rows[e];
            rows[kept] = row;
            values[kept] = sums[row];
            kept += e == first || sums[row] != 0 ? 1 : 0;
            sums[row] = 0;
            listed[row] = 0;
        }
        end = kept;
    }

    /** Takes a column of another matrix, all of whose rows get new numbers. */
    void copy(DMatrixSparseCSC matrix, int column, int[] renumbered) {
        int from = matrix.col_idx[column], count = matrix.col_idx[column + 1] - from;
        reserve(count);
        for (int e = 0; e < count; e++) rows[end + e] = renumbered[matrix.nz_rows[from + e]];
        System.arraycopy(matrix.nz_values, from, values, end, count);
        end += count;
    }

    private void reserve(int count) {
        if (end + count <= rows.length) return;
        rows = Arrays.copyOf(rows, (end + count) * 3 / 2);
        values = Arrays.copyOf(values, rows.length);
    }
}
