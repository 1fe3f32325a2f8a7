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

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wetfront.core.FrontState;
import wetfront.core.Schedule;
import wetfront.fem.Boundary.Control;
import wetfront.fem.Summary.Status;
import wetfront.mesh.Box;

/** Inlets and outlets on straight channels, where a front at x is driven by Δp at the speed Δp/x. */
class BoundariesTest {
    @ParameterizedTest
    @CsvSource({"2, FLOW_RATE, 0.02", "2, FLUX, 0.2", "3, FLOW_RATE, 0.002", "3, FLUX, 0.2"})
    void aGivenRateMovesTheFrontEvenlyAndNeverPins(int axes, Control control, double value) {
        Recording run = Recording.of(channel(axes, PAPER.withPorosity(0.5), 1, 10)
                .with(Boundary.inlet("xmin", control, Schedule.constant(value))));
        assertThat(run.at(1).extent()[1]).isCloseTo(0.4, within(1e-4));
        assertThat(run.summary.status()).isEqualTo(Status.FILLED);
        assertThat(run.summary.time()).isCloseTo(2.5, within(1e-4));
        assertThat(run.frames.get(1).wet().fields()).doesNotContainKey("stagnation_pressure");
    }

    @Test
    void aRisingPressureGivesAFrontThatIsLinearInTime() {
        Schedule ramp = Schedule.of(new double[] {0, 1}, new double[] {0, 1});
        Recording run = Recording.of(channel(2, PLAIN, 0.3, 0.8).with(Boundary.inlet("xmin", Control.PRESSURE, ramp)));
        assertThat(run.at(0.3).extent()[1]).isCloseTo(0.3, withinPercentage(0.2));
        assertThat(run.at(0.8).extent()[1]).isCloseTo(0.8, withinPercentage(0.2));
    }

    @Test
    void inletsRunOnlyWhileTheyAreOpen() {
        Recording run = Recording.of(channel(2, PLAIN, 50, 100.02, 200)
                .with(Boundary.inlet("xmin", 1).openBetween(100, 100.08))
                .with(Boundary.inlet("xmin", Control.FLUX, Schedule.constant(0.1))
                        .openBetween(150, 152)));
        assertThat(run.at(50).wetVolume()).isZero();
        assertThat(run.at(100.02).extent()[1]).isCloseTo(0.2, withinPercentage(0.1));
        assertThat(run.at(150).extent()[1]).isCloseTo(0.4, withinPercentage(0.1));
        assertThat(run.last().extent()[1]).isCloseTo(0.6, withinPercentage(0.1));
        assertThat(run.summary.status()).isEqualTo(Status.HALTED);
        assertThat(run.summary.time()).isEqualTo(152);
    }

    @Test
    void aSecondInletThatOpensLateStartsAFrontOfItsOwn() {
        Recording run = Recording.of(channel(2, PLAIN, 0.08)
                .with(Boundary.inlet("xmin", 1))
                .with(Boundary.inlet("xmax", 1).openBetween(0.06, 1)));
        assertThat(run.last().wetVolume()).isCloseTo(0.1 * (0.4 + 0.2), withinPercentage(0.1));
    }

    @Test
    void aDropRunsOut() {
        Recording run = Recording.of(
                channel(3, WASHBURN, 10).with(Boundary.inlet("xmin", 0).withVolume(0.006)));
        assertThat(run.summary.status()).isEqualTo(Status.HALTED);
        assertThat(run.summary.wetVolume()).isCloseTo(0.006, withinPercentage(1e-3));
        assertThat(run.summary.time()).isCloseTo(0.18, withinPercentage(0.01));
    }

