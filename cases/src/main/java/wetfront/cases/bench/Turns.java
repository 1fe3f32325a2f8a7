package wetfront.cases.bench;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * Two runs that take turns, so that a drift in the machine's speed meets both. Each turn gives a ratio of their times. The
 * ratio of the fastest times would favour the shorter run, which is likelier to fall within a quiet spell.
 *
 * @param first the last of the first runs
 * @param second the last of the second runs
 * @param ratios of the second's time over the first's, ascending
 */
record Turns(Timed first, Timed second, double[] ratios) {
    /** An odd number of turns has a middle one. */
    static Turns of(int count, Supplier<Timed> first, Supplier<Timed> second) {
        Timed[] firsts = new Timed[count], seconds = new Timed[count];
        double[] ratios = new double[count];
        for (int turn = 0; turn < count; turn++) {
            firsts[turn] = first.get();
            seconds[turn] = second.get();
            ratios[turn] = seconds[turn].seconds() / firsts[turn].seconds();
        }
        Arrays.sort(ratios);
        return new Turns(firsts[count - 1], seconds[count - 1], ratios);
    }

    String summary() {
        return String.format(
                Locale.ROOT,
                "%.2f, the median of %d turns from %.2f to %.2f",
                ratios[ratios.length / 2],
                ratios.length,
                ratios[0],
                ratios[ratios.length - 1]);
    }
}
