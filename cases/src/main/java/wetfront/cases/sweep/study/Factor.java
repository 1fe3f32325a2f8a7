package wetfront.cases.sweep.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;

/** The values that one varied key takes. */
sealed interface Factor {
    /** Values as a case file would hold them, each used in turn. */
    record Listed(List<Object> values) implements Factor {}

    /**
     * An interval of numbers in SI.
     *
     * @param logarithmic whether values are even in their logarithm; then {@code min} is positive
     * @param whole whether the key takes whole numbers only, as a seed does
     */
    record Range(double min, double max, boolean logarithmic, boolean whole) implements Factor {
        /** Enough to keep any two values apart, and few enough that 0.1 + 0.2 is 0.3. */
        private static final MathContext DIGITS = new MathContext(12);

        /** The value at a fraction in [0, 1) of the interval. Each whole number has its full share, the ends too. */
        Object sample(double fraction) {
            if (whole) return (long) Math.min(max, Math.floor(at(fraction, max + 1)));
            return rounded(at(fraction, max));
        }

        /** At least two evenly spaced values, from end to end. */
        Listed evenly(int count) {
            return new Listed(IntStream.range(0, count)
                    .mapToDouble(i -> at(i / (count - 1.0), max))
                    .mapToObj(value -> whole ? (Object) Math.round(value) : (Object) rounded(value))
                    .toList());
        }

        private double at(double fraction, double end) {
            return logarithmic ? min * StrictMath.pow(end / min, fraction) : (1 - fraction) * min + fraction * end;
        }

        private double rounded(double value) {
            return Math.max(min, Math.min(max, new BigDecimal(value, DIGITS).doubleValue()));
        }
    }
}
