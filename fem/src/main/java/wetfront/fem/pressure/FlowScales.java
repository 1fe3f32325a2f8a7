package wetfront.fem.pressure;

import org.jspecify.annotations.Nullable;
import wetfront.fem.assembly.Stiffness;
import wetfront.fem.model.Material;
import wetfront.fem.model.MeshedCase;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.DisjointSets;

/**
 * What counts as a small flow, place by place. A piece of front may get a millionth of what passes through its wet body
 * to an outlet, and one material may conduct a million times less than the next, so no one scale serves.
 */
final class FlowScales {
    /** A piece of front is solved to its tolerance down to this share of the flow that its pressures could drive. */
    private static final double SLOWEST = 1e-3;

    /** What the changes leave when they are added with their signs builds up from step to step, so it gets this share of the tolerance. */
    private static final double BIAS = 0.05;

    /** The rounding error of a sum of flows, over its diagonal term. */
    private static final double ROUNDING = 2e-15;

    private final MeshedCase model;
    private final Stiffness stiffness;
    private final WetBodies bodies;
    private final FrontNodes front;
    private final DisjointSets.Labels pieces;

    FlowScales(Stiffness stiffness, WetBodies bodies, FrontNodes front, DisjointSets.Labels pieces) {
        this.stiffness = stiffness;
        this.bodies = bodies;
        this.front = front;
        this.pieces = pieces;
        model = front.domain.model;
    }

    /** The size of the pressures [Pa]. */
    double pressure(double[] head) {
        double most = model.pressureScale;
        for (double value : head) most = Math.max(most, Math.abs(value));
        return most;
    }

    /** The flow to each front node, but not less than counts as none [m³/s]. */
    double[] atFront(double[] speeds, double pressure) {
        double[] flows = new double[speeds.length];
        Parallel.forRange(flows.length, (from, to) -> {
            for (int k = from; k < to; k++) {
                // Creep is far slower still, and adds up over a long time.
                double slowest = front.closures[k].creeps() && speeds[k] > 0
                        ? 0
                        : SLOWEST * pressure / (front.resistances[k] * model.length);
                flows[k] = front.poreAreas[k] * (Math.abs(speeds[k]) + slowest);
            }
        });
        return flows;
    }

    /** The sum over each body of values at the front nodes. */
    double[] byBody(double[] values) {
        return Parallel.sums(values.length, bodies.count(), (from, to, sums) -> {
            for (int k = from; k < to; k++) sums[bodies.labels()[front.crossings.nodes()[k]]] += values[k];
        });
    }

    /**
     * The flow that matters in each body: what goes to its front, or what comes in if it has no front that can move [m³/s].
     *
     * @param speeds of the front nodes, or null in the conjugate problem
     */
    double[] ofBodies(double[] inflows, double @Nullable [] speeds, double pressure) {
        double[] flows = byBody(atFront(speeds == null ? new double[front.size()] : speeds, pressure));
        for (int b = 0; b < flows.length; b++) {
            if (speeds == null || flows[b] == 0) flows[b] += inflows[b] + leastFlow(pressure);
        }
        return flows;
    }

    /** The flow that counts as none where there is no front to judge by: that through the tightest material. */
    private double leastFlow(double pressure) {
        double resistance = 0;
        for (Material material : model.materials) resistance = Math.max(resistance, material.resistance());
        return SLOWEST * pressure * model.poreVolume / (resistance * model.length * model.length);
    }

    /**
     * What each node may leave unbalanced [m³/s]: its share of its body's, and no more than would change its own head by
     * the tolerance, but no less than rounding leaves.
     */
    double[] imbalances(double[] bodyFlows, double pressure, double tolerance) {
        int[] body = bodies.labels(), sizes = new int[bodies.count()];
        for (int label : body) sizes[label]++;
        double[] imbalances = new double[body.length];
        Parallel.forRange(body.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                double own = stiffness.diagonal(node) * pressure, share = bodyFlows[body[node]] / sizes[body[node]];
                imbalances[node] = tolerance * (own > 0 ? Math.min(share, own) : share) + ROUNDING * own;
            }
        });
        return imbalances;
    }

    /** Whether these changes of flow at the front nodes are within the tolerance for every piece of the front. */
    boolean areSmall(double[] changes, double[] frontFlows, double pressure, double tolerance) {
        // For each piece: the sum of their sizes, their sum, what is allowed, and what rounding can do.
        double[] totals = Parallel.sums(changes.length, 4 * pieces.count(), (from, to, sums) -> {
            for (int k = from; k < to; k++) {
                int at = 4 * pieces.of()[front.crossings.dryEnd(k)];
                sums[at] += Math.abs(changes[k]);
                sums[at + 1] += changes[k];
                sums[at + 2] += tolerance * frontFlows[k];
                sums[at + 3] +=
                        ROUNDING * pressure * stiffness.diagonal(front.crossings.nodes()[k]);
            }
        });
        for (int at = 0; at < totals.length; at += 4) {
            double allowed = totals[at + 2], noise = totals[at + 3];
            if (!(totals[at] <= allowed + noise && Math.abs(totals[at + 1]) <= BIAS * allowed + noise)) return false;
        }
        return true;
    }
}
