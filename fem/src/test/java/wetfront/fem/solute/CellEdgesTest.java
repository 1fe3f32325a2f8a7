package wetfront.fem.solute;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wetfront.core.Medium;
import wetfront.fem.Blocks;
import wetfront.mesh.Mesh;
import wetfront.mesh.Simplex;

class CellEdgesTest {
    @ParameterizedTest
    @CsvSource({"2, 128", "3, 24"})
    void eachEdgeOfALatticeHasOneNumberThoughItsCellsComeInTwoLots(int axes, int across) {
        Mesh mesh = Blocks.mesh(Blocks.block(axes, 1.0 / across, Medium.of(1))).mesh;
        CellEdges edges = new CellEdges(mesh);
        edges.add(IntStream.range(0, mesh.cellCount()).filter(c -> c % 3 == 0).toArray());
        edges.add(IntStream.range(0, mesh.cellCount()).filter(c -> c % 3 != 0).toArray());
        int n = mesh.corners(), pairs = Simplex.pairs(n);
        int[] ends = edges.ends();

        // Euler's formula for a disc or a ball, in which all facets but those of the boundary belong to two cells.
        int facets = (n * mesh.cellCount() + mesh.facetCount()) / 2;
        assertThat(edges.count()).isEqualTo(axes == 2 ? facets : mesh.nodeCount() + facets - mesh.cellCount() - 1);
        assertThat(IntStream.range(0, mesh.cellCount() * pairs).allMatch(at -> {
                    int a = mesh.cells()[at / pairs * n + Simplex.later(at % pairs)];
                    int b = mesh.cells()[at / pairs * n + Simplex.earlier(at % pairs)];
                    int edge = edges.of(at / pairs, at % pairs);
                    return ends[2 * edge] == Math.min(a, b) && ends[2 * edge + 1] == Math.max(a, b);
                }))
                .isTrue();
    }
}
