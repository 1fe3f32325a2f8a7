package wetfront.io.converge;

import wetfront.fem.Case;
import wetfront.fem.Domain;
import wetfront.fem.meshing.DefaultCellSize;
import wetfront.io.casefile.CaseFile;
import wetfront.mesh.Box;
import wetfront.mesh.Mesh;
import wetfront.mesh.Simplex;

/** The resolution of each level in space and time. Level {@link #OWN} has that of the case, or a finer one. */
final class Ladder {
    static final int OWN = Extrapolation.RUNS - 1;

    private static final int MOST_LEVELS = 20;
    /**
     * At the case's own level, where it gives a Courant number of 1. Every level sets its tolerance, because the default
     * stops following the cells once they are coarse, and the runs would then share an error in time and hide it.
     */
    private static final double USUAL_TOLERANCE = 2e-4;

    private static final double LOOSEST_TOLERANCE = 0.1;
    private static final double COLUMN_TOLERANCE = 1e-9;
    private static final double FINEST_COLUMN_TOLERANCE = 1e-12;

    private final boolean column;
    private final double cellSize;
    /** The coarsest cell over that at the front, or 0 for the default. */
    private final double grading;

    private final double tolerance;

    Ladder(Case setup) {
        Domain domain = setup.domain();
        double given = setup.timing().tolerance();
        column = domain.geometry() instanceof Box box && box.axes() == 1;
        double own = column || domain.cellSize() > 0 ? domain.cellSize() : DefaultCellSize.of(setup);
        // Sizes above that of a mesh's own cells would all give the same run.
        cellSize = domain.geometry() instanceof Mesh mesh ? Math.min(own, meanCellSize(mesh) / scale(0)) : own;
        grading = column ? 0 : domain.maxCellSize() / (domain.cellSize() > 0 ? own : cellSize);
        double usual = column ? COLUMN_TOLERANCE : USUAL_TOLERANCE;
        tolerance = given > 0 ? Math.min(given, LOOSEST_TOLERANCE / coarsening(0)) : usual;
    }

    private static double meanCellSize(Mesh mesh) {
        double sum = 0, total = 0;
        for (int cell = 0, n = mesh.corners(); cell < mesh.cellCount(); cell++) {
            sum += mesh.measure(cell) * Simplex.diameter(mesh.points(), mesh.cells(), cell * n, n);
            total += mesh.measure(cell);
        }
        return sum / total / Math.sqrt(mesh.dimension());
    }

    private static double scale(int level) {
        return Math.pow(2, (OWN - level) / 2.0);
    }

    private double coarsening(int level) {
        return Math.pow(column ? 10 : 2, OWN - level);
    }

    boolean hasCells() {
        return !column;
    }

    boolean has(int level) {
        return level < MOST_LEVELS && !(column && tolerance * coarsening(level) < 0.99 * FINEST_COLUMN_TOLERANCE);
    }

    /** [m], or 0 for a column. */
    double cellSize(int level) {
        return cellSize * scale(level);
    }

    double tolerance(int level) {
        return Math.max(column ? FINEST_COLUMN_TOLERANCE : 0, tolerance * coarsening(level));
    }

    /** The relative error with no trend that the solves and the location of events may leave at a level. */
    double noise(int level) {
        return (column ? 10 : 0.5) * tolerance(level);
    }

    Extrapolation extrapolation() {
        return column ? new Extrapolation(10, 1) : new Extrapolation(Math.sqrt(2), 2);
    }

    /** The file is read again, so that the curves of a drawing get shorter chords. */
    CaseFile at(int level, CaseFile file) {
        CaseFile refined = column ? file : file.with("domain.cell_size", cellSize(level));
        if (grading > 0) refined = refined.with("domain.max_cell_size", grading * cellSize(level));
        return refined.with("time.tolerance", tolerance(level));
    }

    Case at(int level, Case setup) {
        Domain domain = setup.domain().withMaxCellSize(0).withCellSize(cellSize(level));
        return setup.withDomain(domain.withMaxCellSize(grading * cellSize(level)))
                .withTiming(setup.timing().withTolerance(tolerance(level)));
    }
}
