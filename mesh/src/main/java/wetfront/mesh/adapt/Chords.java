package wetfront.mesh.adapt;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import wetfront.mesh.Mesh;

/**
 * Halves the edges that join two nodes of a surface without lying in it. A P1 level function cannot be wet on the
 * surface and dry on such an edge.
 */
public final class Chords {
    private Chords() {}

    /** For the surface made of the facets whose tags pass the test. */
    public static Mesh splitBetweenFacets(Mesh mesh, IntPredicate tags) {
        int d = mesh.dimension();
        boolean[] onSurface = new boolean[mesh.nodeCount()];
        Set<Long> inSurface = new HashSet<>();
        for (int facet = 0; facet < mesh.facetCount(); facet++) {
            if (!tags.test(mesh.facetTags()[facet])) continue;
            for (int i = facet * d; i < (facet + 1) * d; i++) {
                onSurface[mesh.facets()[i]] = true;
                for (int j = facet * d; j < i; j++) inSurface.add(edge(mesh.facets()[i], mesh.facets()[j]));
            }
        }
        return split(mesh, onSurface, inSurface);
    }

    /** For the surfaces between cells with different tags. */
    public static Mesh splitBetweenBorders(Mesh mesh) {
        int n = mesh.corners();
        int[] cells = mesh.cells(), someTag = new int[mesh.nodeCount()];
        boolean[] onSurface = new boolean[mesh.nodeCount()];
        for (int i = 0; i < cells.length; i++) someTag[cells[i]] = mesh.cellTags()[i / n];
        for (int i = 0; i < cells.length; i++) onSurface[cells[i]] |= someTag[cells[i]] != mesh.cellTags()[i / n];
        Map<Long, Integer> firstTag = new HashMap<>();
        Set<Long> inSurface = new HashSet<>();
        for (int i = 0; i < cells.length; i++) {
            for (int j = i - i % n; j < i && onSurface[cells[i]]; j++) {
                int tag = mesh.cellTags()[i / n];
                long edge = edge(cells[i], cells[j]);
                if (onSurface[cells[j]] && firstTag.computeIfAbsent(edge, key -> tag) != tag) inSurface.add(edge);
            }
        }
        return split(mesh, onSurface, inSurface);
    }

    private static Mesh split(Mesh mesh, boolean[] onSurface, Set<Long> spared) {
        EditableMesh editable = new EditableMesh(mesh);
        int[] cells = mesh.cells();
        for (int i = 0, n = mesh.corners(); i < cells.length; i++) {
            for (int j = i - i % n; j < i && onSurface[cells[i]]; j++) {
                if (onSurface[cells[j]] && spared.add(edge(cells[i], cells[j]))) {
                    editable.split(cells[i], cells[j], 0.5);
                }
            }
        }
        return editable.toMesh();
    }

    /** The odd factor keeps keys distinct, and spreads their hash codes. */
    private static long edge(int a, int b) {
        return ((long) Math.min(a, b) << 32 | Math.max(a, b)) * 0x9E3779B97F4A7C15L;
    }
}
