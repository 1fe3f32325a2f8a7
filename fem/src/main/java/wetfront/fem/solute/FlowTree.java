package wetfront.fem.solute;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** A spanning tree of each connected set of control volumes, rooted at its busiest port or else at a large one of them. It makes their balance exact. */
final class FlowTree {
    private final ControlVolumes volumes;
    private final int[] roots;

    /** The edge from each node towards its root, or −1. */
    private final int[] stems;

    /** Each node after the one that its stem leads to. */
    private final int[] order;

    FlowTree(ControlVolumes volumes) {
        this.volumes = volumes;
        int count = volumes.after.length;
        roots = new int[count];
        stems = new int[count];
        order = new int[count];
        Arrays.fill(roots, -1);
        int[] ports = IntStream.range(0, count)
                .filter(node -> volumes.ports[node] >= 0)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> -Math.abs(volumes.inflows[node])))
                .mapToInt(node -> node)
                .toArray();
        double mean = Arrays.stream(volumes.after).sum() / count;
        int reached = 0;
        for (int port : ports) reached = grow(port, reached);
        for (int node = 0; node < count; node++) {
            if (volumes.after[node] >= mean) reached = grow(node, reached);
        }
        for (int node = 0; node < count; node++) reached = grow(node, reached);
    }

    /** Grows a tree from a node that is in none yet. It takes and returns how many nodes have been reached. */
    private int grow(int root, int first) {
        if (roots[root] >= 0) return first;
        int end = first;
        roots[root] = root;
        stems[root] = -1;
        order[end++] = root;
        for (int at = first; at < end; at++) {
            int node = order[at];
            for (int s = volumes.edges.start()[node]; s < volumes.edges.start()[node + 1]; s++) {
                int edge = volumes.edges.members()[s], other = volumes.other(edge, node);
                if (roots[other] >= 0) continue;
                roots[other] = root;
                stems[other] = edge;
                order[end++] = other;
            }
        }
        return end;
    }

    int rootOf(int node) {
        return roots[node];
    }

    /** Makes the sources of each tree add up to zero. The port at its root, if there is one, gives the difference. */
    void balanceAtRoots(double[] sources) {
        double[] sums = new double[sources.length];
        for (int node = 0; node < sums.length; node++) sums[roots[node]] += sources[node];
        for (int node = 0; node < sums.length; node++) {
            sources[node] -= sums[node];
            if (volumes.ports[node] >= 0) volumes.inflows[node] -= sums[node];
        }
    }

    /** Adds to the flows what it takes for them to carry just these sources away from the nodes. */
    void passOn(double[] sources) {
        double[] left = sources.clone();
        for (int edge = 0; edge < volumes.flows.length; edge++) {
            left[volumes.ends[2 * edge]] -= volumes.flows[edge];
            left[volumes.ends[2 * edge + 1]] += volumes.flows[edge];
        }
        for (int at = order.length - 1; at >= 0; at--) {
            int node = order[at], edge = stems[node];
            if (edge < 0) continue;
            volumes.flows[edge] += volumes.ends[2 * edge] == node ? left[node] : -left[node];
            left[volumes.other(edge, node)] += left[node];
        }
    }
}
