package wetfront.fem.assembly;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.Indices;

/** Builds a square sparse matrix column by column, in blocks that threads share. A column starts with its diagonal. */
public final class CscBuilder {
    /** Each block needs scratch of the size of the matrix. */
    private static final int MOST_BLOCKS = 8;

    /** Gives the entries of one column, in any order and with repeats. */
    public interface Source {
        void fill(int column, CscBuilder out);
    }

    /** One more than the place of each row in the current column, or 0. */
    private final int[] place;

    private int[] rows;
    private double[] values;
    /** Where the current column starts, and where it ends so far. */
    private int first;

    private int end;

    private CscBuilder(int size, int capacity) {
        place = new int[size];
        rows = new int[capacity];
        values = new double[capacity];
    }

    /** A matrix of this many columns, and about this many entries. */
    public static DMatrixSparseCSC build(int size, int entries, Source source) {
        int grain = Math.max(Parallel.GRAIN, size / MOST_BLOCKS + 1);
        int[] start = new int[size + 1];
        CscBuilder[] blocks = new CscBuilder[Parallel.chunks(size, grain)];
        Parallel.forRange(size, grain, (from, to) -> {
            CscBuilder block = new CscBuilder(size, (int) (1.1 * entries * (to - from) / size));
            for (int column = from; column < to; column++) {
                block.reserve(1);
                block.add(column, 0);
                source.fill(column, block);
                start[column + 1] = block.close();
            }
            blocks[from / grain] = block;
        });
        DMatrixSparseCSC matrix = new DMatrixSparseCSC(size, size, Indices.accumulate(start));
        matrix.col_idx = start;
        matrix.nz_length = start[size];
        Parallel.forEach(blocks.length, b -> {
            System.arraycopy(blocks[b].rows, 0, matrix.nz_rows, start[b * grain], blocks[b].end);
            System.arraycopy(blocks[b].values, 0, matrix.nz_values, start[b * grain], blocks[b].end);
        });
        return matrix;
    }

    /** Makes room for this many calls of {@link #add}. */
    public void reserve(int count) {
        if (end + count <= rows.length) return;
        rows = Arrays.copyOf(rows, (end + count) * 3 / 2);
        values = Arrays.copyOf(values, rows.length);
    }

    /** It has no branch on whether the row is new, which would be mispredicted often. */
    public void add(int row, double value) {
        int at = place[row] + (((place[row] - 1) >> 31) & (end + 1));
        rows[end] = row;
        values[end] = 0;
        values[at - 1] += value;
        place[row] = at;
        end = Math.max(end, at);
    }

    /** Makes the current column that of another matrix, whose rows get new numbers or, for −1, are left out. */
    public void copy(DMatrixSparseCSC matrix, int column, int[] renumbered) {
        int from = matrix.col_idx[column], to = matrix.col_idx[column + 1];
        reserve(to - from);
        values[first] = matrix.nz_values[from];
        for (int e = from + 1; e < to; e++) {
            rows[end] = renumbered[matrix.nz_rows[e]];
            values[end] = matrix.nz_values[e];
            if (rows[end] >= 0) end++;
        }
    }

    /** Adds a column of another matrix, as {@link #copy} does, where several rows may get the same number. */
    public void merge(DMatrixSparseCSC matrix, int column, int[] renumbered) {
        reserve(matrix.col_idx[column + 1] - matrix.col_idx[column]);
        for (int e = matrix.col_idx[column]; e < matrix.col_idx[column + 1]; e++) {
            if (renumbered[matrix.nz_rows[e]] >= 0) add(renumbered[matrix.nz_rows[e]], matrix.nz_values[e]);
        }
    }

    public double diagonal() {
        return values[first];
    }

    /** Ends the column and returns its length. */
    private int close() {
        int start = first;
        for (int e = start; e < end; e++) {
            place[rows[e]] = 0;
            if (e > start && values[e] == 0) continue;
            rows[first] = rows[e];
            values[first++] = values[e];
        }
        end = first;
        return end - start;
    }
}
