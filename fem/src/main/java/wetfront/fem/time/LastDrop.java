package wetfront.fem.time;

import java.util.Arrays;
import java.util.stream.IntStream;
import wetfront.fem.front.DryRegions;
import wetfront.fem.front.LevelSets;
import wetfront.fem.front.MovingFront;
import wetfront.fem.linear.NotConvergedException;
import wetfront.fem.model.NodalFields;
import wetfront.fem.pressure.PressureField;
import wetfront.fem.pressure.WetBodies;

/** Wets what is left of a domain that is all but full, at the present rates. */
final class LastDrop {
    /** Gas that a given rate has squeezed to this share of the liquid's volume has no pressure that means anything. */
    private static final double CRUSHED = 1e-6;

    private LastDrop() {}

    /** Whether the front would pass every dry node within the resolution of events. */
    static boolean isDue(State state, MovingFront start) {
        DryRegions regions = state.regions();
        if (regions.anyCompressed()) {
            if (regions.dryVolume() < CRUSHED * regions.wetVolume()
                    && start.pressure().problem().bodies().any(WetBodies.Feed.RATE)) {
                throw new NotConvergedException(
                        "the inlets' rate has squeezed the trapped gas to a millionth of the liquid's volume; add a vent");
            }
            return false;
        }
        double within = Event.resolution(state);
        if (!(Event.FILL.timeLeft(state, start) <= within)) return false;
        // The level of a corner falls with the square or cube root of the volume that is left.
        double time = state.domain().mesh.corners() * within;
        double[] level = start.fields().levelSet(), speeds = start.fields().speed();
        return IntStream.range(0, level.length)
                .allMatch(
                        node -> level[node] < 0 || level[node] <= Math.min(time * speeds[node], start.maxFall()[node]));
    }

    static State fill(State state, MovingFront start, double deadline) {
        PressureField pressure = start.pressure();
        double step = Event.FILL.timeLeft(state, start);
        double[] level = state.fields().levelSet().clone();
        NodalFields fields = start.fields().withLevelSet(level);
        for (int node = 0; node < level.length; node++) {
            if (level[node] < 0) continue;
            level[node] = -LevelSets.FILM * state.domain().size(node);
            fields.arrival()[node] = Math.min(deadline, state.time() + step);
        }
        double[] given =
                Arrays.stream(pressure.inflows()).map(rate -> step * rate).toArray();
        double cutShort = Math.max(0, step - (deadline - state.time())) * pressure.frontFlow();
        return state.after(step, deadline, fields)
                .with(state.balance().plus(given, step * pressure.evaporation(), cutShort));
    }
}
