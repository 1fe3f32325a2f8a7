package wetfront.fem.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import org.ejml.data.DMatrixSparseCSC;
import org.junit.jupiter.api.Test;

class ReductionTest {
    /** Four nodes in a row, joined by conductances of 1, 2 and 4. */
    private static final DMatrixSparseCSC CHAIN = CscBuilder.build(4, 10, (node, out) -> {
        out.open(node, 4);
        for (int other = Math.max(0, node - 1); other <= Math.min(3, node + 1); other++) {
            if (other == node) continue;
            out.add(other, -(1 << Math.min(node, other)));
            out.add(node, 1 << Math.min(node, other));
        }
        out.close();
    });

    @Test
    void aHeldNodeLeavesItsConductanceOnTheDiagonals() {
        DMatrixSparseCSC matrix = Reduction.of(CHAIN, new int[] {0, -1, 1, 2});
        assertThat(matrix.col_idx).containsExactly(0, 1, 3, 5);
        assertThat(matrix.nz_rows).containsExactly(0, 1, 2, 2, 1);
        assertThat(matrix.nz_values).containsExactly(1, 6, -4, 4, -4);
    }

    @Test
    void nodesThatShareAnUnknownConductInParallel() {
        DMatrixSparseCSC matrix = Reduction.of(CHAIN, new int[] {0, 1, 0, -1});
        assertThat(matrix.col_idx).containsExactly(0, 2, 4);
        assertThat(matrix.nz_rows).containsExactly(0, 1, 1, 0);
        assertThat(matrix.nz_values).containsExactly(7, -3, 3, -3);
    }
}
