package wetfront.mesh.front;

import java.util.Arrays;
import wetfront.mesh.Mesh;
import wetfront.mesh.Parallel;

/**
 * Makes a {@link Cut}. In a cell with k wet and m dry corners, the wet part is combinatorially Δ^(k−1) × Δ^m: a table
 * with a row for each wet corner, which holds that corner and then the front nodes on its m crossed edges. The front
 * is the same table without its first column. Both are triangulated as a {@link Staircase} with the corners in global
 * order. The volume of each simplex is a product of edge fractions, so none can be inverted.
 */
final class Cutter {
    /** The front keeps this many cell sizes away from every node, so that no cell is flat. */
    static final double CLEARANCE = 1e-6;

    private final Background background;
    private final Mesh mesh;
    private final double[] level;

    /** The front nodes on the edges of background node i are numbered from firstOnEdges[i]. */
    private final int[] firstOnEdges;

    private final int[] nodeOf;

    Cutter(Background background, double[] level) {
        this.background = background;
        this.level = level;
        mesh = background.mesh();
        firstOnEdges = new int[mesh.nodeCount() + 1];
        nodeOf = new int[mesh.nodeCount()];
    }

    Cut cut() {
        int chunks = Parallel.chunks(mesh.cellCount(), Parallel.GRAIN);
        int[] cellStart = new int[chunks + 1], facetStart = new int[chunks + 1];
        byte[] wetCorners = new byte[mesh.cellCount()];
        boolean[] isCorner = new boolean[mesh.nodeCount()];
        Parallel.forRange(wetCorners.length, (from, to) -> {
            int[] cells = mesh.cells();
            int n = mesh.corners(), cellEntries = 0, facetEntries = 0;
            for (int cell = from; cell < to; cell++) {
                int wet = 0;
                for (int i = 0; i < n; i++) wet += level[cells[cell * n + i]] < 0 ? 1 : 0;
                wetCorners[cell] = (byte) wet;
                if (wet == 0) continue;
                cellEntries += Staircase.paths(wet, n - wet + 1).length;
                if (wet == n) continue;
                facetEntries += Staircase.paths(wet, n - wet).length;
                for (int i = 0; i < n; i++) isCorner[cells[cell * n + i]] = true;
            }
            cellStart[from / Parallel.GRAIN + 1] = cellEntries / n;
            facetStart[from / Parallel.GRAIN + 1] = facetEntries / (n - 1);
        });
        int cellCount = Indices.accumulate(cellStart), facetCount = Indices.accumulate(facetStart);
        int[] corners = Indices.where(isCorner), ends = crossedEdges(corners, wetCorners);
        int size = ends.length / 2;
        Cut.Front front = new Cut.Front(
                new int[size],
                ends,
                new double[size],
                new int[facetCount * mesh.dimension()],
                new int[facetCount],
                corners);
        Cut cut = new Cut(
                background,
                level,
                nodeOf,
                placeNodes(front),
                new int[cellCount * mesh.corners()],
                new int[cellCount],
                front);
        Parallel.forRange(wetCorners.length, (from, to) -> {
            int chunk = from / Parallel.GRAIN;
            triangulate(cut, wetCorners, from, to, cellStart[chunk], facetStart[chunk]);
        });
        return cut;
    }

    /** The wet and the dry end of every crossed edge, sorted. */
    private int[] crossedEdges(int[] corners, byte[] wetCorners) {
        int[] cells = mesh.cells(), start = background.stars().start();
        int[] members = background.stars().members();
        int[][] dryEnds = new int[corners.length][];
        Parallel.forRange(corners.length, Parallel.GRAIN / 4, (from, to) -> {
            int[] found = new int[0];
            for (int c = from, n = mesh.corners(); c < to; c++) {
                int node = corners[c], count = 0;
                if (level[node] >= 0) continue;
                if (found.length < n * (start[node + 1] - start[node])) {
                    found = new int[n * (start[node + 1] - start[node])];
                }
                for (int s = start[node]; s < start[node + 1]; s++) {
                    if (wetCorners[members[s]] == n) continue;
                    for (int i = 0; i < n; i++) {
                        if (level[cells[members[s] * n + i]] >= 0) {
                            count = insert(found, count, cells[members[s] * n + i]);
                        }
                    }
                }
                dryEnds[c] = Arrays.copyOf(found, count);
                firstOnEdges[node + 1] = count;
            }
        });
        int[] ends = new int[2 * Indices.accumulate(firstOnEdges)];
        for (int c = 0, at = 0; c < corners.length; c++) {
            if (level[corners[c]] >= 0) continue;
            for (int dry : dryEnds[c]) {
                ends[at++] = corners[c];
                ends[at++] = dry;
            }
        }
        return ends;
    }

