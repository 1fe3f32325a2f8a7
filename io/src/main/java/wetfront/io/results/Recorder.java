package wetfront.io.results;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import wetfront.fem.Case;
import wetfront.fem.Frame;
import wetfront.fem.Observer;
import wetfront.fem.Pocket;
import wetfront.fem.Step;
import wetfront.mesh.Box;

/** Writes the steps and frames of a run into a folder, and passes them on to a listener. */
final class Recorder implements Observer {
    private static final long FLUSH_NANOS = 1_000_000_000;

    private final Path folder;
    private final HistoryRows history;
    private final Observer listener;
    private final @Nullable FrameWriter frames;
    private final @Nullable TableFile pockets;
    private @Nullable TableFile steps;
    private long flushed = System.nanoTime();

    /** Goes on after the first {@code keptFrames} frames. A column has neither frames nor pockets. */
    Recorder(Path folder, Case setup, int keptFrames, Observer listener) {
        this.folder = folder;
        this.listener = listener;
        history = new HistoryRows(setup);
        boolean column = setup.domain().geometry() instanceof Box box && box.axes() == 1;
        frames = column ? null : new FrameWriter(folder, keptFrames);
        pockets = column ? null : new TableFile(folder.resolve(Layout.POCKETS), HistoryRows.POCKET_COLUMNS);
    }

    @Override
    public void step(Step step) {
        if (frames != null) frames.check();
        if (steps == null) steps = new TableFile(folder.resolve(Layout.HISTORY), history.columns(step));
        steps.add(history.row(step));
        if (pockets != null) {
            for (Pocket pocket : step.pockets()) pockets.add(HistoryRows.row(step.time(), pocket));
        }
        if (System.nanoTime() - flushed > FLUSH_NANOS) flushTables();
        listener.step(step);
    }

    @Override
    public boolean wantsFrames() {
        return frames != null;
    }

    @Override
    public void frame(Frame frame) {
        if (frames == null) return;
        flushTables();
        frames.add(frame);
        if (listener.wantsFrames()) listener.frame(frame);
    }

    @Override
    public void warning(String message) {
        listener.warning(message);
    }

    @Override
    public boolean stopRequested() {
        return listener.stopRequested();
    }

    private void flushTables() {
        if (pockets != null) pockets.flush();
        if (steps != null) steps.flush();
        flushed = System.nanoTime();
    }

    /** Returns when all that was given is written. */
    void finish() {
        try {
            flushTables();
        } finally {
            if (frames != null) frames.finish();
        }
    }
}
