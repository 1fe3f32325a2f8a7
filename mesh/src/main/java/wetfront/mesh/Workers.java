package wetfront.mesh;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The threads that help with {@link Parallel} loops. Waking one takes as long as a small loop does, so one that has
 * finished lingers and watches a slot for its next job. It yields as it does so, which leaves the core to
 * the compiler and to other programs.
 */
final class Workers {
    private static final long LINGER_NANOSECONDS = 2_000_000;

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
                next.run();
                next = linger();
            }
        });
    }

    /** Yields the core, and says whether a thread that has been idle since this time should stay awake. */
    @SuppressWarnings("ThreadPriorityCheck")
    static boolean lingers(long since) {
        Thread.yield();
        return System.nanoTime() - since < LINGER_NANOSECONDS;
    }

    /** The next job, or null if none came. */
    private static @Nullable Runnable linger() {
        for (int slot = 0; slot < SLOTS.length(); slot++) {
            if (!SLOTS.compareAndSet(slot, null, READY)) continue;
            long since = System.nanoTime();
            while (SLOTS.get(slot) == READY && lingers(since)) Thread.onSpinWait();
            return SLOTS.compareAndSet(slot, READY, null) ? null : SLOTS.getAndSet(slot, null);
        }
        return null;
    }
}
