package wetfront.fem.solute;

import java.util.Arrays;

/**
 * Takes the smearing of {@link Upwinding} back, as far as no node then leaves the range of its neighbours (Zalesak, 1979).
 * What it aims at is the Taylor–Galerkin scheme, which in one dimension is Leonard's QUICKEST, of third order. The edges that
 * {@link Spreading} leaves out come back here too.
 */
final class FluxCorrection {
    /** Between nodes that differ by less than this share of the highest concentration, there is nothing to sharpen. */
    private static final double LEVEL = 1e-7;

    private FluxCorrection() {}

    /**
     * Corrects the concentrations {@code c} in place.
     *
     * @param advected those after upwinding alone
     * @param spreading the weights of the edges, or none
     *
     */
    static void apply(
            Substep part, double retardation, double[] old, double[] advected, double[] spreading, double[] c) {
        int[] ends = part.volumes().ends, edges = unevenEdges(ends, c);
        double[] fluxes = new double[edges.length], gains = new double[c.length], losses = new double[c.length];
        double[] before = new double[c.length], upper = c.clone(), lower = c.clone();
        // A node that was dry had no concentration.
        Arrays.setAll(before, node -> part.first()[node] > 0 ? old[node] : c[node]);
        for (int i = 0; i < edges.length; i++) {
            int edge = edges[i], a = ends[2 * edge], b = ends[2 * edge + 1];
            fluxes[i] = flux(part, retardation, edge, old, advected);
            if (spreading.length > 0 && spreading[edge] < 0) fluxes[i] += spreading[edge] * (c[b] - c[a]);
            double high = Math.max(Math.max(before[a], c[a]), Math.max(before[b], c[b])),
                    low = Math.min(Math.min(before[a], c[a]), Math.min(before[b], c[b]));
            upper[a] = Math.max(upper[a], high);
            upper[b] = Math.max(upper[b], high);
            lower[a] = Math.min(lower[a], low);
            lower[b] = Math.min(lower[b], low);
            gains[fluxes[i] > 0 ? a : b] += Math.abs(fluxes[i]);
            losses[fluxes[i] > 0 ? b : a] += Math.abs(fluxes[i]);
        }
        for (int node = 0; node < c.length; node++) {
            double capacity = retardation * part.last()[node];
            if (gains[node] > 0) gains[node] = Math.min(1, capacity * (upper[node] - c[node]) / gains[node]);
            if (losses[node] > 0) losses[node] = Math.min(1, capacity * (c[node] - lower[node]) / losses[node]);
        }
        for (int i = 0; i < edges.length; i++) {
            int taker = ends[2 * edges[i] + (fluxes[i] > 0 ? 0 : 1)],
                    giver = part.volumes().other(edges[i], taker);
            double amount = Math.abs(fluxes[i]) * Math.min(gains[taker], losses[giver]);
            if (amount == 0) continue;
            c[taker] += amount / (retardation * part.last()[taker]);
            c[giver] = Math.max(0, c[giver] - amount / (retardation * part.last()[giver]));
        }
    }

    private static int[] unevenEdges(int[] ends, double[] c) {
        double level = LEVEL * SoluteAccount.highest(c);
        int[] edges = new int[ends.length / 2];
        int count = 0;
        for (int edge = 0; edge < edges.length; edge++) {
            edges[count] = edge;
            count += Math.abs(c[ends[2 * edge]] - c[ends[2 * edge + 1]]) > level ? 1 : 0;
        }
        return Arrays.copyOf(edges, count);
    }

    /** What the first node of an edge should get from the second [mol]. */
    private static double flux(Substep part, double retardation, int edge, double[] old, double[] advected) {
        ControlVolumes volumes = part.volumes();
        int a = volumes.ends[2 * edge], b = volumes.ends[2 * edge + 1];
        double courant = Math.max(part.courants()[a], part.courants()[b]) / retardation;
        if (courant >= 1) return 0;
        double smearing =
                part.share() * (Math.abs(volumes.flows[edge]) / 2 - part.share() * volumes.taylor[edge] / retardation);
        return smearing * (old[a] - old[b])
                + retardation
                        * volumes.masses[edge]
                        * (1 - courant * courant)
                        * (advected[a] - old[a] - advected[b] + old[b]);
    }
}
