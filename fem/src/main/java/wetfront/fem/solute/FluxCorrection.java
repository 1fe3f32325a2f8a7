package wetfront.fem.solute;

/**
 * Takes the smearing of {@link Upwinding} back, as far as no node then leaves the range of its neighbours (Zalesak, 1979).
 * What it aims at is the Taylor–Galerkin scheme, which in one dimension is Leonard's QUICKEST, of third order. The edges that
 * {@link Spreading} leaves out come back here too.
 */
final class FluxCorrection {
    /** Between nodes that differ by less than this share of the highest concentration, there is nothing to sharpen. */
    private static final double LEVEL = 1e-7;

    // The entries of a node. The gains and losses are those that it would have [mol], and then the shares of them that
    // it may.
    private static final int OLD = 0;
    private static final int ADVECTED_CHANGE = 1;
    private static final int COURANT = 2;
    private static final int VALUE = 3;
    private static final int HIGH = 4;
    private static final int LOW = 5;
    private static final int HIGHEST_NEAR = 6;
    private static final int LOWEST_NEAR = 7;
    private static final int GAINS = 8;
    private static final int LOSSES = 9;
    private static final int ENTRIES = 10;

    private final int[] ends;
    private final double retardation;

    /** The weights of the edges, or none. */
    private final double[] spreading;

    /** The edges along which the concentration varies, their number, and what their first node should get from the second [mol]. */
    private final int[] uneven;

    private int count;
    private final double[] fluxes;

    /** What the edges read and write at their nodes, side by side. */
    private final double[] nodes;

    /** For one solute in all the substeps of a step. */
    FluxCorrection(ControlVolumes volumes, double retardation, double[] spreading) {
        ends = volumes.ends;
        this.retardation = retardation;
        this.spreading = spreading;
        uneven = new int[volumes.flows.length];
        fluxes = new double[uneven.length];
        nodes = new double[ENTRIES * volumes.after.length];
    }

    /**
     * Corrects the concentrations {@code c} in place.
     *
     * @param advected those after upwinding alone
     */
    void apply(Substep part, double[] old, double[] advected, double[] c) {
        findUnevenEdges(c);
        enter(part, old, advected, c);
        findFluxes(part);
        limit(part, c);
        double[] amounts = new double[c.length];
        for (int i = 0; i < count; i++) {
            int a = ends[2 * uneven[i]], b = ends[2 * uneven[i] + 1];
            double size = Math.abs(fluxes[i]),
                    towards = (size + fluxes[i]) * Math.min(nodes[ENTRIES * a + GAINS], nodes[ENTRIES * b + LOSSES]),
                    away = (size - fluxes[i]) * Math.min(nodes[ENTRIES * b + GAINS], nodes[ENTRIES * a + LOSSES]);
            amounts[a] += (towards - away) / 2;
            amounts[b] -= (towards - away) / 2;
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

    private void enter(Substep part, double[] old, double[] advected, double[] c) {
        double mobileShare = 1 / retardation;
        for (int node = 0; node < c.length; node++) {
            int at = ENTRIES * node;
            // A node that was dry had no concentration.
            double before = part.first()[node] > 0 ? old[node] : c[node];
            nodes[at + OLD] = old[node];
            nodes[at + ADVECTED_CHANGE] = advected[node] - old[node];
            nodes[at + COURANT] = part.courants()[node] * mobileShare;
            nodes[at + VALUE] = c[node];
            nodes[at + HIGHEST_NEAR] = nodes[at + HIGH] = Math.max(c[node], before);
            nodes[at + LOWEST_NEAR] = nodes[at + LOW] = Math.min(c[node], before);
            nodes[at + GAINS] = nodes[at + LOSSES] = 0;
        }
    }

    /** Also adds them up at the nodes, and finds the range of the neighbours of each. */
    private void findFluxes(Substep part) {
        ControlVolumes volumes = part.volumes();
        double share = part.share(), mobileShare = share / retardation;
        for (int i = 0; i < count; i++) {
            int edge = uneven[i], a = ENTRIES * ends[2 * edge], b = ENTRIES * ends[2 * edge + 1];
            double courant = Math.max(nodes[a + COURANT], nodes[b + COURANT]), flux = 0;
            if (courant < 1) {
                double smearing = share * (Math.abs(volumes.flows[edge]) / 2 - mobileShare * volumes.taylor[edge]),
                        mass = retardation * volumes.masses[edge] * (1 - courant * courant);
                flux = smearing * (nodes[a + OLD] - nodes[b + OLD])
                        + mass * (nodes[a + ADVECTED_CHANGE] - nodes[b + ADVECTED_CHANGE]);
            }
            if (spreading.length > 0) flux += Math.min(0, spreading[edge]) * (nodes[b + VALUE] - nodes[a + VALUE]);
            fluxes[i] = flux;
            // Sums of both signs in place of a branch, which would be mispredicted half of the time.
            double towards = (Math.abs(flux) + flux) / 2, away = (Math.abs(flux) - flux) / 2;
            exchange(a, b, towards, away);
            exchange(b, a, away, towards);
        }
    }

    private void exchange(int own, int other, double gain, double loss) {
        nodes[own + HIGHEST_NEAR] = Math.max(nodes[own + HIGHEST_NEAR], nodes[other + HIGH]);
        nodes[own + LOWEST_NEAR] = Math.min(nodes[own + LOWEST_NEAR], nodes[other + LOW]);
        nodes[own + GAINS] += gain;
        nodes[own + LOSSES] += loss;
    }

    /** Finds the shares of its gains and losses that keep each node in the range of its neighbours. */
    private void limit(Substep part, double[] c) {
        for (int node = 0; node < c.length; node++) {
            int at = ENTRIES * node;
            double capacity = retardation * part.last()[node], gains = nodes[at + GAINS], losses = nodes[at + LOSSES];
            if (gains > 0) nodes[at + GAINS] = Math.min(1, capacity * (nodes[at + HIGHEST_NEAR] - c[node]) / gains);
            if (losses > 0) nodes[at + LOSSES] = Math.min(1, capacity * (c[node] - nodes[at + LOWEST_NEAR]) / losses);
        }
    }
}
