package wetfront.io.results;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import wetfront.fem.InvalidCaseException;
import wetfront.fem.Observer;
import wetfront.fem.Simulation;
import wetfront.fem.Summary;
import wetfront.fem.Summary.Status;
import wetfront.io.InputException;
import wetfront.io.casefile.CaseFile;
import wetfront.io.text.Failures;
import wetfront.io.text.FileNames;

/** Runs a case into a results folder. It writes everything but the report. */
public final class Run {
    /** What to do if the folder holds results already. */
    public enum Mode {
        /** Refuse. */
        NEW,
        /** Go on from the last frame. A run that is complete is left as it is, and one with no frame starts again. */
        RESUME,
        /** Remove them, and nothing else. */
        OVERWRITE
    }

    private final Path folder;
    private final CaseFile file;
    private final Observer listener;

    private Run(Path folder, CaseFile file, Observer listener) {
        this.folder = folder;
        this.file = file;
        this.listener = listener;
    }

    /**
     * Runs the case. A run that breaks down, for lack of disk space or memory too, has the status {@code FAILED} and
     * its reason as the last warning.
     *
     * @param listener hears every step, frame and warning, and may stop the run
     * @throws InputException if the case is wrong or the folder cannot be used; nothing in it has changed then
     * @throws UncheckedIOException if the first files cannot be written
     */
    public static Summary into(Path folder, CaseFile file, Mode mode, int threads, Observer listener) {
        file.warnings().forEach(listener::warning);
        OwnFiles.requireNoneForeign(folder, file.hasMesh());
        Simulation simulation = file.simulation().withThreads(threads);
        FolderLock lock = FolderLock.on(folder, listener::warning);
        try (lock) {
            return new Run(folder, file, listener).start(simulation, mode);
        }
    }

    /**
     * The summary in the folder if resuming would add nothing to it, or else null. Takes no lock and writes nothing.
     *
     * @throws InputException if this case could not be resumed there
     */
    public static @Nullable Summary completed(Path folder, CaseFile file) {
        OwnFiles.requireNoneForeign(folder, file.hasMesh());
        if (!Files.exists(folder.resolve(Layout.SETTINGS))) return null;
        SettingsFile before = SettingsFile.read(folder);
        before.requireSameRun(file, folder);
        if (!Files.exists(folder.resolve(Layout.SUMMARY))) return null;
        Summary summary = SummaryFile.read(folder);
        boolean broken = summary.status() == Status.INTERRUPTED || summary.status() == Status.FAILED;
        return broken || file.toCase().timing().end() > before.end() ? null : summary;
    }

    private Summary start(Simulation simulation, Mode mode) {
        SettingsFile before = Files.exists(folder.resolve(Layout.SETTINGS)) ? SettingsFile.read(folder) : null;
        boolean used = before != null || OwnFiles.isConvergence(folder.resolve(Layout.CONVERGENCE));
        if (used && mode == Mode.NEW) {
            throw new InputException(FileNames.text(folder)
                    + " already holds results; go on with --resume, replace them with --overwrite, or choose another"
                    + " folder with -o");
        }
        if (before != null && mode == Mode.RESUME) {
            Summary complete = completed(folder, file);
            if (complete != null) return complete;
            Restart restart = Restart.find(folder, listener);
            if (restart != null) {
                return record(recorderAfter(restart), observer -> simulation.resume(restart.checkpoint(), observer));
            }
        }
        OwnFiles.deleteConvergence(folder);
        startAfresh(folder, file);
        return record(new Recorder(folder, file.toCase(), 0, listener), simulation::run);
    }

    /** Removes any results, and writes the case in place of theirs. */
    static void startAfresh(Path folder, CaseFile file) {
        boolean used = Files.exists(folder.resolve(Layout.SETTINGS));
        if (used) OwnFiles.deleteResults(folder);
        boolean hadGmshCopy = used && OwnFiles.hasGmshCopy(folder);
        writeCase(folder, file);
        if (hadGmshCopy && !OwnFiles.hasGmshCopy(folder)) OwnFiles.delete(folder.resolve(Layout.MESH));
    }

    private Recorder recorderAfter(Restart restart) {
        restart.requireEarlierFrames(folder);
        OwnFiles.deleteConclusions(folder);
        writeCase(folder, file);
        restart.rewindTables(folder);
        return new Recorder(folder, file.toCase(), restart.frames(), listener);
    }

    private static void writeCase(Path folder, CaseFile file) {
        SettingsFile.write(folder, file);
        file.write(folder.resolve(Layout.CASE));
    }

    private Summary record(Recorder recorder, Function<Observer, Summary> run) {
        try {
            Summary summary;
            try {
                summary = run.apply(recorder);
            } finally {
                recorder.finish();
            }
            summary = withWarningsOfTheCase(summary);
            SummaryFile.write(folder, summary);
            return summary;
        } catch (InvalidCaseException e) {
            return failed(String.valueOf(file.explain(e).getMessage()));
        } catch (RuntimeException | OutOfMemoryError e) {
            return failed(Failures.describe(e));
        }
    }

    private Summary failed(String reason) {
        Summary summary = withWarningsOfTheCase(SummaryFile.fromHistory(folder, Status.FAILED, List.of(reason)));
        try {
            SummaryFile.write(folder, summary);
        } catch (UncheckedIOException e) {
            listener.warning(Failures.describe(e));
        }
        return summary;
    }

    private Summary withWarningsOfTheCase(Summary run) {
        List<String> warnings = new ArrayList<>(file.warnings());
        warnings.addAll(run.warnings());
        return run.withWarnings(warnings);
    }
}
