package wetfront.fem.solute;

import java.util.Arrays;
import java.util.function.Consumer;
import wetfront.mesh.Mesh;
import wetfront.mesh.Parallel;
import wetfront.mesh.Simplex;
import wetfront.mesh.front.Stars;

/** The edges of some cells, numbered in the order of their lower nodes. */
final class CellEdges {
    /** More would put too many cells on the seams. */
    private static final int MOST_BLOCKS = 4;

    final int[] cells;

    /** The edge of each pair of corners of each of those, in the order of {@link Simplex#pair}. */
    final int[] numbers;

    /** The lower and the higher node of each edge. */
    final int[] ends;

    private final Mesh mesh;

    /** Places in {@link #cells}, by block of nodes. The last list has the cells that span several. */
    private final int[][] blocks = new int[MOST_BLOCKS + 1][];

    CellEdges(Mesh mesh, int[] cells) {
        this.mesh = mesh;
        this.cells = cells;
        int[] lower = new int[cells.length * Simplex.pairs(mesh.corners())], owners = new int[cells.length];
        numbers = new int[lower.length];
        Parallel.forRange(cells.length, (from, to) -> list(from, to, lower, numbers, owners));
        Stars byOwner = Stars.of(owners, 1, blocks.length);
        Arrays.setAll(blocks, b -> Arrays.copyOfRange(byOwner.members(), byOwner.start()[b], byOwner.start()[b + 1]));
        ends = number(Stars.of(lower, 1, mesh.nodeCount()), numbers);
    }

    /** Does some work on places in {@link #cells}. Those that are given at the same time share no node or edge. */
    void forEachBlock(Consumer<int[]> work) {
        Parallel.forEach(MOST_BLOCKS, block -> work.accept(blocks[block]));
        work.accept(blocks[MOST_BLOCKS]);
    }

    /** Writes both nodes of each pair of corners, and the block of each cell. */
    private void list(int from, int to, int[] lower, int[] higher, int[] owners) {
        int n = mesh.corners(), pairs = Simplex.pairs(n);
        int size = Math.max(Parallel.GRAIN, mesh.nodeCount() / MOST_BLOCKS + 1);
        int[] corners = mesh.cells();
        for (int c = from; c < to; c++) {
            int least = Integer.MAX_VALUE, most = 0;
            for (int pair = 0; pair < pairs; pair++) {
                int a = corners[cells[c] * n + Simplex.later(pair)], b = corners[cells[c] * n + Simplex.earlier(pair)];
                lower[c * pairs + pair] = Math.min(a, b);
                higher[c * pairs + pair] = Math.max(a, b);
                least = Math.min(least, Math.min(a, b));
                most = Math.max(most, Math.max(a, b));
            }
            owners[c] = most < (least / size + 1) * size ? least / size : MOST_BLOCKS;
        }
    }

    /** Replaces the higher node of each pair by the number of its edge, and returns the ends of the edges. */
    private int[] number(Stars byLowerNode, int[] higher) {
        int[] start = byLowerNode.start(), pairs = byLowerNode.members();
        int[] found = new int[higher.length / 2], latest = new int[mesh.nodeCount()];
        Arrays.fill(latest, -1);
        int count = 0;
        for (int node = 0; node < latest.length; node++) {
            int first = count, room = 2 * (count + start[node + 1] - start[node]);
            if (room > found.length) found = Arrays.copyOf(found, 2 * room);
            for (int s = start[node]; s < start[node + 1]; s++) {
                // All ones for a new edge. A branch on that would be mispredicted often.
                int other = higher[pairs[s]], fresh = (latest[other] - first) >> 31;
                found[2 * count] = node;
                found[2 * count + 1] = other;
                higher[pairs[s]] = latest[other] = Math.max(latest[other], count & fresh);
                count -= fresh;
            }
        }
        return Arrays.copyOf(found, 2 * count);
    }
}
