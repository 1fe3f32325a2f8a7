package wetfront.fem.time;

import wetfront.fem.Trigger;
import wetfront.fem.front.MovingFront;
import wetfront.fem.model.NodalFields;
import wetfront.fem.model.Valves;
import wetfront.mesh.front.Location;

/** When the front passed the nodes and the probes within a step. */
final class Arrivals {
    private Arrivals() {}

    /** Writes into the arrival times of fields whose level set is that after the step. */
    static void atNodes(State state, MovingFront start, double step, NodalFields fields) {
        double[] before = start.fields().levelSet(),
                after = fields.levelSet(),
                speeds = start.fields().speed();
        double[] arrivals = fields.arrival();
        for (int node : start.nodes()) {
            if (before[node] < 0 || after[node] == before[node]) continue;
            // A node that is still dry keeps the last time at which the front came nearer.
            arrivals[node] =
                    state.time() + (after[node] < 0 ? crossing(before[node], after[node], speeds[node], step) : step);
        }
    }

    static double[] atProbes(State state, MovingFront start, double step, double[] after) {
        double[] arrivals = state.probeArrivals().clone();
        for (int i = 0; i < arrivals.length; i++) {
            if (arrivals[i] != Valves.NOT_YET) continue;
            Location at = state.domain().probe(i);
            if (at.interpolate(after) >= 0) continue;
            double before = Math.max(0, at.interpolate(start.fields().levelSet()));
            arrivals[i] = state.time()
                    + crossing(
                            before,
                            at.interpolate(after),
                            at.interpolate(start.fields().speed()),
                            step);
        }
        return arrivals;
    }

    /** A valve switches at the end of the step in which it is due, so the arrival that it waits for is moved to match. */
    static double[] alignedWithValves(State before, double[] arrivals, double time) {
        double[] aligned = arrivals.clone();
        Valves valves = before.valves();
        for (Trigger trigger : valves.pending()) {
            int probe = valves.probe(trigger);
            if (aligned[probe] != Valves.NOT_YET) aligned[probe] = Math.max(aligned[probe], time - trigger.delay());
        }
        return aligned;
    }

    /**
     * When a point whose level fell from {@code before} to {@code after} became wet [s]. The time taken is quadratic in
     * the distance covered and starts at the given speed, which is exact for Washburn's law.
     */
    private static double crossing(double before, double after, double speed, double step) {
        double share = before / (before - after);
        double slope = speed > 0 ? Math.min(2, (before - after) / (speed * step)) : 2;
        return step * share * (slope + (1 - slope) * share);
    }
}
