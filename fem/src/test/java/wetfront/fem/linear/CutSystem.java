package wetfront.fem.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixSparseCSC;
import wetfront.mesh.Simplex;

/** Builds the P1 stiffness matrix of the part of a unit cube where a level function is negative, on a cut Kuhn grid. */
final class CutSystem {
    private static final double LEAST_FRACTION = 1e-5;

    ToDoubleFunction<double[]> level = x -> Math.hypot(Math.hypot(x[0], x[1]), x[2]) - 0.93;
    ToDoubleFunction<double[]> permeability = x -> 1;

    /** The permeability along (cos 30°, sin 30°, 0) is 1 + this times that across it. */
    double anisotropy;

    /** Whether the nodes on x = 0 share one unknown. If not, they are held by a large diagonal term. */
    boolean sharedInlet;

    /** Added to the diagonal of each front node, in units of a typical entry. */
    double robin = 0.1;

    private final int dimension;
    private final int cells;
    private final Map<Long, Integer> unknowns = new HashMap<>();
    private final List<Map<Integer, Double>> rows = new ArrayList<>();
    private final List<Integer> front = new ArrayList<>();

    /** @param cells across the cube, a power of two */
    CutSystem(int dimension, int cells) {
        this.dimension = dimension;
        this.cells = cells;
    }

    DMatrixSparseCSC build() {
        for (int code = 0; code < Math.pow(cells, dimension); code++) {
            int corner = 0;
            for (int bit = 0; code >> bit > 0; bit++) {
                corner += (code >> bit & 1) * (1 << bit / dimension) * stride(bit % dimension);
            }
            addKuhnSimplices(new int[] {corner}, 0);
        }
        int entries = rows.stream().mapToInt(Map::size).sum();
        DMatrixSparseCSC matrix = new DMatrixSparseCSC(rows.size(), rows.size(), entries);
        for (int i = 0; i < rows.size(); i++) {
            rows.get(i).forEach((j, value) -> {
                matrix.nz_rows[matrix.nz_length] = j;
                matrix.nz_values[matrix.nz_length++] = value;
            });
            matrix.col_idx[i + 1] = matrix.nz_length;
        }
        matrix.indicesSorted = false;
        addToFront(matrix, robin);
        return matrix;
    }

    void addToFront(DMatrixSparseCSC matrix, double term) {
        for (int i : front) matrix.nz_values[matrix.nz_index(i, i)] += term;
    }

    private int stride(int axis) {
        return (int) Math.pow(cells + 1, axis);
    }

    private double[] point(int node) {
        double[] x = new double[3];
        for (int axis = 0; axis < dimension; axis++) x[axis] = node / stride(axis) % (cells + 1) / (double) cells;
        return x;
    }

    private void addKuhnSimplices(int[] path, int usedAxes) {
        if (path.length > dimension) {
            int[] wet = Arrays.stream(path)
                    .filter(n -> level.applyAsDouble(point(n)) < 0)
                    .toArray();
            int[] dry = Arrays.stream(path)
                    .filter(n -> level.applyAsDouble(point(n)) >= 0)
                    .toArray();
            if (wet.length > 0) addStaircases(wet, dry, 0, 0, new int[dimension + 1][]);
        }
        for (int axis = 0; axis < dimension; axis++) {
            if ((usedAxes >> axis & 1) == 1) continue;
            int[] longer = Arrays.copyOf(path, path.length + 1);
            longer[path.length] = path[path.length - 1] + stride(axis);
            addKuhnSimplices(longer, usedAxes | 1 << axis);
        }
    }

    /** A corner of a piece is the two ends of the edge that it lies on, which are the same for a grid node. */
    private void addStaircases(int[] wet, int[] dry, int i, int j, int[][] corners) {
        corners[i + j] = new int[] {wet[i], j == 0 ? wet[i] : dry[j - 1]};
        if (i + j == dimension) addStiffness(corners);
        if (i + 1 < wet.length) addStaircases(wet, dry, i + 1, j, corners);
        if (j < dry.length) addStaircases(wet, dry, i, j + 1, corners);
    }

    private void addStiffness(int[][] corners) {
        double[] points = new double[12];
        int[] unknown = new int[corners.length];
        for (int c = 0; c < corners.length; c++) {
            double[] a = point(corners[c][0]);
            double[] b = point(corners[c][1]);
            double drop = level.applyAsDouble(a) - level.applyAsDouble(b);
            double fraction = drop == 0 ? 0 : level.applyAsDouble(a) / drop;
            fraction = Math.max(LEAST_FRACTION, Math.min(1 - LEAST_FRACTION, fraction));
            for (int k = 0; k < 3; k++) points[3 * c + k] = cells * (a[k] + fraction * (b[k] - a[k]));
            unknown[c] = unknown(corners[c][0], corners[c][1], points[3 * c] == 0);
        }
        double[] g = new double[12];
        double weight = Simplex.gradients(points, new int[] {0, 1, 2, 3}, 0, corners.length, g)
                * permeability.applyAsDouble(point(corners[0][0]));
        for (int a = 0; a < 3 * corners.length; a += 3) {
            for (int b = 0; b < 3 * corners.length; b += 3) {
                double along = (Math.sqrt(3) * g[a] + g[a + 1]) * (Math.sqrt(3) * g[b] + g[b + 1]) / 4;
                double product = g[a] * g[b] + g[a + 1] * g[b + 1] + g[a + 2] * g[b + 2] + anisotropy * along;
                rows.get(unknown[a / 3]).merge(unknown[b / 3], weight * product, Double::sum);
            }
        }
    }

    private int unknown(int from, int to, boolean inlet) {
        return unknowns.computeIfAbsent(inlet && sharedInlet ? -1 : (long) from * stride(dimension) + to, key -> {
            int index = rows.size();
            rows.add(new HashMap<>(Map.of(index, inlet && !sharedInlet ? 100.0 : 0.0)));
            if (from != to) front.add(index);
            return index;
        });
    }
}
