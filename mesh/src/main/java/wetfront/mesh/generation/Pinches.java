package wetfront.mesh.generation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import wetfront.mesh.Mesh;
import wetfront.mesh.adapt.EditableMesh;
import wetfront.mesh.adapt.Elements;

/** Where two holes just touch, the cells on either side share a node but no face. No liquid may pass through it. */
final class Pinches {
    private Pinches() {}

    /** The mesh with a node of their own for each fan of cells that meets another in a point or along an edge. */
    static Mesh separate(Mesh mesh) {
        EditableMesh editable = new EditableMesh(mesh);
        Elements cells = Elements.cellsOf(editable);
        Elements facets = Elements.facetsOf(editable);
        int[] cellNodes = mesh.cells().clone();
        int[] facetNodes = mesh.facets().clone();
        DoubleStream.Builder copies = DoubleStream.builder();
        int next = mesh.nodeCount();
        for (int node = 0; node < mesh.nodeCount(); node++) {
            if (!facets.touches(node)) continue;
            List<Integer> rest =
                    new ArrayList<>(Arrays.stream(cells.around(node)).boxed().toList());
            for (takeFan(cells, node, rest); !rest.isEmpty(); next++) {
                List<Integer> fan = takeFan(cells, node, rest);
                Arrays.stream(mesh.points(), 3 * node, 3 * node + 3).forEach(copies);
                for (int cell : fan) replace(cellNodes, cell, mesh.corners(), node, next);
                for (int facet : facets.around(node)) {
                    if (fan.contains(cells.sharing(facets.nodes(facet))[0])) {
                        replace(facetNodes, facet, mesh.dimension(), node, next);
                    }
                }
            }
        }
        double[] points = DoubleStream.concat(Arrays.stream(mesh.points()), copies.build())
                .toArray();
        return new Mesh(
                mesh.dimension(), points, cellNodes, mesh.cellTags(), facetNodes, mesh.facetTags(), mesh.groups());
    }

    /** Takes the first of some cells at a node out of their list, with all that faces connect it to. */
    private static List<Integer> takeFan(Elements cells, int node, List<Integer> rest) {
        List<Integer> fan = new ArrayList<>(List.of(rest.remove(0)));
        for (int i = 0; i < fan.size() && !rest.isEmpty(); i++) {
            int[] corners = cells.nodes(fan.get(i));
            for (int opposite : Workpiece.without(corners, node)) {
                for (Integer beside : cells.sharing(Workpiece.without(corners, opposite))) {
                    if (rest.remove(beside)) fan.add(beside);
                }
            }
        }
        return fan;
    }

    private static void replace(int[] nodes, int element, int width, int node, int copy) {
        for (int i = element * width; i < (element + 1) * width; i++) {
            if (nodes[i] == node) nodes[i] = copy;
        }
    }
}
