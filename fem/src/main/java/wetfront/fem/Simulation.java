package wetfront.fem;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import wetfront.core.Medium;
import wetfront.fem.column.ColumnRun;
import wetfront.fem.meshing.DefaultCellSize;
import wetfront.fem.meshing.Gates;
import wetfront.fem.model.MeshedCase;
import wetfront.fem.model.PortChecks;
import wetfront.fem.run.PreparedCase;
import wetfront.mesh.Box;
import wetfront.mesh.Mesh;
import wetfront.mesh.Parallel;

/** The library's front door: runs a case and tells an observer what happens. It touches no file. */
public final class Simulation {
    private final Case setup;
    /** Null for a column, which needs no mesh. */
    private final @Nullable PreparedCase prepared;

    private final int threads;

    private Simulation(Case setup, @Nullable PreparedCase prepared, int threads) {
        this.setup = setup;
        this.prepared = prepared;
        this.threads = threads;
    }

    /**
     * Checks a case and meshes its domain.
     *
     * @throws InvalidCaseException if it cannot be run, or surely cannot fit in the heap
     */
    public static Simulation of(Case given) {
        PortChecks.check(given);
        Case setup = Parallel.with(1, () -> Gates.cutOut(DefaultCellSize.appliedTo(given)));
        boolean column = setup.domain().geometry() instanceof Box box && box.axes() == 1;
        if (column) ColumnRun.check(setup);
        PreparedCase prepared = column ? null : Parallel.with(1, () -> PreparedCase.of(setup));
        return new Simulation(setup, prepared, Runtime.getRuntime().availableProcessors());
    }

    /** The same simulation on this many threads, by default one a core. Results do not depend on the number. */
    public Simulation withThreads(int count) {
        if (count < 1) throw new IllegalArgumentException("threads must be at least 1, got " + count);
        return new Simulation(setup, prepared, count);
    }

    public Preview preview() {
        return prepared == null ? ColumnRun.preview(setup) : prepared.preview();
    }

    /** What the mesh shows to be valid but probably not meant, and whether the heap may be too small. A run tells the same to its observer. */
    public List<String> warnings() {
        return prepared == null ? PortChecks.warnings(setup) : prepared.warnings();
    }

    /** Internal: the coarsest mesh with its materials and boundaries, or null for a column. */
    public @Nullable TaggedMesh taggedMesh() {
        if (prepared == null) return null;
        MeshedCase model = prepared.model();
        Mesh mesh = model.base.mesh();
        int[] media = Arrays.stream(mesh.cellTags())
                .map(tag -> model.materials.get(tag).source())
                .toArray();
        return new TaggedMesh(
                new Mesh(
                        mesh.dimension(),
                        mesh.points(),
                        mesh.cells(),
                        media,
                        mesh.facets(),
                        mesh.facetTags(),
                        mesh.groups()),
                model.selections);
    }

    /** Internal: the case's own medium or its first layer, with typical values in place of its fields. */
    public Medium typicalMedium() {
        return prepared == null
                ? ColumnRun.typicalMedium(setup)
                : prepared.model().materials.get(0).medium();
    }

    /** Runs from t = 0. A solver that does not converge ends the run with the status {@code FAILED}. */
    public Summary run(Observer observer) {
        PreparedCase meshed = prepared;
        if (meshed == null) return ColumnRun.run(setup, observer);
        return Parallel.with(threads, () -> meshed.run(observer));
    }

    /**
     * Goes on from a frame of the same case, whose end time may since have moved. That frame and its step are not given
     * again, and what follows is the same to the last bit as in an unbroken run.
     */
    public Summary resume(Checkpoint checkpoint, Observer observer) {
        PreparedCase meshed = prepared;
        if (meshed == null) throw new IllegalArgumentException("a column has no frames to resume from");
        return Parallel.with(threads, () -> meshed.resume(checkpoint, observer));
    }
}
