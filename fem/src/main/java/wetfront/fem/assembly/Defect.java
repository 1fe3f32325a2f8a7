package wetfront.fem.assembly;

import wetfront.fem.model.Coefficients;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.Cut;
import wetfront.mesh.front.Interior;

/**
 * A deferred correction, which lets the cells behind the front be coarse. The true head is its P1 interpolant plus a
 * {@link EdgeBubble} w, which drives the flows ∫ ∇φᵢ·(K/μ)∇w that the elements miss. The bubble is estimated from the last
 * solution, and those flows go to the right-hand side of the next. They sum to zero.
 *
 * @param flows from each node into the bulk [m³/s]
 * @param gauge its product with a head is how much of the last solution that contains, in the energy norm [1/Pa]
 */
public record Defect(double[] flows, double[] gauge) {
    public static Defect none(int nodeCount) {
        return new Defect(new double[nodeCount], new double[nodeCount]);
    }

    /** The defect of a head on the background. */
    public static Defect of(Coefficients coefficients, Interior interior, double[] head) {
        GradientRecovery gradients = GradientRecovery.of(coefficients, interior, head);
        double power = gradients.power(head);
        if (!(power > 0)) return none(head.length);
        double[] gauge = new double[head.length];
        for (int node = 0; node < head.length; node++) gauge[node] = gradients.flows[node] / power;
        double[] flows = Parallel.sums(interior.cells().length, head.length, (from, to, sums) -> {
            EdgeBubble bubble = new EdgeBubble(coefficients, interior, head, gradients.values);
            for (int c = from; c < to; c++) bubble.addFlows(interior.cells()[c], sums);
        });
        return new Defect(flows, gauge);
    }

    /** The same on a wet mesh that holds all of those cells. */
    public Defect on(Cut cut) {
        return new Defect(cut.load(flows), cut.load(gauge));
    }

    /** How much of the last solution a head contains; 1 if there was none. */
    public double shareIn(double[] head) {
        double share = 0, size = 0;
        for (int node = 0; node < head.length; node++) {
            share += gauge[node] * head[node];
            size += Math.abs(gauge[node]);
        }
        return size > 0 ? share : 1;
    }
}
