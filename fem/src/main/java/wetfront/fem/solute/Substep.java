package wetfront.fem.solute;

/**
 * One of the equal parts of a step.
 *
 * @param share its share of the step
 * @param duration [s]
 * @param first the pores of each node at its start [m³]
 * @param last and at its end
 * @param outflows what leaves each node in the whole step [m³]
 */
record Substep(
        ControlVolumes volumes, double share, double duration, double[] first, double[] last, double[] outflows) {
    /** The share of a node's content that leaves it, for a solute with this retardation. */
    double courant(int node, double retardation) {
        return outflows[node] > 0 ? share * outflows[node] / (retardation * first[node]) : 0;
    }
}
