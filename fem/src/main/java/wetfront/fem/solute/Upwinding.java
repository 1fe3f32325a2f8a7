package wetfront.fem.solute;

import java.util.Arrays;
import wetfront.fem.linear.NotConvergedException;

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

    /** The upstream node of each edge. */
    private final int[] givers;

    Upwinding(ControlVolumes volumes) {
        this.volumes = volumes;
        int[] feeding = new int[volumes.after.length];
        givers = new int[volumes.flows.length];
        for (int edge = 0; edge < givers.length; edge++) {
            givers[edge] = volumes.ends[2 * edge + (volumes.flows[edge] > 0 ? 0 : 1)];
            if (volumes.flows[edge] != 0) feeding[volumes.other(edge, givers[edge])]++;
        }
        downstream = new int[feeding.length];
        int end = 0;
        for (int node = 0; node < feeding.length; node++) {
            if (feeding[node] == 0) downstream[end++] = node;
        }
        for (int at = 0, looped = 0; at < downstream.length; at++) {
            if (at == end) {
                while (feeding[looped] <= 0) looped++;
                feeding[looped] = 0;
                downstream[end++] = looped;
            }
            int node = downstream[at];
            for (int s = volumes.edges.start()[node]; s < volumes.edges.start()[node + 1]; s++) {
                int edge = volumes.edges.members()[s], other = volumes.other(edge, node);
                if (volumes.flowFrom(node, edge) > 0 && --feeding[other] == 0) downstream[end++] = other;
            }
        }
    }

    /**
     * Moves a solute, and returns how much of it left through the boundary [mol].
     *
     * @param amounts at each node, with what enters or dissolves there; used up [mol]
     * @param next all zero; takes the new concentrations
     */
    double advect(Substep part, double retardation, double[] old, double[] amounts, double[] next) {
        double left = 0, scale = 0;
        double[] implicit = new double[old.length];

        double[] passed = new double[old.length];
        for (int node = 0; node < old.length; node++) {
            double courant = part.outflows()[node] > 0 ? part.courants()[node] / retardation : 0,
                    explicit = courant > 1 ? 1 / courant : 1;
            implicit[node] = 1 - explicit;

            passed[node] = part.share() * explicit * old[node];
            amounts[node] -= passed[node] * part.outflows()[node];
            if (volumes.inflows[node] < 0) left -= passed[node] * volumes.inflows[node];
        }
        for (int edge = 0; edge < givers.length; edge++) {
            amounts[volumes.other(edge, givers[edge])] += passed[givers[edge]] * Math.abs(volumes.flows[edge]);
        }
        int[] waiting =
                Arrays.stream(downstream).filter(node -> implicit[node] > 0).toArray();
        for (int sweep = 0; ; sweep++) {
            double most = 0;
            for (int node : waiting) {
                if (!(amounts[node] > 0)) continue;
                double rise = amounts[node]
                        / (retardation * part.last()[node] + implicit[node] * part.share() * part.outflows()[node]);
                left += pass(part, node, implicit[node] * rise, amounts);
                amounts[node] = 0;
                next[node] += rise;
                most = Math.max(most, rise);
            }
            scale = Math.max(scale, most);
            if (most <= SETTLED * scale) break;
            if (sweep == MOST_SWEEPS) throw new NotConvergedException("the advection of a solute did not settle");
        }
        for (int node = 0; node < old.length; node++) {
            if (implicit[node] == 0 && part.last()[node] > 0) {
                next[node] = Math.max(0, amounts[node]) / (retardation * part.last()[node]);
            }
        }
        return left;
    }

    /** Sends the outflows of a node on at a concentration, and returns what goes through the boundary. */
    private double pass(Substep part, int node, double concentration, double[] amounts) {
        double carried = part.share() * concentration;
        amounts[node] -= carried * part.outflows()[node];
        for (int s = volumes.edges.start()[node]; s < volumes.edges.start()[node + 1]; s++) {
            int edge = volumes.edges.members()[s];
            double flow = volumes.flowFrom(node, edge);
            if (flow > 0) amounts[volumes.other(edge, node)] += carried * flow;
        }
        return carried * Math.max(0, -volumes.inflows[node]);
    }
}
