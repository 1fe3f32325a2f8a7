package wetfront.mesh.generation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import wetfront.mesh.Group;
import wetfront.mesh.Mesh;

/**
 * The Kuhn triangulation of a box: each cube holds one simplex for each order in which the axes lead from a corner to
 * the opposite one. Every path starts at the corner with even indices, which mirrors neighbouring cubes, so that the
 * mesh prefers no diagonal.
 */
final class Grid {
    private static final List<String> SIDES = List.of("xmin", "xmax", "ymin", "ymax", "zmin", "zmax");
    private static final int[][] ORDERS_2D = {{0, 1}, {1, 0}};
    private static final int[][] ORDERS_3D = {{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}};

    private final int dimension;
    private final double[][] lines;
    private final int[] strides;
    private final IntStream.Builder facets = IntStream.builder();
    private final IntStream.Builder facetTags = IntStream.builder();

    private Grid(int dimension, Spacing spacing) {
        this.dimension = dimension;
        lines = new double[][] {spacing.lines(0), spacing.lines(1), spacing.lines(2)};
        strides = new int[] {1, lines[0].length, lines[0].length * lines[1].length};
    }

    /** The mesh, with the facet tags 1, 2, ... and a group for each of xmin, xmax, ymin and so on. */
    static Mesh of(int dimension, Spacing spacing) {
        int[][] orders = dimension == 2 ? ORDERS_2D : ORDERS_3D;
        Budget.require(spacing.cubes() * orders.length);
        return new Grid(dimension, spacing).build(orders, (int) (spacing.cubes() * orders.length));
    }

    private Mesh build(int[][] orders, int cellCount) {
        int nodeCount = strides[2] * lines[2].length;
        double[] points = new double[3 * nodeCount];
        int[] cells = new int[cellCount * (dimension + 1)];
        int filled = 0;
        for (int node = 0; node < nodeCount; node++) {
            for (int k = 0; k < 3; k++) points[3 * node + k] = lines[k][index(node, k)];
            if (!startsCube(node)) continue;
            for (int[] order : orders) {
                int[] path = path(node, order);
                System.arraycopy(path, 0, cells, filled, path.length);
                filled += path.length;
                // Only the faces without the first or the last corner lie in a side of the cube.
                addIfOnSide(Workpiece.without(path, path[0]), order[0]);
                addIfOnSide(Workpiece.without(path, path[dimension]), order[dimension - 1]);
            }
        }
        List<Group> groups = new ArrayList<>();
        for (int side = 0; side < 2 * dimension; side++) {
            groups.add(new Group(SIDES.get(side), 0, dimension - 1, Set.of(side + 1)));
        }
        return new Mesh(
                dimension,
                points,
                cells,
                new int[cellCount],
                facets.build().toArray(),
                facetTags.build().toArray(),
                groups);
    }

    private int index(int node, int axis) {
        return node / strides[axis] % lines[axis].length;
    }

    private boolean startsCube(int node) {
        for (int k = 0; k < dimension; k++) {
            if (index(node, k) == lines[k].length - 1) return false;
        }
        return true;
    }

    private int[] path(int lowest, int[] order) {
        int[] path = new int[dimension + 1];
        path[0] = lowest;
        for (int axis : order) path[0] += index(lowest, axis) % 2 * strides[axis];
        for (int i = 0; i < dimension; i++) {
            path[i + 1] = path[i] + (index(lowest, order[i]) % 2 == 0 ? 1 : -1) * strides[order[i]];
        }
        return path;
    }

    private void addIfOnSide(int[] face, int axis) {
        int at = index(face[0], axis);
        if (at > 0 && at < lines[axis].length - 1) return;
        for (int node : face) facets.add(node);
        facetTags.add(2 * axis + (at == 0 ? 1 : 2));
    }
}
