package wetfront.fem.run;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import wetfront.fem.Solute;
import wetfront.fem.Step;
import wetfront.fem.Summary;
import wetfront.fem.model.MeshedCase;
import wetfront.fem.model.Valves;
import wetfront.fem.pressure.FrontNodes;
import wetfront.fem.pressure.PressureField;
import wetfront.fem.solute.SoluteAccount;
import wetfront.fem.time.Milestones;
import wetfront.fem.time.State;
import wetfront.mesh.Simplex;
import wetfront.mesh.front.Indices;

/** The figures of a state: a row of the history, and the summary. */
final class RunFigures {
    private RunFigures() {}

    /** The row for a solved state. */
    static Step row(State state, PressureField flow) {
        MeshedCase model = state.model();
        FrontNodes frontNodes = flow.problem().front();
        double area = 0, pinned = 0;
        for (int k = 0; k < frontNodes.size(); k++) {
            area += frontNodes.areas[k];
            if (flow.stagnation().isPinned(k)) pinned += frontNodes.areas[k];
        }
        double[] bounds = Simplex.bounds(
                flow.problem().cut().nodeCount() > 0 ? flow.problem().cut().points() : inletPoints(state));
        double[] extent = new double[2 * model.axes];
        for (int i = 0; i < extent.length; i++) extent[i] = bounds[i / 2 + 3 * (i % 2)];
        // The films on the inlets are a device of the method, so the first row leaves them out.
        boolean first = state.steps() == 0;
        return new Step(
                state.time(),
                first ? state.balance().seeded() : state.regions().wetVolume(),
                first ? 0 : state.balance().inflow(),
                Arrays.stream(Ports.flows(state, flow)).sum(),
                area,
                area > 0 ? pinned / area : 0,
                state.regions().pockets(model),
                extent,
                Probes.pressures(state, flow),
                state.balance().evaporated(),
                Ports.readings(state, flow),
                soluteReadings(state));
    }

    private static List<Step.Species> soluteReadings(State state) {
        List<Solute> solutes = state.model().setup.chemistry().solutes();
        double[] amounts = amounts(state);
        return IntStream.range(0, solutes.size())
                .mapToObj(s -> new Step.Species(
                        solutes.get(s).name(), amounts[s], Probes.concentrations(state, solutes.get(s))))
                .toList();
    }

    /** Of each solute, from its concentrations and the present mesh [mol]. */
    static double[] amounts(State state) {
        if (!state.model().hasSolutes()) return new double[0];
        return SoluteAccount.amounts(
                state.model().setup.chemistry(),
                state.fields(),
                state.domain().wetVolumes(state.fields().levelSet()).atNodes());
    }

    static Map<String, Summary.Species> soluteTotals(State state) {
        return state.solutes().totals(state.model().setup.chemistry(), amounts(state));
    }

    private static double[] inletPoints(State state) {
        int[] nodes = Indices.where(state.model().nodesOn(state.domain().mesh, state.model()::isInlet));
        double[] points = new double[3 * nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            System.arraycopy(state.domain().mesh.points(), 3 * nodes[i], points, 3 * i, 3);
        }
        return points;
    }

    static double volumeError(State state) {
        double volume = state.regions().wetVolume();
        return volume > 0 ? Math.abs(state.balance().imbalance(volume)) / volume : 0;
    }

    static double volumeCorrection(State state) {
        double volume = state.regions().wetVolume();
        return volume > 0 ? state.balance().correction() / volume : 0;
    }

    static Summary summary(State state, Summary.Status status, List<String> warnings) {
        Map<String, OptionalDouble> probes = new LinkedHashMap<>();
        for (int i = 0; i < state.probeArrivals().length; i++) {
            double arrival = state.probeArrivals()[i];
            probes.put(
                    state.model().setup.probes().get(i).name(),
                    arrival == Valves.NOT_YET ? OptionalDouble.empty() : OptionalDouble.of(arrival));
        }
        Milestones milestones = state.milestones();
        int lastAxes = state.regions().regions().isEmpty() && state.steps() > 0 && milestones.frontEnded() != 0
                ? state.model().axes
                : 0;
        double volume = state.regions().wetVolume();
        return new Summary(
                status,
                state.time(),
                volume,
                volumeError(state),
                volumeCorrection(state),
                state.steps(),
                List.copyOf(warnings),
                probes,
                Ports.totals(state),
                Arrays.stream(milestones.lastDry(), 0, lastAxes).boxed().toList(),
                milestones.hasFrontEnded() ? OptionalDouble.of(milestones.frontEnded()) : OptionalDouble.empty(),
                soluteTotals(state));
    }
}
