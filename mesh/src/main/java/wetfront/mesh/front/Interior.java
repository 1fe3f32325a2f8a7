package wetfront.mesh.front;

import wetfront.mesh.Mesh;
import wetfront.mesh.Parallel;

/**
 * The part of the background that a {@link Cut} leaves whole.
 *
 * @param cells those that are wet throughout, ascending
 * @param surrounds whether all cells around each node are among them
 */
public record Interior(int[] cells, boolean[] surrounds) {
    /** For the cut that this level set would give. */
    public static Interior of(Mesh mesh, double[] level) {
        int[] corners = mesh.cells();

        boolean[] wet = new boolean[mesh.cellCount()], surrounds = new boolean[level.length];
        for (int node = 0; node < level.length; node++) surrounds[node] = level[node] < 0;
        Parallel.forRange(wet.length, (from, to) -> {
            for (int cell = from, n = mesh.corners(); cell < to; cell++) {
                boolean all = true;
                for (int i = 0; i < n; i++) all &= level[corners[cell * n + i]] < 0;
                wet[cell] = all;
                for (int i = 0; i < n && !all; i++) surrounds[corners[cell * n + i]] = false;
            }
        });
        return new Interior(Indices.where(wet), surrounds);
    }
}
