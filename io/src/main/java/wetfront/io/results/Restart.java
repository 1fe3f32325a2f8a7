package wetfront.io.results;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import wetfront.fem.Checkpoint;
import wetfront.fem.Observer;
import wetfront.io.text.FileNames;

/**
 * Where a broken run goes on from.
 *
 * @param frames how many frames are kept
 * @param checkpoint that of the last of them
 */
record Restart(int frames, Checkpoint checkpoint) {
    /** The last frame that can be read and that the history reaches, or null if there is none. Changes nothing. */
    static @Nullable Restart find(Path folder, Observer listener) {
        var files = OwnFiles.frames(folder);
        if (files.isEmpty()) return null;
        List<double[]> rows = TableFile.read(folder.resolve(Layout.HISTORY)).rows();
        for (var file : files.descendingMap().entrySet()) {
            try {
                Checkpoint checkpoint = FrameFile.checkpoint(file.getValue());
                if (checkpoint.steps() < rows.size()) return new Restart(file.getKey() + 1, checkpoint);
                listener.warning(Layout.HISTORY + " ends before " + FileNames.text(file.getValue())
                        + ", which will be computed again");
            } catch (FrameFile.Damaged e) {
                listener.warning(FileNames.text(file.getValue()) + " is damaged and will be computed again");
            }
        }
        return null;
    }

    /** Refuses a fault in an earlier frame, as mending it would mean throwing away the sound ones after it. */
    void requireEarlierFrames(Path folder) {
        for (int index = 0; index < frames - 1; index++) FrameFile.time(folder.resolve(Layout.frame(index)));
    }

    /** Drops the rows after the checkpoint, as the run will give them again. */
    void rewindTables(Path folder) {
        TableFile.truncate(folder.resolve(Layout.HISTORY), checkpoint.steps() + 1);
        Path pockets = folder.resolve(Layout.POCKETS);
        long kept = TableFile.read(pockets).rows().stream()
                .filter(row -> row[0] <= checkpoint.time())
                .count();
        TableFile.truncate(pockets, (int) kept);
    }
}
