package wetfront.mesh;

/** A part of space: a hole, a region, a patch of the boundary or the liquid at the start. Shapes are thread-safe. */
public sealed interface Shape permits Box, Ball, Polygon, Formula {
    /** Signed distance to the surface [m], negative inside. Coordinates beyond {@link #axes()} are ignored. */
    double distance(double x, double y, double z);

    /** The number of coordinates that the shape was given with; 0 for a formula, which fits any space. */
    int axes();
}
