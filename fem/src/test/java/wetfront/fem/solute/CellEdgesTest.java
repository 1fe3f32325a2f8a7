package wetfront.fem.solute;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wetfront.core.Medium;
import wetfront.fem.Blocks;
import wetfront.mesh.Mesh;
import wetfront.mesh.Parallel;
import wetfront.mesh.Simplex;
import wetfront.mesh.front.Background;

class CellEdgesTest {
    @ParameterizedTest
    @CsvSource({"2, 128", "3, 24"})
    void eachEdgeOfALatticeHasOneNumberAndBlocksShareNone(int axes, int across) {
        Mesh mesh = Blocks.mesh(Blocks.block(axes, 1.0 / across, Medium.of(1))).mesh;
        boolean[] all = new boolean[mesh.cellCount()];
        Arrays.fill(all, true);
        CellEdges edges = new CellEdges(Background.of(mesh), all);
        int n = mesh.corners(), pairs = Simplex.pairs(n);

        // Euler's formula for a disc or a ball, in which all facets but those of the boundary belong to two cells.
        int facets = (n * mesh.cellCount() + mesh.facetCount()) / 2;
        assertThat(edges.ends.length / 2)
                .isEqualTo(axes == 2 ? facets : mesh.nodeCount() + facets - mesh.cellCount() - 1);
        assertThat(IntStream.range(0, mesh.cellCount() * pairs).allMatch(at -> {
                    int a = mesh.cells()[at / pairs * n + Simplex.later(at % pairs)];
                    int b = mesh.cells()[at / pairs * n + Simplex.earlier(at % pairs)];
                    int edge = edges.of(at / pairs, at % pairs);
                    return edges.ends[2 * edge] == Math.min(a, b) && edges.ends[2 * edge + 1] == Math.max(a, b);
                }))
                .isTrue();

        List<int[]> blocks = new ArrayList<>();
        Parallel.with(1, () -> {
            edges.forEachBlock(blocks::add);
            return blocks;
        });
        assertThat(blocks.stream().flatMapToInt(IntStream::of).sorted().toArray())
                .isEqualTo(edges.cells);
        assertThat(blocks.get(1)).isNotEmpty();
        Set<Integer> taken = new HashSet<>();
        for (int[] block : blocks.subList(0, blocks.size() - 1)) {
            assertThat(IntStream.of(block)
                            .flatMap(c -> IntStream.range(0, pairs).map(pair -> edges.of(c, pair)))
                            .distinct()
                            .allMatch(taken::add))
                    .isTrue();
        }
    }
}
