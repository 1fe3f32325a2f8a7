package wetfront.fem.solute;

import java.util.Arrays;
import wetfront.mesh.Parallel;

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
        double[] highs = c.clone(), lows = c.clone();
        for (int node = 0; node < c.length; node++) {
            // A node that was dry had no concentration.
            if (!(part.first()[node] > 0)) continue;
            highs[node] = Math.max(c[node], old[node]);
            lows[node] = Math.min(c[node], old[node]);
        }
        double[] upper = highs.clone(), lower = lows.clone();

        Parallel.forRange(edges.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                int edge = edges[i];
                fluxes[i] = flux(part, retardation, edge, old, advected);
                if (spreading.length > 0) {
                    fluxes[i] += Math.min(0, spreading[edge]) * (c[ends[2 * edge + 1]] - c[ends[2 * edge]]);
                }
            }
        });
        for (int i = 0; i < edges.length; i++) {
            int edge = edges[i], a = ends[2 * edge], b = ends[2 * edge + 1];
            double flux = fluxes[i];
            upper[a] = Math.max(upper[a], highs[b]);
            upper[b] = Math.max(upper[b], highs[a]);
            lower[a] = Math.min(lower[a], lows[b]);
            lower[b] = Math.min(lower[b], lows[a]);
            // Sums of both signs in place of a branch, which would be mispredicted half of the time.
            double size = Math.abs(flux), towards = (size + flux) / 2, away = (size - flux) / 2;
            gains[a] += towards;
            losses[b] += towards;
            gains[b] += away;
            losses[a] += away;
        }
        for (int node = 0; node < c.length; node++) {
            double capacity = retardation * part.last()[node];
            if (gains[node] > 0) gains[node] = Math.min(1, capacity * (upper[node] - c[node]) / gains[node]);
            if (losses[node] > 0) losses[node] = Math.min(1, capacity * (c[node] - lower[node]) / losses[node]);
        }
        double[] amounts = new double[c.length];
        for (int i = 0; i < edges.length; i++) {
            int a = ends[2 * edges[i]], b = ends[2 * edges[i] + 1];
            double size = Math.abs(fluxes[i]),
                    amount =
                            ((size + fluxes[i]) * Math.min(gains[a], losses[b])
                                            - (size - fluxes[i]) * Math.min(gains[b], losses[a]))
                                    / 2;
            amounts[a] += amount;
            amounts[b] -= amount;
        }
        for (int node = 0; node < c.length; node++) {
            if (amounts[node] != 0) c[node] = Math.max(0, c[node] + amounts[node] / (retardation * part.last()[node]));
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
        double mobileShare = 1 / retardation;
        double courant = Math.max(part.courants()[a], part.courants()[b]) * mobileShare;
        if (courant >= 1) return 0;
        double smearing =
                part.share() * (Math.abs(volumes.flows[edge]) / 2 - part.share() * volumes.taylor[edge] * mobileShare);
        return smearing * (old[a] - old[b])
                + retardation
                        * volumes.masses[edge]
                        * (1 - courant * courant)
                        * (advected[a] - old[a] - advected[b] + old[b]);
    }
}
