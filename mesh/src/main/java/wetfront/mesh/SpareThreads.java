package wetfront.mesh;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The threads that some work may still set going, and the jobs that wait for one. All who share that work share this. */
final class SpareThreads {
    static final ThreadLocal<SpareThreads> CURRENT =
            ThreadLocal.withInitial(() -> new SpareThreads(Runtime.getRuntime().availableProcessors() - 1));

    /** Jobs that a thread does before it is spare again. */
    final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();

    /** Shares of loops whose bodies wait for no job. A thread can do those in the midst of waiting, with no risk of deadlock. */
    final Queue<Runnable> loops = new ConcurrentLinkedQueue<>();

    private final AtomicInteger count;

    SpareThreads(int count) {
        this.count = new AtomicInteger(count);
    }

    /** Starts a job on a spare thread, and says whether there was one. */
    boolean start(Runnable job) {
        int free = count.get();
        if (free <= 0 || !count.compareAndSet(free, free - 1)) return false;
        Workers.start(() -> {
            CURRENT.set(this);
            for (Runnable next = job; next != null; next = poll()) next.run();
            count.incrementAndGet();
        });
        return true;
    }

    private @Nullable Runnable poll() {
        Runnable loop = loops.poll();
        return loop != null ? loop : waiting.poll();
    }

    /** Waits until something is done. Waking a thread is slow, so this one first lingers, and helps with any loops. */
    void await(BooleanSupplier done, Runnable sleep) {
        for (long since = System.nanoTime(); !done.getAsBoolean(); ) {
            Runnable loop = loops.poll();
            if (loop != null) {
                loop.run();
                since = System.nanoTime();
            } else if (!Workers.lingers(since)) {
                lend(sleep);
            }
        }
    }

    /** While this thread sleeps, the work that it waits for may use another. */
    private void lend(Runnable sleep) {
        count.incrementAndGet();
        if (!waiting.isEmpty() || !loops.isEmpty()) start(() -> {});
        try {
            sleep.run();
        } finally {
            count.decrementAndGet();
        }
    }
}
