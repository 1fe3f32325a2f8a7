package wetfront.mesh.generation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A face at a node that must stay where it is: a facet, or a face between cells with different labels.
 *
 * @param others its corners but for the node
 * @param kind the same for the walls of one border
 * @param border the border that it lies on, unless it came with the background mesh
 */
record Wall(int[] others, long kind, @Nullable Border border) {
    static List<Wall> around(Workpiece piece, int node) {
        Map<Long, Wall> walls = new LinkedHashMap<>();
        Map<Long, Integer> firstCell = new HashMap<>();
        for (int cell : piece.cells.around(node)) {
            int[] rest = Workpiece.without(piece.cells.nodes(cell), node);
            for (int opposite : rest) {
                int[] others = Workpiece.without(rest, opposite);
                Integer beside = firstCell.putIfAbsent(key(others), cell);
                if (beside == null || (piece.isVoid(cell) && piece.isVoid(beside))) continue;
                int a = piece.cells.tag(cell);
                int b = piece.cells.tag(beside);
                if (a != b) walls.put(key(others), new Wall(others, key(a, b), piece.labels.between(a, b)));
            }
        }
        for (int facet : piece.facets.around(node)) {
            int[] others = Workpiece.without(piece.facets.nodes(facet), node);
            int label = piece.facets.tag(facet);
            walls.put(
                    key(others),
                    new Wall(others, key(label), piece.labels.get(label).hole()));
        }
        return new ArrayList<>(walls.values());
    }

    /** One number for one or two, in either order. */
    static long key(int... pair) {
        int a = pair[0];
        int b = pair[pair.length - 1];
        return (long) Math.min(a, b) << 32 | Math.max(a, b);
    }

    /** The curved surface that it stands for, if any. */
    @Nullable
    Curved surface() {
        return border == null ? null : border.curved;
    }

    /** Whether it is a part of a box or polygon, which are kept exactly. */
    boolean isExact() {
        return border != null && border.curved == null;
    }

    boolean has(int node) {
        return others[0] == node || others[others.length - 1] == node;
    }

    /** The direction of an edge or the normal of a triangle, with the node at a given place. */
    Vec attitude(Workpiece piece, Vec node) {
        Vec edge = piece.point(others[0]).minus(node);
        return (others.length == 1 ? edge : edge.cross(piece.point(others[1]).minus(node))).unit();
    }
}
