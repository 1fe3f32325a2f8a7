package wetfront.cases.verify;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import wetfront.core.Schedule;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.Domain;
import wetfront.fem.Timing;

/** Fronts that keep up with an inlet's pressure, which rises from 0 to 1 in ten thousand times their own time scale. */
final class Ramps {
    private static final double DURATION = 1e4;

    private Ramps() {}

    /** A closed column of length 1 holds gas at the pressure 1, so it is wet up to Δp/(1 + Δp). */
    static List<Check> againstGas(boolean pins) {
        Units units = Units.SCALED;
        Case setup = Case.of(
                units.fluid(),
                pins ? units.medium(60, 0.5) : units.washburn(),
                Domain.of(units.column(2, 0.2, 1), 0.05),
                Timing.evenly(DURATION, 4));
        double suction = pins ? 0.5 : 1;
        return follow(setup.withGas(1), p -> (p + suction) / (1 + p + suction));
    }

    static List<Check> againstGravity() {
        Units units = Units.SCALED;
        Domain domain = Domain.of(units.column(2, 0.2, 2.5), 0.05).withGravity(units.down(2));
        return follow(Case.of(units.fluid(), units.washburn(), domain, Timing.evenly(DURATION, 4)), p -> 1 + p);
    }

    private static List<Check> follow(Case setup, DoubleUnaryOperator heightAtRest) {
        Schedule ramp = Schedule.of(new double[] {0, DURATION}, new double[] {0, 1});
        RecordedRun run = RecordedRun.of(setup.with(Boundary.inlet("ymin", Boundary.Control.PRESSURE, ramp)));
        return run.with(Check.worst(run.steps().stream()
                .filter(step -> step.time() > DURATION / 100)
                .map(step -> Check.relative(
                        "height", heightAtRest.applyAsDouble(step.time() / DURATION), step.wetVolume() / 0.2, 1e-3))));
    }
}
