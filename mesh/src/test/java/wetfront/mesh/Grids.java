package wetfront.mesh;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import wetfront.mesh.generation.Mesher;

/** Meshes of the unit square and cube, and what tests ask of a list of simplices. */
public final class Grids {
    private Grids() {}

    public static Mesh unit(int dimension, int across, Hole... holes) {
        double[] upper = new double[dimension];
        Arrays.fill(upper, 1);
        Resolution resolution = new Resolution(1.0 / across, 1.0 / across, Set.of());
        return Mesher.build(new Box(new double[dimension], upper), List.of(holes), List.of(), List.of(), resolution);
    }

    /** With every coordinate that is not on a side moved by up to a fifth of a cell. */
    public static Mesh shaken(int dimension, int across, long seed) {
        Mesh mesh = unit(dimension, across);
        Random random = new Random(seed);
        double[] points = mesh.points();
        for (int i = 0; i < points.length; i++) {
            if (points[i] > 0 && points[i] < 1) points[i] += 0.4 * (random.nextDouble() - 0.5) / across;
        }
        return mesh;
    }

    public static double[] sample(Mesh mesh, ToDoubleFunction<double[]> function) {
        return IntStream.range(0, mesh.nodeCount())
                .mapToDouble(node -> function.applyAsDouble(Arrays.copyOfRange(mesh.points(), 3 * node, 3 * node + 3)))
                .toArray();
    }

    public static double measure(double[] points, int[] simplices, int width) {
        return IntStream.range(0, simplices.length / width)
                .mapToDouble(s -> Simplex.measure(points, simplices, s * width, width))
                .sum();
    }

    /** How many of the cells have each facet, which is given by its sorted nodes. */
    public static Map<List<Integer>, Integer> facetCounts(int[] cells, int width) {
        Map<List<Integer>, Integer> counts = new HashMap<>();
        for (int i = 0; i < cells.length; i++) {
            int left = i, first = i - i % width;
            counts.merge(
                    sorted(IntStream.range(first, first + width)
                            .filter(j -> j != left)
                            .map(j -> cells[j])),
                    1,
                    Integer::sum);
        }
        return counts;
    }

    public static List<Integer> sorted(IntStream nodes) {
        return nodes.sorted().boxed().toList();
    }

    /** Whether the nodes all lie on one side of the unit square or cube. */
    public static boolean onSide(double[] points, List<Integer> nodes) {
        return IntStream.range(0, 2 * nodes.size())
                .anyMatch(side -> nodes.stream().allMatch(node -> points[3 * node + side / 2] == side % 2));
    }
}
