package wetfront.fem.engine;

import java.util.Arrays;
import wetfront.fem.Boundary;
import wetfront.fem.Boundary.Control;
import wetfront.mesh.Mesh;
import wetfront.mesh.front.Cut;
import wetfront.mesh.front.DisjointSets;
import wetfront.mesh.front.Indices;

/** The conditions on the fixed boundaries of the wet mesh at one moment, and what they mean for each wet body. */
final class Supply {
    /** What feeds a wet body. */
    enum Feed {
        /** An inlet at a given pressure. */
        PRESSURE,
        /** Only inlets at a given rate, which bring more than evaporates. */
        RATE,
        /** Nothing that could move its front. */
        NONE
    }

    /** The open inlet or the outlet that each node lies on, or −1. */
    final int[] ports;
    /** The head at each node of an outlet, or of an inlet at a given pressure [Pa]. */
    final double[] heads;
    /** What each node takes in from inlets at a given rate [m³/s]. */
    final double[] sources;
    /** What evaporates at each node [m³/s]. */
    final double[] sinks;
    /** The nodes of inlets at a given pressure. */
    final int[] fixed;

    final int[] outlets;
    final DisjointSets.Labels bodies;
    final Feed[] feeds;
    /** Sources less sinks of each body [m³/s]. */
    final double[] surplus;
    /** What each boundary brings at a given rate [m³/s]. */
    final double[] rates;

    private final Terrain terrain;
    private final Model model;
    private final Cut cut;
    private final double[] fluxAreas;
    private boolean choked;

    Supply(Terrain terrain, Cut cut, Stiffness stiffness, double time, boolean[] open) {
        this.terrain = terrain;
        this.cut = cut;
        model = terrain.model;
        int size = cut.nodeCount();
        ports = new int[size];
        Arrays.fill(ports, -1);
        heads = new double[size];
        sources = new double[size];
        sinks = stiffness.sinks().clone();
        rates = new double[open.length];
        fluxAreas = new double[size];
        claimNodes(open);

        DisjointSets sets = stiffness.bodies();
        int[] firstNode = new int[open.length];
        Arrays.fill(firstNode, -1);
        boolean[] isFixed = new boolean[size], isOutlet = new boolean[size];
        for (int node = 0; node < size; node++) {
            if (ports[node] < 0) continue;
            Boundary boundary = model.boundary(ports[node]);
            double value = boundary.value().at(time);
            switch (boundary.control()) {
                case PRESSURE -> heads[node] = value - model.hydrostatic(cut.points(), node);
                case LEVEL -> heads[node] = value * model.weightNorm;
                case FLUX -> sources[node] = value * fluxAreas[node];
                case FLOW_RATE -> {
                    // Its nodes share one unknown, so any one of them can take all of the rate.
                    if (firstNode[ports[node]] < 0) {
                        firstNode[ports[node]] = node;
                        sources[node] = value;
                    }
                    sets.join(firstNode[ports[node]], node);
                }
            }
            isOutlet[node] = boundary.type() == Boundary.Type.OUTLET;
            isFixed[node] = !isOutlet[node] && !boundary.control().isRate();
        }
        fixed = Indices.where(isFixed);
        outlets = Indices.where(isOutlet);
        bodies = sets.label(node -> true);
        feeds = new Feed[bodies.count()];
        surplus = new double[bodies.count()];
        classifyBodies();
    }

    /** Whether some inlet cannot deliver its rate, because the part that it feeds is full. */
    boolean isChoked() {
        return choked;
    }

    Feed feedAt(int node) {
        return feeds[bodies.of()[node]];
    }

    /** Whether the node shares its head with the other nodes of its inlet. */
    boolean isTied(int node) {
        return ports[node] >= 0 && model.boundary(ports[node]).control() == Control.FLOW_RATE;
    }

    private void claimNodes(boolean[] open) {
        int[] winners = new int[model.selections.size()];
        Arrays.fill(winners, -1);
        for (int s = 0; s < winners.length; s++) {
            for (int boundary : model.selections.get(s)) {
                boolean passes = open[boundary] || model.boundary(boundary).type() == Boundary.Type.OUTLET;
                if (passes && rank(boundary, false) > rank(winners[s], false)) winners[s] = boundary;
            }
        }
        Mesh mesh = terrain.mesh;
        for (int facet = 0, d = mesh.dimension(); facet < mesh.facetCount(); facet++) {
            int winner = winners[mesh.facetTags()[facet]];
            for (int i = facet * d; i < (facet + 1) * d && winner >= 0; i++) {
                int node = cut.nodeOf()[mesh.facets()[i]];
                if (node >= 0 && rank(winner, true) > rank(ports[node], true)) ports[node] = winner;
            }
        }
        for (int facet = 0; facet < mesh.facetCount(); facet++) {
            int winner = winners[mesh.facetTags()[facet]];
            if (winner >= 0 && model.boundary(winner).control() == Control.FLUX) shareFlux(facet, winner);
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
        Mesh mesh = terrain.mesh;
        int d = mesh.dimension();
        int[] nodes = Arrays.copyOfRange(mesh.facets(), facet * d, (facet + 1) * d);
        double[] shares = new double[d];
        terrain.shareArea(mesh.cellTags()[terrain.background.cellOn(nodes)], mesh.points(), nodes, shares);
        double all = 0, own = 0;
        for (int i = 0; i < d; i++) {
            all += shares[i];
            if (ports[cut.nodeOf()[nodes[i]]] != inlet) shares[i] = 0;
            own += shares[i];
        }
        for (int i = 0; i < d && own > 0; i++) fluxAreas[cut.nodeOf()[nodes[i]]] += shares[i] * all / own;
    }

    /** A front cannot recede, so a body that is fed too little loses no more than it gets; a full one takes no more. */
    private void classifyBodies() {
        int[] body = bodies.of();
        double[] given = new double[feeds.length], lost = new double[feeds.length];
        boolean[] hasExit = new boolean[feeds.length];
        for (int node = 0; node < body.length; node++) {
            given[body[node]] += sources[node];
            lost[body[node]] += sinks[node];
        }
        for (int node : cut.front().nodes()) hasExit[body[node]] = true;
        for (int node : outlets) hasExit[body[node]] = true;
        for (int b = 0; b < feeds.length; b++) {
            surplus[b] = given[b] - lost[b];
            feeds[b] = surplus[b] > 0 && hasExit[b] ? Feed.RATE : Feed.NONE;
        }
        for (int node : fixed) feeds[body[node]] = Feed.PRESSURE;
        for (int node = 0; node < body.length; node++) {
            int b = body[node];
            if (feeds[b] == Feed.NONE && surplus[b] < 0) sinks[node] *= given[b] / lost[b];
            if (feeds[b] == Feed.NONE && surplus[b] > 0) {
                sources[node] *= lost[b] / given[b];
                choked = true;
            }
            if (ports[node] >= 0) rates[ports[node]] += sources[node];
        }
    }
}
