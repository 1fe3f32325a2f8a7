package wetfront.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static wetfront.fem.Recording.LIQUID;
import static wetfront.fem.Recording.PAPER;
import static wetfront.fem.Recording.PLAIN;
import static wetfront.fem.Recording.WASHBURN;
import static wetfront.fem.Recording.box;
import static wetfront.fem.Recording.channel;
import static wetfront.fem.Recording.disc;
import static wetfront.fem.Recording.square;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import wetfront.core.Disorder;
import wetfront.core.FrontState;
import wetfront.core.Medium;
import wetfront.core.RandomField;
import wetfront.core.Schedule;
import wetfront.fem.Boundary.Control;

/** What a program that uses the library can rely on. */
class SimulationTest {
    /** Large enough for loops to be shared among threads, and with every kind of state that a checkpoint holds. */
    private static Case busy() {
        Medium rough =
                PAPER.withDisorder(new Disorder(new RandomField(1, 1, 0.1, 1), new RandomField(1, 0.2, 0.1, 2), null));
        Domain domain = Domain.of(box(0, 0, 0, 0.5, 0.5, 0.5), 0.03125).withGravity(0, 0, -1);
        return Case.of(LIQUID, rough, domain, Timing.evenly(0.01, 2))
                .with(Boundary.inlet("zmin", 0).withVolume(1))
                .with(Probe.of("p", 0.2, 0.2, 0.03))
                .withGas(50);
    }

    @Test
    void neitherThreadsNorResumingChangeABit() {
        Simulation simulation = Simulation.of(busy());
        Recording one = new Recording(), three = new Recording(), resumed = new Recording();
        Summary expected = simulation.withThreads(1).run(one);
        assertThat(simulation.withThreads(3).run(three)).isEqualTo(expected);
        assertThat(simulation.resume(one.frames.get(1).checkpoint(), resumed)).isEqualTo(expected);
        assertThat(resumed.frames).hasSize(1);
        assertThat(resumed.steps)
                .hasSize(expected.steps() - one.frames.get(1).checkpoint().steps());
        double[] pressure = one.lastFrame().wet().field("pressure");
        assertThat(three.lastFrame().wet().field("pressure")).isEqualTo(pressure);
        assertThat(resumed.lastFrame().wet().field("pressure")).isEqualTo(pressure);
    }

    /** Under gravity along −x with porosity 1/2, p = −x/h, p̄ = −x and q = 1/h − 1. */
    @Test
    void aFrameHoldsTheFieldsOfWashburnsRise() {
        Domain domain = Domain.of(box(0, 0, 1, 0.1), 0.025).withGravity(-1, 0);
        double time = (-0.4 - Math.log(0.6)) / 2;
        Recording run = Recording.of(Case.of(LIQUID, WASHBURN.withPorosity(0.5), domain, Timing.at(time))
                .with(Boundary.inlet("xmin", 0)));
        assertThat(run.frames.get(0).wet()).isNull();
        Frame.Grid wet = run.lastFrame().wet();
        for (int node = 0; node < wet.nodeCount(); node++) {
            double x = wet.points()[3 * node];
            assertThat(wet.field("pressure")[node]).isCloseTo(-x / 0.4, within(1e-3));
            assertThat(wet.field("stagnation_pressure")[node]).isCloseTo(-x, within(1e-9));
            assertThat(wet.field("velocity")[3 * node]).isCloseTo(1.5, within(3e-3));
            assertThat(wet.field("arrival_time")[node]).isCloseTo((-x - Math.log1p(-x)) / 2, within(1e-3 * time));
        }
        assertThat(Arrays.stream(run.lastFrame().front().field("speed"))).allMatch(speed -> Math.abs(speed - 3) < 6e-3);
    }

    @Test
    void aHaltedFrontIsPinnedAtItsThreshold() {
        Domain domain = Domain.of(box(0, 0, 1, 0.1), 0.025).withGravity(-1, 0);
        Recording run =
                Recording.of(Case.of(LIQUID, PAPER, domain, Timing.at(10)).with(Boundary.inlet("xmin", 0)));
        Frame.Grid front = run.lastFrame().front();
        assertThat(run.last().pinnedFraction()).isEqualTo(1);
        assertThat(front.field("state")).containsOnly(FrontState.PINNED.code());
        assertThat(front.field("speed")).containsOnly(0);
        assertThat(front.field("threshold_weight")).containsOnly(1);
        assertThat(Arrays.stream(front.field("pressure"))).allMatch(pressure -> Math.abs(pressure + 0.5) < 1e-5);
    }

    static Stream<Arguments> wrongCases() {
        Case dry = square(PLAIN, 1), fed = dry.with(Boundary.inlet("xmin", 1));
        Case solid = channel(3, PLAIN.withThickness(0.1), 1).with(Boundary.inlet("xmin", 1));
        Case huge = Case.of(LIQUID, PLAIN, Domain.of(box(0, 0, 0, 1, 1, 1), 1e-4), Timing.at(1))
                .with(Boundary.inlet("xmin", 1));
        return Stream.of(
                Arguments.of(dry, "boundary", "needs an inlet"),
                Arguments.of(dry.with(Boundary.inlet("left", 1)), "boundary.0.on", "xmin, xmax, ymin, ymax"),
                Arguments.of(
                        dry.with(Boundary.inlet("xmin", 1).onlyWithin(disc(5, 5, 1))), "boundary.0.within", "xmax"),
                Arguments.of(fed.with(Boundary.inlet("outline", 2)), "boundary.0.on", "no effect"),
                Arguments.of(
                        dry.with(Boundary.inlet("xmin", Control.LEVEL, Schedule.constant(1))),
                        "boundary.0.level",
                        "gravity"),
                Arguments.of(fed.with(Region.of(disc(5, 5, 1), PAPER)), "region.0", "selects no cell"),
                Arguments.of(fed.with(Region.of("core", PAPER)), "region.0.group", "nothing is called"),
                Arguments.of(fed.with(Probe.of("p", 2, 2)), "probe.0.at", "outside"),
                Arguments.of(fed.withInitial(disc(5, 5, 1)), "initial.wet", "outside"),
                Arguments.of(solid, "medium.thickness", "sheets"),
                Arguments.of(huge, "domain.cell_size", "JAVA_OPTS=-Xmx"));
    }

    @ParameterizedTest(name = "{1}: {2}")
    @MethodSource("wrongCases")
    void aWrongCaseIsRefusedByKey(Case setup, String key, String hint) {
        assertThatThrownBy(() -> Simulation.of(setup))
                .isInstanceOfSatisfying(
                        InvalidCaseException.class, e -> assertThat(e.key()).isEqualTo(key))
                .hasMessageContaining(hint);
    }
}
