package wetfront.fem.solute;

import java.util.Arrays;
import java.util.function.Consumer;
import wetfront.mesh.Mesh;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.Stars;

/** Shares work on cells among threads, where it adds to their nodes or edges. */
final class CellBlocks {
    /** More would put too many cells on the seams. */
    private static final int MOST_BLOCKS = 4;

    private CellBlocks() {}

    /** Does the work on lists of these cells. Those that are given at the same time share no node. */
    static void forEach(Mesh mesh, int[] cells, Consumer<int[]> work) {
        Stars byBlock = Stars.of(blockOfEach(mesh, cells), 1, MOST_BLOCKS + 1);
        Parallel.forEach(MOST_BLOCKS, block -> work.accept(members(byBlock, block, cells)));
        work.accept(members(byBlock, MOST_BLOCKS, cells));
    }

    private static int[] members(Stars byBlock, int block, int[] cells) {
        int[] members = Arrays.copyOfRange(byBlock.members(), byBlock.start()[block], byBlock.start()[block + 1]);
        for (int i = 0; i < members.length; i++) members[i] = cells[members[i]];
        return members;
    }

    /** Blocks are of consecutive nodes. A cell that spans several gets the number after the last. */
    private static int[] blockOfEach(Mesh mesh, int[] cells) {
        int[] corners = mesh.cells(), owners = new int[cells.length];
        int size = Math.max(Parallel.GRAIN, mesh.nodeCount() / MOST_BLOCKS + 1);
        Parallel.forRange(cells.length, (from, to) -> {
            for (int c = from, n = mesh.corners(); c < to; c++) {
                int least = Integer.MAX_VALUE, most = 0;
                for (int i = 0; i < n; i++) {
                    least = Math.min(least, corners[cells[c] * n + i]);
                    most = Math.max(most, corners[cells[c] * n + i]);
                }
                owners[c] = most < (least / size + 1) * size ? least / size : MOST_BLOCKS;
            }
        });
        return owners;
    }
}
