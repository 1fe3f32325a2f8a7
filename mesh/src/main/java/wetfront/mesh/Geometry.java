package wetfront.mesh;

/** What a domain is made from, before its holes are cut. */
public sealed interface Geometry permits Box, Polygon, Mesh {}
