package wetfront.mesh.generation;

import wetfront.mesh.Shape;

/**
 * A shape that asks for small cells around it.
 *
 * @param size the size on it [m]
 * @param radius the size grows like that of a ball of this radius, in proportion to the distance from its centre, until
 *     it is the cell size [m]; beyond that, or with a radius of 0, it grows fast
 */
record Source(Shape shape, Scope scope, double size, double radius) {
    /** The growth of the size with the distance, where nothing asks for less. */
    static final double FAST_GROWTH = 1;

    /** Which cells a source speaks for. */
    enum Scope {
        /** Those on its surface and outside. */
        HOLE,
        /** Those on its surface and to either side. */
        BORDER,
        /** Those in it and around it. */
        SOLID,
        /** Those where its surface meets the boundary. */
        RIM
    }

    /** The distance over which the size grows slowly [m]. */
    double range(double cellSize) {
        return radius * Math.max(0, cellSize / size - 1);
    }

    /**
     * The size that it asks of a cell.
     *
     * @param distance the signed distance of the cell's centroid from the shape
     * @param extent the radius of the cell about its centroid
     */
    double sizeFor(double distance, double extent, boolean atBoundary, double cellSize) {
        double gap = Math.max(0, (scope == Scope.SOLID ? distance : Math.abs(distance)) - extent);
        boolean silent = scope == Scope.HOLE ? distance < -extent : scope == Scope.RIM && (gap > 0 || !atBoundary);
        if (silent) return Double.POSITIVE_INFINITY;
        double slow = Math.min(gap, range(cellSize));
        return size * (slow > 0 ? 1 + slow / radius : 1) + FAST_GROWTH * (gap - slow);
    }
}
