package wetfront.mesh;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/**
 * Internal: loops shared among threads. The chunks of a range depend on its length alone and sums are added in chunk
 * order, so no result depends on the number of threads. A loop inside another runs on its caller's thread.
 */
public final class Parallel {
    /** Items in a chunk, unless the caller says otherwise: enough light work to pay for waking a thread. */
    public static final int GRAIN = 4096;

    private static final int SPINS_BEFORE_PARKING = 20_000;
    private static final ThreadLocal<int[]> THREADS =
            ThreadLocal.withInitial(() -> new int[] {Runtime.getRuntime().availableProcessors()});
    private static final ExecutorService WORKERS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(() -> with(1, () -> {
            task.run();
            return true;
        }));
        thread.setDaemon(true);
        return thread;
    });

    private Parallel() {}

    /** Work on the items from {@code from} up to, but not including, {@code to}. */
    public interface Range {
        void run(int from, int to);
    }

    /** A sum over the items from {@code from} up to, but not including, {@code to}. */
    public interface PartialSum {
        double over(int from, int to);
    }

    /** Adds the items from {@code from} up to, but not including, {@code to} to several sums. */
    public interface PartialSums {
        void add(int from, int to, double[] sums);
    }

    /** Does the work with its loops shared among at most this many threads. Otherwise they use every core. */
    public static <T> T with(int threads, Supplier<T> work) {
        int[] limit = THREADS.get();
        int before = limit[0];
        limit[0] = threads;
        try {
            return work.get();
        } finally {
            limit[0] = before;
        }
    }

    public static void forRange(int count, Range body) {
        forRange(count, GRAIN, body);
    }

    /** Runs the body on chunks of {@code grain} items; chunk c starts at c · grain. */
    public static void forRange(int count, int grain, Range body) {
        forEach(chunks(count, grain), chunk -> body.run(chunk * grain, Math.min(count, (chunk + 1) * grain)));
    }

    public static double sum(int count, PartialSum body) {
        double[] parts = new double[chunks(count, GRAIN)];
        forRange(count, (from, to) -> parts[from / GRAIN] = body.over(from, to));
        double sum = 0;
        for (double part : parts) sum += part;
        return sum;
    }

    /** Several sums at once. */
    public static double[] sums(int count, int width, PartialSums body) {
        double[][] parts = new double[chunks(count, GRAIN)][width];
        forRange(count, (from, to) -> body.add(from, to, parts[from / GRAIN]));
        double[] sums = new double[width];
        for (double[] part : parts) {
            for (int i = 0; i < width; i++) sums[i] += part[i];
        }
        return sums;
    }

    public static int chunks(int count, int grain) {
        return (count + grain - 1) / grain;
    }

    /** Runs tasks 0 to {@code count − 1} in any order, and returns when all are done. */
    public static void forEach(int count, IntConsumer task) {
        int helpers = Math.min(count, THREADS.get()[0]) - 1;
        if (helpers <= 0) {
            for (int i = 0; i < count; i++) task.accept(i);
            return;
        }
        Thread caller = Thread.currentThread();
        AtomicInteger next = new AtomicInteger(), done = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Runnable share = () -> {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                try {
                    task.accept(i);
                } catch (RuntimeException | Error e) {
                    failure.compareAndSet(null, e);
                }
                if (done.incrementAndGet() == count) LockSupport.unpark(caller);
            }
        };
        for (int i = 0; i < helpers; i++) WORKERS.execute(share);
        with(1, () -> {
            share.run();
            return true;
        });
        for (int spins = 0; done.get() < count; spins++) {
            if (spins < SPINS_BEFORE_PARKING) Thread.onSpinWait();
            else LockSupport.park();
        }
        if (failure.get() instanceof RuntimeException e) throw e;
        if (failure.get() instanceof Error e) throw e;
    }
}
