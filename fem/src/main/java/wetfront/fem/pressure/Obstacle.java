package wetfront.fem.pressure;

import java.util.Arrays;
import wetfront.fem.model.Material;
import wetfront.fem.model.MaterialMesh;
import wetfront.fem.model.MeshedCase;
import wetfront.mesh.Parallel;

/**
 * The place where p̄ falls to the stop pressure, which no front may pass. It is the zero set of
 * ψ = (stop − p̄) / |∇(stop − p̄)|, and keeping f ≥ ψ at every node keeps the front behind it. Where p̄ is hydrostatic,
 * ψ is linear and a front halts on exactly that plane, whatever the mesh.
 */
public final class Obstacle {
    /** A front within this many cell sizes of the obstacle has reached it. */
    public static final double REACHED = 1e-4;

    /** Fronts stop this many cell sizes short, so that a plane of nodes on the obstacle is dry throughout. */
    private static final double SHORT = 3e-6;

    /** A fall of more than this many cell sizes is as good as no limit. */
    private static final double AMPLE = 100;

    private Obstacle() {}

    /**
     * At the corners of crossed cells: the rise of the gas pressure for each unit that the level set falls there [Pa/m]. All
     * of the region's front that p̄ lets move is taken to keep up.
     *
     * @param stagnations p̄ at each front node, above the gas pressure [Pa]
     *
     */
    public static double[] gasStiffness(WetProblem problem, double[] stagnations) {
        FrontNodes front = problem.front();
        Gas gas = problem.gas();
        double[] stiffness = new double[gas.regions().length],
                all = new double[gas.pressures().length],
                free = all.clone();
        if (!problem.domain().model.hasGas()) return stiffness;
        for (int k = 0; k < front.size(); k++) {
            int region = gas.regions()[front.crossings.dryEnd(k)];
            all[region] += front.capacities[k];
            if (stagnations[k] > front.closures[k].stopPressure()) free[region] += front.capacities[k];
        }
        int[] ends = front.crossings.ends();
        for (int i = 0; i < ends.length; i++) {
            int region = gas.regions()[front.crossings.dryEnd(i / 2)];
            stiffness[ends[i]] = gas.compressions()[region] * (free[region] > 0 ? free[region] : all[region]);
        }
        return stiffness;
    }

    /**
     * How far the level must fall at each of the nodes to reach it [m], as a field of the background. It is negative beyond.
     *
     * @param gasStiffness the rise of the gas pressure as the front advances, which brings the obstacle nearer [Pa/m]
     * @param materials the material ahead of the front
     */
    public static double[] ways(
            MaterialMesh domain,
            int[] nodes,
            double[] level,
            CornerHeads heads,
            double[] gasStiffness,
            int[] materials) {
        MeshedCase model = domain.model;
        double[] ways = new double[level.length];
        Parallel.forRange(nodes.length, (from, to) -> {
            double[] scratch = new double[12], gradient = new double[3];
            for (int i = from; i < to; i++) {
                int node = nodes[i];
                Material material = model.materials.get(materials[node]);
                double stop = material.stop(), size = domain.size(node);
                Arrays.fill(gradient, 0);
                if (material.medium().poresVary()) {
                    double[] stops = domain.materialFields.stops(materials[node]);
                    domain.background.gradient(stops, node, scratch, gradient);
                    stop = stops[node];
                }
                for (int k = 0; k < 3; k++) gradient[k] -= model.weight[k];
                for (int k = 0; k < heads.gradient().length; k++) gradient[k] -= heads.gradient()[k][node];
                double slope = model.metric.toMetricGradient(materials[node], gradient, 0);
                double margin = heads.values()[node] + model.hydrostatic(domain.mesh.points(), node) - stop;
                double way = level[node] + (margin == 0 ? 0 : margin / slope);
                if (gasStiffness[node] > 0) way = (margin + slope * level[node]) / (slope + gasStiffness[node]);
                ways[node] = Math.max(-AMPLE * size, Math.min(AMPLE * size, way - SHORT * size));
            }
        });
        return ways;
    }
}
