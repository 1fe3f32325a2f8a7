package wetfront.fem.linear;

import java.util.function.IntConsumer;
import org.ejml.data.DMatrixSparseCSC;
import wetfront.mesh.Parallel;

/**
 * The off-diagonal entries of a symmetric matrix, split into blocks of consecutive unknowns that threads can work on
 * apart. The blocks depend on the size alone, so no result depends on the number of threads.
 */
final class SplitMatrix {
    /** Blocks number about √(size / this): enough to share out, few enough to leave the seams thin. */
    private static final double BLOCK_SCALE = 750;

    /** Entries below this fraction of both their diagonals are zeros spoilt by rounding: right angles give many. */
    static final double ROUNDING = 1e-14;

    private final int size;
    private final Edges[] inner;
    private final Edges seams = new Edges(0);

    private SplitMatrix(int size) {
        this.size = size;
        inner = new Edges[Integer.highestOneBit(Math.max(1, (int) Math.sqrt(size / BLOCK_SCALE)))];
    }

    static SplitMatrix of(DMatrixSparseCSC matrix, double[] diagonal) {
        SplitMatrix split = new SplitMatrix(matrix.numCols);
        Edges[] leaving = new Edges[split.blocks()];
        split.forEachBlock(block -> leaving[block] = split.copyBlock(block, matrix, diagonal));
        for (Edges edges : leaving) {
            for (int k = 0; k < edges.count; k++) split.seams.add(edges.from[k], edges.to[k], edges.value[k]);
        }
        return split;
    }

    /** Splits edges that are sorted by {@code from}. */
    static SplitMatrix of(int size, Edges edges) {
        SplitMatrix split = new SplitMatrix(size);
        for (int block = 0, k = 0; block < split.blocks(); block++) {
            int end = split.first(block + 1);
            Edges inside = new Edges(edges.count / split.blocks());
            for (; k < edges.count && edges.from[k] < end; k++) {
                (edges.to[k] < end ? inside : split.seams).add(edges.from[k], edges.to[k], edges.value[k]);
            }
            split.inner[block] = inside;
        }
        return split;
    }

    /** Copies the entries inside a block, and returns those that lead to later blocks. */
    private Edges copyBlock(int block, DMatrixSparseCSC matrix, double[] diagonal) {
        int first = first(block);
        int end = first(block + 1);
        Edges inside = new Edges(Math.max(0, matrix.col_idx[end] - matrix.col_idx[first] - (end - first)) / 2);
        Edges leaving = new Edges(0);
        for (int i = first; i < end; i++) {
            for (int k = matrix.col_idx[i]; k < matrix.col_idx[i + 1]; k++) {
                int j = matrix.nz_rows[k];
                if (j <= i) continue;
                double magnitude = Math.abs(matrix.nz_values[k]);
                if (magnitude <= ROUNDING * diagonal[i] && magnitude <= ROUNDING * diagonal[j]) continue;
                (j < end ? inside : leaving).add(i, j, matrix.nz_values[k]);
            }
        }
        inner[block] = inside;
        return leaving;
    }

    int size() {
        return size;
    }

    int blocks() {
        return inner.length;
    }

    /** The first unknown of a block; the size, for the block after the last. */
    int first(int block) {
        return (int) ((long) size * block / inner.length);
    }

    /** The entries with both ends in a block, sorted by {@code from}. */
    Edges inner(int block) {
        return inner[block];
    }

    /** The entries that join two blocks. */
    Edges seams() {
        return seams;
    }

    /** Unknowns plus edges, to which the cost of a sweep is proportional. */
    long weight() {
        long weight = (long) size + seams.count;
        for (Edges edges : inner) weight += edges.count;
        return weight;
    }

    void forEachBlock(IntConsumer task) {
        if (inner.length == 1) task.accept(0);
        else Parallel.forEach(inner.length, task);
    }
}
