package wetfront.fem.run;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import wetfront.fem.adapt.Adaptation;
import wetfront.fem.front.DryRegions;
import wetfront.fem.model.Coefficients;
import wetfront.fem.time.State;
import wetfront.fem.time.StepResult;
import wetfront.fem.time.TimeStepper;
import wetfront.mesh.Parallel;

/** Fits the mesh of a state to its fields, and follows its dry regions there. */
final class Regrade {
    private Regrade() {}

    static State of(State state) {
        return of(
                new StepResult(state, 0, new double[state.regions().regions().size()], List.of()),
                state.model().isUniform ? null : new Adaptation(state.domain()));
    }

    /** Takes a step, and meanwhile refines the mesh where the step is expected to lead. */
    static State afterStep(State state, TimeStepper stepper, Consumer<String> warn) {
        record Both(StepResult step, @Nullable Adaptation adaptation) {}
        Both both = state.model().isUniform
                ? new Both(stepper.advance(), null)
                : Parallel.both(
                        stepper::advance,
                        () -> new Adaptation(state.domain()).refineAhead(stepper.forecast()),
                        Both::new);
        both.step().warnings().forEach(warn);
        return of(both.step(), both.adaptation());
    }

    private static State of(StepResult step, @Nullable Adaptation adaptation) {
        State state = step.state();
        DryRegions regions = state.regions();
        Adaptation.Result result = adaptation == null
                ? new Adaptation.Result(state.domain(), state.fields(), regions.labels())
                : adaptation.finish(
                        new Coefficients(state.domain(), state.time()),
                        state.fields(),
                        regions.labels(),
                        step.curvatures(),
                        step.step());
        return state.with(
                result.domain(),
                result.fields(),
                regions.follow(result.domain(), result.fields().levelSet(), result.labels(), state.time()));
    }
}
