package wetfront.fem.solute;

import java.util.Arrays;
import java.util.function.Consumer;
import wetfront.mesh.Mesh;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.Stars;

/** Shares work on the cells of a mesh among threads, where it adds to their nodes or edges. */
final class CellBlocks {
    /** More would put too many cells on the seams. */
    private static final int MOST_BLOCKS = 4;

    /** The cells of each block, and last those on the seams between them. */
    private final int[][] cells = new int[MOST_BLOCKS + 1][];

    CellBlocks(Mesh mesh) {
        Stars byBlock = Stars.of(blockOfEach(mesh), 1, cells.length);
        int[] start = byBlock.start();
        Arrays.setAll(cells, block -> Arrays.copyOfRange(byBlock.members(), start[block], start[block + 1]));
    }

    /** Does the work on lists of cells. Those that are given at the same time share no node. */
    void forEach(Consumer<int[]> work) {
        Parallel.forEach(MOST_BLOCKS, block -> work.accept(cells[block]));
        work.accept(cells[MOST_BLOCKS]);
    }

    /** Blocks are of consecutive nodes. A cell that spans several gets the number after the last. */
    private static int[] blockOfEach(Mesh mesh) {
        int[] corners = mesh.cells(), owners = new int[mesh.cellCount()];
        int size = Math.max(Parallel.GRAIN, mesh.nodeCount() / MOST_BLOCKS + 1);
        for (int cell = 0, n = mesh.corners(); cell < owners.length; cell++) {
            int least = Integer.MAX_VALUE, most = 0;
            for (int i = 0; i < n; i++) {
                least = Math.min(least, corners[cell * n + i]);
                most = Math.max(most, corners[cell * n + i]);
            }
            owners[cell] = most < (least / size + 1) * size ? least / size : MOST_BLOCKS;
        }
        return owners;
    }
}
