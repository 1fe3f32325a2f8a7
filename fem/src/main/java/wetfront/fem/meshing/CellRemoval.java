package wetfront.fem.meshing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import wetfront.mesh.Group;
import wetfront.mesh.Mesh;
import wetfront.mesh.adapt.EditableMesh;
import wetfront.mesh.adapt.Elements;

/** Takes cells out of a mesh, and makes a group of the faces that this lays bare. */
final class CellRemoval {
    private static final int UNTAGGED = -1;

    private CellRemoval() {}

    /** The mesh without the cells that have these tags, and with a group of facets of this name. */
    static Mesh remove(Mesh mesh, Set<Integer> tags, String name) {
        Elements cells = Elements.cellsOf(new EditableMesh(mesh));
        int d = mesh.dimension();
        Map<List<Integer>, Integer> facets = new LinkedHashMap<>();
        for (int facet = 0; facet < mesh.facetCount(); facet++) {
            int[] nodes = Arrays.copyOfRange(mesh.facets(), facet * d, (facet + 1) * d);
            if (keptBeside(cells, nodes, tags)) facets.put(sorted(nodes), mesh.facetTags()[facet]);
        }
        // A bare face stays in the groups that it was in, so each of its old tags gets a new one.
        int unused = 1
                + IntStream.concat(
                                Arrays.stream(mesh.facetTags()),
                                mesh.groups().stream()
                                        .flatMap(group -> group.tags().stream())
                                        .mapToInt(tag -> tag))
                        .max()
                        .orElse(0);
        Map<Integer, Integer> renewed = new HashMap<>();
        for (int cell : cells.all()) {
            if (!tags.contains(cells.tag(cell))) continue;
            int[] corners = cells.nodes(cell);
            for (int opposite : corners) {
                int[] face =
                        Arrays.stream(corners).filter(node -> node != opposite).toArray();
                int old = facets.getOrDefault(sorted(face), UNTAGGED);
                if (old >= unused || !keptBeside(cells, face, tags)) continue;
                facets.put(sorted(face), renewed.computeIfAbsent(old, tag -> unused + renewed.size()));
            }
        }
        List<Group> groups = new ArrayList<>();
        for (Group group : mesh.groups()) {
            Set<Integer> members = new HashSet<>(group.tags());
            if (group.dimension() == d - 1) group.tags().forEach(tag -> members.add(renewed.getOrDefault(tag, tag)));
            groups.add(new Group(group.name(), group.number(), group.dimension(), members, group.points()));
        }
        groups.add(new Group(name, 0, d - 1, Set.copyOf(renewed.values())));
        int[] kept = Arrays.stream(cells.all())
                .filter(cell -> !tags.contains(cells.tag(cell)))
                .toArray();
        int[] corners = Arrays.stream(kept)
                .flatMap(cell -> Arrays.stream(cells.nodes(cell)))
                .toArray();
        int[] used = Arrays.stream(corners).sorted().distinct().toArray();
        double[] points = new double[3 * used.length];
        Arrays.setAll(points, i -> mesh.points()[3 * used[i / 3] + i % 3]);
        return new Mesh(
                d,
                points,
                Arrays.stream(corners)
                        .map(node -> Arrays.binarySearch(used, node))
                        .toArray(),
                Arrays.stream(kept).map(cells::tag).toArray(),
                facets.keySet().stream()
                        .flatMap(List::stream)
                        .mapToInt(node -> Arrays.binarySearch(used, node))
                        .toArray(),
                facets.values().stream().mapToInt(tag -> tag).toArray(),
                groups);
    }

    private static boolean keptBeside(Elements cells, int[] face, Set<Integer> removed) {
        return Arrays.stream(cells.sharing(face)).anyMatch(cell -> !removed.contains(cells.tag(cell)));
    }

    private static List<Integer> sorted(int[] nodes) {
        return Arrays.stream(nodes).sorted().boxed().toList();
    }
}
