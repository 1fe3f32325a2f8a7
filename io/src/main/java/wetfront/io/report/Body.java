package wetfront.io.report;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import wetfront.fem.Case;
import wetfront.fem.Domain;
import wetfront.fem.Region;
import wetfront.fem.Simulation;
import wetfront.mesh.Mesh;
import wetfront.mesh.Resolution;
import wetfront.mesh.Shape;
import wetfront.mesh.Simplex;
import wetfront.mesh.generation.Mesher;

/**
 * The whole domain, to draw. The frames hold only what is wet, so it is meshed again.
 *
 * @param skin its boundary, and the borders within it
 */
record Body(Patch cells, Patch skin) {
    static Body of(Case setup) {
        List<Shape> regions = setup.regions().stream()
                .map(Region::shape)
                .filter(Objects::nonNull)
                .toList();
        boolean layered = !setup.layers().isEmpty();
        Mesh mesh = layered
                ? Objects.requireNonNull(Simulation.of(setup).taggedMesh()).mesh()
                : coarsestMesh(setup.domain(), regions);
        int[] parts = layered ? mesh.cellTags() : parts(mesh, regions);
        Patch cells = new Patch(mesh.points(), mesh.corners(), mesh.cells(), new double[mesh.nodeCount()]);
        return new Body(cells, Outlines.skin(cells, cell -> parts[cell]));
    }

    private static Mesh coarsestMesh(Domain domain, List<Shape> regions) {
        Resolution resolution = new Resolution(domain.cellSize(), Double.POSITIVE_INFINITY, Set.of());
        return Mesher.build(domain.geometry(), domain.holes(), regions, List.of(), resolution);
    }

    /** For each cell, a label that changes where a border is to be drawn: its region, or else its tag. */
    private static int[] parts(Mesh mesh, List<Shape> regions) {
        int[] parts = mesh.cellTags().clone();
        double[] centre = new double[3];
        for (int cell = 0; !regions.isEmpty() && cell < parts.length; cell++) {
            for (int k = 0; k < 3; k++) {
                centre[k] = Simplex.centroid(mesh.points(), mesh.cells(), cell * mesh.corners(), mesh.corners(), k);
            }
            for (int region = 0; region < regions.size(); region++) {
                if (regions.get(region).distance(centre[0], centre[1], centre[2]) < 0) {
                    parts[cell] = Integer.MIN_VALUE + region;
                }
            }
        }
        return parts;
    }
}
