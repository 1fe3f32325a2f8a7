package wetfront.fem.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static wetfront.fem.column.ColumnResult.span;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import wetfront.core.ContactAngleLaw;
import wetfront.core.Fluid;
import wetfront.core.Medium;
import wetfront.core.Pores;
import wetfront.core.Schedule;
import wetfront.core.Threshold;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.Domain;
import wetfront.fem.Probe;
import wetfront.fem.Region;
import wetfront.fem.Step;
import wetfront.fem.Summary;
import wetfront.fem.Timing;

/** Columns with all settings mixed at random. */
class ColumnPropertiesTest {
    private static double decades(Random random, int from, int to) {
        return Math.pow(10, random.nextDouble(from, to));
    }

    private static Medium medium(Random random) {
        Medium medium = Medium.of(decades(random, -13, -9)).withPorosity(random.nextDouble(0.1, 1));
        if (random.nextInt(3) == 0) medium = medium.withEvaporation(decades(random, -6, -1));
        if (random.nextInt(5) == 0) return medium;
        ContactAngleLaw law = switch (random.nextInt(3)) {
            case 0 -> new ContactAngleLaw.Static();
            case 1 -> new ContactAngleLaw.CoxVoinov(1e4);
            default -> new ContactAngleLaw.InterfaceFormation(decades(random, -4, 1), 0.6);
        };
        var kinds = List.of(new Threshold(random.nextDouble(120), random.nextBoolean() ? random.nextDouble() : 0));
        return medium.withPores(
                new Pores(decades(random, -5, -3), random.nextBoolean() ? 0 : random.nextDouble(100), kinds, law));
    }

    private static Case draw(Random random) {
        double length = decades(random, -2, 1);
        double end = decades(random, 0, 7);
        Domain domain = Domain.of(span(0, length), 0).withGravity(9.81 * (random.nextInt(3) - 1));
        Case setup = Case.of(new Fluid(1e-3, 1000, 0.07), medium(random), domain, Timing.evenly(end, 7));
        boolean byRate = random.nextInt(4) == 0;
        double[] times = random.doubles(1 + random.nextInt(4), 0, end).sorted().toArray();
        double[] values = random.doubles(times.length)
                .map(v -> byRate ? v * length / end : (v - 0.3) * 5e3)
                .toArray();
        Boundary inlet = Boundary.inlet(
                "xmin", byRate ? Boundary.Control.FLUX : Boundary.Control.PRESSURE, Schedule.of(times, values));
        if (random.nextInt(4) == 0) {
            inlet = inlet.openBetween(random.nextDouble(0.5) * end, random.nextDouble(0.5, 2) * end);
        }
        if (random.nextInt(4) == 0) inlet = inlet.withVolume(length * decades(random, -2, 1));
        if (random.nextBoolean()) {
            setup = setup.with(Region.of(span(random.nextDouble(0.5) * length, 0.7 * length), medium(random)));
        }
        if (random.nextInt(4) == 0) setup = setup.withInitial(span(0, random.nextDouble(0.01, 0.5) * length));
        if (random.nextInt(3) == 0 && !byRate) setup = setup.withGas(1e5);
        return setup.with(inlet).with(Probe.of("p", random.nextDouble(0.3) * length));
    }

    @Property(seed = "1", tries = 200, shrinking = ShrinkingMode.OFF)
    void everyRunIsOrderlyAndAgreesWithACoarserOne(@ForAll Random random) {
        Case setup = draw(random);
        ColumnResult trial = ColumnResult.of(setup);
        assertThat(trial.summary().status()).as("%s", trial.summary()).isNotEqualTo(Summary.Status.FAILED);
        assertThat(trial.summary().steps()).isLessThan(2000);
        for (int i = 1; i < trial.steps().size(); i++) {
            Step before = trial.steps().get(i - 1);
            Step step = trial.steps().get(i);
            assertThat(step.time() > before.time() && step.wetVolume() >= before.wetVolume())
                    .isTrue();
            assertThat(step.inflowRate() + step.probePressures()[0]).isFinite();
        }
        Double[] due = Arrays.stream(setup.timing().outputs())
                .filter(t -> t <= trial.summary().time())
                .boxed()
                .toArray(Double[]::new);
        assertThat(trial.steps().stream().map(Step::time).toList()).containsAll(List.of(due));
        ColumnResult coarse = ColumnResult.of(setup.withTiming(setup.timing().withTolerance(1e-6)));
        assertThat(coarse.lastFront()).isCloseTo(trial.lastFront(), within(1e-4 * trial.lastFront()));
    }
}
