package wetfront.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static wetfront.fem.Recording.LIQUID;
import static wetfront.fem.Recording.PAPER;
import static wetfront.fem.Recording.PLAIN;
import static wetfront.fem.Recording.WASHBURN;
import static wetfront.fem.Recording.box;
import static wetfront.fem.Recording.channel;
import static wetfront.fem.Recording.disc;
import static wetfront.fem.Recording.square;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wetfront.core.ContactAngleLaw;
import wetfront.core.Medium;
import wetfront.core.Pores;
import wetfront.core.Schedule;
import wetfront.core.Threshold;
import wetfront.fem.Boundary.Control;
import wetfront.fem.Summary.Status;
import wetfront.mesh.Box;
import wetfront.mesh.Formula;
import wetfront.mesh.Hole;
import wetfront.mesh.Simplex;

/** Fronts that merge, enclose pockets, slide along barriers and cross awkward cells. */
class GeometryTest {
    @ParameterizedTest
    @CsvSource({"0.05, 0", "0.02, 0", "0.001, 0", "0.2, 0.02", "0.2, 0.002"})
    void aFlatFrontStaysFlatInCellsThatAreThinnerThanLong(double width, double depth) {
        Box box = depth == 0 ? box(0, 0, 1, width) : box(0, 0, 0, 1, width, depth);
        Recording run = Recording.of(
                Case.of(LIQUID, PLAIN, Domain.of(box, 0.05), Timing.at(1)).with(Boundary.inlet("xmin", 1)));
        assertThat(run.summary.time()).isCloseTo(0.5, withinPercentage(0.01));
        assertThat(run.summary.volumeCorrection()).isLessThan(1e-4);
    }

    /** A wave across the channel decays as exp(−πx/width), and is the shortest that the mesh can hold. */
    @ParameterizedTest
    @CsvSource({"0.02, 0", "0.04, 0", "0.02, 0.02"})
    void aTiltedFrontStraightensInAChannelThatIsOneOrTwoCellsWide(double width, double depth) {
        Box box = depth == 0 ? box(0, 0, 1, width) : box(0, 0, 0, 1, width, depth);
        Recording run = Recording.of(Case.of(LIQUID, PLAIN, Domain.of(box, 0.02), Timing.at(0.3))
                .with(Boundary.inlet("xmin", 1))
                .withInitial(Formula.parse("x - 0.1 - 0.5*y")));
        double[] bounds = Simplex.bounds(run.lastFrame().front().points());
        assertThat(bounds[3] - bounds[0]).isLessThan(1e-6);
        assertThat(bounds[0]).isCloseTo(Math.sqrt(Math.pow(0.1 + width / 4, 2) + 0.6), withinPercentage(0.05));
    }

    @Test
    void aRegionThatRepelsTheLiquidActsAsAHole() {
        Medium repellent = Medium.of(100).withPores(new Pores(1, 150, List.of(), new ContactAngleLaw.Static()));
        Case plain = square(WASHBURN, 0.2, 1).with(Boundary.inlet("xmin", 0));
        Recording barrier = Recording.of(plain.with(Region.of(disc(0.5, 0.5, 0.2), repellent)));
        Recording hole = Recording.of(Case.of(
                        LIQUID, WASHBURN, plain.domain().withHoles(new Hole("h", disc(0.5, 0.5, 0.2))), plain.timing())
                .with(Boundary.inlet("xmin", 0)));
        assertThat(barrier.at(0.2).wetVolume()).isCloseTo(hole.at(0.2).wetVolume(), withinPercentage(0.2));
        assertThat(barrier.summary.wetVolume()).isCloseTo(hole.summary.wetVolume(), withinPercentage(0.01));
        assertThat(barrier.summary.time()).isCloseTo(hole.summary.time(), withinPercentage(0.5));
    }

