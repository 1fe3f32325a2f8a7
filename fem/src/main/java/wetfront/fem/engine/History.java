package wetfront.fem.engine;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import wetfront.fem.Probe;
import wetfront.fem.Step;
import wetfront.fem.Summary;
import wetfront.mesh.Simplex;
import wetfront.mesh.front.Cut;
import wetfront.mesh.front.Indices;
import wetfront.mesh.front.Location;

/** The figures of a state: a row of the history, and the summary. */
final class History {
    private History() {}

    /** The row for a solved state. It also notes the arrival at probes that became wet without a step. */
    static Step row(State state, Flow flow) {
        Model model = state.model;
        Sites sites = flow.scene.sites;
        double area = 0, pinned = 0;
        for (int k = 0; k < sites.size(); k++) {
            area += sites.areas[k];
            if (flow.scene.isPinned(k)) pinned += sites.areas[k];
        }
        double[] bounds = Simplex.bounds(flow.scene.cut.nodeCount() > 0 ? flow.scene.cut.points() : inletPoints(state));
        double[] extent = new double[2 * model.axes];
        for (int i = 0; i < extent.length; i++) extent[i] = bounds[i / 2 + 3 * (i % 2)];
        // The films on the inlets are a device of the method, so the first row leaves them out.
        boolean first = state.steps == 0;
        return new Step(
                state.time,
                first ? state.ledger.seeded : state.regions.wetVolume(),
                first ? 0 : state.ledger.inflow(),
                flow.netInflow(),
                area,
                area > 0 ? pinned / area : 0,
                state.regions.pockets(model),
                extent,
                probePressures(state, flow),
                state.ledger.evaporated);
    }

    private static double[] inletPoints(State state) {
        int[] nodes = Indices.where(state.model.nodesOn(state.terrain.mesh, state.model::isInlet));
        double[] points = new double[3 * nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            System.arraycopy(state.terrain.mesh.points(), 3 * nodes[i], points, 3 * i, 3);
        }
        return points;
    }

    private static double[] probePressures(State state, Flow flow) {
        List<Probe> probes = state.model.setup.probes();
        Cut cut = flow.scene.cut;
        double[] pressures = new double[probes.size()], arrivals = state.probeArrivals.clone();
        for (int i = 0; i < pressures.length; i++) {
            Location at = Location.of(state.terrain.mesh, probes.get(i).at());
            if (at.interpolate(cut.level()) >= 0) {
                double[] gas = state.regions.gasPressures(state.model);
                for (int node : at.nodes()) pressures[i] = cut.level()[node] >= 0 ? gas[node] : pressures[i];
                continue;
            }
            if (arrivals[i] == State.NOT_YET) arrivals[i] = state.time;
            int from = Arrays.binarySearch(cut.parents(), at.cell()), to = from;
            while (from > 0 && cut.parents()[from - 1] == at.cell()) from--;
            while (to < cut.cellCount() && cut.parents()[to] == at.cell()) to++;
            Location inside = Location.among(
                    cut.points(),
                    cut.cells(),
                    at.nodes().length,
                    from,
                    to,
                    probes.get(i).at());
            double[] point = Arrays.copyOf(probes.get(i).at(), 3);
            pressures[i] = inside.interpolate(flow.head) + state.model.hydrostatic(point, 0);
        }
        state.probeArrivals = arrivals;
        return pressures;
    }

    static double volumeError(State state) {
        double volume = state.regions.wetVolume();
        return volume > 0 ? Math.abs(state.ledger.debt(volume)) / volume : 0;
    }

    static Summary summary(State state, Summary.Status status) {
        Map<String, OptionalDouble> probes = new LinkedHashMap<>();
        for (int i = 0; i < state.probeArrivals.length; i++) {
            double arrival = state.probeArrivals[i];
            probes.put(
                    state.model.setup.probes().get(i).name(),
                    arrival == State.NOT_YET ? OptionalDouble.empty() : OptionalDouble.of(arrival));
        }
        double volume = state.regions.wetVolume(), correction = volume > 0 ? state.ledger.correction / volume : 0;
        return new Summary(
                status,
                state.time,
                volume,
                volumeError(state),
                correction,
                state.steps,
                List.copyOf(state.warnings),
                probes);
    }
}
