package wetfront.mesh.build;

import java.util.List;
import wetfront.mesh.Geometry;
import wetfront.mesh.Hole;
import wetfront.mesh.Mesh;
import wetfront.mesh.Resolution;
import wetfront.mesh.Shape;

/** Makes the base mesh of a domain. */
public final class Mesher {
    private Mesher() {}

    /** Meshes the geometry without its holes, conforming to the borders of regions and the edges of patches. */
    public static Mesh build(
            Geometry geometry, List<Hole> holes, List<Shape> regions, List<Shape> patches, Resolution resolution) {
        if (geometry instanceof Mesh mesh && holes.isEmpty() && regions.isEmpty() && patches.isEmpty()) return mesh;
        throw new UnsupportedOperationException("meshing is not built yet");
    }
}
