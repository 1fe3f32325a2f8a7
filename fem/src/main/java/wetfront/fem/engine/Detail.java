package wetfront.fem.engine;

import java.util.stream.IntStream;
import wetfront.mesh.Mesh;
import wetfront.mesh.Parallel;
import wetfront.mesh.Simplex;
import wetfront.mesh.adapt.GradedMesh;

/** How much the pressure needs each node of the wet region, judged by its hierarchical surplus. */
final class Detail {
    /**
     * A surplus may be lost if it is below this times (h/L)^(4/3) of the head's standard deviation in a wet region of
     * length L. With its {@link Defect} corrected, a cell of size H leaves an error of order H³, which then falls as h².
     * The factor is the largest that keeps the error of curved fronts at that of a uniform mesh.
     */
    private static final double ALLOWED = 2;

    /** The same where permeability varies at random, as no correction sees that within a cell. */
    private static final double ALLOWED_IN_DISORDER = 0.5;

    private Detail() {}

    /**
     * The surplus of the heads at each wet node, over what may be lost. A harmonic function is straight along some
     * direction, so the curvature is the greatest that any neighbour sees along the edge that it halves.
     */
    static double[] need(Terrain terrain, Fields now) {
        Mesh mesh = terrain.mesh;
        double[] level = now.level();
        double[] need = new double[level.length];
        int[] wet =
                IntStream.range(0, level.length).filter(node -> level[node] < 0).toArray();
        double allowed = allowedSurplus(terrain, wet, now.head());
        if (!(allowed > 0)) return need;
        GradedMesh graded = terrain.graded;
        double[] curvatures = new double[level.length];
        Parallel.forRange(wet.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                int node = wet[i];
                if (graded.isBase(node) || level[graded.parent(node, 0)] >= 0 || level[graded.parent(node, 1)] >= 0) {
                    continue;
                }
                double surplus = Math.max(graded.surplus(now.head(), node), graded.surplus(now.stagnation(), node));
                curvatures[node] = surplus / graded.squaredSpan(node);
            }
        });
        int[] start = terrain.background.stars().start(),
                members = terrain.background.stars().members();
        Parallel.forRange(wet.length, (from, to) -> {
            for (int w = from, n = mesh.corners(); w < to; w++) {
                int node = wet[w];
                if (graded.isBase(node)) continue;
                double most = 0;
                for (int s = start[node]; s < start[node + 1]; s++) {
                    for (int i = members[s] * n; i < (members[s] + 1) * n; i++) {
                        if (curvatures[mesh.cells()[i]] > most) most = curvatures[mesh.cells()[i]];
                    }
                }
                need[node] = most * graded.squaredSpan(node) / allowed;
            }
        });
        return need;
    }

    private static double allowedSurplus(Terrain terrain, int[] wet, double[] head) {
        Mesh mesh = terrain.mesh;
        double cellSize = terrain.model.cellSize;
        int d = mesh.dimension();
        double volume = 0, sum = 0, squares = 0;
        double[] points = new double[3 * wet.length];
        for (int i = 0; i < wet.length; i++) {
            double size = terrain.size(wet[i]),
                    weight = size * size * (d == 2 ? 1 : size),
                    rise = head[wet[i]] - head[wet[0]];
            volume += weight;
            sum += weight * rise;
            squares += weight * rise * rise;
            System.arraycopy(mesh.points(), 3 * wet[i], points, 3 * i, 3);
        }
        double deviation = Math.sqrt(Math.max(0, squares * volume - sum * sum)) / volume, length = cellSize;
        double[] bounds = Simplex.bounds(points);
        for (int k = 0; k < 3; k++) length = Math.max(length, bounds[3 + k] - bounds[k]);
        boolean disordered = terrain.model.materials.stream()
                .anyMatch(material -> material.medium().disorder().permeability() != null);
        return (disordered ? ALLOWED_IN_DISORDER : ALLOWED)
                * Math.pow(cellSize / length, 4.0 / 3)
                * Math.max(deviation, 1e-3 * terrain.model.pressureScale);
    }
}
