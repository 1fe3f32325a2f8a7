package wetfront.mesh.front;

import java.util.function.IntPredicate;
import wetfront.mesh.Mesh;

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

    /** Joins the included nodes of each cell. */
    public void joinWithin(Mesh mesh, IntPredicate included) {
        for (int cell = 0, n = mesh.corners(); cell < mesh.cellCount(); cell++) {
            int leader = -1;
            for (int i = 0; i < n; i++) {
                int node = mesh.cells()[cell * n + i];
                if (!included.test(node)) continue;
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
