package wetfront.io.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import wetfront.fem.Frame;
import wetfront.io.text.Failures;

/** Writes frames and both XDMF series on a thread of its own, in order, while the next steps compute. */
final class FrameWriter {
    /** How many numbers may wait to be written, unless they are all in one frame. */
    private static final long BACKLOG = 4_000_000;

    private final Path folder;
    private final XdmfSeries wet;
    private final XdmfSeries front;
    private final ExecutorService thread = Executors.newSingleThreadExecutor();
    private final Queue<CompletableFuture<Void>> waiting = new ArrayDeque<>();
    /** Each frame depends on the one before, so none is written after one that failed. */
    private CompletableFuture<Void> latest = CompletableFuture.completedFuture(null);

    private int count;

    /** Goes on after the first {@code kept} frames of the folder, and removes any later ones. */
    FrameWriter(Path folder, int kept) {
        this.folder = folder;
        wet = new XdmfSeries(folder.resolve(Layout.WET_SERIES), FrameFile.WET);
        front = new XdmfSeries(folder.resolve(Layout.FRONT_SERIES), FrameFile.FRONT);
        if (kept == 0) return;
        for (; count < kept; count++) {
            Path file = folder.resolve(Layout.frame(count));
            double time = FrameFile.time(file);
            wet.add(count, time, FrameFile.outline(file, FrameFile.WET));
            front.add(count, time, FrameFile.outline(file, FrameFile.FRONT));
        }
        wet.flush();
        front.flush();
        if (wet.isEmpty()) OwnFiles.delete(folder.resolve(Layout.WET_SERIES));
        if (front.isEmpty()) OwnFiles.delete(folder.resolve(Layout.FRONT_SERIES));
        OwnFiles.deleteFrames(folder, kept);
    }

    void add(Frame frame) {
        long size = size(frame);
        while (!waiting.isEmpty() && (waiting.element().isDone() || (waiting.size() + 1) * size > BACKLOG)) {
            await(waiting.remove());
        }
        int index = count++;
        latest = latest.thenRunAsync(() -> write(index, frame), thread);
        waiting.add(latest);
    }

    /** Throws what the writing thread met, if anything. */
    void check() {
        if (latest.isDone()) await(latest);
    }

    private static long size(Frame frame) {
        long size = frame.wet() == null
                ? 0
                : 3L * frame.wet().points().length + frame.wet().cells().length;
        for (double[] array : frame.checkpoint().reals().values()) size += array.length;
        for (int[] array : frame.checkpoint().integers().values()) size += array.length;
        return size;
    }

    private void write(int index, Frame frame) {
        Path frames = folder.resolve(Layout.FRAMES);
        try {
            if (!Files.isDirectory(frames)) Files.createDirectory(frames);
        } catch (IOException e) {
            throw Failures.cannotWrite(frames, e);
        }
        FrameFile.write(folder.resolve(Layout.frame(index)), frame);
        wet.add(index, frame.time(), XdmfSeries.Outline.of(frame.wet()));
        front.add(index, frame.time(), XdmfSeries.Outline.of(frame.front()));
        wet.update();
        front.update();
    }

    private static void await(CompletableFuture<Void> write) {
        try {
            write.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof RuntimeException cause) throw cause;
            if (e.getCause() instanceof Error cause) throw cause;
            throw e;
        }
    }

    /** Returns when every frame is on the disk and in its series. */
    void finish() {
        try {
            await(latest);
            wet.flush();
            front.flush();
        } finally {
            thread.shutdown();
        }
    }
}
