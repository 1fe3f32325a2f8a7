package wetfront.mesh.adapt;

import java.util.Arrays;
import wetfront.mesh.front.Stars;

/** A changing set of tagged simplices of one dimension, with the list of those around each node. */
final class Simplices {
    final int width;
    int[] nodes;
    int[] tags;
    /** Slots in use or freed; a freed one has −1 for its first node. */
    int slots;

    /** The stars of all nodes, each in a stretch of its own. One that outgrows its stretch moves to the end. */
    private int[] members;

    private int membersUsed;
    private int[] starts;
    private int[] sizes;
    private int[] capacities;

    /** Whether a simplex around each node was split or merged. */
    private boolean[] touched;

    private int[] free = new int[16];
    private int freeCount;

    Simplices(int width, int[] nodes, int[] tags, Stars stars) {
        this.width = width;
        this.tags = Arrays.copyOf(tags, tags.length + tags.length / 4);
        this.nodes = Arrays.copyOf(nodes, this.tags.length * width);
        slots = tags.length;
        membersUsed = nodes.length;
        members = Arrays.copyOf(stars.members(), 2 * membersUsed);
        starts = Arrays.copyOf(stars.start(), stars.start().length - 1);
        sizes = new int[starts.length];
        for (int node = 0; node < sizes.length; node++) sizes[node] = stars.start()[node + 1] - starts[node];
        capacities = sizes.clone();
        touched = new boolean[sizes.length];
    }

    void makeRoomForNodes(int capacity) {
        starts = Arrays.copyOf(starts, capacity);
        sizes = Arrays.copyOf(sizes, capacity);
        capacities = Arrays.copyOf(capacities, capacity);
        touched = Arrays.copyOf(touched, capacity);
    }

    int count() {
        return slots - freeCount;
    }

    boolean exists(int simplex) {
        return nodes[simplex * width] >= 0;
    }

    boolean isTouched(int node) {
        return touched[node];
    }

    int starSize(int node) {
        return sizes[node];
    }

    int star(int node, int index) {
        return members[starts[node] + index];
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
        for (int i = sizes[b] - 1; i >= 0; i--) {
            int simplex = star(b, i);
            if (find(simplex, a) < 0) continue;
            touch(simplex);
            int twin = allocate();
            System.arraycopy(nodes, simplex * width, nodes, twin * width, width);
            tags[twin] = tags[simplex];
            nodes[find(simplex, b)] = middle;
            nodes[find(twin, a)] = middle;
            members[starts[b] + i] = twin;
            link(middle, simplex);
            for (int k = twin * width; k < (twin + 1) * width; k++) {
                if (nodes[k] != b) link(nodes[k], twin);
            }
        }
    }

    /** Undoes a split: the halves that hold b vanish, and the others stretch from the middle node to b. */
    void merge(int b, int middle) {
        for (int i = 0; i < sizes[middle]; i++) {
            int simplex = star(middle, i);
            if (find(simplex, b) < 0) {
                nodes[find(simplex, middle)] = b;
                link(b, simplex);
                touch(simplex);
                continue;
            }
            for (int k = simplex * width; k < (simplex + 1) * width; k++) {
                if (nodes[k] != middle) unlink(nodes[k], simplex);
            }
            nodes[simplex * width] = -1;
            if (freeCount == free.length) free = Arrays.copyOf(free, 2 * freeCount);
            free[freeCount++] = simplex;
        }
        sizes[middle] = 0;
    }

    private void touch(int simplex) {
        for (int k = simplex * width; k < (simplex + 1) * width; k++) touched[nodes[k]] = true;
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
        if (sizes[node] == capacities[node]) {
            capacities[node] += Math.max(sizes[node] / 2, 3 * width);
            if (membersUsed + capacities[node] > members.length) {
                members = Arrays.copyOf(members, membersUsed + membersUsed / 2 + capacities[node]);
            }
            System.arraycopy(members, starts[node], members, membersUsed, sizes[node]);
            starts[node] = membersUsed;
            membersUsed += capacities[node];
        }
        members[starts[node] + sizes[node]++] = simplex;
    }

    private void unlink(int node, int simplex) {
        int at = starts[node];
        while (members[at] != simplex) at++;
        members[at] = members[starts[node] + --sizes[node]];
    }
}
