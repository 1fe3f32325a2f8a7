package wetfront.fem.run;

import java.util.List;
import java.util.Locale;
import wetfront.core.RandomField;
import wetfront.fem.InvalidCaseException;
import wetfront.fem.Preview;
import wetfront.fem.model.Material;
import wetfront.fem.model.MeshedCase;
import wetfront.mesh.Mesh;

/** Estimates how large a run will grow, and refuses one that surely cannot fit in the heap. */
final class MemoryEstimate {
    /** The heap that the peak of a step needs, for each cell near the front and for each other cell. */
    private static final double BYTES_PER_GRADED_CELL = 520;

    private static final double BYTES_PER_CELL = 350;
    /** What the arrays of a mesh and of its editable copy alone take. */
    private static final double LEAST_BYTES_PER_CELL = 120;

    /** What Java and the libraries take. */
    private static final double BYTES_AT_START = 40e6;

    /** Cells for each h^(d−1) of front, with those that grade the mesh down to it, at a Courant number of 1, by dimension. */
    private static final double[] CELLS_PER_FRONT = {0, 0, 25, 36};

    /** The same for an inlet. */
    private static final double CELLS_PER_INLET = 12;

    /** Behind the front, a random permeability keeps about this many cells to its correlation length. */
    private static final double CELLS_PER_CORRELATION = 8;

    private MemoryEstimate() {}

    static Preview of(MeshedCase model) {
        Mesh mesh = model.base.mesh();
        double measure = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) measure += mesh.measure(cell);
        double graded = 0, plain = mesh.cellCount();
        requireRoomToStart(model);
        if (!model.isUniform && Double.isFinite(model.cellSize)) {
            WetExtent extent = WetExtent.of(model);
            double thickness = 0.75 + 0.25 * model.tolerances.courant(), all = cells(mesh, measure, model.cellSize);
            graded =
                    (CELLS_PER_FRONT[mesh.dimension()] * thickness * extent.front() + CELLS_PER_INLET * extent.inlets())
                            / Math.pow(model.cellSize, mesh.dimension() - 1);
            graded = Math.min(graded, all);
            plain += Math.min(all - graded, cells(mesh, extent.wet(), sizeInDisorder(model)));
        }
        double cells = graded + plain;
        double bytes = BYTES_AT_START + BYTES_PER_GRADED_CELL * graded + BYTES_PER_CELL * plain;
        return new Preview(
                model.axes, mesh.nodeCount(), mesh.cellCount(), (long) cells, (long) bytes, model.poreVolume);
    }

    /** The estimate can be far too high, as for a front that pins early, so it only warns. */
    static List<String> warnings(Preview preview) {
        if (preview.peakBytes() <= Runtime.getRuntime().maxMemory()) return List.of();
        return List.of("the run may need about " + advice((double) preview.peakCells(), (double) preview.peakBytes()));
    }

    /** The base mesh and one layer of cells on the inlets are certain. */
    private static void requireRoomToStart(MeshedCase model) {
        Mesh mesh = model.base.mesh();
        double layer = Double.isFinite(model.cellSize)
                ? cells(mesh, WetExtent.inletArea(model) * model.cellSize, model.cellSize)
                : 0;
        double cells = Math.max(mesh.cellCount(), layer), bytes = LEAST_BYTES_PER_CELL * cells;
        if (bytes > Runtime.getRuntime().maxMemory()) {
            throw new InvalidCaseException("domain.cell_size", "the run needs at least " + advice(cells, bytes));
        }
    }

    private static String advice(double cells, double bytes) {
        return String.format(
                Locale.ROOT,
                "%.3g cells and %.2f GB of memory, but Java may use %.2f GB. Choose a larger cell_size, or raise the limit: JAVA_OPTS=-Xmx%.0fg ./wetfront ...",
                cells,
                bytes / 1e9,
                Runtime.getRuntime().maxMemory() / 1e9,
                Math.ceil(1.25 * bytes / 1e9));
    }

    /** How many cells of this size fill an area or a volume. */
    private static double cells(Mesh mesh, double measure, double size) {
        return (mesh.dimension() == 2 ? 2 : 6) * measure / Math.pow(size, mesh.dimension());
    }

    /** Infinite if no permeability is random [m]. */
    private static double sizeInDisorder(MeshedCase model) {
        double size = Double.POSITIVE_INFINITY;
        for (Material material : model.materials) {
            RandomField field = material.medium().disorder().permeability();
            if (field != null) size = Math.min(size, field.correlationLength() / CELLS_PER_CORRELATION);
        }
        return Math.max(size, model.cellSize);
    }
}
