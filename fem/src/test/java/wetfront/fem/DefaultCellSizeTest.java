package wetfront.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import wetfront.core.Fluid;
import wetfront.core.Medium;
import wetfront.fem.meshing.DefaultCellSize;
import wetfront.mesh.Ball;
import wetfront.mesh.Box;
import wetfront.mesh.Hole;
import wetfront.mesh.Polygon;

class DefaultCellSizeTest {
    private static Box box(double... sides) {
        return new Box(new double[sides.length], sides);
    }

    private static Case fed(Domain domain) {
        return Case.of(new Fluid(1, 0, 0), Medium.of(1), domain, Timing.evenly(1, 1))
                .with(Boundary.inlet("xmin", 1));
    }

    private static void assertSize(Case setup, double expected) {
        assertThat(DefaultCellSize.appliedTo(setup).domain().cellSize()).isCloseTo(expected, withinPercentage(1e-6));
    }

    @Test
    void aPlainPartGetsFiftyCellsAndASolidTwentyFourHoweverThin() {
        assertSize(fed(Domain.of(box(1, 0.5))), 1.0 / 50);
        assertSize(fed(Domain.of(box(1, 0.5, 0.001))), 1.0 / 24);
    }

    @Test
    void aStripGetsFourCellsAcrossUpToFourHundredAlong() {
        assertSize(fed(Domain.of(box(1, 0.04))), 0.01);
        assertSize(fed(Domain.of(box(1, 1e-4))), 1.0 / 400);
    }

    @Test
    void aChannelCountsInAnOutlineAndBetweenHoles() {
        String pad = "POLYGON ((0 0, 0.5 0, 0.5 0.2, 1 0.2, 1 0.24, 0.5 0.24, 0.5 0.5, 0 0.5, 0 0))";
        assertSize(fed(Domain.of(Polygon.fromWkt(pad))), 0.01);
        Hole below = new Hole("below", new Box(new double[] {0.2, -0.01}, new double[] {0.8, 0.2}));
        Hole above = new Hole("above", new Box(new double[] {0.2, 0.24}, new double[] {0.8, 0.51}));
        assertSize(fed(Domain.of(box(1, 0.5)).withHoles(below, above)), 0.01);
    }

    @Test
    void aTipOrASmallGateMakesItNoFiner() {
        assertSize(fed(Domain.of(Polygon.fromWkt("POLYGON ((0 0, 1 0, 0 0.5, 0 0))"))), 0.02);
        Hole gate = new Hole("gate", new Ball(new double[] {0.5, 0.02}, 0.001));
        assertSize(fed(Domain.of(box(1, 0.5)).withHoles(gate)), 0.02);
    }

    @Test
    void aDropAndTheCoarsestCellBoundIt() {
        assertSize(fed(Domain.of(box(1, 1))).withInitial(new Ball(new double[] {0.5, 0.5}, 0.02)), 0.01);
        assertSize(fed(Domain.of(box(1, 1)).withMaxCellSize(0.005)), 0.005);
    }

    @Test
    void aChannelWithNoCellSizeFillsAtWashburnsTime() {
        Summary summary = Simulation.of(fed(Domain.of(box(1, 0.25)))).run(new Observer() {});
        assertThat(summary.time()).isCloseTo(0.5, withinPercentage(0.1));
    }
}
