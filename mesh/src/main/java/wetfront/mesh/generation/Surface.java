package wetfront.mesh.generation;

/** A smooth piece of a shape's border, which the mesh is cut along in one go. */
sealed interface Surface permits Face, Curved {
    /** The signed distance from it [m]. */
    double level(Vec point);

    /** The unit vector along which the level rises, or zero where there is none. */
    Vec normal(Vec point);

    /** Where it crosses the segment between two points on opposite sides of it. */
    Vec crossing(Vec from, Vec to);
}
