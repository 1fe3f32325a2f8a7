package wetfront.fem;

import java.util.List;
import wetfront.mesh.Mesh;

/**
 * Internal: where the regions and boundaries of a case turned out to lie.
 *
 * @param mesh the coarsest one. A cell's tag is 0 for the case's own medium, or 1 more than the index of its region
 * @param boundaries for each tag of a facet, the indices of the boundaries that hold it, ascending; none for a wall
 */
public record TaggedMesh(Mesh mesh, List<int[]> boundaries) {}
