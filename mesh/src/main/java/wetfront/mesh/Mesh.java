package wetfront.mesh;

import java.util.List;

/**
 * A conforming mesh of triangles or tetrahedra in flat arrays, which are shared and never changed.
 *
 * @param dimension 2 for triangles, which may live in space, or 3 for tetrahedra
 * @param points x, y and z of each node [m]; every node belongs to a cell
 * @param cells the {@code dimension + 1} nodes of each cell, in either orientation
 * @param cellTags a label for each cell, which its children inherit
 * @param facets the {@code dimension} nodes of each boundary facet and of each tagged interior facet
 * @param facetTags a label for each facet
 * @param groups the named sets of tags
 */
public record Mesh(
        int dimension, double[] points, int[] cells, int[] cellTags, int[] facets, int[] facetTags, List<Group> groups)
        implements Geometry {
    public Mesh {
        if (dimension != 2 && dimension != 3) {
            throw new IllegalArgumentException("a mesh has dimension 2 or 3, got " + dimension);
        }
        if (points.length % 3 != 0
                || cells.length != cellTags.length * (dimension + 1)
                || facets.length != facetTags.length * dimension) {
            throw new IllegalArgumentException("the lengths of a mesh's arrays do not match");
        }
        groups = List.copyOf(groups);
    }

    /** Written as a choice of constants, it lets the compiler unroll the loops over a cell's corners in the method that asks. */
    @Override
    public int dimension() {
        return dimension == 3 ? 3 : 2;
    }

    public int nodeCount() {
        return points.length / 3;
    }

    public int cellCount() {
        return cellTags.length;
    }

    public int facetCount() {
        return facetTags.length;
    }

    /** The number of nodes of a cell. */
    public int corners() {
        return dimension() + 1;
    }

    /** The area or volume of a cell. */
    public double measure(int cell) {
        return Simplex.measure(points, cells, cell * corners(), corners());
    }

    /** The length or area of a facet. */
    public double facetMeasure(int facet) {
        return Simplex.measure(points, facets, facet * dimension, dimension);
    }

    /** The corners of the bounding box: the three least coordinates, then the three greatest. */
    public double[] bounds() {
        return Simplex.bounds(points);
    }
}
