package wetfront.cases.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** Works through a list, several items at a time, but never more than fit in the heap together. */
final class Workers {
    private static final int MEGABYTE_BITS = 20;

    private final int jobs;
    private final int megabytes;

    Workers(int jobs, long heapBytes) {
        this.jobs = jobs;
        megabytes = (int) Math.min(Integer.MAX_VALUE, heapBytes >> MEGABYTE_BITS);
    }

    /** The results in the order of the items. One that needs the whole heap, or more, runs alone. */
    <T, R> List<R> map(List<T> items, ToLongFunction<T> bytes, Function<T, R> work) {
        Semaphore heap = new Semaphore(megabytes, true);
        ExecutorService pool = Executors.newFixedThreadPool(jobs);
        try {
            List<CompletableFuture<R>> results = new ArrayList<>();
            for (T item : items) {
                int share = (int) Math.min(megabytes, bytes.applyAsLong(item) >> MEGABYTE_BITS);
                results.add(CompletableFuture.supplyAsync(
                        () -> {
                            heap.acquireUninterruptibly(share);
                            try {
                                return work.apply(item);
                            } finally {
                                heap.release(share);
                            }
                        },
                        pool));
            }
            return results.stream().map(CompletableFuture::join).toList();
        } finally {
            pool.shutdownNow();
        }
    }
}