    /** Suction falls from 1 to 1/2 at x = 0.43, and the porosity to 1/2 as well. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aFrontGoesOnIntoCoarserPoresThatItCanEnter(int axes) {
        Medium coarse = PLAIN.withPorosity(0.5).withPores(new Pores(2, 0, List.of(), new ContactAngleLaw.Static()));
        Recording run = Recording.of(channel(axes, WASHBURN, 10)
                .with(Boundary.inlet("xmin", 0))
                .with(Region.of(Formula.parse("0.43 - x"), coarse)));
        assertThat(run.summary.time()).isCloseTo(0.5, withinPercentage(0.2));
    }

    /** The thick half stores and conducts twice as much, so t = x²/2 up to 1/2, and then ∫ (1 + (x − 1/2)) dx. */
    @Test
    void aSheetMayChangeItsThickness() {
        Recording run = Recording.of(channel(2, PLAIN.withThickness(1e-3), 10)
                .with(Boundary.inlet("xmin", 1))
                .with(Region.of(box(0.5, -1, 2, 1), PLAIN.withThickness(2e-3))));
        assertThat(run.summary.time()).isCloseTo(0.75, withinPercentage(0.1));
        assertThat(run.summary.wetVolume()).isCloseTo(1.5e-4, withinPercentage(1e-6));
    }

    @Test
    void aTightSpotIsEnclosedAndCountedAndThenFills() {
        Recording run = Recording.of(square(PLAIN, 0.45, 10)
                .with(Boundary.inlet("xmin", 1))
                .with(Region.of(disc(0.4, 0.5, 0.15), Medium.of(0.01))));
        assertThat(run.at(0).pockets()).isEmpty();
        assertThat(run.at(0.45).pockets()).singleElement().satisfies(pocket -> {
            assertThat(pocket.position()[0]).isCloseTo(0.4, within(0.05));
            assertThat(pocket.position()[1]).isCloseTo(0.5, within(0.01));
            assertThat(run.frames.get(1).frontLines().pockets())
                    .singleElement()
                    .satisfies(polygon ->
                            assertThat(polygon.getArea()).isCloseTo(pocket.volume(), withinPercentage(0.01)));
        });
        assertThat(run.summary.status()).isEqualTo(Status.FILLED);
    }

    @Test
    void gasIsTrappedOnlyWhereItHasNoVent() {
        Case closed = channel(2, PLAIN, 100).with(Boundary.inlet("xmin", 1)).withGas(1);
        assertThat(Recording.of(closed).last().pockets().get(0).pressure()).isCloseTo(1, within(1e-3));
        assertThat(Recording.of(closed.with(Boundary.vent("xmax"))).summary.time())
                .isCloseTo(0.5, withinPercentage(0.1));
        // A vent on the side shuts when the front has passed it, which leaves half the channel to be halved.
        Recording side = Recording.of(closed.with(Boundary.vent("ymax").onlyWithin(box(0.4, 0, 0.5, 1))));
        assertThat(side.last().extent()[1]).isCloseTo(0.75, withinPercentage(0.2));
    }

