package wetfront.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static wetfront.fem.Recording.LIQUID;
import static wetfront.fem.Recording.PLAIN;
import static wetfront.fem.Recording.box;
import static wetfront.fem.Recording.square;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import wetfront.core.Schedule;
import wetfront.fem.Boundary.Control;
import wetfront.mesh.Ball;
import wetfront.mesh.Hole;

/** The cost of a run follows its front, and the coarse cells behind that cost no accuracy. */
class GradingTest {
    private static final double SOURCE = 0.1;

    /** A round source in the corner of a square or a cube. */
    private static Domain corner(int axes, double side, double cellSize) {
        return Domain.of(axes == 2 ? box(0, 0, side, side) : box(0, 0, 0, side, side, side), cellSize)
                .withHoles(new Hole("source", new Ball(new double[axes], SOURCE)));
    }

    private static Case spreading(Domain domain, double end) {
        return Case.of(LIQUID, PLAIN, domain, Timing.at(end)).with(Boundary.inlet("source", 1));
    }

    private static int backgroundCells(Recording run) {
        return run.lastFrame().checkpoint().integers().get("cell_tags").length;
    }

    @Test
    void theMeshIsCoarseAwayFromTheFrontUnlessItMayNotBe() {
        Case graded = square(PLAIN, 0.4).with(Boundary.inlet("xmin", 1));
        Case uniform = Case.of(LIQUID, PLAIN, graded.domain().withMaxCellSize(0.025), graded.timing())
                .with(Boundary.inlet("xmin", 1));
        int all = (int) (2 * Math.sqrt(0.8) / (0.025 * 0.025));
        assertThat(Recording.of(uniform).lastFrame().wet().cellCount()).isGreaterThan(all);
        assertThat(Recording.of(graded).lastFrame().wet().cellCount()).isLessThan(all / 2);
    }

    @Test
    void aUniformMeshAroundAHoleNeverChanges() {
        Case setup = spreading(corner(3, 0.2, 0.0125).withMaxCellSize(0.0125), 0.001);
        assertThat(backgroundCells(Recording.of(setup)))
                .isEqualTo(Simulation.of(setup).preview().cells());
    }

    @Test
    void theCellsOfACurvedFlowGrowLikeItsFrontAndNotLikeItsArea() {
        int coarse = backgroundCells(Recording.of(spreading(corner(2, 1, 1.0 / 64), 0.5)));
        int fine = backgroundCells(Recording.of(spreading(corner(2, 1, 1.0 / 128), 0.5)));
        assertThat((double) fine / coarse).isBetween(1.5, 2.5);
    }

    static Stream<Arguments> shells() {
        double ring = 2 * Math.PI / Math.log(0.4 / SOURCE), ball = 4 * Math.PI / (1 / SOURCE - 1 / 0.4);
        return Stream.of(
                Arguments.of("a ring", corner(2, 0.5, 1.0 / 128), 2, ring / 4, 0.03),
                Arguments.of("a ball, revolved", corner(2, 0.5, 1.0 / 128).asAxisymmetric(), 2, ball / 2, 0.06),
                Arguments.of("a ball", corner(3, 0.5, 1.0 / 96), 3, ball / 8, 0.2));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("shells")
    void coarseCellsConductNoMoreThanTheMedium(String name, Domain domain, int axes, double flow, double percent) {
        Recording run = Recording.of(spreading(domain, 1e-9).withInitial(new Ball(new double[axes], 0.4)));
        assertThat(run.last().inflowRate()).isCloseTo(flow, withinPercentage(percent));
    }

    @Test
    void aFlowThatStopsAtOnceLeavesNoEddies() {
        Schedule drop = Schedule.of(new double[] {0, 0.1, 0.1 + 1e-9}, new double[] {1, 1, 0});
        Recording run = Recording.of(Case.of(LIQUID, PLAIN, corner(2, 1, 0.02), Timing.at(0.1, 0.1 + 1e-9))
                .with(Boundary.inlet("source", Control.PRESSURE, drop)));
        assertThat(Arrays.stream(run.lastFrame().wet().field("pressure"))).allMatch(p -> Math.abs(p) < 1e-6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 50})
    void theEstimateFollowsTheFrontAndNotTheDomain(double side) {
        Case setup = spreading(corner(3, side, 0.5 / 32), 0.08);
        double cells = backgroundCells(Recording.of(setup));
        assertThat(Simulation.of(setup).preview().peakCells() / cells).isBetween(0.8, 1.6);
    }

    @Test
    void aMeteredDoseInAVastDomainIsNotRefused() {
        Case setup = Case.of(LIQUID, PLAIN, corner(3, 500, 0.5 / 32), Timing.at(1))
                .with(Boundary.inlet("source", Control.FLOW_RATE, Schedule.constant(0.02)));
        double cells = backgroundCells(Recording.of(setup));
        assertThat(Simulation.of(setup).preview().peakCells() / cells).isBetween(0.8, 1.6);
    }
}
