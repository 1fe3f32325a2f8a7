package wetfront.mesh.front;

import java.util.Arrays;
import wetfront.mesh.Mesh;
import wetfront.mesh.Simplex;

/**
 * Where a point lies in a mesh.
 *
 * @param cell the cell that holds it, or that it misses least; −1 if none is near
 * @param nodes that cell's corners
 * @param weights the point's barycentric coordinates there
 * @param miss how far outside the cell it is, in the cell's own size
 */
public record Location(int cell, int[] nodes, double[] weights, double miss) {
    /** A point on a curved surface misses the flat facets by less than this. */
    private static final double NEAR = 0.1;

    /** A weight or a miss that is no more than this stands for zero. */
    private static final double ROUNDING = 1e-9;

    /** Finds a point; one with two coordinates takes the z of the mesh. */
    public static Location of(Mesh mesh, double[] at) {
        return among(mesh.points(), mesh.cells(), mesh.corners(), 0, mesh.cellCount(), at);
    }

    /** The same, looking first in the cells around the nearest node, which mostly hold it. */
    public static Location of(Background background, double[] at) {
        Mesh mesh = background.mesh();
        double[] points = mesh.points();
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < points.length; i += 3) {
            double x = points[i] - at[0],
                    y = points[i + 1] - at[1],
                    z = at.length < 3 ? 0 : points[i + 2] - at[2],
                    square = x * x + y * y + z * z;
            if (square < least) {
                least = square;
                nearest = i / 3;
            }
        }
        for (int s = background.stars().start()[nearest]; s < background.stars().start()[nearest + 1]; s++) {
            int cell = background.stars().members()[s];
            Location found = among(points, mesh.cells(), mesh.corners(), cell, cell + 1, at);
            if (found.miss <= ROUNDING) return found;
        }
        return of(mesh, at);
    }

    /** Finds a point among the cells from {@code from} up to {@code to}, of n corners each. */
    public static Location among(double[] points, int[] cells, int n, int from, int to, double[] at) {
        double[] point = Arrays.copyOf(at, 3), gradients = new double[12];
        if (at.length < 3) point[2] = points[2];
        Location best = new Location(-1, new int[0], new double[0], Double.POSITIVE_INFINITY);
        for (int cell = from; cell < to && best.miss > 0; cell++) {
            if (to - from > n && !isNear(points, cells, cell * n, n, point)) continue;
            Simplex.gradients(points, cells, cell * n, n, gradients);
            double[] weights = {1, 0, 0, 0};
            for (int i = 0; i < 12; i++) {
                weights[i / 3] += gradients[i] * (point[i % 3] - points[3 * cells[cell * n] + i % 3]);
            }
            // A triangle's fourth weight is the height above it.
            double miss = n == 3 ? Math.abs(weights[3]) / Simplex.diameter(points, cells, cell * n, n) : 0;
            for (int i = 0; i < n; i++) miss = Math.max(miss, -weights[i]);
            if (miss < best.miss) {
                int[] nodes = Arrays.copyOfRange(cells, cell * n, (cell + 1) * n);
                best = new Location(cell, nodes, Arrays.copyOf(weights, n), miss);
            }
        }
        return best;
    }

    private static boolean isNear(double[] points, int[] cells, int first, int n, double[] point) {
        double outside = 0, size = 0;
        for (int k = 0; k < 3; k++) {
            double low = points[3 * cells[first] + k], high = low;
            for (int i = first + 1; i < first + n; i++) {
                double x = points[3 * cells[i] + k];
                if (x < low) low = x;
                if (x > high) high = x;
            }
            size = Math.max(size, high - low);
            outside = Math.max(outside, Math.max(low - point[k], point[k] - high));
        }
        return outside <= NEAR * size;
    }

    public boolean isInside() {
        return miss <= NEAR;
    }

    /** x, y and z of the point of the cell that is nearest to the one located. */
    public double[] point(Mesh mesh) {
        double[] point = new double[3], gradients = new double[12], moved = weights.clone();
        Simplex.gradients(mesh.points(), nodes, 0, nodes.length, gradients);
        for (int face = 0; face < nodes.length; face++) {
            double way = Math.min(0, moved[face]) / dot(gradients, face, face);
            for (int i = 0; i < nodes.length; i++) moved[i] -= way * dot(gradients, i, face);
        }
        // Beyond a corner, the foot on one face lies outside another.
        double total = Arrays.stream(moved).map(weight -> Math.max(0, weight)).sum();
        for (int i = 0; i < nodes.length; i++) {
            for (int k = 0; k < 3; k++) point[k] += Math.max(0, moved[i]) / total * mesh.points()[3 * nodes[i] + k];
        }
        return point;
    }

    private static double dot(double[] vectors, int a, int b) {
        return vectors[3 * a] * vectors[3 * b]
                + vectors[3 * a + 1] * vectors[3 * b + 1]
                + vectors[3 * a + 2] * vectors[3 * b + 2];
    }

    /** The value of a P1 field at the point, or on the cell's rim if the point is outside it. */
    public double interpolate(double[] field) {
        double sum = 0, total = 0;
        for (int i = 0; i < nodes.length; i++) {
            double weight = weights[i] > ROUNDING ? weights[i] : 0;
            sum += weight * field[nodes[i]];
            total += weight;
        }
        return sum / total;
    }
}
