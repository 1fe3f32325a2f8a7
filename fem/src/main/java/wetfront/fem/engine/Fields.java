package wetfront.fem.engine;

import java.util.Arrays;
import wetfront.mesh.front.Background;

/**
 * What the nodes of the background carry from step to step.
 *
 * @param level f: negative where it is wet, and the distance from the front near it [m]
 * @param arrival when each wet node became wet [s]
 * @param head a guess at the head of p, to start the next solve from [Pa]
 * @param stagnation likewise for p̄ [Pa]
 * @param speed likewise for the speed of the nearest part of the front [m/s]
 */
record Fields(double[] level, double[] arrival, double[] head, double[] stagnation, double[] speed) {
    static Fields dry(int nodeCount) {
        double[] level = new double[nodeCount];
        Arrays.fill(level, Background.FAR);
        return new Fields(
                level, new double[nodeCount], new double[nodeCount], new double[nodeCount], new double[nodeCount]);
    }

    static Fields of(double[][] all) {
        return new Fields(all[0], all[1], all[2], all[3], all[4]);
    }

    /** The components, in their order. */
    double[][] all() {
        return new double[][] {level, arrival, head, stagnation, speed};
    }

    /** A copy with this level. */
    Fields withLevel(double[] other) {
        return new Fields(other, arrival.clone(), head.clone(), stagnation.clone(), speed.clone());
    }
}
