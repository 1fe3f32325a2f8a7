package wetfront.fem.solute;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import wetfront.fem.Solute;
import wetfront.fem.linear.SpdSolver;
import wetfront.mesh.front.Indices;

/**
 * Diffusion and dispersion along the edges whose weight is positive, which keeps a concentration within its bounds. Each
 * edge is explicit as far as its nodes allow, so only the stiff ones need a linear solve.
 */
final class Spreading {
    /** Of the highest concentration. What the solve leaves is lost from the amount. */
    private static final double TOLERANCE = 1e-13;

    /** For each edge: what passes along it in a substep for a unit difference of concentration [m³]. Empty if nothing spreads. */
    final double[] weights;

    /** The sum of the positive weights at each node. */
    private final double[] totals;

    /** The edges whose weight is positive. */
    private final int[] edges;

    /** The part of each weight that the last substep took implicitly. */
    private final double[] implicit;

    private Spreading(double[] weights, double[] totals, int[] edges) {
        implicit = new double[weights.length];
        this.edges = edges;
        this.weights = weights;
        this.totals = totals;
    }

    static boolean acts(Solute solute) {
        return solute.diffusivity() + solute.alongDispersivity() + solute.acrossDispersivity() > 0;
    }

    /** For substeps that have this share of a step, and this duration. */
    static Spreading of(ControlVolumes volumes, Solute solute, double share, double duration) {
        double along = solute.alongDispersivity(), across = solute.acrossDispersivity();
        double[] weights = new double[acts(solute) ? volumes.flows.length : 0],
                totals = new double[volumes.after.length];
        boolean[] positive = new boolean[weights.length];
        for (int edge = 0; edge < weights.length; edge++) {
            weights[edge] = solute.diffusivity() * duration * volumes.diffusive[edge]
                    + share * (across * volumes.dispersive[edge] + (along - across) * volumes.streamwise[edge]);
            positive[edge] = weights[edge] > 0;
        }
        int[] edges = Indices.where(positive);
        for (int edge : edges) {
            totals[volumes.ends[2 * edge]] += weights[edge];
            totals[volumes.ends[2 * edge + 1]] += weights[edge];
        }
        return new Spreading(weights, totals, edges);
    }

    /** Spreads concentrations in place, and returns ∫ |δc| of the implicit part, whose error grows with the step [mol]. */
    double apply(Substep part, double retardation, double[] c) {
        if (weights.length == 0) return 0;
        int[] ends = part.volumes().ends;
        double[] explicit = new double[c.length], capacities = new double[c.length], amounts = new double[c.length];
        for (int node = 0; node < c.length; node++) {
            capacities[node] = retardation * part.last()[node];
            amounts[node] = capacities[node] * c[node];
            // With half of what would stay positive, the shortest waves die out and do not change sign.
            explicit[node] = 2 * totals[node] > capacities[node] ? capacities[node] / (2 * totals[node]) : 1;
        }
        boolean[] stiff = new boolean[c.length];
        for (int edge : edges) {
            int a = ends[2 * edge], b = ends[2 * edge + 1];
            double weight = weights[edge] * Math.min(explicit[a], explicit[b]);
            amounts[a] += weight * (c[b] - c[a]);
            amounts[b] -= weight * (c[b] - c[a]);
            implicit[edge] = weights[edge] - weight;
            if (implicit[edge] > 0) stiff[a] = stiff[b] = true;
        }
        for (int node = 0; node < c.length; node++) {
            if (capacities[node] > 0) c[node] = amounts[node] / capacities[node];
        }
        int[] nodes = Indices.where(stiff);
        solve(part.volumes(), implicit, capacities, amounts, nodes, c);
        return Arrays.stream(nodes)
                .mapToDouble(node -> Math.abs(part.last()[node] * c[node] - amounts[node] / retardation))
                .sum();
    }

    private static void solve(
            ControlVolumes volumes, double[] weights, double[] capacities, double[] amounts, int[] nodes, double[] c) {
        double[] values = Indices.pick(c, nodes), scales = new double[nodes.length];
        double highest = SoluteAccount.highest(c);
        if (SoluteAccount.highest(values) <= TOLERANCE * highest) return;
        DMatrixSparseCSC matrix = volumes.laplacian(weights, capacities, nodes);
        Arrays.setAll(scales, row -> 1 / (TOLERANCE * highest * matrix.nz_values[matrix.col_idx[row]]));
        new SpdSolver(matrix).solve(Indices.pick(amounts, nodes), values, scales, Math.sqrt(nodes.length));
        for (int row = 0; row < nodes.length; row++) c[nodes[row]] = Math.max(0, values[row]);
    }
}