    @Test
    void anOutletLetsLiquidOutButNeverIn() {
        Boundary outlet = Boundary.outlet("ymax", 2).onlyWithin(box(0.2, 0, 0.3, 1));
        Recording high = Recording.of(
                channel(2, PLAIN, 0.18).with(Boundary.inlet("xmin", 1)).with(outlet));
        assertThat(high.last().extent()[1]).isCloseTo(0.6, withinPercentage(0.1));

        Boundary drain = Boundary.outlet("ymax", -0.5).onlyWithin(box(0.2, 0, 1, 1));
        Recording low = Recording.of(channel(2, PLAIN, 100)
                .with(Boundary.inlet("xmin", 1))
                .with(drain)
                .with(Probe.of("p", 0.1, 0)));
        // The drain takes all that comes, so the front rests soon after it and the pressure falls on the way there.
        assertThat(low.last().probePressures()[0]).isBetween(0.1, 0.9);
        assertThat(low.last().extent()[1]).isBetween(0.2, 0.5);
        assertThat(low.last().inflowRate()).isCloseTo(0, within(1e-3));
    }

    @Test
    void twoFrontsMeetAndFill() {
        Recording run = Recording.of(
                channel(2, PLAIN, 1).with(Boundary.inlet("xmin", 1)).with(Boundary.inlet("xmax", 4)));
        assertThat(run.summary.time()).isCloseTo(1.0 / 18, withinPercentage(0.1));
    }

    /** They meet in the middle of a cell, so that both of its sides become wet at the same moment. */
    @Test
    void twoFrontsAtAGivenRateMeetAndFill() {
        Schedule flux = Schedule.constant(1);
        Domain domain = Domain.of(box(0, 0, 1.1, 0.1), 0.1);
        Recording run = Recording.of(Case.of(LIQUID, PLAIN, domain, Timing.at(1))
                .with(Boundary.inlet("xmin", Control.FLUX, flux))
                .with(Boundary.inlet("xmax", Control.FLUX, flux)));
        assertThat(run.summary.time()).isCloseTo(0.55, withinPercentage(0.01));
    }

    @Test
    void aWetBodyWithNoInletStaysAtRest() {
        Recording run = Recording.of(
                channel(2, PAPER, 0.02).with(Boundary.inlet("xmin", 0)).withInitial(box(0.7, -1, 0.8, 1)));
        assertThat(run.last().extent()[1]).isEqualTo(run.at(0).extent()[1]).isCloseTo(0.8, within(1e-6));
        assertThat(run.lastFrame().front().field("state")).contains(FrontState.RESTING.code(), FrontState.MIXED.code());
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void anInitialBoxHasAFrontOnlyWhereItIsInsideTheDomain(int axes) {
        Box wet = axes == 2 ? box(0, 0, 0.31, 0.1) : box(0, 0, 0, 0.31, 0.1, 0.1);
        Recording run = Recording.of(
                channel(axes, PLAIN, 0.1).with(Boundary.inlet("xmin", 1)).withInitial(wet));
        assertThat(run.at(0).frontArea()).isCloseTo(axes == 2 ? 0.1 : 0.01, withinPercentage(1e-3));
        assertThat(run.last().extent()[1]).isCloseTo(Math.sqrt(0.31 * 0.31 + 0.2), withinPercentage(0.01));
    }

    @Test
    void probesGiveArrivalTimesAndPressures() {
        Recording run = Recording.of(channel(3, PLAIN, 0.32)
                .with(Boundary.inlet("xmin", 1))
                .with(Probe.of("inlet", 0, 0, 0))
                .with(Probe.of("wet", 0.21, 0.033, 0.1))
                .with(Probe.of("dry", 0.9, 0.05, 0.05)));
        assertThat(run.last().probePressures()).containsExactly(new double[] {1, 1 - 0.21 / 0.8, 0}, within(1e-4));
        assertThat(run.summary.probes().get("inlet")).hasValue(0);
        assertThat(run.summary.probes().get("wet")).hasValueCloseTo(0.21 * 0.21 / 2, within(1e-6));
        assertThat(run.summary.probes().get("dry")).isEmpty();
    }
}
