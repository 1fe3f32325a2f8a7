package wetfront.fem.solute;

import java.util.Arrays;
import wetfront.mesh.Mesh;
import wetfront.mesh.Simplex;

/**
 * The edges of a growing set of cells, numbered as they first appear. They are found in a hash table in which each
 * lower node has its own stretch, so that neighbouring cells read neighbouring entries.
 */
final class CellEdges {
    /** Entries of the table for each edge. */
    private static final int SPARSITY = 3;

    /** 2³² over the golden ratio, whose multiples scatter evenly. */
    private static final int FIBONACCI = 0x9E3779B9;

    private final Mesh mesh;

    /** For each cell of the mesh, in the order of {@link Simplex#pair}. */
    private final int[] numbers;

    /** One more than the number of an edge, or 0. */
    private final int[] table;

    private final int stretch;
    private int[] ends;
    private int count;

    CellEdges(Mesh mesh) {
        this.mesh = mesh;
        // Euler's formula bounds the edges by this, but for the few that handles add.
        int most = mesh.nodeCount() + mesh.cellCount() + mesh.facetCount();
        stretch = SPARSITY * (most / mesh.nodeCount() + 1);
        numbers = new int[mesh.cellCount() * Simplex.pairs(mesh.corners())];
        table = new int[stretch * mesh.nodeCount()];
        ends = new int[2 * most];
    }

    void add(int[] cells) {
        int[] corners = mesh.cells();
        for (int cell : cells) {
            for (int n = mesh.corners(), pairs = Simplex.pairs(n), pair = 0; pair < pairs; pair++) {
                int a = corners[cell * n + Simplex.later(pair)], b = corners[cell * n + Simplex.earlier(pair)];
                numbers[cell * pairs + pair] = number(Math.min(a, b), Math.max(a, b));
            }
        }
    }

    private int number(int lower, int higher) {
        int slot = lower * stretch + ((((higher * FIBONACCI) >>> 16) * stretch) >>> 16);
        for (int edge; (edge = table[slot] - 1) >= 0; slot = slot + 1 < table.length ? slot + 1 : 0) {
            if (ends[2 * edge + 1] == higher && ends[2 * edge] == lower) return edge;
        }
        return insert(slot, lower, higher);
    }

    private int insert(int slot, int lower, int higher) {
        if (2 * count == ends.length) ends = Arrays.copyOf(ends, 2 * ends.length);
        ends[2 * count] = lower;
        ends[2 * count + 1] = higher;
        table[slot] = count + 1;
        return count++;
    }

    /** The edge of a pair of corners of a cell. */
    int of(int cell, int pair) {
        return numbers[cell * Simplex.pairs(mesh.corners()) + pair];
    }

    int count() {
        return count;
    }

    /** The lower and the higher node of each edge. */
    int[] ends() {
        return Arrays.copyOf(ends, 2 * count);
    }
}
