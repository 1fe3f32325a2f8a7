package wetfront.fem.solute;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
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

class CellBlocksTest {
    @ParameterizedTest
    @CsvSource({"2, 128", "3, 24"})
    void eachCellIsGivenOnceAndBlocksThatRunTogetherShareNoNode(int axes, int across) {
        Mesh mesh = Blocks.mesh(Blocks.block(axes, 1.0 / across, Medium.of(1))).mesh;
        int[] cells = IntStream.range(0, mesh.cellCount()).toArray();
        List<int[]> blocks = new ArrayList<>();
        Parallel.with(1, () -> {
            new CellBlocks(mesh).forEach(blocks::add);
            return blocks;
        });

        assertThat(blocks.stream().flatMapToInt(IntStream::of).sorted().toArray())
                .isEqualTo(cells);
        assertThat(blocks.get(1)).isNotEmpty();
        Set<Integer> taken = new HashSet<>();
        int n = mesh.corners();
        for (int[] block : blocks.subList(0, blocks.size() - 1)) {
            assertThat(IntStream.of(block)
                            .flatMap(c -> IntStream.range(0, n).map(i -> mesh.cells()[c * n + i]))
                            .distinct()
                            .allMatch(taken::add))
                    .isTrue();
        }
    }
}
