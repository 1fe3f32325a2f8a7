package wetfront.fem.run;

import java.util.Arrays;
import java.util.stream.IntStream;
import wetfront.fem.Solute;
import wetfront.fem.model.NodalFields;
import wetfront.fem.model.Valves;
import wetfront.fem.pressure.PressureField;
import wetfront.fem.time.State;
import wetfront.mesh.front.Cut;
import wetfront.mesh.front.Location;

/** What the probes of a case read. */
final class Probes {
    private Probes() {}

    /** Notes the arrival at the probes that became wet without a step. */
    static State noteWet(State state) {

        double[] arrivals = state.probeArrivals().clone();
        for (int i = 0; i < arrivals.length; i++) {
            if (arrivals[i] != Valves.NOT_YET) continue;
            Location at = state.domain().probe(i);
            if (at.interpolate(state.fields().levelSet()) < 0) arrivals[i] = state.time();
        }
        return state.withProbeArrivals(arrivals);
    }

    /** That of the liquid, or of the gas at a probe that is dry [Pa]. */
    static double[] pressures(State state, PressureField pressure) {
        return IntStream.range(0, state.probeArrivals().length)
                .mapToDouble(probe -> pressureAt(probe, state, pressure))
                .toArray();
    }

    /** Zero at a probe that is dry [mol/m³]. */
    static double[] concentrations(State state, Solute solute) {
        double[] field = state.fields().get(NodalFields.CONCENTRATION + solute.name());
        return IntStream.range(0, state.probeArrivals().length)
                .mapToObj(state.domain()::probe)
                .mapToDouble(at -> at.interpolate(state.fields().levelSet()) < 0 ? at.interpolate(field) : 0)
                .toArray();
    }

    private static double pressureAt(int probe, State state, PressureField pressure) {
        Cut cut = pressure.problem().cut();
        Location at = state.domain().probe(probe);
        double[] point = state.model().probePoints.get(probe);
        if (at.interpolate(cut.level()) >= 0) {
            int dry = Arrays.stream(at.nodes())
                    .filter(node -> cut.level()[node] >= 0)
                    .findFirst()
                    .orElseThrow();
            return pressure.problem().gas().pressureAt(dry);
        }
        int from = Arrays.binarySearch(cut.parents(), at.cell()), to = from;
        while (from > 0 && cut.parents()[from - 1] == at.cell()) from--;
        while (to < cut.cellCount() && cut.parents()[to] == at.cell()) to++;
        Location inside = Location.among(cut.points(), cut.cells(), at.nodes().length, from, to, point);
        return inside.interpolate(pressure.head()) + state.model().hydrostatic(point, 0);
    }
}
