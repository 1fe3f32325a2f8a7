package wetfront.fem.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static wetfront.fem.Boundary.Control.FLOW_RATE;
import static wetfront.fem.Boundary.Control.FLUX;
import static wetfront.fem.Boundary.Control.LEVEL;
import static wetfront.fem.Boundary.Control.PRESSURE;
import static wetfront.fem.Summary.Status.FAILED;
import static wetfront.fem.Summary.Status.FILLED;
import static wetfront.fem.Summary.Status.FINISHED;
import static wetfront.fem.Summary.Status.HALTED;
import static wetfront.fem.Summary.Status.INTERRUPTED;
import static wetfront.fem.column.ColumnResult.PINNING;
import static wetfront.fem.column.ColumnResult.PLAIN;
import static wetfront.fem.column.ColumnResult.WASHBURN;
import static wetfront.fem.column.ColumnResult.column;
import static wetfront.fem.column.ColumnResult.span;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wetfront.core.ContactAngleLaw;
import wetfront.core.Disorder;
import wetfront.core.Fluid;
import wetfront.core.Medium;
import wetfront.core.Permeability;
import wetfront.core.Pores;
import wetfront.core.RandomField;
import wetfront.core.Schedule;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.Domain;
import wetfront.fem.InvalidCaseException;
import wetfront.fem.Observer;
import wetfront.fem.Probe;
import wetfront.fem.Region;
import wetfront.fem.Summary;
import wetfront.fem.Timing;
import wetfront.mesh.Formula;

/** Each setting of a column against a closed form. */
class ColumnRunTest {
    private static final Boundary RESERVOIR = Boundary.inlet("xmin", 0);

