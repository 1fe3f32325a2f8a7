package wetfront.mesh;

import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/**
 * Internal: loops shared among threads. The chunks of a range depend on its length alone and sums are added in chunk
 * order, so no result depends on the number of threads. A loop inside another takes only threads that have
 * nothing else to do.
 */
public final class Parallel {
    /** Items in a chunk, unless the caller says otherwise: enough light work to pay for waking a thread. */
    public static final int GRAIN = 1024;

    private static final int SPINS_BEFORE_YIELDING = 5_000;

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
        SpareThreads before = SpareThreads.CURRENT.get();
        SpareThreads.CURRENT.set(new SpareThreads(threads - 1));
        try {
            return work.get();
        } finally {
            SpareThreads.CURRENT.set(before);
        }
    }

    public static void forRange(int count, Range body) {
        forRange(count, GRAIN, body);
    }

    /** Runs the body on chunks of {@code grain} items; chunk c starts at c · grain. It must not wait for work begun {@link #meanwhile}. */
    public static void forRange(int count, int grain, Range body) {
        share(chunks(count, grain), true, chunk -> body.run(chunk * grain, Math.min(count, (chunk + 1) * grain)));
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
        // Each chunk has its own sums, so many sums need long chunks.
        int grain = Math.max(GRAIN, Math.min(width, count / 2 + 1));
        double[][] parts = new double[Math.max(1, chunks(count, grain))][];
        share(parts.length, true, chunk -> {
            parts[chunk] = new double[width];
            body.add(chunk * grain, Math.min(count, (chunk + 1) * grain), parts[chunk]);
        });
        forRange(width, (from, to) -> {
            for (int chunk = 1; chunk < parts.length; chunk++) {
                for (int i = from; i < to; i++) parts[0][i] += parts[chunk][i];
            }
        });
        return parts[0];
    }

    public static int chunks(int count, int grain) {
        return (count + grain - 1) / grain;
    }

    /** Runs tasks 0 to {@code count − 1} in any order, and returns when all are done. */
    public static void forEach(int count, IntConsumer task) {
        share(count, false, task);
    }

    private static void share(int count, boolean isLoop, IntConsumer task) {
        if (count == 1) task.accept(0);
        if (count <= 1) return;
        SpareThreads spare = SpareThreads.CURRENT.get();
        Queue<Runnable> queue = isLoop ? spare.loops : spare.waiting;
        AtomicInteger next = new AtomicInteger(), done = new AtomicInteger();
        Thread caller = Thread.currentThread();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        IntConsumer guarded = i -> {
            try {
                task.accept(i);
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
            done.incrementAndGet();
        };
        Runnable help = () -> {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) guarded.accept(i);
            LockSupport.unpark(caller);
        };
        // A thread that ends another job joins in, and need not wait until the caller is between two tasks.
        if (!spare.start(help)) queue.add(help);
        for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
            for (int left = count - next.get(); left > 0 && spare.start(help); ) left--;
            guarded.accept(i);
        }
        queue.remove(help);
        for (int spins = 0; spins < SPINS_BEFORE_YIELDING && done.get() < count; spins++) Thread.onSpinWait();
        if (done.get() < count) {
            spare.await(() -> done.get() == count, () -> {
                while (done.get() < count) LockSupport.park();
            });
        }
        if (failure.get() instanceof RuntimeException e) throw e;
        if (failure.get() instanceof Error e) throw e;
    }

    /** Starts work beside that of the caller as soon as a thread is spare. If none was, the first {@code get} does it. */
    public static <T> Supplier<T> meanwhile(Supplier<T> work) {
        SpareThreads spare = SpareThreads.CURRENT.get();
        CompletableFuture<T> result = new CompletableFuture<>();
        AtomicBoolean taken = new AtomicBoolean();
        Runnable job = () -> {
            try {
                if (!taken.getAndSet(true)) result.complete(work.get());
            } catch (RuntimeException | Error e) {
                result.completeExceptionally(e);
            }
        };
        if (!spare.start(job)) spare.waiting.add(job);
        return () -> {
            spare.waiting.remove(job);
            job.run();
            try {
                spare.await(result::isDone, result::join);
                return result.join();
            } catch (CompletionException e) {
                if (e.getCause() instanceof Error cause) throw cause;
                throw e.getCause() instanceof RuntimeException cause ? cause : e;
            }
        };
    }

    /** Does two jobs at once and combines their results. Each fills the gaps that the other's serial parts leave. */
    public static <A, B, R> R both(Supplier<A> first, Supplier<B> second, BiFunction<A, B, R> combine) {
        AtomicReference<A> a = new AtomicReference<>();
        AtomicReference<B> b = new AtomicReference<>();
        forEach(2, job -> {
            if (job == 0) a.set(first.get());
            else b.set(second.get());
        });
        return combine.apply(Objects.requireNonNull(a.get()), Objects.requireNonNull(b.get()));
    }
}