    /** Adds a value to a sorted set of {@code count} values, and returns its new size. */
    private static int insert(int[] set, int count, int value) {
        int at = count;
        while (at > 0 && set[at - 1] > value) at--;
        if (at > 0 && set[at - 1] == value) return count;
        for (int i = count; i > at; i--) set[i] = set[i - 1];
        set[at] = value;
        return count + 1;
    }

    /** Numbers each front node right after its wet end, which keeps neighbours close in memory. */
    private double[] placeNodes(Cut.Front front) {
        int wet = 0;
        for (int node = 0; node < nodeOf.length; node++) {
            nodeOf[node] = level[node] < 0 ? firstOnEdges[node] + wet++ : -1;
        }
        double[] points = new double[3 * (wet + front.size())], x = mesh.points(), sizes = background.sizes();
        Parallel.forRange(nodeOf.length, (from, to) -> {
            for (int a = from; a < to; a++) {
                if (nodeOf[a] < 0) continue;
                System.arraycopy(x, 3 * a, points, 3 * nodeOf[a], 3);
                for (int k = firstOnEdges[a], node = nodeOf[a] + 1; k < firstOnEdges[a + 1]; k++, node++) {
                    int b = front.dryEnd(k);
                    double behind = Math.max(-level[a], CLEARANCE * sizes[a]);
                    double ahead = Math.max(level[b], CLEARANCE * sizes[b]);
                    double fraction = behind / (behind + ahead);
                    fraction = Math.max(CLEARANCE / 10, Math.min(fraction, 1 - CLEARANCE / 10));
                    front.nodes()[k] = node;
                    front.fractions()[k] = fraction;
                    for (int i = 0; i < 3; i++) {
                        points[3 * node + i] = x[3 * a + i] + fraction * (x[3 * b + i] - x[3 * a + i]);
                    }
                }
            }
        });
        return points;
    }

    private void triangulate(Cut cut, byte[] wetCorners, int from, int to, int firstCell, int firstFacet) {
        int n = mesh.corners();
        int[] cells = mesh.cells();
        Tables tables = new Tables(cut.front());
        for (int cell = from, nextCell = firstCell, nextFacet = firstFacet; cell < to; cell++) {
            int rows = wetCorners[cell];
            if (rows == n) {
                for (int i = 0; i < n; i++) cut.cells()[nextCell * n + i] = nodeOf[cells[cell * n + i]];
                cut.parents()[nextCell++] = cell;
            } else if (rows > 0) {
                tables.fill(cell);
                nextCell = append(
                        Staircase.paths(rows, n - rows + 1),
                        tables.wetPart,
                        n,
                        cell,
                        nextCell,
                        cut.cells(),
                        cut.parents());
                nextFacet = append(
                        Staircase.paths(rows, n - rows),
                        tables.frontPart,
                        n - 1,
                        cell,
                        nextFacet,
                        cut.front().facets(),
                        cut.front().parents());
            }
        }
    }

    /** Writes the simplices of a table from the number {@code first} on, and returns the next number. */
    private static int append(int[] paths, int[] table, int width, int parent, int first, int[] nodes, int[] parents) {
        for (int i = 0; i < paths.length; i++) nodes[first * width + i] = table[paths[i]];
        int next = first;
        for (int i = 0; i < paths.length; i += width) parents[next++] = parent;
        return next;
    }

    /** The two tables of one crossed cell after another. */
    private final class Tables {
        final int[] wetPart = new int[4 * Staircase.STRIDE];
        final int[] frontPart = new int[4 * Staircase.STRIDE];

        private final Cut.Front front;
        private final int[] wet = new int[4];
        private final int[] dry = new int[4];

        Tables(Cut.Front front) {
            this.front = front;
        }

        void fill(int cell) {
            int rows = 0, columns = 0;
            for (int n = mesh.corners(), i = 0; i < n; i++) {
                int corner = mesh.cells()[cell * n + i];
                if (level[corner] < 0) insertFarthestFirst(wet, rows++, corner);
                else insertFarthestFirst(dry, columns++, corner);
            }
            for (int row = 0; row < rows; row++) fillRow(row, columns);
        }

        private void fillRow(int row, int columns) {
            int node = nodeOf[wet[row]], first = firstOnEdges[wet[row]];
            wetPart[row * Staircase.STRIDE] = node;
            for (int column = 0; column < columns; column++) {
                int k = first;
                while (front.dryEnd(k) != dry[column]) k++;
                frontPart[row * Staircase.STRIDE + column] = k;
                wetPart[row * Staircase.STRIDE + column + 1] = node + 1 + k - first;
            }
        }

        /** Any order that all cells share would conform. This one makes no slivers, which would slow the solver. */
        private void insertFarthestFirst(int[] corners, int count, int corner) {
            int at = count;
            for (double distance = Math.abs(level[corner]); at > 0; at--) {
                double other = Math.abs(level[corners[at - 1]]);
                if (other > distance || (other == distance && corners[at - 1] < corner)) break;
                corners[at] = corners[at - 1];
            }
            corners[at] = corner;
        }
    }
}
