package wetfront.fem.run;

import org.jspecify.annotations.Nullable;
import wetfront.fem.adapt.Adaptation;
import wetfront.fem.front.DryRegions;
import wetfront.fem.time.State;
import wetfront.fem.time.TimeStepper;
import wetfront.mesh.Parallel;

/** Fits the mesh of a state to its fields, and follows its dry regions there. */
final class Regrade {
    private Regrade() {}

    static State of(State state) {
        return of(state, state.model().isUniform ? null : new Adaptation(state.domain()));
    }

    /** Takes a step, and meanwhile refines the mesh where the step is expected to lead. */
    static State afterStep(State state, TimeStepper stepper) {
        if (state.model().isUniform) return of(stepper.advance(), null);
        record Both(State moved, Adaptation adaptation) {}
        double[] forecast = stepper.forecast();
        Both both =
                Parallel.both(stepper::advance, () -> new Adaptation(state.domain()).refineAhead(forecast), Both::new);
        return of(both.moved(), both.adaptation());
    }

    private static State of(State state, @Nullable Adaptation adaptation) {
        DryRegions regions = state.regions();
        Adaptation.Result result = adaptation == null
                ? new Adaptation.Result(state.domain(), state.fields(), regions.labels())
                : adaptation.finish(state.fields(), regions.labels());
        return state.with(
                result.domain(),
                result.fields(),
                regions.follow(result.domain(), result.fields().levelSet(), result.labels(), state.time()));
    }
}
