package wetfront.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ParallelTest {
    private static double harmonic() {
        return Parallel.sum(1_000_000, (from, to) -> {
            double sum = 0;
            for (int i = from; i < to; i++) sum += 1.0 / (i + 1);
            return sum;
        });
    }

    @Test
    void nestedSumsAreTheSameToTheLastBitOnAnyNumberOfThreads() {
        double alone = Parallel.with(1, ParallelTest::harmonic);
        assertThat(alone).isBetween(14.3927267, 14.3927268);
        for (int threads : new int[] {2, 5}) {
            double twice = Parallel.with(
                    threads, () -> Parallel.both(ParallelTest::harmonic, ParallelTest::harmonic, Double::sum));
            assertThat(twice).isEqualTo(2 * alone);
        }
    }

    @Test
    void manySumsAtOnceCountEveryItemOnce() {
        double[] counts = Parallel.sums(300_000, 50_000, (from, to, sums) -> {
            for (int i = from; i < to; i++) sums[i % 50_000]++;
        });
        assertThat(counts).hasSize(50_000).containsOnly(6);
        assertThat(Parallel.sums(0, 3, (from, to, sums) -> sums[0] += to - from))
                .containsExactly(0, 0, 0);
    }

    @Test
    void oneThreadMeansTheCallers() {
        Set<Thread> used = ConcurrentHashMap.newKeySet();
        Parallel.with(1, () -> {
            Parallel.forEach(200, task -> {
                used.add(Thread.currentThread());
                if (task % 50 == 0) harmonic();
            });
            return true;
        });
        assertThat(used).containsExactly(Thread.currentThread());
    }

    @Test
    void aThreadThatEndsItsJobJoinsALoopThatIsUnderWay() {
        CompletableFuture<Boolean> begun = new CompletableFuture<>(), helped = new CompletableFuture<>();
        boolean joined = Parallel.with(2, () -> {
            Parallel.meanwhile(begun::join);
            return Parallel.both(
                    () -> begun.complete(true)
                            && helped.completeOnTimeout(false, 20, TimeUnit.SECONDS)
                                    .join(),
                    () -> helped.complete(true),
                    (first, second) -> first);
        });
        assertThat(joined).isTrue();
    }

    /** Had it taken a task that needs its own job's result, it would wait for itself. */
    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aThreadThatWaitsWithinAJobTakesNoTaskThatWaitsForThatJob() {
        CompletableFuture<Boolean> helped = new CompletableFuture<>(), queued = new CompletableFuture<>();
        boolean done = Parallel.with(3, () -> {
            Supplier<Boolean> job = Parallel.meanwhile(() -> {
                Thread own = Thread.currentThread();
                Parallel.forRange(2, 1, (from, to) -> {
                    if (Thread.currentThread() != own) {
                        helped.complete(true);
                        queued.join();
                        new CompletableFuture<>()
                                .completeOnTimeout(0, 200, TimeUnit.MILLISECONDS)
                                .join();
                    }
                    queued.join();
                });
                return true;
            });
            helped.join();
            return Parallel.both(
                    () -> {
                        queued.complete(true);
                        new CompletableFuture<>()
                                .completeOnTimeout(0, 100, TimeUnit.MILLISECONDS)
                                .join();
                        return job.get();
                    },
                    job,
                    Boolean::logicalAnd);
        });
        assertThat(done).isTrue();
    }

    @Test
    void aFailureReachesTheCaller() {
        assertThatThrownBy(() -> Parallel.forEach(50, task -> {
                    if (task == 37) throw new ArithmeticException("task 37");
                }))
                .hasMessage("task 37");
    }
}
