package wetfront.mesh.front;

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
        double[] normals = normals(background, distance, Indices.where(needed)), bends = new double[followers.length];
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

    private static double[] normals(Background background, double[] distance, int[] nodes) {
        double[] normals = new double[3 * distance.length];
        Parallel.forRange(nodes.length, (from, to) -> {
            double[] scratch = new double[12];
            for (int i = from; i < to; i++) {
                int at = 3 * nodes[i];
                background.gradient(distance, nodes[i], scratch, normals, at);
                double length = background.metric().toMetricGradient(background.tags()[nodes[i]], normals, at);
                for (int k = at; k < at + 3 && length > 0; k++) normals[k] /= length;
            }
        });
        return normals;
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
