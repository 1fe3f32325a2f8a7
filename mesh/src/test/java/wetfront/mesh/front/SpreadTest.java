package wetfront.mesh.front;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wetfront.mesh.Grids;
import wetfront.mesh.Mesh;

class SpreadTest {
    /** Each ring is one plane of nodes. The fields share the rings, and a mean keeps their uniform values. */
    @ParameterizedTest
    @CsvSource({"2, 0, 2", "2, 5, 5", "3, 0, 2", "3, 5, 5"})
    void itFillsTwoRingsOrAllThatAreNeededAndLeavesTheRest(int d, int needed, int filled) {
        Mesh mesh = Grids.unit(d, 8);
        double[] plane = Grids.sample(mesh, x -> Math.round(8 * x[0]));
        int[] known = nodes(mesh, node -> plane[node] == 0), all = nodes(mesh, node -> true);
        Spread spread = Spread.of(Background.of(mesh), known, all, 2, node -> plane[node] <= needed);
        for (double value : new double[] {3, -5}) {
            double[] field = Grids.sample(mesh, x -> x[0] == 0 ? value : 100);
            spread.fill(field);
            for (int node : all) assertThat(field[node]).isEqualTo(plane[node] <= filled ? value : 100);
        }
    }

    private static int[] nodes(Mesh mesh, IntPredicate chosen) {
        return IntStream.range(0, mesh.nodeCount()).filter(chosen).toArray();
    }
}
