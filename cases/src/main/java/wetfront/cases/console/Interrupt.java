package wetfront.cases.console;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C or SIGTERM into a request to stop, and holds the process back until this is closed. */
public final class Interrupt implements AutoCloseable {
    /** After this long the process ends anyway, which is as safe as any kill. */
    private static final int PATIENCE_SECONDS = 15;

    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile boolean requested;

    public Interrupt() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::awaitClosing));
    }

    public boolean requested() {
        return requested;
    }

    private void awaitClosing() {
        requested = true;
        try {
            closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        closed.countDown();
    }
}
