package wetfront.io.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import wetfront.fem.Observer;
import wetfront.fem.Summary;
import wetfront.fem.Summary.Status;
import wetfront.io.InputException;
import wetfront.io.casefile.CaseFile;
import wetfront.io.text.Failures;
import wetfront.io.text.FileNames;

/**
 * Internal: replaces the run in a folder by another only once that is complete. Until then the new run lies in a folder
 * within, where it can be resumed. The caller holds the outer folder's lock.
 */
public final class Staging {
    private static final String NAME = ".wetfront-next";

    private Staging() {}

    public static void requireNoneForeign(Path folder, CaseFile file) {
        OwnFiles.requireNoneForeign(folder, file.hasMesh());
        Path stage = folder.resolve(NAME);
        if (Files.exists(stage, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(stage, LinkOption.NOFOLLOW_LINKS)) {
            throw new InputException(FileNames.text(stage) + " is not from a wetfront run; choose another folder");
        }
    }

    public static boolean holdsRun(Path folder) {
        return Files.exists(folder.resolve(Layout.SETTINGS));
    }

    /** Whether the folder has a {@code convergence.json} that we wrote. */
    public static boolean holdsStudy(Path folder) {
        return OwnFiles.isConvergence(folder.resolve(Layout.CONVERGENCE));
    }

    /** Removes the results in the folder, and any run that was to replace them. */
    public static void clear(Path folder) {
        if (holdsRun(folder)) OwnFiles.deleteResults(folder);
        deleteStage(folder);
    }

    /** Runs the case, or goes on with it if it is the one that was left unfinished. */
    public static Summary run(Path folder, CaseFile file, int threads, Observer listener) {
        Path stage = folder.resolve(NAME);
        try {
            Run.completed(stage, file);
        } catch (InputException anotherRun) {
            deleteStage(folder);
        }
        Summary summary = Run.into(stage, file, Run.Mode.RESUME, threads, listener);
        if (summary.status() == Status.FAILED || summary.status() == Status.INTERRUPTED) return summary;
        Run.startAfresh(folder, file);
        try {
            copyResults(stage, folder);
        } catch (IOException e) {
            throw Failures.cannotWrite(folder, e);
        }
        deleteStage(folder);
        return summary;
    }

    /** In the order in which a run writes them. The stage stays whole, so a kill here loses nothing. */
    private static void copyResults(Path stage, Path folder) throws IOException {
        for (String name : List.of(Layout.HISTORY, Layout.POCKETS)) copy(stage, folder, name);
        for (int frame : OwnFiles.frames(stage).keySet()) {
            if (!Files.isDirectory(folder.resolve(Layout.FRAMES))) Files.createDirectory(folder.resolve(Layout.FRAMES));
            copy(stage, folder, Layout.frame(frame));
        }
        for (String name : List.of(Layout.WET_SERIES, Layout.FRONT_SERIES, Layout.SUMMARY)) copy(stage, folder, name);
    }

    private static void copy(Path stage, Path folder, String name) throws IOException {
        if (!Files.exists(stage.resolve(name))) return;
        try {
            Files.createLink(folder.resolve(name), stage.resolve(name));
        } catch (IOException | UnsupportedOperationException noLinks) {
            Files.copy(stage.resolve(name), folder.resolve(name));
        }
    }

    private static void deleteStage(Path folder) {
        Path stage = folder.resolve(NAME);
        if (!Files.isDirectory(stage)) return;
        OwnFiles.deleteResults(stage);
        try (Stream<Path> rest = Files.list(stage)) {
            for (Path file : rest.toList()) Files.delete(file);
            Files.delete(stage);
        } catch (IOException e) {
            throw Failures.cannotWrite(stage, e);
        }
    }
}
