package wetfront.fem.pressure;

import java.util.Arrays;
import java.util.stream.IntStream;
import wetfront.fem.Boundary;
import wetfront.fem.Boundary.Control;
import wetfront.fem.model.Coefficients;
import wetfront.fem.model.MaterialMesh;
import wetfront.fem.model.MeshedCase;
import wetfront.mesh.Mesh;
import wetfront.mesh.front.Cut;
import wetfront.mesh.front.Indices;

/** The conditions on the fixed boundaries of the wet mesh at one moment. */
public final class BoundaryConditions {
    /** The open inlet or the outlet that each node lies on, or −1. */
    public final int[] ports;

    /** The head at each node of an outlet or of an inlet at a given pressure, and the most that it may be at a limited one [Pa]. */
    final double[] heads;

    /** What the inlets at a given rate offer each node [m³/s]. */
    final double[] sources;

    /** The nodes of inlets at a given pressure. */
    int[] fixed = {};

    int[] outlets = {};

    /** The nodes of inlets at a given rate that have a limit on their pressure. */
    int[] limited = {};

    private final MaterialMesh domain;
    private final MeshedCase model;
    private final Cut cut;
    private final double[] fluxAreas;

    private BoundaryConditions(MaterialMesh domain, Cut cut) {
        this.domain = domain;
        this.cut = cut;
        model = domain.model;
        ports = new int[cut.nodeCount()];
        heads = new double[ports.length];
        sources = new double[ports.length];
        fluxAreas = new double[ports.length];
    }

    /** The conditions while these boundaries are open. */
    public static BoundaryConditions of(Coefficients coefficients, Cut cut, boolean[] open) {
        BoundaryConditions conditions = new BoundaryConditions(coefficients.domain(), cut);
        conditions.claimNodes(open);
        conditions.setValues(coefficients);
        return conditions;
    }

    private void setValues(Coefficients coefficients) {
        boolean[] isFixed = new boolean[ports.length], isOutlet = new boolean[ports.length];
        boolean[] given = new boolean[boundaryCount()];
        for (int node = 0; node < ports.length; node++) {
            if (ports[node] < 0) continue;
            Boundary boundary = model.boundary(ports[node]);
            double value = coefficients.boundaryValue(ports[node]);
            switch (boundary.control()) {
                case PRESSURE -> heads[node] = value - model.hydrostatic(cut.points(), node);
                case LEVEL -> heads[node] = value * model.weightNorm - model.datum;
                case FLUX -> sources[node] = value * fluxAreas[node];
                // Its nodes share one unknown, so any one of them can take all of the rate.
                case FLOW_RATE -> sources[node] = given[ports[node]] ? 0 : value;
            }
            given[ports[node]] = true;
            isOutlet[node] = boundary.type().drains();
            isFixed[node] = !isOutlet[node] && !boundary.control().isRate();
        }
        fixed = Indices.where(isFixed);
        outlets = Indices.where(isOutlet);
        setLimits();
    }

    /** A flux is limited node by node. An inlet that has one head is limited in its mean pressure. */
    private void setLimits() {
        if (model.setup.boundaries().stream().noneMatch(port -> Double.isFinite(port.maxPressure()))) return;
        limited = IntStream.range(0, ports.length)
                .filter(node -> ports[node] >= 0
                        && Double.isFinite(model.boundary(ports[node]).maxPressure()))
                .toArray();
        double[] areas = new double[boundaryCount()], sums = areas.clone();
        for (int node : limited) {
            areas[ports[node]] += fluxAreas[node];
            sums[ports[node]] += fluxAreas[node] * model.hydrostatic(cut.points(), node);
        }
        for (int node : limited) {
            double hydrostatic =
                    isTied(node) ? sums[ports[node]] / areas[ports[node]] : model.hydrostatic(cut.points(), node);
            heads[node] = model.boundary(ports[node]).maxPressure() - hydrostatic;
        }
    }

    int boundaryCount() {
        return model.setup.boundaries().size();
    }

    /** Whether the node shares its head with the other nodes of its inlet. */
    boolean isTied(int node) {
        return ports[node] >= 0 && model.boundary(ports[node]).control() == Control.FLOW_RATE;
    }

    private void claimNodes(boolean[] open) {
        Arrays.fill(ports, -1);
        int[] winners = new int[model.selections.size()];
        Arrays.fill(winners, -1);
        for (int s = 0; s < winners.length; s++) {
            for (int boundary : model.selections.get(s)) {
                boolean passes = open[boundary] && model.boundary(boundary).type() != Boundary.Type.VENT;
                if (passes && rank(boundary, false) > rank(winners[s], false)) winners[s] = boundary;
            }
        }
        Mesh mesh = domain.mesh;
        for (int facet = 0, d = mesh.dimension(); facet < mesh.facetCount(); facet++) {
            int winner = winners[mesh.facetTags()[facet]];
            for (int i = facet * d; i < (facet + 1) * d && winner >= 0; i++) {
                int node = cut.nodeOf()[mesh.facets()[i]];
                if (node >= 0 && rank(winner, true) > rank(ports[node], true)) ports[node] = winner;
            }
        }
        for (int facet = 0; facet < mesh.facetCount(); facet++) {
            int winner = winners[mesh.facetTags()[facet]];
            if (winner >= 0 && model.boundary(winner).control().isRate()) shareFlux(facet, winner);
        }
    }

    /** Inlets beat outlets and later beats earlier. At a shared node a flux gives way, as it needs no node of its own. */
    private int rank(int boundary, boolean atNode) {
        if (boundary < 0) return -1;
        Boundary port = model.boundary(boundary);
        int kind = port.type() != Boundary.Type.INLET ? 0 : atNode && port.control() == Control.FLUX ? 1 : 2;
        return kind * model.setup.boundaries().size() + boundary;
    }

    /** Shares the area of a facet among those of its nodes that belong to its inlet. */
    private void shareFlux(int facet, int inlet) {
        Mesh mesh = domain.mesh;
        int d = mesh.dimension();
        int[] nodes = Arrays.copyOfRange(mesh.facets(), facet * d, (facet + 1) * d);
        double[] shares = new double[d];
        domain.shareArea(domain.background.cellOn(nodes), mesh.points(), nodes, shares);
        double all = 0, own = 0;
        for (int i = 0; i < d; i++) {
            all += shares[i];
            if (ports[cut.nodeOf()[nodes[i]]] != inlet) shares[i] = 0;
            own += shares[i];
        }
        for (int i = 0; i < d && own > 0; i++) fluxAreas[cut.nodeOf()[nodes[i]]] += shares[i] * all / own;
    }
}
