package wetfront.fem.run;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import wetfront.fem.adapt.Adaptation;
import wetfront.fem.front.DryRegions;
import wetfront.fem.model.Coefficients;
import wetfront.fem.model.MeshedCase;
import wetfront.fem.model.NodalFields;
import wetfront.fem.time.SoluteStep;
import wetfront.fem.time.State;
import wetfront.fem.time.StepResult;
import wetfront.fem.time.TimeStepper;
import wetfront.fem.time.VolumeBalance;
import wetfront.mesh.Parallel;

/** Fits the mesh of a state to its fields, and follows its dry regions there. */
final class Regrade {
    private Regrade() {}

    static State of(State state) {
        Adaptation adaptation = state.model().isUniform ? null : new Adaptation(state.domain());
        return of(
                state,
                judge(adaptation, state, 0).orElse(null),
                new double[state.regions().regions().size()]);
    }

    /** Takes a step, and meanwhile refines the mesh where the step is expected to lead. Then the solutes move while the cells are judged. */
    static State afterStep(State state, TimeStepper stepper, Consumer<String> warn) {
        record Both(StepResult step, @Nullable Adaptation adaptation) {}
        SoluteStep solutes = new SoluteStep(state);
        Both both = state.model().isUniform
                ? new Both(stepper.advance(), null)
                : Parallel.both(
                        stepper::advance,
                        () -> new Adaptation(state.domain()).refineAhead(stepper.forecast()),
                        Both::new);
        StepResult step = both.step();
        step.warnings().forEach(warn);
        return Parallel.both(
                () -> solutes.carry(step),
                () -> judge(both.adaptation(), step.state(), step.step()),
                (carried, judged) -> of(carried, judged.orElse(null), step.curvatures()));
    }

    private static Optional<Adaptation> judge(@Nullable Adaptation adaptation, State state, double step) {
        return Optional.ofNullable(adaptation)
                .map(it -> it.judge(new Coefficients(state.domain(), state.time()), state.fields(), step));
    }

    private static State of(State state, @Nullable Adaptation adaptation, double[] curvatures) {
        DryRegions regions = state.regions();
        Adaptation.Result result = adaptation == null
                ? new Adaptation.Result(state.domain(), state.fields(), regions.labels())
                : adaptation.finish(state.time(), state.fields(), regions.labels(), curvatures, state.solutes());
        State regraded = state.with(
                result.domain(),
                result.fields(),
                regions.follow(result.domain(), result.fields().levelSet(), result.labels(), state.valves()));
        return state.model().hasFields && regraded.domain() != state.domain()
                ? withSameContents(state, regraded)
                : regraded;
    }

    /**
     * Other cells average a field of porosity or thickness a little differently. Inlets at a pressure make up for that as a
     * correction, and those at a rate leave it to the next step. The solutes keep their amounts.
     */
    private static State withSameContents(State before, State after) {
        MeshedCase model = before.model();
        double change = after.regions().wetVolume()
                - before.regions()
                        .at(before.domain(), before.fields().levelSet())
                        .wetVolume();
        double[] weights = before.balance().given().clone(), given = new double[weights.length];
        Arrays.setAll(weights, b -> model.boundary(b).control().isRate() ? 0 : weights[b]);
        VolumeBalance.share(change, weights, given);
        double[] amounts = RunFigures.amounts(before), now = RunFigures.amounts(after);
        NodalFields fields = after.fields();
        for (int s = 0; s < amounts.length; s++) {
            String name = NodalFields.CONCENTRATION
                    + model.setup.chemistry().solutes().get(s).name();
            double factor = now[s] > 0 ? amounts[s] / now[s] : 1;
            fields = fields.with(
                    name, Arrays.stream(fields.get(name)).map(c -> factor * c).toArray());
        }
        return after.with(after.domain(), fields, after.regions())
                .with(after.balance().plus(given, 0, Math.abs(change)));
    }
}
