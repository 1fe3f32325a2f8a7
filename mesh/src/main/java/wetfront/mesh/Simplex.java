package wetfront.mesh;

/**
 * Geometry of one segment, triangle or tetrahedron in space. A simplex is given as {@code count} consecutive entries
 * of {@code nodes} from {@code first}, which index {@code points} with three coordinates apiece.
 */
public final class Simplex {
    private Simplex() {}

    /** The number of the edge between two corners, in the order (1, 0), (2, 0), (2, 1), (3, 0) and so on. */
    public static int pair(int i, int j) {
        return pairs(Math.max(i, j)) + Math.min(i, j);
    }

    /** How many edges there are between so many corners. */
    public static int pairs(int count) {
        return count * (count - 1) / 2;
    }

    /** The later corner of the edge with this number. */
    public static int later(int pair) {
        return pair < pairs(2) ? 1 : pair < pairs(3) ? 2 : 3;
    }

    /** Its earlier corner. */
    public static int earlier(int pair) {
        return pair - pairs(later(pair));
    }

    /** Its length, area or volume. */
    public static double measure(double[] points, int[] nodes, int first, int count) {
        if (count == 2) return distance(points, nodes[first], nodes[first + 1]);
        int o = 3 * nodes[first], a = 3 * nodes[first + 1], b = 3 * nodes[first + 2];
        double ax = points[a] - points[o], ay = points[a + 1] - points[o + 1], az = points[a + 2] - points[o + 2];
        double bx = points[b] - points[o], by = points[b + 1] - points[o + 1], bz = points[b + 2] - points[o + 2];
        double nx = ay * bz - az * by, ny = az * bx - ax * bz, nz = ax * by - ay * bx;
        if (count == 3) return Math.sqrt(nx * nx + ny * ny + nz * nz) / 2;
        int c = 3 * nodes[first + 3];
        return Math.abs(nx * (points[c] - points[o])
                        + ny * (points[c + 1] - points[o + 1])
                        + nz * (points[c + 2] - points[o + 2]))
                / 6;
    }

    /**
     * The gradients of the barycentric coordinates of a triangle or tetrahedron. They are the reciprocal basis of the
     * edges a, b, c from the first corner; a triangle takes its normal for c, so its gradients lie in its plane.
     *
     * @param out 12 entries: three for each corner, and for a triangle its unit normal in the last three
     * @return the area or volume
     */
    public static double gradients(double[] points, int[] nodes, int first, int count, double[] out) {
        int o = 3 * nodes[first], a = 3 * nodes[first + 1], b = 3 * nodes[first + 2];
        double ax = points[a] - points[o], ay = points[a + 1] - points[o + 1], az = points[a + 2] - points[o + 2];
        double bx = points[b] - points[o], by = points[b + 1] - points[o + 1], bz = points[b + 2] - points[o + 2];
        double nx = ay * bz - az * by, ny = az * bx - ax * bz, nz = ax * by - ay * bx;
        boolean solid = count == 4;
        int c = 3 * nodes[first + count - 1];
        double unit = solid ? 0 : 1 / Math.sqrt(nx * nx + ny * ny + nz * nz);
        double cx = solid ? points[c] - points[o] : nx * unit;
        double cy = solid ? points[c + 1] - points[o + 1] : ny * unit;
        double cz = solid ? points[c + 2] - points[o + 2] : nz * unit;
        double determinant = nx * cx + ny * cy + nz * cz, scale = solid ? 1 / determinant : unit;
        out[3] = (by * cz - bz * cy) * scale;
        out[4] = (bz * cx - bx * cz) * scale;
        out[5] = (bx * cy - by * cx) * scale;
        out[6] = (cy * az - cz * ay) * scale;
        out[7] = (cz * ax - cx * az) * scale;
        out[8] = (cx * ay - cy * ax) * scale;
        out[9] = nx * scale;
        out[10] = ny * scale;
        out[11] = nz * scale;
        for (int k = 0; k < 3; k++) out[k] = -out[3 + k] - out[6 + k] - (solid ? out[9 + k] : 0);
        return Math.abs(determinant) * (solid ? 1.0 / 6 : 0.5);
    }

    /** Positive for a right-handed tetrahedron, and for a triangle that runs counter-clockwise seen from +z. */
    public static double orientation(double[] points, int[] nodes, int first, int count) {
        int o = 3 * nodes[first], a = 3 * nodes[first + 1], b = 3 * nodes[first + 2], c = 3 * nodes[first + count - 1];
        double sum = 0;
        for (int k = count == 3 ? 2 : 0; k < 3; k++) {
            int i = (k + 1) % 3, j = (k + 2) % 3;
            double normal = (points[a + i] - points[o + i]) * (points[b + j] - points[o + j])
                    - (points[a + j] - points[o + j]) * (points[b + i] - points[o + i]);
            sum += normal * (count == 3 ? 1 : points[c + k] - points[o + k]);
        }
        return sum;
    }

    /** One coordinate of its centroid. */
    public static double centroid(double[] points, int[] nodes, int first, int count, int axis) {
        double sum = 0;
        for (int i = first; i < first + count; i++) sum += points[3 * nodes[i] + axis];
        return sum / count;
    }

    /** The length of its longest edge. */
    public static double diameter(double[] points, int[] nodes, int first, int count) {
        // A triangle has its last corner twice.
        int a = nodes[first],
                b = nodes[first + 1],
                c = nodes[first + Math.min(2, count - 1)],
                d = nodes[first + count - 1];
        return Math.sqrt(Math.max(
                Math.max(
                        Math.max(squaredDistance(points, a, b), squaredDistance(points, a, c)),
                        Math.max(squaredDistance(points, a, d), squaredDistance(points, b, c))),
                Math.max(squaredDistance(points, b, d), squaredDistance(points, c, d))));
    }

    public static double distance(double[] points, int a, int b) {
        return Math.sqrt(squaredDistance(points, a, b));
    }

    public static double squaredDistance(double[] points, int a, int b) {
        double x = points[3 * a] - points[3 * b];
        double y = points[3 * a + 1] - points[3 * b + 1];
        double z = points[3 * a + 2] - points[3 * b + 2];
        return x * x + y * y + z * z;
    }

    /** The three least coordinates of the points, then the three greatest; all zero if there are none. */
    public static double[] bounds(double[] points) {
        double[] bounds = new double[6];
        for (int i = 0; i < points.length; i += 3) {
            for (int k = 0; k < 3; k++) {
                if (i == 0 || points[i + k] < bounds[k]) bounds[k] = points[i + k];
                if (i == 0 || points[i + k] > bounds[3 + k]) bounds[3 + k] = points[i + k];
            }
        }
        return bounds;
    }
}
