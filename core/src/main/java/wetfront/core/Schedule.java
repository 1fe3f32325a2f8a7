package wetfront.core;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A value that is piecewise linear in time, and constant before its first knot and after its last. Immutable. */
public final class Schedule {
    private final double[] times;
    private final double[] values;

    private Schedule(double[] times, double[] values) {
        Require.that(times.length > 0, "times must not be empty");
        Require.that(values.length == times.length, "values must have as many entries as times");
        for (double time : times) Require.nonNegative("times", time);
        for (double value : values) Require.that(Double.isFinite(value), "values must be finite", value);
        Require.increasing("times", times);
        this.times = times;
        this.values = values;
    }

    public static Schedule constant(double value) {
        return new Schedule(new double[] {0}, new double[] {value});
    }

    /** The schedule through these knots, whose times [s] increase. */
    public static Schedule of(double[] times, double[] values) {
        return new Schedule(times.clone(), values.clone());
    }

    public double[] times() {
        return times.clone();
    }

    public double[] values() {
        return values.clone();
    }

    public double at(double time) {
        int next = firstAfter(time);
        if (next == 0) return values[0];
        if (next == times.length) return values[next - 1];
        double share = (time - times[next - 1]) / (times[next] - times[next - 1]);
        return values[next - 1] + share * (values[next] - values[next - 1]);
    }

    /** The first knot later than this time, or +∞. */
    public double nextBreak(double time) {
        int next = firstAfter(time);
        return next < times.length ? times[next] : Double.POSITIVE_INFINITY;
    }

    /** Whether the value never changes from this time on. */
    public boolean constantAfter(double time) {
        double now = at(time);
        return Arrays.stream(values, firstAfter(time), values.length).allMatch(value -> value == now);
    }

    /** Whether the value is ever lower than at this time, later on. */
    public boolean fallsAfter(double time) {
        double now = at(time);
        return Arrays.stream(values, firstAfter(time), values.length).anyMatch(value -> value < now);
    }

    /** Its rate of change from this time until the next knot. */
    public double slope(double time) {
        double knot = nextBreak(time);
        return (at(knot) - at(time)) / (knot - time);
    }

    public double max() {
        return Arrays.stream(values).max().orElseThrow();
    }

    public double min() {
        return Arrays.stream(values).min().orElseThrow();
    }

    private int firstAfter(double time) {
        int found = Arrays.binarySearch(times, time);
        return found >= 0 ? found + 1 : -found - 1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Schedule that && Arrays.equals(times, that.times) && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(times) + Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        if (times.length == 1) return Double.toString(values[0]);
        return Arrays.toString(values) + " at times " + Arrays.toString(times);
    }
}
