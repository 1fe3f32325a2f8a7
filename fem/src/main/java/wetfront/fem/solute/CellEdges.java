package wetfront.fem.solute;

import java.util.Arrays;
import wetfront.mesh.Parallel;
import wetfront.mesh.Simplex;
import wetfront.mesh.front.Background;
import wetfront.mesh.front.Indices;

/** The edges of some cells, numbered in the order of their lower nodes. */
final class CellEdges {
    private final Background background;
    private final int[] corners;

    /** The first edge of which each node is the lower end. */
    private final int[] first;

    /** For each pair of corners of each cell: how many edges of its lower node come before its own. */
    private final int[] ranks;

    private final int pairs;

    /** The lower and the higher node of each edge. */
    int[] ends = {};

    private CellEdges(Background background) {
        this.background = background;
        corners = background.mesh().cells();
        first = new int[background.mesh().nodeCount() + 1];
        pairs = background.mesh().corners() * background.mesh().dimension() / 2;
        ranks = new int[background.mesh().cellCount() * pairs];
    }

    static CellEdges of(Background background, boolean[] cells) {
        CellEdges edges = new CellEdges(background);
        int nodes = edges.first.length - 1;
        int[][] parts = new int[Parallel.chunks(nodes, Parallel.GRAIN)][];
        Parallel.forRange(nodes, (from, to) -> parts[from / Parallel.GRAIN] = edges.find(from, to, cells));
        edges.ends = new int[2 * Indices.accumulate(edges.first)];
        for (int p = 0; p < parts.length; p++) {
            System.arraycopy(parts[p], 0, edges.ends, 2 * edges.first[p * Parallel.GRAIN], parts[p].length);
        }
        return edges;
    }

    /** The edge between two corners of a cell. */
    int between(int cell, int i, int j) {
        int n = background.mesh().corners();
        return first[Math.min(corners[cell * n + i], corners[cell * n + j])] + ranks[cell * pairs + Simplex.pair(i, j)];
    }

    /** The ends of the edges whose lower nodes are these. */
    private int[] find(int from, int to, boolean[] cells) {
        int n = background.mesh().corners();
        int[] start = background.stars().start(), members = background.stars().members();
        int[] found = new int[4 * n * (to - from)], latest = new int[first.length];
        int count = 0;
        for (int node = from; node < to; node++) {
            int before = count;
            for (int s = start[node]; s < start[node + 1]; s++) {
                int cell = members[s], own = 0;
                if (!cells[cell]) continue;
                while (corners[cell * n + own] != node) own++;
                for (int j = 0; j < n; j++) {
                    int other = corners[cell * n + j];
                    if (other <= node) continue;
                    if (latest[other] <= before) {
                        if (2 * count == found.length) found = Arrays.copyOf(found, 2 * found.length);
                        found[2 * count] = node;
                        found[2 * count + 1] = other;
                        latest[other] = ++count;
                    }
                    ranks[cell * pairs + Simplex.pair(own, j)] = latest[other] - 1 - before;
                }
            }
            first[node + 1] = count - before;
        }
        return Arrays.copyOf(found, 2 * count);
    }
}
