package wetfront.fem.assembly;

import java.util.Arrays;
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

    /** The defect of each of some heads on the background. */
    public static Defect[] of(Coefficients coefficients, Interior interior, double[]... heads) {
        GradientRecovery[] gradients = GradientRecovery.of(coefficients, interior, heads);
        int nodes = heads[0].length;
        int[] cells = interior.cells();
        double[] flows = Parallel.sums(cells.length, heads.length * nodes, (from, to, sums) -> {
            EdgeBubble bubble = new EdgeBubble(coefficients, interior, gradients);
            for (int c = from; c < to; c++) bubble.addFlows(cells[c], sums);
        });
        Defect[] defects = new Defect[heads.length];
        Arrays.setAll(defects, h -> of(gradients[h], Arrays.copyOfRange(flows, h * nodes, (h + 1) * nodes)));
        return defects;
    }

    private static Defect of(GradientRecovery gradients, double[] flows) {
        double power = gradients.power();
        if (!(power > 0)) return none(flows.length);
        double[] gauge = new double[flows.length];
        for (int node = 0; node < gauge.length; node++) gauge[node] = gradients.flows[node] / power;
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
