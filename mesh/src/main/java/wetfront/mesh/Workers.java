package wetfront.mesh;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The threads that help with {@link Parallel} loops. Waking one takes as long as a small loop does, so one that has
 * finished lingers and watches a slot for its next job. It lingers no longer than it worked, which leaves the core to
 * the compiler in a short run.
 */
final class Workers {
    private static final long LINGER_NANOSECONDS = 500_000;

    /** Marks the slot of a thread that lingers. */
    @SuppressWarnings("UnnecessaryLambda")
    private static final Runnable READY = () -> {};

    private static final AtomicReferenceArray<Runnable> SLOTS =
            new AtomicReferenceArray<>(Runtime.getRuntime().availableProcessors() - 1);

    private static final ExecutorService POOL = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        return thread;
    });

    private Workers() {}

    /** Starts a job on another thread. */
    static void start(Runnable job) {
        for (int slot = 0; slot < SLOTS.length(); slot++) {
            if (SLOTS.compareAndSet(slot, READY, job)) return;
        }
        POOL.execute(() -> {
            for (Runnable next = job; next != null; ) {
                long since = System.nanoTime();
                next.run();
                next = linger(Math.min(LINGER_NANOSECONDS, System.nanoTime() - since));
            }
        });
    }

    /** The next job, or null if none came. */
    private static @Nullable Runnable linger(long nanoseconds) {
        for (int slot = 0; slot < SLOTS.length(); slot++) {
            if (!SLOTS.compareAndSet(slot, null, READY)) continue;
            long since = System.nanoTime();
            while (SLOTS.get(slot) == READY && System.nanoTime() - since < nanoseconds) Thread.onSpinWait();
            return SLOTS.compareAndSet(slot, READY, null) ? null : SLOTS.getAndSet(slot, null);
        }
        return null;
    }
}
