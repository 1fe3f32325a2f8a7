package wetfront.fem.time;

import java.util.List;
import java.util.stream.IntStream;
import wetfront.fem.front.MovingFront;
import wetfront.fem.model.MeshedCase;

/** A bound on the length of the next step, other than its error. */
interface StepLimit {
    /** The flow through a film is huge, and the rows of the history must follow its fall. So the first step is this short. */
    double FIRST_STEP = 1e-3;

    /** A front follows a ramp along the tangent of the gas law, whose error is the square of the gas pressure's relative rise. */
    StepLimit GAS_RAMP = (state, start) -> {
        if (!state.regions().anyCompressed() || !state.valves().varies()) return Double.POSITIVE_INFINITY;
        MeshedCase model = state.model();
        double left = state.valves().nextChange() - state.time(),
                rise = state.valves().rises(left, model.weightNorm).max().orElse(0);
        double pressure = IntStream.range(0, state.regions().regions().size())
                .mapToDouble(state.regions()::absolutePressure)
                .filter(p -> p > 0)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return Math.sqrt(model.tolerances.stepTolerance(1)) * pressure / rise * left;
    };

    /** A step may exceed what its error and its Courant number suggest by this factor, if that saves one before a deadline. */
    double STRETCH = 1.1;

    /** Those that no step exceeds. */
    List<StepLimit> STRICT = List.of(GAS_RAMP, Event::approach, StepLimit::solutes);

    /** The longest step that it allows [s], or infinity. */
    double longest(State state, MovingFront start);

    /** The first try at a step. It divides the time that is left to the next deadline evenly [s]. */
    static double longest(State state, MovingFront start, double left) {
        double aim = Math.min(proposal(state, start), state.control().courantGain() * courant(state, start));
        double step = left / Math.max(1, Math.max(Math.floor(left / aim), Math.ceil(left / (STRETCH * aim))));
        for (StepLimit limit : STRICT) step = Math.min(step, limit.longest(state, start));
        return step;
    }

    static double proposal(State state, MovingFront start) {
        return state.control().proposal() > 0 ? state.control().proposal() : FIRST_STEP * courant(state, start);
    }

    static double courant(State state, MovingFront start) {
        return courant(
                start,
                start.fields().speed(),
                start.forStep(state.control().proposal()).maxFall());
    }

    /** Concentrations must not move or change much in a step. Their pace is not known after a boundary has opened. */
    static double solutes(State state, MovingFront start) {
        if (!state.model().hasSolutes()) return Double.POSITIVE_INFINITY;
        if (state.control().proposal() > 0) return state.solutes().proposal();
        return FIRST_STEP * (state.model().setup.timing().nextOutput(state.time()) - state.time());
    }

    /** The longest step that keeps a front with these speeds and these limits on its fall within the Courant limit [s]. */
    static double courant(MovingFront start, double[] speeds, double[] maxFall) {
        double rate = 0, courant = start.domain().model.tolerances.courant();
        double[] level = start.fields().levelSet();
        for (int node : start.nodes()) {
            double size = start.domain().stride(node), allowed = Math.max(courant * size, level[node] - size);
            if (level[node] >= 0 && maxFall[node] > allowed && speeds[node] > rate * allowed) {
                rate = speeds[node] / allowed;
            }
        }
        return 1 / rate;
    }
}
