package wetfront.mesh;

import java.util.List;
import java.util.Set;

/**
 * A part of a mesh that a case can refer to.
 *
 * @param name empty if it has only a number
 * @param number its number in the file, such as a Gmsh physical tag, or 0
 * @param dimension that of its elements
 * @param tags the cell tags that it holds if its dimension is the mesh's, or the facet tags if it is one less
 * @param points x, y and z of each member of a group of dimension 0 [m]; they need not be nodes of the mesh
 */
public record Group(String name, int number, int dimension, Set<Integer> tags, List<Double> points) {
    public Group {
        tags = Set.copyOf(tags);
        points = List.copyOf(points);
        if (points.size() % 3 != 0) throw new IllegalArgumentException("each point of a group has three coordinates");
    }

    /** A group of cells or facets. */
    public Group(String name, int number, int dimension, Set<Integer> tags) {
        this(name, number, dimension, tags, List.of());
    }
}
