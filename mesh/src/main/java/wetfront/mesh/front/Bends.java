package wetfront.mesh.front;

import static wetfront.mesh.front.Background.FAR;

import wetfront.mesh.Mesh;
import wetfront.mesh.Parallel;

/**
 * What the curvature of the front adds to each follower's distance. Linear interpolation on its facet misses
 * −½ Σ λᵢλⱼ eᵀHe over the edges e, where He is the change in the unit normal along e. Without that term the
 * front's position is only first-order accurate. It fades out as the normals part, since a kink has no curvature to
 * correct for.
 */
final class Bends {
    private Bends() {}

    /** The correction at each follower, whose facet is given by three parents and their weights λ, in a cell with the tag {@code via}. */
    static double[] of(
            Background background, int[] followers, double[] distance, int[] parents, double[] weights, int[] via) {
        boolean[] needed = new boolean[distance.length];
        for (int node : followers) {
            for (int i = 3 * node; i < 3 * node + 3; i++) needed[parents[i]] |= weights[i] > 0 && weights[i] < 1;
        }
        double[] normals = normals(background, distance, needed), bends = new double[followers.length];
        Parallel.forRange(followers.length, (from, to) -> {
            double[] scratch = new double[3];
            int[] tags = background.tags();
            for (int f = from; f < to; f++) {
                int tag = via[followers[f]];
                for (int edge = 0; edge < 3; edge++) {
                    int i = 3 * followers[f] + edge, j = 3 * followers[f] + (edge + 1) % 3;
                    double weight = weights[i] * weights[j];
                    if (weight > 0 && tags[parents[i]] == tag && tags[parents[j]] == tag) {
                        bends[f] -= weight * turn(background, normals, parents[i], parents[j], scratch) / 2;
                    }
                }
            }
        });
        return bends;
    }

    /** At each node that needs one, from the cells around it that have its tag. */
    private static double[] normals(Background background, double[] distance, boolean[] needed) {
        double[] inCells = weightedGradients(background, distance, needed), normals = new double[3 * distance.length];
        int[] nodes = Indices.where(needed), cellTags = background.mesh().cellTags();
        Stars stars = background.stars();
        Parallel.forRange(nodes.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                int node = nodes[i], at = 3 * node, tag = background.tags()[node];
                for (int s = stars.start()[node]; s < stars.start()[node + 1]; s++) {
                    int cell = stars.members()[s];
                    for (int k = 0; k < 3 && cellTags[cell] == tag; k++) normals[at + k] += inCells[3 * cell + k];
                }
                double length = background.metric().toMetricGradient(tag, normals, at);
                for (int k = 0; k < 3 && length > 0; k++) normals[at + k] /= length;
            }
        });
        return normals;
    }

    /** ∫ ∇d over each cell that a normal needs, unless d is FAR there. */
    private static double[] weightedGradients(Background background, double[] distance, boolean[] needed) {
        Mesh mesh = background.mesh();
        double[] gradients = new double[3 * mesh.cellCount()];
        Parallel.forRange(mesh.cellCount(), (from, to) -> {
            double[] scratch = new double[12], gradient = new double[3];
            for (int cell = from, n = mesh.corners(); cell < to; cell++) {
                boolean wanted = false, known = true;
                for (int i = 0; i < n; i++) {
                    wanted |= needed[mesh.cells()[cell * n + i]];
                    known &= distance[mesh.cells()[cell * n + i]] < FAR;
                }
                if (!(wanted && known)) continue;
                double measure = background.gradientIn(cell, distance, scratch, gradient);
                for (int k = 0; k < 3; k++) gradients[3 * cell + k] = measure * gradient[k];
            }
        });
        return gradients;
    }

    /** eᵀHe for the edge between two nodes [m]. */
    private static double turn(Background background, double[] normals, int a, int b, double[] edge) {
        double[] points = background.mesh().points();
        int tag = background.tags()[a];
        for (int k = 0; k < 3; k++) edge[k] = background.metric().scale(tag) * (points[3 * b + k] - points[3 * a + k]);
        background.metric().toShape(tag, edge, 0);
        double turn = 0, cosine = 0;
        for (int k = 0; k < 3; k++) {
            turn += (normals[3 * b + k] - normals[3 * a + k]) * edge[k];
            cosine += normals[3 * a + k] * normals[3 * b + k];
        }
        return turn * Math.max(0, Math.min(1, 5 * cosine - 3.5));
    }
}
