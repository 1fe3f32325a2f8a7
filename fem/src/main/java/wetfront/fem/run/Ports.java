package wetfront.fem.run;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import wetfront.fem.Step;
import wetfront.fem.Summary;
import wetfront.fem.model.MaterialMesh;
import wetfront.fem.pressure.PressureField;
import wetfront.fem.pressure.WetBodies;
import wetfront.fem.time.State;
import wetfront.mesh.Mesh;
import wetfront.mesh.front.Cut;

/** What the boundaries of a case read. */
final class Ports {
    private Ports() {}

    /** Into the wet region through each boundary [m³/s]. As it filled, the part took all that its inlets offered. */
    static double[] flows(State state, PressureField pressure) {
        double[] flows = pressure.inflows().clone();
        boolean justFilled = state.regions().regions().isEmpty()
                && (!state.milestones().hasFrontEnded() || state.milestones().frontEnded() == state.time());
        WetBodies bodies = pressure.problem().bodies();
        for (int b = 0; b < flows.length && justFilled; b++) flows[b] += bodies.offered()[b] - bodies.rates()[b];
        return flows;
    }

    /** Of those that have a name. */
    static List<Step.Port> readings(State state, PressureField pressure) {
        double[] flows = flows(state, pressure);
        return Arrays.stream(state.model().setup.namedBoundaries())
                .mapToObj(b -> new Step.Port(state.model().boundary(b).name(), flows[b], meanPressure(b, pressure)))
                .toList();
    }

    /** By area, with that of the gas where it is dry [Pa]. */
    static double meanPressure(int boundary, PressureField pressure) {
        MaterialMesh domain = pressure.problem().domain();
        Mesh mesh = domain.mesh;
        Cut cut = pressure.problem().cut();
        int d = mesh.dimension();
        double[] shares = new double[d];
        double area = 0, force = 0;
        for (int facet = 0; facet < mesh.facetCount(); facet++) {
            if (Arrays.binarySearch(domain.model.selections.get(mesh.facetTags()[facet]), boundary) < 0) continue;
            int[] nodes = Arrays.copyOfRange(mesh.facets(), facet * d, (facet + 1) * d);
            domain.shareArea(domain.background.cellOn(nodes), mesh.points(), nodes, shares);
            for (int i = 0; i < d; i++) {
                int wet = cut.nodeOf()[nodes[i]];
                area += shares[i];
                force += shares[i]
                        * (wet < 0
                                ? pressure.problem().gas().pressureAt(nodes[i])
                                : pressure.head()[wet] + domain.model.hydrostatic(cut.points(), wet));
            }
        }
        return force / area;
    }

    static Map<String, Summary.Port> totals(State state) {
        Map<String, Summary.Port> totals = new LinkedHashMap<>();
        int[] named = state.model().setup.namedBoundaries();
        for (int i = 0; i < named.length; i++) {
            totals.put(
                    state.model().boundary(named[i]).name(),
                    new Summary.Port(
                            state.milestones().peakPressures()[i],
                            state.balance().given()[named[i]]));
        }
        return totals;
    }
}
