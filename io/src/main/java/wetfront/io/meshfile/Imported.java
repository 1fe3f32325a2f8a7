package wetfront.io.meshfile;

import java.util.List;
import wetfront.mesh.Group;
import wetfront.mesh.Mesh;

/**
 * The mesh of a file.
 *
 * @param warnings what was left out of it, or is probably not meant
 */
public record Imported(Mesh mesh, List<String> warnings) {
    public Imported {
        warnings = List.copyOf(warnings);
    }

    /** The same in metres, if 1 in the file stands for this length [m]. */
    public Imported scaled(double unit) {
        double[] points = mesh.points().clone();
        for (int i = 0; i < points.length; i++) points[i] *= unit;
        List<Group> groups = mesh.groups().stream()
                .map(group -> new Group(
                        group.name(),
                        group.number(),
                        group.dimension(),
                        group.tags(),
                        group.points().stream().map(x -> x * unit).toList()))
                .toList();
        return new Imported(
                new Mesh(
                        mesh.dimension(),
                        points,
                        mesh.cells(),
                        mesh.cellTags(),
                        mesh.facets(),
                        mesh.facetTags(),
                        groups),
                warnings);
    }
}