    @Test
    void pumpingIntoASealedMouldFailsAndKeepsItsFrames() {
        Recording run = new Recording();
        Boundary pump = Boundary.inlet("xmin", Control.FLUX, Schedule.constant(1));
        Summary summary =
                Simulation.of(channel(2, PLAIN, 0.5, 2).with(pump).withGas(1)).run(run);
        assertThat(summary.status()).isEqualTo(Status.FAILED);
        assertThat(summary.warnings()).last().asString().contains("vent");
        assertThat(run.frames).hasSize(2);
        assertThat(run.at(0.5).pockets().get(0).pressure()).isCloseTo(1, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void gasThatPinsAFrontDownToALevelFloorLeavesATongueAndAWarning(int axes) {
        Domain level = Domain.of(axes == 2 ? box(0, 0, 1, 0.5) : box(0, 0, 0, 1, 0.5, 0.1), 0.025);
        Domain upright = axes == 2 ? level.withGravity(0, -1) : level.withGravity(0, -1, 0);
        Domain uphill = axes == 2 ? level.withGravity(-0.3, -1) : level.withGravity(-0.3, -1, 0);
        Boundary floor = Boundary.inlet("ymin", 0),
                gate = floor.onlyWithin(axes == 2 ? box(0, 0, 0.1, 0) : box(0, 0, 0, 0.1, 0, 0.1));
        assertThat(haltsInATongue(upright, gate)).isTrue();
        assertThat(haltsInATongue(upright, floor)).isFalse();
        assertThat(haltsInATongue(uphill, gate)).isFalse();
        assertThat(haltsInATongue(level, gate)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.09, 0.0625, 0.055, 0.05, 0.025})
    void theTipOfAThinTongueMovesForAsLongAsLiquidFlowsToIt(double cellSize) {
        Medium medium = PLAIN.withPores(new Pores(1, 0, List.of(new Threshold(60, 0.5)), new ContactAngleLaw.Static()));
        Domain domain = Domain.of(box(0, 0, 1, 0.5), cellSize).withGravity(0, -1);
        Recording run = Recording.of(Case.of(LIQUID, medium, domain, Timing.at(10))
                .with(Boundary.inlet("ymin", 0).onlyWithin(box(0, 0, 0.125, 0)))
                .withGas(10));
        assertThat(run.summary.status()).isEqualTo(Status.HALTED);
        // At the floor the gas has then gained the stop pressure of 0.5.
        assertThat(run.summary.wetVolume()).isCloseTo(0.5 * 0.5 / 10.5, withinPercentage(0.02));
    }

    @Test
    void aFrontThatAnUprightBarrierHoldsIsNoTongue() {
        Medium coarse =
                PLAIN.withPores(new Pores(10, 0, List.of(new Threshold(60, 0.5)), new ContactAngleLaw.Static()));
        Domain domain = Domain.of(box(0, 0, 1, 0.1), 0.025).withGravity(0, -1);
        Recording run = Recording.of(Case.of(LIQUID, PAPER, domain, Timing.at(100))
                .with(Region.of(box(0.3, -1, 2, 1), coarse))
                .with(Boundary.inlet("xmin", -0.2))
                .withGas(0.1));
        assertThat(run.summary.status()).isEqualTo(Status.HALTED);
        assertThat(run.summary.wetVolume()).isCloseTo(0.03, withinPercentage(0.01));
        assertThat(run.summary.warnings()).isEmpty();
    }

    private static boolean haltsInATongue(Domain domain, Boundary inlet) {
        Summary summary = Recording.of(Case.of(LIQUID, PAPER, domain, Timing.at(100))
                        .with(inlet)
                        .withGas(10))
                .summary;
        assertThat(summary.status()).isEqualTo(Status.HALTED);
        return summary.warnings().stream().anyMatch(warning -> warning.contains("tongue"));
    }

    @Test
    void aSlowDescendingFrontWarnsOnce() {
        Domain domain = Domain.of(box(0, 0, 1, 0.1), 0.025).withGravity(1, 0);
        Case setup = Case.of(LIQUID, PLAIN, domain, Timing.at(0.1));
        assertThat(Recording.of(setup.with(Boundary.inlet("xmin", Control.FLUX, Schedule.constant(0.5))))
                        .summary
                        .warnings())
                .singleElement()
                .asString()
                .contains("fingers");
        assertThat(Recording.of(setup.with(Boundary.inlet("xmin", Control.FLUX, Schedule.constant(2))))
                        .summary
                        .warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aCurvedFrontThatAnOutletStopsIsWarnedOf(int axes) {
        Domain flat = Domain.of(axes == 2 ? box(0, 0, 0.5, 1) : box(0, 0, 0, 0.5, 1, 0.1), 0.05);
        Domain upright = axes == 2 ? flat.withGravity(0, -1) : flat.withGravity(0, -1, 0);
        Boundary side = Boundary.inlet("xmin", 1),
                gate = side.onlyWithin(axes == 2 ? box(0, 0, 0, 0.2) : box(0, 0, 0, 0, 0.2, 0.1));
        Medium repellent =
                PLAIN.withPores(new Pores(1, 0, List.of(new Threshold(120, 0.5)), new ContactAngleLaw.Static()));
        assertThat(formsFingers(repellent, flat, gate, 0)).isTrue();
        assertThat(formsFingers(PLAIN, flat, gate, -0.3)).isTrue();
        assertThat(formsFingers(repellent, flat, side, 0)).isFalse();
        assertThat(formsFingers(PAPER, flat, gate, 0)).isFalse();
        assertThat(formsFingers(PLAIN, upright, gate, 0)).isFalse();
    }

    private static boolean formsFingers(Medium medium, Domain domain, Boundary inlet, double outletPressure) {
        Case setup =
                Case.of(LIQUID, medium, domain, Timing.at(1)).with(inlet).with(Boundary.outlet("xmax", outletPressure));
        return Recording.of(setup).summary.warnings().stream().anyMatch(warning -> warning.contains("forms fingers"));
    }
}
