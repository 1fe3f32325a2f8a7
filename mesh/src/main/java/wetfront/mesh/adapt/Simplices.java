package wetfront.mesh.adapt;

import java.util.Arrays;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.Stars;

/** A changing set of tagged simplices of one dimension, with the list of those around each node. */
final class Simplices {
    private static final int[] NONE = {};

    final int width;
    int[] nodes;
    int[] tags;
    /** Slots in use or freed; a freed one has −1 for its first node. */
    int slots;

    private int[][] stars;
    private int[] starSizes;
    private int[] free = new int[16];
    private int freeCount;

    Simplices(int width, int[] nodes, int[] tags, int nodeCount) {
        this.width = width;
        this.tags = Arrays.copyOf(tags, tags.length + tags.length / 8);
        this.nodes = Arrays.copyOf(nodes, this.tags.length * width);
        slots = tags.length;
        stars = new int[nodeCount][];
        starSizes = new int[nodeCount];
        Stars all = Stars.of(nodes, width, nodeCount);
        Parallel.forRange(nodeCount, (from, to) -> {
            for (int node = from; node < to; node++) {
                starSizes[node] = all.start()[node + 1] - all.start()[node];
                stars[node] = starSizes[node] == 0
                        ? NONE
                        : Arrays.copyOfRange(all.members(), all.start()[node], all.start()[node + 1]);
            }
        });
    }

    void makeRoomForNodes(int capacity) {
        int before = stars.length;
        stars = Arrays.copyOf(stars, capacity);
        Arrays.fill(stars, before, capacity, NONE);
        starSizes = Arrays.copyOf(starSizes, capacity);
    }

    int count() {
        return slots - freeCount;
    }

    boolean exists(int simplex) {
        return nodes[simplex * width] >= 0;
    }

    int starSize(int node) {
        return starSizes[node];
    }

    int star(int node, int index) {
        return stars[node][index];
    }

    /** Where the node stands in {@link #nodes} as a corner of the simplex, or −1. */
    int find(int simplex, int node) {
        for (int i = simplex * width; i < (simplex + 1) * width; i++) {
            if (nodes[i] == node) return i;
        }
        return -1;
    }

    /** Splits each simplex on the edge ab at the new node: it keeps the half with a, and a new one takes the other. */
    void split(int a, int b, int middle) {
        for (int i = starSizes[b] - 1; i >= 0; i--) {
            int simplex = stars[b][i];
            if (find(simplex, a) < 0) continue;
            int twin = allocate();
            System.arraycopy(nodes, simplex * width, nodes, twin * width, width);
            tags[twin] = tags[simplex];
            nodes[find(simplex, b)] = middle;
            nodes[find(twin, a)] = middle;
            stars[b][i] = twin;
            link(middle, simplex);
            for (int k = twin * width; k < (twin + 1) * width; k++) {
                if (nodes[k] != b) link(nodes[k], twin);
            }
        }
    }

    /** Undoes a split: the halves that hold b vanish, and the others stretch from the middle node to b. */
    void merge(int b, int middle) {
        for (int i = 0; i < starSizes[middle]; i++) {
            int simplex = stars[middle][i];
            if (find(simplex, b) < 0) {
                nodes[find(simplex, middle)] = b;
                link(b, simplex);
                continue;
            }
            for (int k = simplex * width; k < (simplex + 1) * width; k++) {
                if (nodes[k] != middle) unlink(nodes[k], simplex);
            }
            nodes[simplex * width] = -1;
            if (freeCount == free.length) free = Arrays.copyOf(free, 2 * freeCount);
            free[freeCount++] = simplex;
        }
        starSizes[middle] = 0;
    }

    private int allocate() {
        if (freeCount > 0) return free[--freeCount];
        if (slots == tags.length) {
            tags = Arrays.copyOf(tags, slots + slots / 2 + 16);
            nodes = Arrays.copyOf(nodes, tags.length * width);
        }
        return slots++;
    }

    private void link(int node, int simplex) {
        int size = starSizes[node]++;
        if (size == stars[node].length) stars[node] = Arrays.copyOf(stars[node], size + Math.max(size / 2, 4 * width));
        stars[node][size] = simplex;
    }

    private void unlink(int node, int simplex) {
        int[] star = stars[node];
        int at = 0;
        while (star[at] != simplex) at++;
        star[at] = star[--starSizes[node]];
    }
}
