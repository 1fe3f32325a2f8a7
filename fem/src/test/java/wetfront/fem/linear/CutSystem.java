package wetfront.fem.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import wetfront.mesh.Box;
import wetfront.mesh.Mesh;
import wetfront.mesh.Resolution;
import wetfront.mesh.Simplex;
import wetfront.mesh.adapt.GradedMesh;
import wetfront.mesh.adapt.Regrading;
import wetfront.mesh.front.Background;
import wetfront.mesh.front.Cut;
import wetfront.mesh.generation.Mesher;

/** The P1 stiffness matrix of the part of a unit cube where a level is negative, on a mesh graded to the front and cut. */
final class CutSystem {
    ToDoubleFunction<double[]> level = x -> Math.hypot(Math.hypot(x[0], x[1]), x[2]) - 0.93;
    ToDoubleFunction<double[]> permeability = x -> 1;

    /** The permeability along (cos 30°, sin 30°, 0) is 1 + this times that across it. */
    double anisotropy;

    /** Whether the nodes on x = 0 share one unknown. If not, they are held by a large diagonal term. */
    boolean sharedInlet;

    /** Added to the diagonal of each front node, in units of a typical entry. */
    double robin = 0.1;

    /** How much the cells grow for each unit of distance from the front. */
    double grading = 0.1;

    private final int dimension;
    private final int cells;
    private int[] front = {};

    /** @param cells across the cube at the size that they have on the front */
    CutSystem(int dimension, int cells) {
        this.dimension = dimension;
        this.cells = cells;
    }

    DMatrixSparseCSC build() {
        Cut cut = cut();
        double[] points = Arrays.stream(cut.points()).map(x -> x * cells).toArray();
        List<Map<Integer, Double>> rows = new ArrayList<>();
        int[] unknown = new int[cut.nodeCount()];
        for (int node = 0, shared = -1; node < unknown.length; node++) {
            boolean inlet = points[3 * node] == 0;
            unknown[node] = inlet && shared >= 0 ? shared : rows.size();
            if (inlet && sharedInlet) shared = unknown[node];
            if (unknown[node] == rows.size()) {
                rows.add(new HashMap<>(Map.of(rows.size(), inlet && !sharedInlet ? 100.0 : 0.0)));
            }
        }
        int corners = dimension + 1;
        double[] g = new double[12];
        for (int first = 0; first < cut.cells().length; first += corners) {
            double weight = Simplex.gradients(points, cut.cells(), first, corners, g)
                    * permeability.applyAsDouble(centroid(cut.points(), cut.cells(), first));
            for (int a = 0; a < 3 * corners; a += 3) {
                for (int b = 0; b < 3 * corners; b += 3) {
                    double along = (Math.sqrt(3) * g[a] + g[a + 1]) * (Math.sqrt(3) * g[b] + g[b + 1]) / 4;
                    double product = g[a] * g[b] + g[a + 1] * g[b + 1] + g[a + 2] * g[b + 2] + anisotropy * along;
                    rows.get(unknown[cut.cells()[first + a / 3]])
                            .merge(unknown[cut.cells()[first + b / 3]], weight * product, Double::sum);
                }
            }
        }
        front = Arrays.stream(cut.front().nodes()).map(node -> unknown[node]).toArray();
        DMatrixSparseCSC matrix = compress(rows);
        addToFront(matrix, robin);
        return matrix;
    }

    void addToFront(DMatrixSparseCSC matrix, double term) {
        for (int i : front) matrix.nz_values[matrix.nz_index(i, i)] += term;
    }

    private Cut cut() {
        double[] upper = new double[dimension];
        Arrays.fill(upper, 1);
        Mesh base = Mesher.build(
                new Box(new double[dimension], upper),
                List.of(),
                List.of(),
                List.of(),
                new Resolution(0.25, 0.25, Set.of()));
        Regrading regrading = new Regrading(GradedMesh.of(base));
        regrading.refine(
                (points, nodes, first, tag) -> Simplex.diameter(points, nodes, first, dimension + 1)
                                / Math.sqrt(dimension)
                        > 1.01
                                * Math.max(
                                        1.0 / cells,
                                        grading * Math.abs(level.applyAsDouble(centroid(points, nodes, first)))),
                node -> {});
        Mesh mesh = regrading.finish().graded().mesh();
        return Cut.of(
                Background.of(mesh),
                IntStream.range(0, mesh.nodeCount())
                        .mapToDouble(
                                node -> level.applyAsDouble(Arrays.copyOfRange(mesh.points(), 3 * node, 3 * node + 3)))
                        .toArray());
    }

    private double[] centroid(double[] points, int[] nodes, int first) {
        double[] centroid = new double[3];
        Arrays.setAll(centroid, axis -> Simplex.centroid(points, nodes, first, dimension + 1, axis));
        return centroid;
    }

    private static DMatrixSparseCSC compress(List<Map<Integer, Double>> rows) {
        DMatrixSparseCSC matrix = new DMatrixSparseCSC(
                rows.size(), rows.size(), rows.stream().mapToInt(Map::size).sum());
        for (int i = 0; i < rows.size(); i++) {
            rows.get(i).forEach((j, value) -> {
                matrix.nz_rows[matrix.nz_length] = j;
                matrix.nz_values[matrix.nz_length++] = value;
            });
            matrix.col_idx[i + 1] = matrix.nz_length;
        }
        matrix.indicesSorted = false;
        return matrix;
    }
}
