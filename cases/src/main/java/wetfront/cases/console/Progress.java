package wetfront.cases.console;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;

/** A progress bar: redrawn in place on a terminal, and a plain line for each tenth in a log. Thread-safe. */
public final class Progress implements AutoCloseable {
    private static final int WIDTH = 24;
    private static final long REDRAW_NANOS = 100_000_000;
    /** A log gets a line at least this often, to show that a slow run is alive. */
    private static final long LOG_NANOS = 60_000_000_000L;

    private final PrintWriter err;
    private final boolean terminal = standardErrorIsATerminal();
    private long shownAt = System.nanoTime();
    private int shownTenth = -1;
    private int lineLength;

    public Progress(PrintWriter err) {
        this.err = err;
    }

    /** Java can only tell of standard input and output, so ask Linux first. */
    @SuppressWarnings("SystemConsoleNull") // its replacement needs Java 22
    private static boolean standardErrorIsATerminal() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts|tty).*");
        } catch (IOException notLinux) {
            return System.console() != null;
        }
    }

    /** Tells that this fraction of the work is done. The detail is asked for only if it will be shown. */
    public synchronized void update(double fraction, Supplier<String> detail) {
        int percent = (int) Math.max(0, Math.min(100, 100 * fraction));
        long now = System.nanoTime();
        if (percent / 10 == shownTenth && now - shownAt < (terminal ? REDRAW_NANOS : LOG_NANOS)) return;
        shownAt = now;
        shownTenth = percent / 10;
        int filled = percent * WIDTH / 100;
        String line = "[" + "#".repeat(filled) + " ".repeat(WIDTH - filled) + "] " + percent + " %  " + detail.get();
        if (terminal) {
            erase();
            err.print(line);
            lineLength = line.length();
        } else {
            err.println(line);
        }
        err.flush();
    }

    /** The same for one of many short tasks: a log gets only the line that shows it to be alive. */
    public synchronized void updateQuietly(double fraction, Supplier<String> detail) {
        if (terminal || System.nanoTime() - shownAt >= LOG_NANOS) update(fraction, detail);
    }

    /** Prints a line above the bar. */
    public synchronized void println(String line) {
        erase();
        err.println(line);
        err.flush();
    }

    private void erase() {
        if (lineLength > 0) err.print("\r" + " ".repeat(lineLength) + "\r");
        lineLength = 0;
    }

    @Override
    public synchronized void close() {
        erase();
        err.flush();
    }
}
