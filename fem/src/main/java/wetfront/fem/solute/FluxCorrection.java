package wetfront.fem.solute;

import java.util.Arrays;

/**
 * Takes the smearing of {@link Upwinding} back, as far as no node then leaves the range of its neighbours (Zalesak, 1979).
 * What it aims at is the Taylor–Galerkin scheme, which in one dimension is Leonard's QUICKEST, of third order. The edges that
 * {@link Spreading} leaves out come back here too.
 */
final class FluxCorrection {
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
        int[] ends = part.volumes().ends;
        double[] fluxes = fluxes(part, retardation, old, advected),
                gains = new double[c.length],
                losses = new double[c.length];
        double[] highest = new double[c.length], lowest = new double[c.length];
        for (int node = 0; node < c.length; node++) {
            // A node that was dry had no concentration.
            double before = part.first()[node] > 0 ? old[node] : c[node];
            highest[node] = Math.max(before, c[node]);
            lowest[node] = Math.min(before, c[node]);
        }
        double[] upper = highest.clone(), lower = lowest.clone();
        for (int edge = 0; edge < fluxes.length; edge++) {
            int a = ends[2 * edge], b = ends[2 * edge + 1];
            if (spreading.length > 0 && spreading[edge] < 0) fluxes[edge] += spreading[edge] * (c[b] - c[a]);
            if (highest[b] > upper[a]) upper[a] = highest[b];
            if (highest[a] > upper[b]) upper[b] = highest[a];
            if (lowest[b] < lower[a]) lower[a] = lowest[b];
            if (lowest[a] < lower[b]) lower[b] = lowest[a];
            gains[fluxes[edge] > 0 ? a : b] += Math.abs(fluxes[edge]);
            losses[fluxes[edge] > 0 ? b : a] += Math.abs(fluxes[edge]);
        }

        for (int node = 0; node < c.length; node++) {
            double capacity = retardation * part.last()[node];
            if (gains[node] > 0) gains[node] = Math.min(1, capacity * (upper[node] - c[node]) / gains[node]);
            if (losses[node] > 0) losses[node] = Math.min(1, capacity * (c[node] - lower[node]) / losses[node]);
        }
        for (int edge = 0; edge < fluxes.length; edge++) {
            int taker = ends[2 * edge + (fluxes[edge] > 0 ? 0 : 1)],
                    giver = part.volumes().other(edge, taker);
            double amount = Math.abs(fluxes[edge]) * Math.min(gains[taker], losses[giver]);
            if (amount == 0) continue;
            c[taker] += amount / (retardation * part.last()[taker]);
            c[giver] = Math.max(0, c[giver] - amount / (retardation * part.last()[giver]));
        }
    }

    /** What the first node of each edge should get from the second [mol]. */
    private static double[] fluxes(Substep part, double retardation, double[] old, double[] advected) {
        ControlVolumes volumes = part.volumes();
        double[] fluxes = new double[volumes.flows.length], courants = new double[old.length];
        Arrays.setAll(courants, node -> part.first()[node] > 0 ? part.courant(node, retardation) : 1);
        for (int edge = 0; edge < fluxes.length; edge++) {
            int a = volumes.ends[2 * edge], b = volumes.ends[2 * edge + 1];
            double courant = courants[a] > courants[b] ? courants[a] : courants[b];
            if (courant >= 1) continue;
            double smearing = part.share()
                    * (Math.abs(volumes.flows[edge]) / 2 - part.share() * volumes.taylor[edge] / retardation);
            fluxes[edge] = smearing * (old[a] - old[b])
                    + retardation
                            * volumes.masses[edge]
                            * (1 - courant * courant)
                            * (advected[a] - old[a] - advected[b] + old[b]);
        }
        return fluxes;
    }
}
