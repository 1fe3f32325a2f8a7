package wetfront.fem.run;

import java.util.Arrays;
import wetfront.fem.pressure.PressureField;
import wetfront.fem.time.Milestones;
import wetfront.fem.time.State;

/** Brings the {@link Milestones} of a state up to date, once it is solved. */
final class MilestoneWatch {
    private MilestoneWatch() {}

    static State note(State state, PressureField pressure) {
        Milestones before = state.milestones();
        int[] named = state.model().setup.namedBoundaries();
        double[] peaks = before.peakPressures().clone();
        Arrays.setAll(peaks, i -> Math.max(peaks[i], Ports.meanPressure(named[i], pressure)));
        boolean outlived = !before.hasFrontEnded() && Diagnosis.outlivesFront(state, pressure);
        return state.with(new Milestones(
                before.probeArrivals(), peaks, lastDry(state), outlived ? state.time() : before.frontEnded()));
    }

    private static double[] lastDry(State state) {
        double[] level = state.fields().levelSet();
        int farthest = 0;
        for (int node = 1; node < level.length; node++) {
            if (level[node] > level[farthest]) farthest = node;
        }
        return level[farthest] < 0
                ? state.milestones().lastDry()
                : Arrays.copyOfRange(state.domain().mesh.points(), 3 * farthest, 3 * farthest + 3);
    }
}
