package wetfront.mesh.adapt;

import java.util.Arrays;
import wetfront.mesh.Mesh;
import wetfront.mesh.Simplex;

/**
 * A base mesh with the bisections made in it so far. No tree of cells is kept: a node that is younger than all its
 * neighbours can be taken out again, which joins the cells around it in pairs.
 *
 * @param mesh its nodes in Morton order and its cells in the order of their first nodes
 * @param parents the two ends of the edge that each node halves, or −1 for a node of the base mesh
 * @param births when each node was made, counted in bisections; 0 in the base mesh
 */
public record GradedMesh(Mesh mesh, int[] parents, int[] births) {
    public static GradedMesh of(Mesh base) {
        return of(base, Double.POSITIVE_INFINITY);
    }

    /** A base mesh whose cells are halved until none has an edge longer than this [m]. */
    public static GradedMesh of(Mesh base, double diameter) {
        int[] parents = new int[2 * base.nodeCount()];
        Arrays.fill(parents, -1);
        Regrading regrading = new Regrading(new GradedMesh(base, parents, new int[base.nodeCount()]));
        regrading.refine(
                (points, cells, first, tag) -> Simplex.diameter(points, cells, first, base.corners()) > diameter,
                created -> {});
        return regrading.finish().graded();
    }

    public boolean isBase(int node) {
        return parents[2 * node] < 0;
    }

    public int parent(int node, int end) {
        return parents[2 * node + end];
    }
}
