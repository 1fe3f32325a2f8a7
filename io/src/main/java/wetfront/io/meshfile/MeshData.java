package wetfront.io.meshfile;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import wetfront.core.Field;
import wetfront.io.InputException;
import wetfront.mesh.Mesh;
import wetfront.mesh.front.CellTree;
import wetfront.mesh.front.Location;

/** A field that a mesh file gives at its nodes or on its elements. Where the file gives no value, it has none. */
public final class MeshData implements Field {
    private final CellTree tree;

    /** At the corners of each cell. */
    private final double[] values;

    private final boolean continuous;

    private MeshData(
            Contents contents,
            double unit,
            boolean continuous,
            ToDoubleBiFunction<Contents.Element, Integer> atCorner) {
        this.continuous = continuous;
        Splitter splitter = new Splitter(contents);
        IntStream.Builder nodes = IntStream.builder();
        DoubleStream.Builder corners = DoubleStream.builder();
        int dimension = contents.dimension();
        if (dimension < 2) throw new InputException("the file has no cells for its data to lie on");
        for (Contents.Element element : contents.elements) {
            if (element.kind().dimension != dimension) continue;
            splitter.cell(element).stream().flatMapToInt(Arrays::stream).forEach(node -> {
                nodes.add(node);
                corners.add(atCorner.applyAsDouble(element, node));
            });
        }
        int[] cells = nodes.build().toArray();
        double[] points = Arrays.stream(contents.points()).map(x -> x * unit).toArray();
        tree = new CellTree(new Mesh(
                dimension, points, cells, new int[cells.length / (dimension + 1)], new int[0], new int[0], List.of()));
        values = corners.build().toArray();
    }

    /** From values by the number of the element. */
    public static MeshData ofElements(Contents contents, double unit, Map<Long, Double> values) {
        return new MeshData(
                contents, unit, false, (element, node) -> values.getOrDefault(element.number(), Double.NaN));
    }

    /** From values by the index of the node. One that splitting adds inside an element takes the mean of its corners. */
    public static MeshData ofNodes(Contents contents, double unit, Map<Integer, Double> values) {
        return new MeshData(contents, unit, true, (element, node) -> {
            boolean corner = Arrays.stream(element.corners()).anyMatch(own -> own == node);
            return (corner ? IntStream.of(node) : Arrays.stream(element.corners()))
                    .mapToDouble(own -> values.getOrDefault(own, Double.NaN))
                    .average()
                    .orElseThrow();
        });
    }

    @Override
    public double at(double x, double y, double z) {
        Location at = tree.nearest(new double[] {x, y, z});
        int first = at.cell() * at.nodes().length;
        double sum = 0, total = 0;
        for (int i = 0; i < at.nodes().length; i++) {
            if (!(at.weights()[i] > 1e-9)) continue;
            if (total == 0) first += i;
            sum += at.weights()[i] * (values[at.cell() * at.nodes().length + i] - values[first]);
            total += at.weights()[i];
        }
        return values[first] + sum / total;
    }

    @Override
    public boolean isContinuous() {
        return continuous;
    }
}
