package wetfront.fem.engine;

import wetfront.mesh.Parallel;
import wetfront.mesh.front.Cut;
import wetfront.mesh.front.Interior;

/**
 * A deferred correction, which lets the cells behind the front be coarse. The true head is its P1 interpolant plus a
 * {@link Bulge} w, which drives the flows ∫ ∇φᵢ·(K/μ)∇w that the elements miss. The bulge is estimated from the last
 * solution, and those flows go to the right-hand side of the next. They sum to zero.
 *
 * @param flows from each node into the bulk [m³/s]
 * @param gauge its product with a head is how much of the last solution that contains, in the energy norm [1/Pa]
 */
record Defect(double[] flows, double[] gauge) {
    static Defect none(int nodeCount) {
        return new Defect(new double[nodeCount], new double[nodeCount]);
    }

    /** The defect of a head on the background. */
    static Defect of(Terrain terrain, Interior interior, double[] head) {
        Slopes slopes = new Slopes(terrain, interior, head);
        double power = 0;
        for (int node = 0; node < head.length; node++) power += slopes.flows[node] * head[node];
        if (!(power > 0)) return none(head.length);
        double[] gauge = new double[head.length];
        for (int node = 0; node < head.length; node++) gauge[node] = slopes.flows[node] / power;
        double[] flows = Parallel.sums(interior.cells().length, head.length, (from, to, sums) -> {
            Bulge bulge = new Bulge(terrain, interior, head, slopes.values);
            for (int c = from; c < to; c++) bulge.addFlows(interior.cells()[c], sums);
        });
        return new Defect(flows, gauge);
    }

    /** The same on a wet mesh that holds all of those cells. */
    Defect on(Cut cut) {
        return new Defect(cut.load(flows), cut.load(gauge));
    }

    /** How much of the last solution a head contains; 1 if there was none. */
    double shareIn(double[] head) {
        double share = 0, size = 0;
        for (int node = 0; node < head.length; node++) {
            share += gauge[node] * head[node];
            size += Math.abs(gauge[node]);
        }
        return size > 0 ? share : 1;
    }
}
