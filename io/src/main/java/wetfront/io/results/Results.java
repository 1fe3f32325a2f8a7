package wetfront.io.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import wetfront.fem.Frame;
import wetfront.fem.Summary;
import wetfront.io.InputException;
import wetfront.io.casefile.CaseFile;
import wetfront.io.text.FileNames;

/**
 * Reads a results folder, also one whose run was killed or is still going. Each call reads its file anew, and throws
 * an {@link InputException} if that is damaged or of a newer format.
 */
public final class Results {
    private final Path folder;

    private Results(Path folder) {
        this.folder = folder;
    }

    public static Results open(Path folder) {
        if (!Files.isDirectory(folder)) throw new InputException(FileNames.text(folder) + ": no such folder");
        if (!Files.exists(folder.resolve(Layout.CASE)) || !Files.exists(folder.resolve(Layout.HISTORY))) {
            throw new InputException(FileNames.text(folder) + " holds no results; expected " + Layout.CASE + " and "
                    + Layout.HISTORY + " in it");
        }
        return new Results(folder);
    }

    /** The case as it was run. */
    public CaseFile caseFile() {
        return CaseFile.read(folder.resolve(Layout.CASE));
    }

    /** How the run ended. One that has not counts as interrupted at its last row, and lists no probes. */
    public Summary summary() {
        if (Files.exists(folder.resolve(Layout.SUMMARY))) return SummaryFile.read(folder);
        return SummaryFile.fromHistory(
                folder, Summary.Status.INTERRUPTED, List.of("the run was killed, or is still going"));
    }

    /** A row for t = 0 and for each step. */
    public Table history() {
        return TableFile.read(folder.resolve(Layout.HISTORY));
    }

    /** A row for each pocket at each step. */
    public Table pockets() {
        List<double[]> rows = TableFile.read(folder.resolve(Layout.POCKETS)).rows();
        return new Table(HistoryRows.POCKET_COLUMNS, rows);
    }

    /** Frames are numbered from 0. A column has none. */
    public int frameCount() {
        var frames = OwnFiles.frames(folder);
        return frames.isEmpty() ? 0 : frames.lastKey() + 1;
    }

    /** The time of a frame [s]. */
    public double frameTime(int frame) {
        return FrameFile.time(file(frame));
    }

    /** The wet region in a frame, or null if all is dry. */
    public Frame.@Nullable Grid wet(int frame) {
        return FrameFile.grid(file(frame), FrameFile.WET);
    }

    /** The front in a frame, or null if there is none. */
    public Frame.@Nullable Grid front(int frame) {
        return FrameFile.grid(file(frame), FrameFile.FRONT);
    }

    private Path file(int frame) {
        return folder.resolve(Layout.frame(frame));
    }
}
