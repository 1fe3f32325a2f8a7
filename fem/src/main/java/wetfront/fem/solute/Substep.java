package wetfront.fem.solute;

/**
 * One of the equal parts of a step.
 *
 * @param share its share of the step
 * @param duration [s]
 * @param first the pores of each node at its start [m³]
 * @param last and at its end
 * @param outflows what leaves each node in the whole step [m³]
 * @param courants the share of its liquid that leaves each node in this part; infinite for one that was dry
 */
record Substep(
        ControlVolumes volumes,
        double share,
        double duration,
        double[] first,
        double[] last,
        double[] outflows,
        double[] courants) {
    static Substep of(
            ControlVolumes volumes, double share, double duration, double[] first, double[] last, double[] outflows) {
        double[] courants = new double[first.length];
        for (int node = 0; node < courants.length; node++) {
            courants[node] = first[node] > 0 ? share * outflows[node] / first[node] : Double.POSITIVE_INFINITY;
        }
        return new Substep(volumes, share, duration, first, last, outflows, courants);
    }
}
