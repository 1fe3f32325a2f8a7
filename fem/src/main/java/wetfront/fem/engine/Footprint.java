package wetfront.fem.engine;

import java.util.Arrays;
import java.util.Locale;
import wetfront.fem.InvalidCaseException;
import wetfront.fem.Preview;
import wetfront.mesh.Mesh;

/** Estimates how large a run will grow, and refuses one that would not fit in the heap. */
final class Footprint {
    /** Heap in use at the peak of a step, for each cell of the background. */
    private static final double BYTES_PER_CELL = 420;

    private static final double BYTES_AT_START = 40e6;

    /** Cells for each h^(d−1) of front, with those that grade the mesh down to it, by dimension. */
    private static final double[] CELLS_PER_FRONT = {0, 0, 200, 85};

    private Footprint() {}

    static Preview of(Model model) {
        Mesh mesh = model.base.mesh();
        int d = mesh.dimension();
        double measure = 0, poreVolume = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            measure += mesh.measure(cell);
            poreVolume += model.poreVolume(mesh, cell);
        }
        // A front is taken to be as large as the mean section of the domain across its shortest side.
        double[] bounds = mesh.bounds(), sides = new double[3];
        for (int k = 0; k < 3; k++) sides[k] = bounds[3 + k] - bounds[k];
        Arrays.sort(sides);
        double front = measure / Math.sqrt(sides[3 - d] * sides[2]);
        double uniform = (d == 2 ? 2 : 6) * measure / Math.pow(model.cellSize, d);
        double graded = CELLS_PER_FRONT[d] * front / Math.pow(model.cellSize, d - 1);
        double cells = Math.max(mesh.cellCount(), Math.min(uniform, mesh.cellCount() + graded));
        double bytes = BYTES_AT_START + BYTES_PER_CELL * cells,
                heap = Runtime.getRuntime().maxMemory();
        if (bytes > heap) {
            throw new InvalidCaseException(
                    "domain.cell_size",
                    String.format(
                            Locale.ROOT,
                            "the run needs about %.3g cells and %.2f GB of memory, but Java may use %.2f GB. Choose a"
                                    + " larger cell_size, or raise the limit: JAVA_OPTS=-Xmx%.0fg ./wetfront ...",
                            cells,
                            bytes / 1e9,
                            heap / 1e9,
                            Math.ceil(1.25 * bytes / 1e9)));
        }
        return new Preview(model.axes, mesh.nodeCount(), mesh.cellCount(), (long) cells, (long) bytes, poreVolume);
    }
}
