package wetfront.io.converge;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import wetfront.fem.Case;
import wetfront.fem.Simulation;
import wetfront.io.InputException;
import wetfront.io.casefile.CaseFile;
import wetfront.io.results.FolderLock;
import wetfront.io.results.Layout;
import wetfront.io.results.Run;
import wetfront.io.results.Staging;
import wetfront.io.text.FileNames;
import wetfront.mesh.Mesh;

/** Runs a case at finer and finer resolution until its times and its wet volume have error bars that are narrow enough. */
public final class Converge {
    /** The reason of a study that its observer stopped. */
    public static final String INTERRUPTED = "the study was interrupted";

    /** The reason in the folder of a study that has not ended. */
    public static final String UNFINISHED = "the study was killed, or is still going";

    private Converge() {}

    /**
     * A study in memory.
     *
     * @throws wetfront.fem.InvalidCaseException if the case cannot be run
     */
    public static Convergence of(Case setup, Goal goal, int threads, LevelObserver listener) {
        double bytes = bytes(setup, Simulation.of(setup).withThreads(threads));
        Ladder ladder = new Ladder(setup);
        Runs runs = level -> Simulation.of(ladder.at(level, setup)).withThreads(threads);
        return new Refinement(ladder, setup.probes(), goal, listener).run(runs, List.of(), bytes);
    }

    /**
     * A study that leaves {@code convergence.json} and the results of its finest complete run in a folder, but no report.
     *
     * @param mode with {@code RESUME} the levels that are done are kept, also for another goal
     * @throws InputException if the case is wrong or the folder cannot be used; nothing in it has changed then
     */
    public static Convergence into(
            Path folder, CaseFile file, Goal goal, Run.Mode mode, int threads, LevelObserver listener) {
        file.warnings().forEach(listener::warning);
        Staging.requireNoneForeign(folder, file);
        Case setup = file.toCase();
        double bytes = bytes(setup, file.simulation().withThreads(threads));
        Ladder ladder = new Ladder(setup);
        Refinement refinement = new Refinement(ladder, setup.probes(), goal, listener);
        FolderLock lock = FolderLock.on(folder, listener::warning);
        try (lock) {
            if (mode == Run.Mode.NEW && (read(folder).isPresent() || Staging.holdsRun(folder))) {
                throw new InputException(FileNames.text(folder) + " already holds results; go on with --resume,"
                        + " replace them with --overwrite, or choose another folder with -o");
            }
            List<Level> done = mode == Run.Mode.RESUME ? reusable(folder, file, ladder) : List.of();
            if (mode == Run.Mode.OVERWRITE) {
                read(folder); // refuses a file of that name that is the user's
                Staging.clear(folder);
            }
            return refinement.run(new FolderRuns(folder, file, ladder, threads), done, bytes);
        }
    }

    /** The study in a folder, if there is one. */
    public static Optional<Convergence> read(Path folder) {
        return Files.exists(folder.resolve(Layout.CONVERGENCE))
                ? Optional.of(ConvergenceFile.read(folder))
                : Optional.empty();
    }

    /**
     * The study in a folder, if there is one. Takes no lock and writes nothing.
     *
     * @throws InputException if a study of this case could not be resumed there
     */
    public static Optional<Convergence> read(Path folder, CaseFile file) {
        Optional<Convergence> study = read(folder);
        if (study.isPresent()) {
            ConvergenceFile.requireSameCase(folder, file);
        } else if (Staging.holdsRun(folder)) {
            throw new InputException(
                    "cannot resume " + FileNames.text(folder) + ", as it holds a single run and no convergence study");
        }
        return study;
    }

    /** Levels that another version chose differently cannot be extrapolated with ours, so the study starts again. */
    private static List<Level> reusable(Path folder, CaseFile file, Ladder ladder) {
        List<Level> levels = read(folder, file).map(Convergence::levels).orElse(List.of());
        for (int k = 0; k < levels.size(); k++) {
            Level level = levels.get(k);
            if (level.cellSize() != ladder.cellSize(k) || level.tolerance() != ladder.tolerance(k)) return List.of();
        }
        return levels;
    }

    /** The levels of an imported mesh may be far finer than the case, which then says nothing of their size. */
    private static double bytes(Case setup, Simulation simulation) {
        return setup.domain().geometry() instanceof Mesh
                ? Double.POSITIVE_INFINITY
                : (double) simulation.preview().peakBytes();
    }
}
