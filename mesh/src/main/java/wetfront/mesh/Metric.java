package wetfront.mesh;

import java.util.Arrays;

/**
 * Internal: how lengths are measured in the cells of each tag. An edge e has the length s |L e|. The symmetric matrix L
 * is the <i>shape</i>, in which cells should be round, and the number s is the <i>scale</i>.
 */
public final class Metric {
    public static final Metric EUCLIDEAN = new Metric(new double[0], new double[0][], new double[0][]);

    private final double[] scales;
    private final double[][] shapes;
    private final double[][] inverses;

    /**
     * Tags past the end of the arrays are Euclidean.
     *
     * @param shapes L of each tag, row by row, or no entries for the identity
     * @param inverses likewise L⁻¹
     */
    public Metric(double[] scales, double[][] shapes, double[][] inverses) {
        this.scales = scales;
        this.shapes = shapes;
        this.inverses = inverses;
    }

    public double scale(int tag) {
        return tag < scales.length ? scales[tag] : 1;
    }

    public boolean isIsotropic(int tag) {
        return tag >= shapes.length || shapes[tag].length == 0;
    }

    /** Whether all tags have the same shape. */
    public boolean hasOneShape() {
        return Arrays.stream(shapes).allMatch(shape -> Arrays.equals(shape, shapes[0]));
    }

    /** Replaces the vector at an index by its product with L. */
    public void toShape(int tag, double[] vectors, int at) {
        if (!isIsotropic(tag)) multiply(shapes[tag], vectors, at);
    }

    /** Replaces the gradient at an index by that in the metric, and returns the length of that. */
    public double toMetricGradient(int tag, double[] gradients, int at) {
        if (!isIsotropic(tag)) multiply(inverses[tag], gradients, at);
        double squares = 0, inverse = 1 / scale(tag);
        for (int k = at; k < at + 3; k++) {
            gradients[k] *= inverse;
            squares += gradients[k] * gradients[k];
        }
        return Math.sqrt(squares);
    }

    /** |L e|² for the edge between two nodes. */
    public double squaredLength(int tag, double[] points, int a, int b) {
        if (isIsotropic(tag)) return Simplex.squaredDistance(points, a, b);
        double x = points[3 * a] - points[3 * b], y = points[3 * a + 1] - points[3 * b + 1];
        double z = points[3 * a + 2] - points[3 * b + 2], sum = 0;
        double[] shape = shapes[tag];
        for (int row = 0; row < 9; row += 3) {
            double component = shape[row] * x + shape[row + 1] * y + shape[row + 2] * z;
            sum += component * component;
        }
        return sum;
    }

    /** The greatest |L e| over the edges of a simplex. */
    public double diameter(int tag, double[] points, int[] nodes, int first, int count) {
        if (isIsotropic(tag)) return Simplex.diameter(points, nodes, first, count);
        double longest = 0;
        for (int i = first; i < first + count; i++) {
            for (int j = first; j < i; j++) {
                double length = squaredLength(tag, points, nodes[i], nodes[j]);
                if (length > longest) longest = length;
            }
        }
        return Math.sqrt(longest);
    }

    private static void multiply(double[] matrix, double[] vectors, int at) {
        double x = vectors[at], y = vectors[at + 1], z = vectors[at + 2];
        for (int k = 0; k < 3; k++) vectors[at + k] = matrix[3 * k] * x + matrix[3 * k + 1] * y + matrix[3 * k + 2] * z;
    }
}
