package wetfront.mesh.generation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import wetfront.mesh.Group;
import wetfront.mesh.Mesh;
import wetfront.mesh.adapt.EditableMesh;
import wetfront.mesh.adapt.Elements;

/** The group of all the boundary that a geometry has before its holes are cut. */
final class Outline {
    static final String NAME = "outline";

    private Outline() {}

    /** The mesh with that group, unless it has one. Interior facets that share a tag with the boundary get a new one. */
    static Mesh addTo(Mesh mesh) {
        if (mesh.groups().stream().anyMatch(group -> group.name().equals(NAME))) return mesh;
        int width = mesh.dimension();
        Elements cells = Elements.cellsOf(new EditableMesh(mesh));
        Set<Integer> boundary = new HashSet<>();
        List<Integer> interior = new ArrayList<>();
        for (int facet = 0; facet < mesh.facetCount(); facet++) {
            int[] nodes = Arrays.copyOfRange(mesh.facets(), facet * width, (facet + 1) * width);
            if (cells.sharing(nodes).length == 1) boundary.add(mesh.facetTags()[facet]);
            else interior.add(facet);
        }
        int unused = unusedTag(mesh);
        int[] tags = mesh.facetTags().clone();
        Map<Integer, Integer> twins = new HashMap<>();
        for (int facet : interior) {
            if (boundary.contains(tags[facet])) {
                tags[facet] = twins.computeIfAbsent(tags[facet], tag -> unused + twins.size());
            }
        }
        List<Group> groups = new ArrayList<>();
        for (Group group : mesh.groups()) {
            Set<Integer> members = new HashSet<>(group.tags());
            if (group.dimension() == width - 1) group.tags().forEach(tag -> members.add(twins.getOrDefault(tag, tag)));
            groups.add(new Group(group.name(), group.number(), group.dimension(), members, group.points()));
        }
        groups.add(new Group(NAME, 0, width - 1, boundary));
        return new Mesh(width, mesh.points(), mesh.cells(), mesh.cellTags(), mesh.facets(), tags, groups);
    }

    /** A facet tag above all that the mesh and its groups use. */
    static int unusedTag(Mesh mesh) {
        int used = Arrays.stream(mesh.facetTags()).max().orElse(0);
        for (Group group : mesh.groups()) {
            for (int tag : group.tags()) used = Math.max(used, tag);
        }
        return used + 1;
    }
}
