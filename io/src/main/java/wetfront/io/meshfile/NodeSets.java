package wetfront.io.meshfile;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import wetfront.io.meshfile.Groups.GroupId;
import wetfront.mesh.Mesh;

/** Structural codes hold an edge or a face by its nodes. This finds the facets that such a set stands for. */
final class NodeSets {
    private NodeSets() {}

    /**
     * Makes a boundary of each set whose nodes are just those of some facets of the rim.
     *
     * @param rim the facets that have one cell
     * @param tags the tag of each facet, which is updated
     */
    static void addBoundaries(Contents contents, Mesh mesh, List<List<Integer>> rim, Map<List<Integer>, Integer> tags) {
        if (contents.bounding.isEmpty()) return;
        Groups groups = contents.groups;
        BitSet corners = new BitSet();
        Arrays.stream(mesh.cells()).forEach(corners::set);
        contents.nodeSets.forEach((id, nodes) -> {
            GroupId key = new GroupId(mesh.dimension() - 1, id);
            if (!contents.bounding.get(id) || groups.labels.containsKey(key)) return;
            contents.countMembers(rim.size());
            List<List<Integer>> covered = rim.stream()
                    .filter(facet -> facet.stream().allMatch(nodes::get))
                    .toList();
            BitSet spare = (BitSet) nodes.clone();
            spare.and(corners);
            covered.forEach(facet -> facet.forEach(spare::clear));
            if (covered.isEmpty() || !spare.isEmpty() || isOfCells(groups, mesh, id, nodes)) return;
            groups.define(key, Objects.requireNonNull(groups.labels.get(new GroupId(0, id))));
            int tag = groups.tag(key.dimension(), Set.of(id));
            for (List<Integer> facet : covered) tags.merge(facet, tag, groups::union);
        });
    }

    /** Whether it only repeats the nodes of the cells of the same name, as Abaqus/CAE writes a set of both. */
    private static boolean isOfCells(Groups groups, Mesh mesh, int id, BitSet nodes) {
        if (!groups.labels.containsKey(new GroupId(mesh.dimension(), id))) return false;
        return IntStream.range(0, mesh.cells().length)
                .filter(i -> groups.of(mesh.cellTags()[i / mesh.corners()]).contains(id))
                .allMatch(i -> nodes.get(mesh.cells()[i]));
    }
}
