package wetfront.mesh.adapt;

import java.util.Arrays;
import java.util.List;
import wetfront.mesh.Group;
import wetfront.mesh.Mesh;
import wetfront.mesh.Metric;
import wetfront.mesh.front.Stars;

/**
 * A mesh under local surgery that always stays conforming. Its one operation is to split an edge in all the cells and
 * facets around it, and to undo that. Nodes and cells keep their numbers until {@link #toMesh}; new nodes are numbered
 * on from the last.
 */
public final class EditableMesh {
    /** Keeps the leading 24 bits of a double's fraction. */
    private static final long LEADING_BITS = -1L << 28;

    private final int dimension;
    private final List<Group> groups;
    private final Metric metric;
    private final boolean oneShape;
    private final Simplices cells;
    private final Simplices facets;
    private double[] points;
    private int[] parents;
    private int nodeCount;

    public EditableMesh(Mesh mesh) {
        this(mesh, Metric.EUCLIDEAN, Stars.of(mesh.cells(), mesh.corners(), mesh.nodeCount()));
    }

    /** For a mesh whose cells around each node are known already. Bisection measures edges in the shape of the metric. */
    EditableMesh(Mesh mesh, Metric metric, Stars stars) {
        this.metric = metric;
        oneShape = metric.hasOneShape();
        dimension = mesh.dimension();
        groups = mesh.groups();
        nodeCount = mesh.nodeCount();
        points = mesh.points().clone();
        parents = new int[2 * nodeCount];
        Arrays.fill(parents, -1);
        cells = new Simplices(dimension + 1, mesh.cells(), mesh.cellTags(), stars);
        facets = new Simplices(
                dimension, mesh.facets(), mesh.facetTags(), Stars.of(mesh.facets(), dimension, nodeCount));
    }

    public int dimension() {
        return dimension;
    }

    /** One more than the highest node number. */
    public int nodeCount() {
        return nodeCount;
    }

    /** One more than the highest cell number. Unless nodes were removed, every number below it is a cell. */
    public int cellCount() {
        return cells.slots;
    }

    /** The live coordinates, three a node: writing to them moves a node. A split may replace the array. */
    public double[] points() {
        return points;
    }

    /** The live corners, {@code dimension + 1} a cell. A split may replace the array. */
    public int[] cells() {
        return cells.nodes;
    }

    public int cellTag(int cell) {
        return cells.tags[cell];
    }

    /** The number of cells around a node. */
    public int starSize(int node) {
        return cells.starSize(node);
    }

    /** One of the cells around a node. */
    public int star(int node, int index) {
        return cells.star(node, index);
    }

    /** An end (0 or 1) of the edge whose split made the node, or −1 for a node of the mesh as it was given. */
    public int parent(int node, int end) {
        return parents[2 * node + end];
    }

    /** Splits the edge ab at this fraction of the way from a, and returns the new node. */
    public int split(int a, int b, double fraction) {
        if (3 * nodeCount == points.length) {
            int capacity = nodeCount + nodeCount / 2 + 16;
            points = Arrays.copyOf(points, 3 * capacity);
            parents = Arrays.copyOf(parents, 2 * capacity);
            cells.makeRoomForNodes(capacity);
            facets.makeRoomForNodes(capacity);
        }
        int node = nodeCount++;
        for (int k = 0; k < 3; k++) {
            double from = points[3 * a + k], to = points[3 * b + k];
            points[3 * node + k] = from == to ? from : (1 - fraction) * from + fraction * to;
        }
        parents[2 * node] = a;
        parents[2 * node + 1] = b;
        cells.split(a, b, node);
        facets.split(a, b, node);
        return node;
    }

    /**
     * Halves a cell across its longest edge. Neighbours that have a longer edge are halved first (Rivara's
     * longest-edge bisection), which keeps angles from degenerating. One half keeps the cell's number.
     */
    public void bisect(int cell) {
        long edge = longestEdge(cell);
        bisect((int) (edge >> 32), (int) edge, edge);
    }

    private void bisect(int a, int b, long edge) {
        for (int i = 0; i < cells.starSize(a); i++) {
            int cell = cells.star(a, i);
            if (cells.find(cell, b) < 0) continue;
            if (longestEdge(cell) != edge) {
                bisect(cell);
                i = -1;
            }
        }
        split(a, b, 0.5);
    }

    /** Undoes the split that made the node, of which b was an end. No cell of that split may have been split since. */
    void remove(int node, int b) {
        cells.merge(b, node);
        facets.merge(b, node);
    }

    Simplices cellSet() {
        return cells;
    }

    Simplices facetSet() {
        return facets;
    }

    /** The two ends packed in a long. Ties go to the lowest node numbers, so all cells agree on the order of edges. */
    private long longestEdge(int cell) {
        int[] nodes = cells.nodes;
        int first = cell * cells.width;
        double longest = 0;
        long best = Long.MAX_VALUE;
        for (int i = first + 1; i < first + cells.width; i++) {
            for (int j = first; j < i; j++) {
                double length = rounded(squaredLength(cell, nodes[i], nodes[j]));
                if (length < longest) continue;
                long edge = (long) Math.min(nodes[i], nodes[j]) << 32 | Math.max(nodes[i], nodes[j]);
                if (length > longest || edge < best) best = edge;
                longest = length;
            }
        }
        return best;
    }

    /** An edge between two shapes has the greater of its lengths, so that all its cells agree. */
    private double squaredLength(int cell, int a, int b) {
        int tag = cells.tags[cell];
        double length = metric.squaredLength(tag, points, a, b);
        for (int i = 0; !oneShape && i < cells.starSize(a); i++) {
            int other = cells.star(a, i);
            if (cells.tags[other] == tag || cells.find(other, b) < 0) continue;
            length = Math.max(length, metric.squaredLength(cells.tags[other], points, a, b));
        }
        return length;
    }

    /** Drops the last bits, so that rounding does not decide between edges that are equal by construction. */
    private static double rounded(double length) {
        return Double.longBitsToDouble((Double.doubleToRawLongBits(length) - LEADING_BITS / 3) & LEADING_BITS);
    }

    /** The mesh as it stands, with the same numbers. No node may have been removed. */
    public Mesh toMesh() {
        return new Mesh(
                dimension,
                Arrays.copyOf(points, 3 * nodeCount),
                Arrays.copyOf(cells.nodes, cells.slots * cells.width),
                Arrays.copyOf(cells.tags, cells.slots),
                Arrays.copyOf(facets.nodes, facets.slots * facets.width),
                Arrays.copyOf(facets.tags, facets.slots),
                groups);
    }
}
