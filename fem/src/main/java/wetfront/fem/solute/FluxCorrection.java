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

    /** What the edges read and write at a node. */
    private static final class Node {
        double old;
        double advectedChange;
        double courant;

        // Its own range over the substep, and that with its neighbours.
        double high;
        double low;
        double highestNear;
        double lowestNear;

        // What it would gain and lose [mol], and then the shares of those that it may.
        double gains;
        double losses;

        void widenTo(Node neighbour) {
            highestNear = Math.max(highestNear, neighbour.high);
            lowestNear = Math.min(lowestNear, neighbour.low);
        }
    }

    private final ControlVolumes volumes;
    private final double retardation;

    /** The weights of the edges, or none. */
    private final double[] spreading;

    private final Node[] nodes;

    // The fluxes along the edges where the concentration varies, from their first node to the second [mol].
    private final int[] edges;
    private final double[] fluxes;

    /** For one solute in all the substeps of a step. */
    FluxCorrection(ControlVolumes volumes, double retardation, double[] spreading) {
        this.volumes = volumes;
        this.retardation = retardation;
        this.spreading = spreading;
        nodes = new Node[volumes.after.length];
        Arrays.setAll(nodes, node -> new Node());
        fluxes = new double[volumes.flows.length];
        edges = new int[fluxes.length];
    }

    /**
     * Corrects the concentrations {@code c} in place.
     *
     * @param advected those after upwinding alone
     */
    void apply(Substep part, double[] old, double[] advected, double[] c) {
        enter(part, old, advected, c);
        int count = findFluxes(part.share(), c);
        limit(part, c);
        double[] amounts = new double[c.length];
        for (int i = 0; i < count; i++) {
            int giver = volumes.giver(edges[i], fluxes[i]), taker = volumes.other(edges[i], giver);
            double moved = Math.abs(fluxes[i]) * Math.min(nodes[taker].gains, nodes[giver].losses);
            amounts[taker] += moved;
            amounts[giver] -= moved;
        }
        for (int node = 0; node < c.length; node++) {
            if (amounts[node] != 0) c[node] = Math.max(0, c[node] + amounts[node] / (retardation * part.last()[node]));
        }
    }

    private void enter(Substep part, double[] old, double[] advected, double[] c) {
        double mobileShare = 1 / retardation;
        for (int i = 0; i < c.length; i++) {
            Node node = nodes[i];
            // A node that was dry had no concentration.
            double before = part.first()[i] > 0 ? old[i] : c[i];
            node.old = old[i];
            node.advectedChange = advected[i] - old[i];
            node.courant = part.courants()[i] * mobileShare;
            node.highestNear = node.high = Math.max(c[i], before);
            node.lowestNear = node.low = Math.min(c[i], before);
            node.gains = node.losses = 0;
        }
    }

    /** Returns their number. It also adds them up at the nodes, and finds the range of the neighbours of each. */
    private int findFluxes(double share, double[] c) {
        int[] ends = volumes.ends;
        double level = LEVEL * SoluteAccount.highest(c), mobileShare = share / retardation;
        int count = 0;
        for (int edge = 0; edge < fluxes.length; edge++) {
            double rise = c[ends[2 * edge + 1]] - c[ends[2 * edge]];
            if (Math.abs(rise) <= level) continue;
            Node a = nodes[ends[2 * edge]], b = nodes[ends[2 * edge + 1]];
            double courant = Math.max(a.courant, b.courant), flux = 0;
            if (courant < 1) {
                double smearing = share * (Math.abs(volumes.flows[edge]) / 2 - mobileShare * volumes.taylor[edge]),
                        mass = retardation * volumes.masses[edge] * (1 - courant * courant);
                flux = smearing * (b.old - a.old) + mass * (b.advectedChange - a.advectedChange);
            }
            if (spreading.length > 0) flux -= Math.min(0, spreading[edge]) * rise;
            a.widenTo(b);
            b.widenTo(a);
            // Written without a choice of giver and taker, which would stall the processor.
            double forward = (flux + Math.abs(flux)) / 2, backward = forward - flux;
            a.losses += forward;
            b.gains += forward;
            a.gains += backward;
            b.losses += backward;
            edges[count] = edge;
            fluxes[count++] = flux;
        }
        return count;
    }

    /** Finds the shares of its gains and losses that keep each node in the range of its neighbours. */
    private void limit(Substep part, double[] c) {
        for (int i = 0; i < c.length; i++) {
            Node node = nodes[i];
            double capacity = retardation * part.last()[i];
            if (node.gains > 0) node.gains = Math.min(1, capacity * (node.highestNear - c[i]) / node.gains);
            if (node.losses > 0) node.losses = Math.min(1, capacity * (c[i] - node.lowestNear) / node.losses);
        }
    }
}
