package wetfront.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeanwhileTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void eachJobIsDoneOnceHoweverOftenItIsAskedFor(int threads) {
        AtomicInteger calls = new AtomicInteger();
        int sum = Parallel.with(threads, () -> {
            List<Supplier<Integer>> jobs = IntStream.range(0, 100)
                    .mapToObj(i -> Parallel.meanwhile(() -> {
                        calls.incrementAndGet();
                        return i;
                    }))
                    .toList();
            return jobs.stream().mapToInt(job -> job.get() + job.get()).sum();
        });
        assertThat(sum).isEqualTo(9900);
        assertThat(calls).hasValue(100);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void theOneWhoAsksGetsTheFailureAsItWas(int threads) {
        Error failure = new OutOfMemoryError();
        assertThatThrownBy(() -> Parallel.with(
                        threads,
                        () -> Parallel.meanwhile(() -> {
                                    throw failure;
                                })
                                .get()))
                .isSameAs(failure);
    }
}
