package wetfront.mesh.front;

import static wetfront.mesh.front.Background.FAR;

import java.util.function.IntToDoubleFunction;

/**
 * The narrow band: the nodes near the front, with their distances from it through the mesh. The seeds keep the level that they had.
 * Every other node is dry and follows a point of the facet through which the front will reach it, so values can be
 * carried from the seeds along the front's normals, which for the speed is the velocity extension.
 */
public final class Band {
    private final int[] followers;
    private final int[] nodes;
    private final double[] distance;
    private final int[] parents;
    private final double[] weights;

    Band(int[] seeds, int[] followers, double[] distance, int[] parents, double[] weights) {
        this.followers = followers;
        this.distance = distance;
        this.parents = parents;
        this.weights = weights;
        boolean[] member = new boolean[distance.length];
        for (int node : seeds) member[node] = true;
        for (int node : followers) member[node] = true;
        nodes = Indices.where(member);
    }

    /**
     * The band that spreads from the seeds whose level is not negative, over the nodes whose level is not either.
     *
     * @param reach it holds the nodes within their own such distance of the front, and all their neighbours
     */
    public static Band around(Background background, double[] level, int[] seeds, IntToDoubleFunction reach) {
        return new Marcher(background, level, reach).march(seeds);
    }

    /** Seeds and followers, ascending. */
    public int[] nodes() {
        return nodes;
    }

    /** The nodes that are not seeds, nearest first. */
    public int[] followers() {
        return followers;
    }

    /** The same front with these distances: wet nodes are left alone, and dry ones beyond the band are FAR. */
    public double[] reinitialise(double[] level) {
        double[] restored = new double[level.length];
        for (int node = 0; node < level.length; node++) restored[node] = level[node] < 0 ? level[node] : FAR;
        for (int node : nodes) restored[node] = distance[node];
        return restored;
    }

    /** Fills in the followers' values from those of the seeds. */
    public void extend(double[] field) {
        for (int node : followers) field[node] = upwind(field, node);
    }

    /** Lowers each follower's value to that upwind of it, if that is less. */
    public void extendBound(double[] bound) {
        for (int node : followers) bound[node] = Math.min(bound[node], upwind(bound, node));
    }

    /** Gives each follower the label of the node that it follows most. */
    public void extend(int[] labels) {
        for (int node : followers) {
            int most = 3 * node;
            for (int i = most + 1; i < 3 * node + 3; i++) {
                if (weights[i] > weights[most]) most = i;
            }
            labels[node] = labels[parents[most]];
        }
    }

    double upwind(double[] field, int node) {
        double sum = 0;
        for (int i = 3 * node; i < 3 * node + 3; i++) {
            if (weights[i] > 0) sum += weights[i] * field[parents[i]];
        }
        return sum;
    }
}
