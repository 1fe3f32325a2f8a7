package wetfront.mesh.generation;

/** The shape of one simplex, given by the positions of its corners. */
final class Corners {
    private Corners() {}

    static Vec[] of(double[] points, int[] nodes) {
        Vec[] corners = new Vec[nodes.length];
        for (int i = 0; i < nodes.length; i++) corners[i] = Vec.at(points, nodes[i]);
        return corners;
    }

    static Vec centroid(Vec[] corners) {
        Vec sum = Vec.ZERO;
        for (Vec corner : corners) sum = sum.plus(1, corner.minus(corners[0]));
        return corners[0].plus(1.0 / corners.length, sum);
    }

    /** The radius of the smallest ball about a point that holds the simplex. */
    static double radius(Vec[] corners, Vec about) {
        double radius = 0;
        for (Vec corner : corners) radius = Math.max(radius, corner.distance(about));
        return radius;
    }

    /** The side of the square or cube whose diagonal is as long as the longest edge. */
    static double size(Vec[] corners) {
        double longest = 0;
        for (int i = 1; i < corners.length; i++) {
            for (int j = 0; j < i; j++) longest = Math.max(longest, corners[i].distance(corners[j]));
        }
        return longest / Math.sqrt(corners.length - 1);
    }

    /** A vector that turns round when the simplex folds: a segment's length, a triangle's area, or a volume along x. */
    static Vec extent(Vec[] corners) {
        Vec edge = corners[1].minus(corners[0]);
        if (corners.length == 2) return edge;
        Vec normal = edge.cross(corners[2].minus(corners[0]));
        if (corners.length == 3) return Vec.ZERO.plus(0.5, normal);
        return new Vec(normal.dot(corners[3].minus(corners[0])) / 6, 0, 0);
    }

    /**
     * The measure of a cell over that of the regular one with the same mean square edge: 1 at best, 0.87 for half a
     * square, 0.66 for a sixth of a cube, and negative if the cell has folded.
     *
     * @param orientation the direction of {@link #extent} before any corner moved
     */
    static double quality(Vec[] corners, Vec orientation) {
        double squares = 0;
        for (int i = 1; i < corners.length; i++) {
            for (int j = 0; j < i; j++) {
                Vec edge = corners[i].minus(corners[j]);
                squares += edge.dot(edge);
            }
        }
        double regular =
                corners.length == 3 ? squares / Math.sqrt(48) : squares * Math.sqrt(squares / 6) / Math.sqrt(2592);
        return extent(corners).dot(orientation) / regular;
    }

    static double quality(Vec[] corners) {
        return quality(corners, extent(corners).unit());
    }
}
