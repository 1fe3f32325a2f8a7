package wetfront.mesh;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;

/** The threads that some work may still set going, and the jobs that wait for one. All who share that work share this. */
final class SpareThreads {
    static final ThreadLocal<SpareThreads> CURRENT =
            ThreadLocal.withInitial(() -> new SpareThreads(Runtime.getRuntime().availableProcessors() - 1));

    /** Jobs that a thread does before it is spare again. */
    final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();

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
            for (Runnable next = job; next != null; next = waiting.poll()) next.run();
            count.incrementAndGet();
        });
        return true;
    }

    /** While this thread sleeps, the work that it waits for may use another. */
    void sleep(Runnable waitForIt) {
        count.incrementAndGet();
        if (!waiting.isEmpty()) start(() -> {});
        try {
            waitForIt.run();
        } finally {
            count.decrementAndGet();
        }
    }
}
