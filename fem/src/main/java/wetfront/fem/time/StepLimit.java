package wetfront.fem.time;

import java.util.List;
import wetfront.fem.front.Barriers;
import wetfront.fem.front.LevelSets;
import wetfront.fem.front.MovingFront;
import wetfront.mesh.front.Cut;

/** A bound on the length of the next step, other than its error. */
interface StepLimit {
    /** The time of a halt is found to within this share of it. */
    double HALT_TIME = 2e-3;

    /** Those that every step obeys. Events are approached in shrinking steps. */
    List<StepLimit> ALL = List.of(StepLimit::courant, StepLimit::halt, StepLimit::fill, StepLimit::spentInlet);

    /** The longest step that it allows [s], or infinity. */
    double longest(State state, MovingFront start);

    /** After a start, the first step about doubles the film on an inlet. */
    static double courant(State state, MovingFront start) {
        double courant = Stability.courantStep(start, start.fields().speed(), start.maxFall());
        return state.control().proposal() > 0 ? courant : 2 * LevelSets.FILM * courant;
    }

    static double halt(State state, MovingFront start) {
        if (state.inlets().varies()) return Double.POSITIVE_INFINITY;
        // A pocket's instant speed says little, as its gas stiffens at once. That of the last step includes it.
        double[] speeds =
                state.model().hasGas() ? state.fields().speed() : start.speed().values();
        double landing = lastLanding(start, speeds), near = HALT_TIME * state.time();
        return landing > near ? 0.6 * landing : Math.max(1.1 * landing, near / 4);
    }

    static double fill(State state, MovingFront start) {
        double flow = start.pressure().frontFlow();
        if (!(flow > 0)) return Double.POSITIVE_INFINITY;
        return (state.model().hasGas() ? 0.25 : 0.85) * state.regions().dryVolume() / flow;
    }

    static double spentInlet(State state, MovingFront start) {
        double step = Double.POSITIVE_INFINITY;
        double[] inflows = start.pressure().inflows();
        for (int b = 0; b < inflows.length; b++) {
            if (inflows[b] > 0) step = Math.min(step, state.inlets().remaining(b) / inflows[b]);
        }
        return step;
    }

    /** When the last moving node would reach an obstacle or a barrier at these speeds [s]; infinite if it has. */
    private static double lastLanding(MovingFront start, double[] speeds) {
        Cut.Front front = start.pressure().problem().cut().front();
        double[] maxFall = start.maxFall();
        double last = 0;
        for (int k = 0; k < front.size(); k++) {
            if (!start.pressure().moving()[k]) continue;
            int dry = front.dryEnd(k), wet = front.wetEnd(k);
            boolean barrier = start.domain().border[dry] && Barriers.isHarder(start.domain(), dry, start.materials());
            double way = barrier ? Math.min(maxFall[dry], start.fields().levelSet()[dry]) : maxFall[dry];
            if (speeds[dry] > 0) last = Math.max(last, way / speeds[dry]);
            if (speeds[wet] > 0 && !barrier) last = Math.max(last, maxFall[wet] / speeds[wet]);
        }
        return last > 0 ? last : Double.POSITIVE_INFINITY;
    }
}
