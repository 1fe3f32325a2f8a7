package wetfront.mesh.front;

import java.util.function.IntPredicate;
import wetfront.mesh.Mesh;
import wetfront.mesh.Parallel;

/** Connected components of items numbered from 0, by union-find. */
public final class DisjointSets {
    private final int[] parent;

    public DisjointSets(int count) {
        parent = new int[count];
        for (int i = 0; i < count; i++) parent[i] = i;
    }

    /**
     * A numbering of components.
     *
     * @param of the component of each item, from 0 in the order of their first items, or −1 if it was left out
     */
    public record Labels(int[] of, int count) {}

    public void join(int a, int b) {
        if (parent[a] == parent[b]) return;
        int first = root(a), second = root(b);
        parent[Math.max(first, second)] = Math.min(first, second);
    }

    /** Joins the included nodes of each cell. Each half of the cells has its own sets at first, and so its own thread. */
    public void joinWithin(Mesh mesh, boolean[] included) {
        DisjointSets[] halves = {this, new DisjointSets(parent.length)};
        int count = mesh.cellCount();
        Parallel.forRange(count, Math.max(8 * Parallel.GRAIN, count / 2 + 1), (from, to) -> {
            halves[from == 0 ? 0 : 1].joinWithin(mesh, included, from, to);
        });
        for (int i = 0; i < parent.length; i++) join(i, halves[1].parent[i]);
    }

    private void joinWithin(Mesh mesh, boolean[] included, int from, int to) {
        for (int cell = from, n = mesh.corners(); cell < to; cell++) {
            int leader = -1;
            for (int i = 0; i < n; i++) {
                int node = mesh.cells()[cell * n + i];
                if (!included[node]) continue;
                if (leader < 0) leader = node;
                else join(leader, node);
            }
        }
    }

    /** Numbers the components of the included items, which must not have been joined to any others. */
    public Labels label(IntPredicate included) {
        int[] labels = new int[parent.length];
        int count = 0;
        for (int i = 0; i < labels.length; i++) {
            if (!included.test(i)) labels[i] = -1;
            else labels[i] = parent[i] == i ? count++ : labels[parent[i]];
        }
        return new Labels(labels, count);
    }

    private int root(int item) {
        int at = item;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }
}
