package wetfront.fem.solute;

import wetfront.fem.linear.NotConvergedException;
import wetfront.mesh.front.Indices;

/**
 * Advection of first order, which keeps a concentration within its bounds for a step of any length. A node passes on
 * its old concentration as far as its content goes, and its new one beyond that.
 */
final class Upwinding {
    /** Where flows between nodes form a loop, it is swept until concentrations change by less than this share. */
    private static final double SETTLED = 1e-13;

    /** A few are usual. This only ends a sweep that has stalled. */
    private static final int MOST_SWEEPS = 10_000;

    private final ControlVolumes volumes;

    /** The nodes, each after those that feed it, as far as there are no loops. */
    private final int[] downstream;

    /** The edges by their upstream nodes, and for each of those entries both its nodes and what it carries [m³]. */
    private final int[] start;

    private final int[] givers;
    private final int[] takers;
    private final double[] flows;

    Upwinding(ControlVolumes volumes) {
        this.volumes = volumes;
        start = new int[volumes.after.length + 1];
        for (int edge = 0; edge < volumes.flows.length; edge++) {
            if (volumes.flows[edge] != 0) start[volumes.giver(edge) + 1]++;
        }
        givers = new int[Indices.accumulate(start)];
        takers = new int[givers.length];
        flows = new double[givers.length];
        int[] next = start.clone();
        for (int edge = 0; edge < volumes.flows.length; edge++) {
            if (volumes.flows[edge] == 0) continue;
            int giver = volumes.giver(edge), at = next[giver]++;
            givers[at] = giver;
            takers[at] = volumes.other(edge, giver);
            flows[at] = Math.abs(volumes.flows[edge]);
        }
        downstream = sortDownstream();
    }

    private int[] sortDownstream() {
        int[] feeding = new int[volumes.after.length], order = new int[feeding.length];
        for (int taker : takers) feeding[taker]++;
        int end = 0;
        for (int node = 0; node < feeding.length; node++) {
            if (feeding[node] == 0) order[end++] = node;
        }
        for (int at = 0, looped = 0; at < order.length; at++) {
            if (at == end) {
                while (feeding[looped] <= 0) looped++;
                feeding[looped] = 0;
                order[end++] = looped;
            }
            for (int s = start[order[at]]; s < start[order[at] + 1]; s++) {
                if (--feeding[takers[s]] == 0) order[end++] = takers[s];
            }
        }
        return order;
    }

    /**
     * Moves a solute, and returns how much of it left through the boundary [mol].
     *
     * @param amounts at each node, with what enters or dissolves there; used up [mol]
     * @param next all zero; takes the new concentrations
     */
    double advect(Substep part, double retardation, double[] old, double[] amounts, double[] next) {
        double left = 0, mobileShare = 1 / retardation;
        double[] implicit = new double[old.length], passed = new double[old.length];
        for (int node = 0; node < old.length; node++) {
            double courant = part.outflows()[node] > 0 ? part.courants()[node] * mobileShare : 0,
                    explicit = courant > 1 ? 1 / courant : 1;
            implicit[node] = 1 - explicit;
            passed[node] = part.share() * explicit * old[node];
            amounts[node] -= passed[node] * part.outflows()[node];
            if (volumes.inflows[node] < 0) left -= passed[node] * volumes.inflows[node];
        }
        for (int s = 0; s < flows.length; s++) amounts[takers[s]] += passed[givers[s]] * flows[s];
        left += settle(part, retardation, implicit, amounts, next);
        for (int node = 0; node < old.length; node++) {
            if (implicit[node] == 0 && part.last()[node] > 0) {
                next[node] = Math.max(0, amounts[node]) / (retardation * part.last()[node]);
            }
        }
        return left;
    }

    /** Solves for the nodes that pass on this share of their outflow implicitly, and returns what that sends through the boundary. */
    private double settle(Substep part, double retardation, double[] implicit, double[] amounts, double[] next) {
        int[] waiting = new int[downstream.length];
        int count = 0;
        for (int node : downstream) {
            if (implicit[node] > 0) waiting[count++] = node;
        }
        double left = 0, scale = 0;
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            double most = 0;
            for (int w = 0; w < count; w++) {
                int node = waiting[w];
                if (!(amounts[node] > 0)) continue;
                double rise = amounts[node]
                        / (retardation * part.last()[node] + implicit[node] * part.share() * part.outflows()[node]);
                left += pass(node, part.share() * implicit[node] * rise, amounts);
                amounts[node] = 0;
                next[node] += rise;
                most = Math.max(most, rise);
            }
            scale = Math.max(scale, most);
            if (most <= SETTLED * scale) return left;
        }
        throw new NotConvergedException("the advection of a solute did not settle");
    }

    /** Sends the outflows of a node on at a concentration, and returns what goes through the boundary. */
    private double pass(int node, double concentration, double[] amounts) {
        for (int s = start[node]; s < start[node + 1]; s++) amounts[takers[s]] += concentration * flows[s];
        return concentration * Math.max(0, -volumes.inflows[node]);
    }
}
