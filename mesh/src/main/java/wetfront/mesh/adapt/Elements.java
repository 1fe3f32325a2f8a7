package wetfront.mesh.adapt;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A live view of the cells or the facets of an {@link EditableMesh}, for work where clarity matters more than speed. */
public final class Elements {
    private final Simplices simplices;

    private Elements(Simplices simplices) {
        this.simplices = simplices;
    }

    public static Elements cellsOf(EditableMesh mesh) {
        return new Elements(mesh.cellSet());
    }

    public static Elements facetsOf(EditableMesh mesh) {
        return new Elements(mesh.facetSet());
    }

    /** Merges a node into a neighbour; the elements on their edge vanish. The caller sees to it that none folds. */
    public static void collapse(EditableMesh mesh, int node, int onto) {
        mesh.remove(node, onto);
    }

    /** The numbers of the elements that exist now. */
    public int[] all() {
        return IntStream.range(0, simplices.slots).filter(simplices::exists).toArray();
    }

    public boolean exists(int element) {
        return simplices.exists(element);
    }

    /** A copy of an element's corners. */
    public int[] nodes(int element) {
        return Arrays.copyOfRange(simplices.nodes, element * simplices.width, (element + 1) * simplices.width);
    }

    public boolean has(int element, int node) {
        return simplices.find(element, node) >= 0;
    }

    /** Whether any element has this node for a corner. */
    public boolean touches(int node) {
        return simplices.starSize(node) > 0;
    }

    /** The elements that have this node for a corner. */
    public int[] around(int node) {
        int[] star = new int[simplices.starSize(node)];
        for (int i = 0; i < star.length; i++) star[i] = simplices.star(node, i);
        return star;
    }

    /** The elements that have all of these nodes for corners. */
    public int[] sharing(int... nodes) {
        int[] star = around(nodes[0]);
        int count = 0;
        for (int element : star) {
            int found = 1;
            while (found < nodes.length && has(element, nodes[found])) found++;
            if (found == nodes.length) star[count++] = element;
        }
        return Arrays.copyOf(star, count);
    }

    public int tag(int element) {
        return simplices.tags[element];
    }

    public void retag(int element, int tag) {
        simplices.tags[element] = tag;
    }
}
