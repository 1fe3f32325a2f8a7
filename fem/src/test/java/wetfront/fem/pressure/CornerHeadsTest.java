package wetfront.fem.pressure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wetfront.core.Medium;
import wetfront.fem.Blocks;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.Domain;
import wetfront.mesh.front.Indices;

/** A plane front, askew to the mesh, with a uniform flow along it. */
class CornerHeadsTest {
    private static final ToDoubleFunction<double[]> DISTANCE = x -> 0.8 * x[0] + 0.6 * x[1] - 0.67;

    /** With gravity along −x and a density of 1, the pressure is then minus 0.8 of the distance. */
    private static final ToDoubleFunction<double[]> HEAD = x -> x[0] - 0.8 * DISTANCE.applyAsDouble(x);

    private static WetProblem problem(int axes) {
        Case block = Blocks.block(axes, 0.1, Medium.of(1));
        Domain domain = block.domain().withGravity(Arrays.copyOf(new double[] {-1}, axes));
        Case setup =
                Case.of(block.fluid(), block.medium(), domain, block.timing()).with(Boundary.inlet("xmin", 1));
        return Blocks.wetWhere(setup, DISTANCE).remesh(null);
    }

    private static CornerHeads heads(WetProblem problem) {
        return CornerHeads.of(problem, Blocks.sample(problem.cut().points(), HEAD));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void eachCornerGetsTheHeadOfItsOwnPlace(int axes) {
        WetProblem problem = problem(axes);
        int[] corners = problem.cut().front().corners();
        double[] exact = Blocks.sample(problem.domain().mesh.points(), HEAD);
        assertThat(Indices.pick(heads(problem).values(), corners))
                .containsExactly(Indices.pick(exact, corners), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void noCornerHasAnyWayToGoOnceTheFrontLiesOnItsObstacle(int axes) {
        WetProblem problem = problem(axes);
        int[] corners = problem.cut().front().corners();
        double[] level = problem.cut().level();
        double[] ways = Obstacle.ways(
                problem.domain(), corners, level, heads(problem), new double[level.length], new int[level.length]);
        assertThat(Indices.pick(ways, corners)).containsExactly(new double[corners.length], within(1e-6));
    }
}
