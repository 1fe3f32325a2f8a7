package wetfront.cases.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WorkersTest {
    private static final long GIGABYTE = 1L << 30;

    @Test
    void runsThatFitGoTogether() {
        Phaser meeting = new Phaser(3);
        assertThat(new Workers(3, 3 * GIGABYTE)
                        .map(List.of(1, 2, 3), item -> GIGABYTE, item -> 10 * item + meeting.arriveAndAwaitAdvance()))
                .containsExactly(11, 21, 31);
    }

    @Test
    void runsThatDoNotFitTakeTurns() {
        AtomicLong running = new AtomicLong();
        List<Long> company = new Workers(4, 3 * GIGABYTE)
                .map(List.of(2L, 2L, 9L, 2L), size -> size * GIGABYTE, size -> {
                    running.incrementAndGet();
                    LockSupport.parkNanos(30_000_000); // time for another to come in, if it were let
                    return running.getAndDecrement();
                });
        assertThat(company).containsExactly(1L, 1L, 1L, 1L);
    }
}
