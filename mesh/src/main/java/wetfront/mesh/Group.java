package wetfront.mesh;

import java.util.Set;

/**
 * A part of a mesh that a case can refer to.
 *
 * @param name empty if it has only a number
 * @param number its Gmsh physical tag, or 0
 * @param dimension that of its elements
 * @param tags the cell tags that it holds if its dimension is the mesh's, or the facet tags if it is one less
 */
public record Group(String name, int number, int dimension, Set<Integer> tags) {
    public Group {
        tags = Set.copyOf(tags);
    }
}
