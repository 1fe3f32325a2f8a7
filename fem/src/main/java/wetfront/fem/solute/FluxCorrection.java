package wetfront.fem.solute;

import wetfront.mesh.Parallel;

/**
 * Takes the smearing of {@link Upwinding} back, as far as no node then leaves the range of its neighbours (Zalesak, 1979).
 * What it aims at is the Taylor–Galerkin scheme, which in one dimension is Leonard's QUICKEST, of third order. The edges that
 * {@link Spreading} leaves out come back here too.
 */
final class FluxCorrection {
    /** Between nodes that differ by less than this share of the highest concentration, there is nothing to sharpen. */
    private static final double LEVEL = 1e-7;

    private final int[] ends;
    private final double retardation;

    /** The weights of the edges, or none. */
    private final double[] spreading;

    /** The edges along which the concentration varies, their number, and what their first node should get from the second [mol]. */
    private final int[] uneven;

    private int count;
    private final double[] fluxes;

    // The range of each node, and that of its neighbours.
    private final double[] highs;
    private final double[] lows;
    private final double[] upper;
    private final double[] lower;

    // What each node would gain and lose [mol], and then the shares of those that it may.
    private final double[] gains;
    private final double[] losses;

    /** For one solute in all the substeps of a step. */
    FluxCorrection(ControlVolumes volumes, double retardation, double[] spreading) {
        ends = volumes.ends;
        this.retardation = retardation;
        this.spreading = spreading;
        uneven = new int[volumes.flows.length];
        fluxes = new double[uneven.length];
        int nodes = volumes.after.length;
        highs = new double[nodes];
        lows = new double[nodes];
        upper = new double[nodes];
        lower = new double[nodes];
        gains = new double[nodes];
        losses = new double[nodes];
    }

    /**
     * Corrects the concentrations {@code c} in place.
     *
     * @param advected those after upwinding alone
     */
    void apply(Substep part, double[] old, double[] advected, double[] c) {
        findUnevenEdges(c);
        Parallel.forRange(count, (from, to) -> {
            for (int i = from; i < to; i++) {
                int edge = uneven[i];
                fluxes[i] = flux(part, edge, old, advected);
                if (spreading.length > 0) {
                    fluxes[i] += Math.min(0, spreading[edge]) * (c[ends[2 * edge + 1]] - c[ends[2 * edge]]);
                }
            }
        });
        limit(part, old, c);
        double[] amounts = new double[c.length];
        for (int i = 0; i < count; i++) {
            int a = ends[2 * uneven[i]], b = ends[2 * uneven[i] + 1];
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

    private void findUnevenEdges(double[] c) {
        double level = LEVEL * SoluteAccount.highest(c);
        int found = 0;
        for (int edge = 0; edge < uneven.length; edge++) {
            uneven[found] = edge;
            found += Math.abs(c[ends[2 * edge]] - c[ends[2 * edge + 1]]) > level ? 1 : 0;
        }
        count = found;
    }

    /** Finds the shares of its gains and losses that keep each node in the range of its neighbours. */
    private void limit(Substep part, double[] old, double[] c) {
        for (int node = 0; node < c.length; node++) {
            // A node that was dry had no concentration.
            double before = part.first()[node] > 0 ? old[node] : c[node];
            upper[node] = highs[node] = Math.max(c[node], before);
            lower[node] = lows[node] = Math.min(c[node], before);
            gains[node] = losses[node] = 0;
        }
        for (int i = 0; i < count; i++) {
            int a = ends[2 * uneven[i]], b = ends[2 * uneven[i] + 1];
            upper[a] = Math.max(upper[a], highs[b]);
            upper[b] = Math.max(upper[b], highs[a]);
            lower[a] = Math.min(lower[a], lows[b]);
            lower[b] = Math.min(lower[b], lows[a]);
            // Sums of both signs in place of a branch, which would be mispredicted half of the time.
            double size = Math.abs(fluxes[i]), towards = (size + fluxes[i]) / 2, away = (size - fluxes[i]) / 2;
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
    }

    private double flux(Substep part, int edge, double[] old, double[] advected) {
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
