package wetfront.fem.meshing;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import wetfront.mesh.Group;
import wetfront.mesh.Mesh;

/** Finds the groups of a mesh by what a case calls them. */
final class GroupNames {
    private static final int MOST_LISTED = 40;

    private GroupNames() {}

    /** The groups of a dimension with that name or, failing that, that number. */
    static List<Group> find(Mesh mesh, String name, int dimension) {
        List<Group> all = ofDimension(mesh, dimension);
        List<Group> named =
                all.stream().filter(group -> group.name().equals(name)).toList();
        if (!named.isEmpty()) return named;
        return all.stream()
                .filter(group ->
                        group.number() != 0 && Integer.toString(group.number()).equals(name))
                .toList();
    }

    static Set<Integer> tags(List<Group> groups) {
        return groups.stream().flatMap(group -> group.tags().stream()).collect(Collectors.toSet());
    }

    /** A clause that lists the groups of a dimension. */
    static String known(Mesh mesh, int dimension) {
        List<Group> all = ofDimension(mesh, dimension);
        String names = all.stream()
                .limit(MOST_LISTED)
                .map(g -> g.number() == 0
                        ? g.name()
                        : g.name().isEmpty() ? "" + g.number() : g.name() + " (" + g.number() + ")")
                .collect(Collectors.joining(", ", "", all.size() > MOST_LISTED ? ", ..." : ""));
        String kind =
                dimension == 0 ? "groups of points" : dimension == mesh.dimension() ? "groups of cells" : "boundaries";
        return all.isEmpty() ? "there are no " + kind : "the " + kind + " are " + names;
    }

    private static List<Group> ofDimension(Mesh mesh, int dimension) {
        return mesh.groups().stream()
                .filter(group -> group.dimension() == dimension)
                .toList();
    }
}
