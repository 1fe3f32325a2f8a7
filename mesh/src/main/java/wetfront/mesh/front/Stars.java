package wetfront.mesh.front;

import wetfront.mesh.Parallel;

/**
 * The simplices around each node, in ascending order.
 *
 * @param start those of node i are {@code members[start[i]]} up to, but not including, {@code members[start[i + 1]]}
 */
public record Stars(int[] start, int[] members) {
    private static final int SHARED_FROM = 100_000;

    /** Inverts a list of simplices of {@code width} nodes each. */
    public static Stars of(int[] simplices, int width, int nodeCount) {
        // Each half of the list is counted and placed on its own thread.
        int count = simplices.length / width, half = simplices.length < SHARED_FROM ? count : count / 2;
        int parts = half == count ? 1 : 2;
        int[][] cursors = new int[parts][nodeCount];
        Parallel.forEach(parts, part -> {
            int[] tally = cursors[part];
            int end = part == 0 ? half * width : simplices.length;
            for (int i = part * half * width; i < end; i++) tally[simplices[i]]++;
        });
        int[] start = new int[nodeCount + 1], members = new int[simplices.length];
        for (int node = 0, at = 0; node < nodeCount; node++) {
            for (int[] cursor : cursors) {
                int size = cursor[node];
                cursor[node] = at;
                at += size;
            }
            start[node + 1] = at;
        }
        Parallel.forEach(parts, part -> {
            int[] cursor = cursors[part];
            for (int simplex = part * half, end = part == 0 ? half : count; simplex < end; simplex++) {
                for (int i = simplex * width; i < (simplex + 1) * width; i++) members[cursor[simplices[i]]++] = simplex;
            }
        });
        return new Stars(start, members);
    }
}
