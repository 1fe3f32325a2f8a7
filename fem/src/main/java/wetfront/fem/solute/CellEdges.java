package wetfront.fem.solute;

import java.util.Arrays;
import java.util.function.Consumer;
import wetfront.mesh.Mesh;
import wetfront.mesh.Parallel;
import wetfront.mesh.Simplex;
import wetfront.mesh.front.Background;
import wetfront.mesh.front.Indices;
import wetfront.mesh.front.Stars;

/** The edges of some cells, numbered in the order of their lower nodes. */
final class CellEdges {
    /** More would put too many cells on the seams. */
    private static final int MOST_BLOCKS = 4;

    final int[] cells;

    /** The lower and the higher node of each edge. */
    final int[] ends;

    private final Mesh mesh;

    /** For each cell of the mesh, in the order of {@link Simplex#pair}. */
    private final int[] numbers;

    /** The cells by block of nodes. The last list has those that span several. */
    private final int[][] blocks = new int[MOST_BLOCKS + 1][];

    CellEdges(Background background, boolean[] included) {
        mesh = background.mesh();
        cells = Indices.where(included);
        numbers = new int[mesh.cellCount() * Simplex.pairs(mesh.corners())];
        ends = number(background.stars(), included);
        Stars byBlock = Stars.of(blockOfEach(), 1, blocks.length);
        for (int b = 0; b < blocks.length; b++) {
            blocks[b] = Arrays.copyOfRange(byBlock.members(), byBlock.start()[b], byBlock.start()[b + 1]);
            for (int i = 0; i < blocks[b].length; i++) blocks[b][i] = cells[blocks[b][i]];
        }
    }

    /** The edge of a pair of corners of a cell. */
    int of(int cell, int pair) {
        return numbers[cell * Simplex.pairs(mesh.corners()) + pair];
    }

    /** Does some work on lists of the cells. Those that are given at the same time share no node or edge. */
    void forEachBlock(Consumer<int[]> work) {
        Parallel.forEach(MOST_BLOCKS, block -> work.accept(blocks[block]));
        work.accept(blocks[MOST_BLOCKS]);
    }

    private int[] blockOfEach() {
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

    /** Fills in the numbers, and returns the ends of the edges. */
    private int[] number(Stars stars, boolean[] included) {
        int n = mesh.corners(), count = 0;
        int[] corners = mesh.cells(), found = new int[4 * cells.length], latest = new int[mesh.nodeCount()];
        Arrays.fill(latest, -1);
        for (int node = 0; node < latest.length; node++) {
            int first = count,
                    from = stars.start()[node],
                    to = stars.start()[node + 1],
                    room = 2 * (count + n * (to - from));
            if (room > found.length) found = Arrays.copyOf(found, 2 * room);
            for (int s = from; s < to; s++) {
                int cell = stars.members()[s], own = 0;
                if (!included[cell]) continue;
                for (int i = 1; i < n; i++) own += corners[cell * n + i] == node ? i : 0;
                for (int i = 0; i < n; i++) {
                    int other = corners[cell * n + i];
                    if (other <= node) continue;
                    if (latest[other] < first) {
                        found[2 * count] = node;
                        found[2 * count + 1] = other;
                        latest[other] = count++;
                    }
                    numbers[cell * Simplex.pairs(n) + Simplex.pair(own, i)] = latest[other];
                }
            }
        }
        return Arrays.copyOf(found, 2 * count);
    }
}
