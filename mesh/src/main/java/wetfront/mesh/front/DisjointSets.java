package wetfront.mesh.front;

import java.util.function.IntPredicate;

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

    /** Joins the included nodes of each simplex, which has {@code width} nodes. */
    public void joinWithin(int[] simplices, int width, IntPredicate included) {
        for (int first = 0; first < simplices.length; first += width) {
            int leader = -1;
            for (int i = first; i < first + width; i++) {
                if (!included.test(simplices[i])) continue;
                if (leader < 0) leader = simplices[i];
                else join(leader, simplices[i]);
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
