package wetfront.mesh.extrusion;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import wetfront.mesh.Mesh;
import wetfront.mesh.adapt.EditableMesh;
import wetfront.mesh.adapt.Elements;
import wetfront.mesh.front.Stars;

/**
 * The direction in which each node of a surface moves as it is thickened. At a fold it is the mitre, so that the faces on
 * both sides move by a unit.
 *
 * @param atNodes three components for each node
 * @param normals three for each cell, all on the same side of the surface
 */
public record Directors(double[] atNodes, double[] normals) {
    /** Along a smooth surface the mitre is not determined. This much weight on the mean normal settles it. */
    private static final double SMOOTH = 1e-3;

    /**
     * Finds them for a mesh of triangles.
     *
     * @param side a vector towards the side that is meant, at a point of the surface
     * @throws IllegalArgumentException if the surface branches or has only one side
     */
    public static Directors of(Mesh mesh, UnaryOperator<Vector3D> side) {
        Vector3D[] normals = orientedNormals(mesh, side);
        Stars stars = Stars.of(mesh.cells(), 3, mesh.nodeCount());
        double[] atNodes = IntStream.range(0, mesh.nodeCount())
                .mapToObj(node -> Arrays.stream(stars.members(), stars.start()[node], stars.start()[node + 1])
                        .mapToObj(cell -> normals[cell])
                        .toList())
                .flatMapToDouble(around -> Arrays.stream(mitre(around)))
                .toArray();
        return new Directors(
                atNodes,
                Arrays.stream(normals)
                        .flatMapToDouble(normal -> Arrays.stream(normal.toArray()))
                        .toArray());
    }

    /** The d for which n·d = 1 for all these normals, in least squares. */
    private static double[] mitre(List<Vector3D> normals) {
        Vector3D mean = normals.stream().reduce(Vector3D.ZERO, Vector3D::add).scalarMultiply(1.0 / normals.size());
        if (mean.getNorm() > 1 - 1e-12) return mean.normalize().toArray();
        RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(3).scalarMultiply(SMOOTH);
        for (Vector3D normal : normals) {
            RealVector n = new ArrayRealVector(normal.toArray());
            matrix = matrix.add(n.outerProduct(n).scalarMultiply(1.0 / normals.size()));
        }
        RealVector target = new ArrayRealVector(
                mean.scalarMultiply(1 + SMOOTH / mean.getNormSq()).toArray());
        return new LUDecomposition(matrix).getSolver().solve(target).toArray();
    }

    private static Vector3D[] orientedNormals(Mesh mesh, UnaryOperator<Vector3D> side) {
        Elements cells = Elements.cellsOf(new EditableMesh(mesh));
        int[][] turned = new int[mesh.cellCount()][];
        Vector3D[] normals = new Vector3D[turned.length];
        Deque<Integer> open = new ArrayDeque<>();
        for (int seed = 0; seed < turned.length; seed++) {
            if (turned[seed] != null) continue;
            int[] own = cells.nodes(seed);
            Vector3D centre = point(mesh, own[0])
                    .add(point(mesh, own[1]))
                    .add(point(mesh, own[2]))
                    .scalarMultiply(1.0 / 3);
            turned[seed] =
                    normal(mesh, own).dotProduct(side.apply(centre)) >= 0 ? own : new int[] {own[1], own[0], own[2]};
            for (open.add(seed); !open.isEmpty(); ) {
                int cell = open.remove();
                normals[cell] = normal(mesh, turned[cell]);
                for (int i = 0; i < 3; i++) {
                    int a = turned[cell][i], b = turned[cell][(i + 1) % 3];
                    int[] beside = cells.sharing(new int[] {a, b});
                    if (beside.length > 2) {
                        throw new IllegalArgumentException(
                                "the shell branches near " + place(mesh, a) + ", so it has no one side to stack on");
                    }
                    int other = beside[0] + beside[beside.length - 1] - cell;
                    if (other == cell) continue;
                    int[] wanted = {b, a, Arrays.stream(cells.nodes(other)).sum() - a - b};
                    if (turned[other] == null) {
                        turned[other] = wanted;
                        open.add(other);
                    } else if (normal(mesh, turned[other]).dotProduct(normal(mesh, wanted)) < 0) {
                        throw new IllegalArgumentException(
                                "the shell has only one side, as is seen near " + place(mesh, a));
                    }
                }
            }
        }
        return normals;
    }

    /** The unit normal of a triangle, by the right hand. */
    public static Vector3D normal(Mesh mesh, int[] nodes) {
        Vector3D first = point(mesh, nodes[0]);
        return point(mesh, nodes[1])
                .subtract(first)
                .crossProduct(point(mesh, nodes[2]).subtract(first))
                .normalize();
    }

    private static Vector3D point(Mesh mesh, int node) {
        return new Vector3D(Arrays.copyOfRange(mesh.points(), 3 * node, 3 * node + 3));
    }

    static String place(Mesh mesh, int node) {
        return Arrays.stream(point(mesh, node).toArray())
                        .mapToObj(x -> (float) x)
                        .toList() + " m";
    }
}
