package wetfront.fem.run;

import java.util.Arrays;
import java.util.List;
import wetfront.fem.Probe;
import wetfront.fem.pressure.PressureField;
import wetfront.fem.time.State;
import wetfront.mesh.front.Cut;
import wetfront.mesh.front.Location;

/** What the probes of a case read. */
final class Probes {
    private Probes() {}

    /** Notes the arrival at the probes that became wet without a step. */
    static State noteWet(State state) {
        List<Probe> probes = state.model().setup.probes();
        double[] arrivals = state.probeArrivals().clone();
        for (int i = 0; i < arrivals.length; i++) {
            if (arrivals[i] != State.NOT_YET) continue;
            Location at = Location.of(state.domain().mesh, probes.get(i).at());
            if (at.interpolate(state.fields().levelSet()) < 0) arrivals[i] = state.time();
        }
        return state.withProbeArrivals(arrivals);
    }

    /** That of the liquid, or of the gas at a probe that is dry [Pa]. */
    static double[] pressures(State state, PressureField pressure) {
        return state.model().setup.probes().stream()
                .mapToDouble(probe -> pressureAt(probe, state, pressure))
                .toArray();
    }

    private static double pressureAt(Probe probe, State state, PressureField pressure) {
        Cut cut = pressure.problem().cut();
        Location at = Location.of(state.domain().mesh, probe.at());
        if (at.interpolate(cut.level()) >= 0) {
            double[] gas = state.regions().gasPressures(state.model());
            double value = 0;
            for (int node : at.nodes()) value = cut.level()[node] >= 0 ? gas[node] : value;
            return value;
        }
        int from = Arrays.binarySearch(cut.parents(), at.cell()), to = from;
        while (from > 0 && cut.parents()[from - 1] == at.cell()) from--;
        while (to < cut.cellCount() && cut.parents()[to] == at.cell()) to++;
        Location inside = Location.among(cut.points(), cut.cells(), at.nodes().length, from, to, probe.at());
        return inside.interpolate(pressure.head()) + state.model().hydrostatic(Arrays.copyOf(probe.at(), 3), 0);
    }
}
