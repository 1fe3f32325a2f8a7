package wetfront.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wetfront.core.Creep;
import wetfront.core.Fluid;
import wetfront.core.Medium;
import wetfront.core.Property;
import wetfront.core.Schedule;

/** What the closed forms of the verification do not show of valves, plies, fields, creep and solutes. */
class ProcessesTest {
    private static final Medium CREEPING =
            Recording.PAPER.withPores(Recording.PAPER.pores().withCreep(new Creep(0.01, 3, 0)));

    /** Nearly every feature at once. */
    private static Case busy(int axes) {
        Medium medium = CREEPING.withEvaporation(0.1).withField(Property.POROSITY, (x, y, z) -> 0.5 + 0.2 * x * y);
        Fluid curing = Recording.LIQUID.withViscosity(Schedule.of(new double[] {0, 1}, new double[] {1, 2}));
        Domain domain = Domain.of(Recording.box(0, 0, 1, 0.5), axes == 2 ? 0.05 : 0.1)
                .withGravity(Arrays.copyOf(new double[] {-1}, axes));
        Case setup = Case.of(curing, medium, domain, Timing.evenly(0.6, 6))
                .withGas(3)
                .with(Probe.of("sensor", Arrays.copyOf(new double[] {0.3, 0.1}, axes)))
                .with(Solute.of("Dye").withDiffusivity(1e-3))
                .with(Solute.bound("site"))
                .with(new Deposit("site", Recording.disc(0.4, 0.2, 0.15), 0.001))
                .with(new Reaction(List.of("Dye", "site"), List.of(), 50, 0))
                .with(Boundary.inlet("xmin", Boundary.Control.FLUX, Schedule.constant(1))
                        .withMaxPressure(0.1)
                        .named("pump")
                        .withConcentration("Dye", Schedule.constant(1)))
                .with(Boundary.inlet("ymin", 0)
                        .onlyWithin(Recording.box(0.1, 0, 0.3, 0))
                        .openingOn(new Trigger("sensor", 0.05)))
                .with(Boundary.vacuum("xmax", -0.3).closingOn(new Trigger("sensor", 0.2)));
        return axes == 2 ? setup : setup.with(Layer.of(medium, 0.02));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aResumedRunIsTheUnbrokenOne(int axes) {
        Recording whole = Recording.of(busy(axes));
        for (int frame : new int[] {1, 2, 4}) {
            Recording rest = new Recording();
            assertThat(Simulation.of(busy(axes))
                            .withThreads(1)
                            .resume(whole.frames.get(frame).checkpoint(), rest))
                    .isEqualTo(whole.summary);
            assertThat(rest.lastFrame().wet().field("concentration_Dye"))
                    .isEqualTo(whole.lastFrame().wet().field("concentration_Dye"));
        }
        assertThat(whole.summary.solutes().values()).allMatch(solute -> solute.error() < 1e-6 && solute.produced() < 0);
        assertThat(whole.lastFrame().wet().field("concentration_Dye")).doesNotContain(Double.NaN);
        assertThat(Arrays.stream(whole.lastFrame().wet().field("concentration_site")))
                .allMatch(c -> c >= 0);
    }

    @Test
    void theBalanceOfASoluteSeesAnAmountThatIsLost() {
        Checkpoint sound = Recording.of(busy(2)).frames.get(4).checkpoint();
        Map<String, double[]> reals = new HashMap<>(sound.reals());
        reals.put(
                "concentration_Dye",
                Arrays.stream(reals.get("concentration_Dye"))
                        .map(c -> 0.9999 * c)
                        .toArray());
        Summary summary = Simulation.of(busy(2))
                .resume(
                        new Checkpoint(sound.time(), sound.steps(), sound.warnings(), reals, sound.integers()),
                        new Recording());
        assertThat(summary.warnings()).anyMatch(warning -> warning.contains("Dye is out of balance"));
    }

    @Test
    void aValveWhoseProbeStaysDryIsReported() {
        Case rise = Case.of(
                        Recording.LIQUID,
                        Recording.PAPER,
                        Domain.of(Recording.box(0, 0, 1, 0.1), 0.05).withGravity(-1, 0),
                        Timing.at(9))
                .with(Probe.of("high", 0.8, 0));
        Boundary waiting = Boundary.inlet("ymin", 1).named("second").openingOn(new Trigger("high", 0));
        Summary summary = Recording.of(rise.with(Boundary.inlet("xmin", 0)).with(waiting)).summary;
        assertThat(summary.status()).isEqualTo(Summary.Status.HALTED);
        assertThat(summary.warnings()).anyMatch(warning -> warning.contains("\"second\" never opened"));
        assertThatThrownBy(() -> Simulation.of(rise.with(waiting))).hasMessageContaining("can never open");
    }

    /** Gas of pressure 1 holds the front short of 0.5, until the vent opens at t = 3. */
    @Test
    void aVentThatOpensLetsTrappedGasOut() {
        Case closed = Recording.channel(2, Recording.PLAIN, 3, 9)
                .withGas(1)
                .with(Boundary.inlet("xmin", 1))
                .with(Probe.of("early", 0.2, 0));
        Recording run = Recording.of(closed.with(
                Boundary.vent("xmax").openingOn(new Trigger("early", 0)).openBetween(3, Double.POSITIVE_INFINITY)));
        assertThat(run.at(3).extent()[1]).isCloseTo(0.5, withinPercentage(0.2));
        assertThat(run.summary.time()).isCloseTo(3 + 0.75 / 2, withinPercentage(0.05));
    }

    /** Each inlet has its own volume, and the second goes on after the first has run out. */
    @Test
    void inletsRunOutOneAfterAnother() {
        Case strip = Recording.channel(2, Recording.PLAIN, 9)
                .with(Boundary.inlet("xmin", 1).withVolume(0.02).named("small"))
                .with(Boundary.inlet("xmax", 1).withVolume(0.05));
        Summary summary = Recording.of(strip).summary;
        assertThat(summary.time()).isCloseTo(0.125, withinPercentage(0.2));
        assertThat(summary.boundaries().get("small").volume()).isCloseTo(0.02, withinPercentage(0.1));
        assertThat(summary.steps()).isLessThan(100);
    }

    /** By symmetry the fronts from all sides of a square meet in its middle. */
    @Test
    void theLastPointToFillIsWhereTheFrontsMeet() {
        List<Double> last = Recording.of(Recording.square(Recording.PLAIN, 9).with(Boundary.inlet("outline", 1)))
                .summary
                .lastFilled();
        assertThat(last).hasSize(2).allMatch(x -> Math.abs(x - 0.5) < 0.025);
    }

    @Test
    void aFrontThatOnlyCreepsHasTheStateFour() {
        Case rise = Case.of(
                        Recording.LIQUID,
                        CREEPING,
                        Domain.of(Recording.box(0, 0, 1, 0.1), 0.05).withGravity(-1, 0),
                        Timing.at(0.01, 5))
                .with(Boundary.inlet("xmin", 0));
        Recording run = Recording.of(rise);
        assertThat(run.frames.get(1).front().field("state")).doesNotContain(4);
        assertThat(run.lastFrame().front().field("state")).containsOnly(4);
        double height = run.last().extent()[1];
        assertThat(run.lastFrame().front().field("speed")[0])
                .isCloseTo(0.01 * Math.pow(2 * (1 - height), 3), withinPercentage(4));
    }

    @Test
    void aFieldOutOfRangeIsRefusedWithItsPlace() {
        Medium medium = Recording.PLAIN.withField(Property.POROSITY, (x, y, z) -> x == 1 && y == 1 ? 1.5 : 0.5);
        assertThatThrownBy(() -> Simulation.of(Recording.square(medium, 1).with(Boundary.inlet("xmin", 1))))
                .hasMessageContainingAll("medium.porosity", "1.5", "[1, 1]");
    }

    @Test
    void aRunWithSolutesEndsWithItsFrontIfNothingElseGoesOn() {
        Case strip = Recording.channel(2, Recording.PLAIN, 2)
                .with(Solute.of("dye"))
                .with(Boundary.inlet("xmin", 1).withConcentration("dye", Schedule.constant(3)));
        Summary closed = Recording.of(strip).summary,
                open = Recording.of(strip.with(Boundary.outlet("xmax", 0))).summary;
        assertThat(closed.status()).isEqualTo(Summary.Status.FILLED);
        assertThat(open.time()).isEqualTo(2);
        assertThat(open.frontEnded().orElseThrow()).isCloseTo(0.5, withinPercentage(0.1));
        assertThat(open.solutes().get("dye").left()).isCloseTo(3 * 0.1 * 1.5, withinPercentage(0.1));
    }
}
