package wetfront.cases.verify;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import wetfront.core.Medium;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.Domain;
import wetfront.fem.Summary;
import wetfront.fem.Timing;
import wetfront.mesh.Box;
import wetfront.mesh.Mesh;

/** Washburn's law in a channel whose rows of cells halve towards a wall, until they are thousands of times as long as high. */
final class FlatCells {
    private static final int ROWS = 15;

    private FlatCells() {}

    static List<Check> of(int axes) {
        return IntStream.of(10, 20, 30)
                .mapToObj(columns ->
                        Check.relative("fill time, " + columns + " cells along", 0.5, fillTime(axes, columns), 1e-4))
                .toList();
    }

    private static double fillTime(int axes, int columns) {
        Box box = new Box(new double[axes], Arrays.copyOf(new double[] {columns, ROWS, 2}, axes));
        Mesh mesh = Lattices.mapped(Lattices.uniform(box, 1), x ->
                new double[] {x[0] / columns, (Math.pow(2, x[1]) - 1) / Math.pow(2, ROWS + 1), x[2] / columns});
        return RecordedRun.of(Case.of(Units.SCALED.fluid(), Medium.of(1), Domain.of(mesh), Timing.evenly(0.6, 3))
                        .with(Boundary.inlet("xmin", 1)))
                .timeOf(Summary.Status.FILLED);
    }
}