    private static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-7 * Math.abs(expected)));
    }

    private static void assertEnds(ColumnResult trial, Summary.Status status, double time) {
        assertThat(trial.summary().status()).isEqualTo(status);
        assertClose(trial.summary().time(), time);
    }

    private static Boundary ramp(Boundary.Control control, double from, double until, double first, double last) {
        return Boundary.inlet("xmin", control, Schedule.of(new double[] {from, until}, new double[] {first, last}));
    }

    @Test
    void aChannelFillsFromItsFarEndInSiUnits() {
        ColumnResult trial = ColumnResult.of(Case.of(
                        new Fluid(0.1, 0, 0),
                        Medium.of(1e-10).withPorosity(0.5).withThickness(0.002),
                        Domain.of(span(2, 3), 0),
                        Timing.at(625, 5000))
                .with(Boundary.inlet("xmax", 1e5))
                .with(Boundary.outlet("xmin", 0))
                .with(Probe.of("quarter", 2.75))
                .with(Probe.of("end", 2)));
        assertEnds(trial, FILLED, 2500);
        assertClose(trial.at(625).extent()[0], 2.5);
        assertClose(trial.at(625).inflowRate(), 0.002 * 1e-10 / 0.1 * 1e5 / 0.5);
        assertThat(trial.at(625).probePressures()).containsExactly(new double[] {5e4, 0}, within(1e-2));
        assertClose(trial.summary().probes().get("quarter").orElseThrow(), 2500.0 / 16);
        assertClose(trial.summary().probes().get("end").orElseThrow(), 2500);
        assertClose(trial.summary().wetVolume(), 0.001);
    }

    @Test
    void liquidFallsUnderItsOwnWeightAndWarnsOnlyIfSlower() {
        ColumnResult free = ColumnResult.of(column(PLAIN, 3, 1, 10).with(RESERVOIR));
        assertEnds(free, FILLED, 3);
        assertThat(free.summary().warnings()).isEmpty();
        assertEnds(ColumnResult.of(column(WASHBURN, 3, 1, 10).with(RESERVOIR)), FILLED, 3 - Math.log(4));
        ColumnResult held =
                ColumnResult.of(column(PLAIN, 3, 1, 10).with(Boundary.inlet("xmin", FLUX, Schedule.constant(0.5))));
        assertThat(held.summary().warnings()).singleElement().asString().contains("unstable");
    }

    @Test
    void aLevelIsMeasuredFromTheOrigin() {
        Case setup = Case.of(
                new Fluid(1, 1, 0.5), PINNING, Domain.of(span(-9, -2), 0).withGravity(1), Timing.at(50));
        ColumnResult trial = ColumnResult.of(setup.with(Boundary.inlet("xmax", LEVEL, Schedule.constant(2.25))));
        assertThat(trial.summary().status()).isEqualTo(HALTED);
        assertClose(trial.last().extent()[0], -2.75);
    }

    @Test
    void layersAddTheirResistances() {
        Medium tight = Medium.of(0.01).withPorosity(0.5).withThickness(2);
        for (var shape : List.of(span(0.3, 7), Formula.parse("0.09 - x^2"))) {
            ColumnResult trial = ColumnResult.of(
                    column(PLAIN, 1, 0, 100).with(Boundary.inlet("xmin", 1)).with(Region.of(shape, tight)));
            assertEnds(trial, FILLED, 0.045 + 0.3 * 0.7 + 50 * 0.49 / 2);
        }
    }

    @Test
    void aBarrierHoldsUntilThePressureOvercomesIt() {
        Medium coarse = PLAIN.withPores(new Pores(10, 0, List.of(), new ContactAngleLaw.Static()));
        Case setup = column(WASHBURN, 2, -1, 14, 100).with(Region.of(span(0.6, 2), coarse));
        ColumnResult held = ColumnResult.of(setup.with(RESERVOIR));
        assertEnds(held, HALTED, -0.6 - Math.log(0.4));
        assertThat(held.lastFront()).isEqualTo(0.6);
        ColumnResult pushed = ColumnResult.of(setup.with(ramp(PRESSURE, 10, 20, 0, 1)));
        assertThat(pushed.front(14)).isEqualTo(0.6);
        assertClose(pushed.lastFront(), 1.1);
        assertEnds(pushed, FINISHED, 100);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1, 5, 100, 1e9})
    void aPinnedFrontMovesAgainAndHaltsAtTheNewHeight(double duration) {
        double middle = 5 + duration / 2;
        ColumnResult trial =
                ColumnResult.of(column(PINNING, 2, -1, 4, middle, 1e10).with(ramp(PRESSURE, 5, 5 + duration, 0, 0.3)));
        assertThat(trial.at(4).pinnedFraction()).isEqualTo(1);
        assertClose(trial.front(4), 0.5);
        assertThat(trial.summary().status()).isEqualTo(HALTED);
        assertClose(trial.lastFront(), 0.8);
        assertThat(trial.summary().steps()).isLessThan(600);
        if (duration >= 100) {
            assertClose(trial.front(middle), 0.65);
            assertClose(trial.at(middle).inflowRate(), 0.3 / duration);
            assertThat(trial.at(middle).pinnedFraction()).isZero();
        }
    }

    /** Without gravity, h² is twice the integral of the positive part of the drive. */
    @Test
    void rampsAreIntegratedUpAndDown() {
        assertClose(
                ColumnResult.of(column(WASHBURN, 9, 0, 2).with(ramp(PRESSURE, 0, 4, 0, 4)))
                        .front(2),
                Math.sqrt(8));
        assertClose(
                ColumnResult.of(column(WASHBURN, 9, 0, 3).with(ramp(PRESSURE, 0, 4, -2, 2)))
                        .front(3),
                2);
        ColumnResult falling = ColumnResult.of(column(WASHBURN, 9, 0, 9).with(ramp(PRESSURE, 0, 4, 1, -3)));
        assertEnds(falling, HALTED, 2);
        assertClose(falling.lastFront(), 2);
    }

    @Test
    void anInletOpensClosesAndRunsOut() {
        ColumnResult timed = ColumnResult.of(
                column(WASHBURN, 9, 0, 1, 9).with(RESERVOIR.openBetween(3, 5)).with(Probe.of("inlet", 0)));
        assertThat(timed.front(1)).isZero();
        assertEnds(timed, HALTED, 5);
        assertClose(timed.lastFront(), 2);
        assertThat(timed.summary().probes().get("inlet")).hasValue(3);
        assertEnds(
                ColumnResult.of(column(WASHBURN.withPorosity(0.5), 9, 0, 9).with(RESERVOIR.withVolume(1))), HALTED, 1);
        assertEnds(
                ColumnResult.of(
                        column(PLAIN, 9, 0, 9).with(ramp(FLOW_RATE, 0, 9, 0, 9).withVolume(2))),
                HALTED,
                2);
    }

    @Test
    void aGivenRateSetsThePressureBehindTheFront() {
        Medium sheet = WASHBURN.withPorosity(0.5).withThickness(0.1);
        for (Boundary inlet : List.of(
                Boundary.inlet("xmin", FLUX, Schedule.constant(2)),
                Boundary.inlet("xmin", FLOW_RATE, Schedule.constant(0.2)))) {
            ColumnResult trial =
                    ColumnResult.of(column(sheet, 8, -1, 1, 9).with(inlet).with(Probe.of("p", 1)));
            assertEnds(trial, FILLED, 2);
            assertClose(trial.at(1).probePressures()[0], -1 + 3 * (2 + 1));
        }
    }

    @Test
    void anInitialHeightShiftsTheCurve() {
        ColumnResult trial = ColumnResult.of(column(WASHBURN, 9, 0, 8)
                .with(RESERVOIR)
                .withInitial(span(-1, 3))
                .with(Probe.of("p", 1)));
        assertClose(trial.front(8), 5);
        assertClose(trial.last().inflow(), 2);
        assertThat(trial.summary().probes().get("p")).hasValue(0);
    }

    @Test
    void shutInGasStopsTheFrontUnlessThereIsAVent() {
        Case closed =
                column(WASHBURN, 2, 0, 1e4).with(Boundary.inlet("xmin", 2)).withGas(5);
        ColumnResult trial = ColumnResult.of(closed);
        assertEnds(trial, FINISHED, 1e4);
        assertClose(trial.lastFront(), 2 * 3.0 / (5 + 3));
        assertClose(trial.last().pockets().get(0).pressure(), 3);
        assertEnds(ColumnResult.of(closed.with(Boundary.vent("xmax"))), FILLED, 4.0 / 6);

        ColumnResult forced = ColumnResult.of(column(PLAIN, 2, 0, 9)
                .with(Boundary.inlet("xmin", FLUX, Schedule.constant(1)))
                .withGas(5));
        assertThat(forced.summary().status()).isEqualTo(FAILED);
        assertThat(forced.summary().warnings()).last().asString().contains("vent");
    }

    /** h² = (2/E)(1 − exp(−Et)), and the pressure at rest is a parabola. */
    @Test
    void evaporationLimitsTheWetLength() {
        ColumnResult trial = ColumnResult.of(column(WASHBURN.withEvaporation(0.5), 9, 0, 2, 1e3)
                .with(RESERVOIR)
                .with(Probe.of("p", 1)));
        double share = Math.sqrt(1 - Math.exp(-1));
        assertClose(trial.front(2), 2 * share);
        assertClose(trial.at(2).evaporated(), 2 * (Math.log((1 + share) / (1 - share)) - 2 * share));
        assertEnds(trial, FINISHED, 1e3);
        assertClose(trial.lastFront(), 2);
        assertClose(trial.last().inflowRate(), 1);
        assertClose(trial.last().probePressures()[0], -0.75);

        Boundary drop = Boundary.inlet("xmin", FLUX, Schedule.constant(1)).withVolume(100);
        assertEnds(ColumnResult.of(column(PLAIN.withEvaporation(0.5), 9, 0, 1e3).with(drop)), HALTED, 100);
    }

    @Test
    void aRandomPermeabilityActsThroughItsHarmonicMean() {
        Medium medium = WASHBURN.withDisorder(new Disorder(new RandomField(1, 0.7, 0.1, 4), null, null));
        int parts = 20_000;
        double fillTime = 0; // ∫ (L − x) / K dx
        for (int i = 0; i < parts; i++) {
            double x = (i + 0.5) / parts;
            fillTime += (1 - x) / medium.permeabilityFactorAt(x, 0, 0) / parts;
        }
        assertThat(ColumnResult.of(column(medium, 1, 0, 99).with(RESERVOIR))
                        .summary()
                        .time())
                .isCloseTo(fillTime, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void aRandomThresholdPinsAtTheFirstPlaceThatIsTooHigh(long seed) {
        Medium medium = PINNING.withDisorder(
                new Disorder(null, new RandomField(1, 0.1, 0.03, 9), new RandomField(60, 8, 0.02, seed)));
        double x = 0;
        while (x - 0.1 < Math.cos(Math.toRadians(medium.thresholdAngleAt(x, 0, 0))) / medium.poreRadiusAt(x, 0, 0)) {
            x += 1e-4;
        }
        for (Boundary inlet : List.of(Boundary.inlet("xmin", 0.1), ramp(PRESSURE, 0, 50, -0.2, 0.1))) {
            ColumnResult trial = ColumnResult.of(column(medium, 2, -1, 99)
                    .with(inlet)
                    .withTiming(Timing.at(99).withTolerance(1e-6)));
            assertThat(trial.summary().status()).isEqualTo(HALTED);
            assertThat(trial.lastFront()).isBetween(x - 1e-4, x);
        }
    }

    @Test
    void aLooserToleranceTakesFewerStepsAndIsMet() {
        double time = -0.9 - Math.log(0.1);
        Case setup = column(WASHBURN, 2, -1, time).with(RESERVOIR);
        ColumnResult loose = ColumnResult.of(setup.withTiming(setup.timing().withTolerance(1e-3)));
        assertThat(loose.summary().steps())
                .isLessThan(ColumnResult.of(setup).summary().steps());
        assertThat(loose.front(time)).isCloseTo(0.9, within(1e-3));
    }

    @Test
    void stopsWhenAsked() {
        Summary summary = ColumnRun.run(column(WASHBURN, 2, -1, 9).with(RESERVOIR), new Observer() {
            private int asked;

            @Override
            public boolean stopRequested() {
                return ++asked > 3;
            }
        });
        assertThat(summary.status()).isEqualTo(INTERRUPTED);
        assertThat(summary.steps()).isEqualTo(3);
    }

    @Test
    void refusesByNameWhatItCannotHonour() {
        Case dry = column(PLAIN, 1, 0, 1);
        Case fed = dry.with(RESERVOIR);
        refused("boundary", dry.with(Boundary.vent("xmax")));
        refused("boundary.0.on", dry.with(Boundary.inlet("ymin", 0)));
        refused("boundary.0.on", dry.with(Boundary.inlet("outline", 0)));
        refused("boundary.0.on", fed.with(RESERVOIR));
        refused("boundary.0.within", dry.with(RESERVOIR.onlyWithin(span(0.5, 2))));
        refused("boundary.0.level", dry.with(Boundary.inlet("xmin", LEVEL, Schedule.constant(1))));
        refused("initial.wet", fed.withInitial(span(0.2, 0.4)));
        refused("region.0.shape", fed.with(Region.of(span(3, 4), PLAIN)));
        refused("region.0.group", fed.with(Region.of("sand", PLAIN)));
        refused("probe.0.at", fed.with(Probe.of("p", 1.5)));
        refused(
                "domain.cell_size",
                Case.of(dry.fluid(), PLAIN, Domain.of(span(0, 1), 0.1), dry.timing())
                        .with(RESERVOIR));
        Permeability tensor = Permeability.principal(new double[] {1, 2}, new double[] {1, 0}, null);
        refused(
                "medium.permeability",
                column(PLAIN.withPermeability(tensor), 1, 0, 1).with(RESERVOIR));
    }

    private static void refused(String key, Case setup) {
        assertThatExceptionOfType(InvalidCaseException.class)
                .isThrownBy(() -> ColumnRun.check(setup))
                .satisfies(fault -> assertThat(fault.key()).isEqualTo(key));
    }
}
