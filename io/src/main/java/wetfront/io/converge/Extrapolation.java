package wetfront.io.converge;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * Richardson extrapolation from four runs, each finer than the last by one ratio.
 *
 * <p>If the changes from run to run shrink by the factor q, the error of the finest is its change over q − 1. Here q is
 * measured, but never taken to be above what the method can give. The change is the largest that any of the three
 * implies for the last, and the bar also covers the limit that the coarser runs give alone, so two runs that agree by accident do not narrow the bar.
 *
 * @param ratio of the resolutions of successive runs, above 1
 * @param formalOrder the highest order that the method can have
 */
record Extrapolation(double ratio, double formalOrder) {
    static final int RUNS = 4;

    private static final double SAFETY = 1.25;
    /** For values with no trend to extrapolate, whose scatter may hide a bias that they share. */
    private static final double SAFETY_IN_SCATTER = 3;
    /** Convergence at less than this share of the formal order cannot be told from a drift. */
    private static final double SLOWEST = 0.25;
    /** Changes within this many times the noise have no trend. */
    private static final double TRENDLESS = 3;
    /** Values need not be seen to converge if their range is this many noises at most, or so many times below the bar wanted. */
    private static final double SMALL_RANGE = 20;

    /**
     * The limit of some values.
     *
     * @param values of {@link #RUNS} runs, the coarsest first
     * @param noise the error that refinement does not show, in the unit of the values; no bar is narrower
     * @param wanted the bar that is asked for, likewise
     */
    Estimate of(double[] values, double noise, double wanted) {
        double finest = values[3];
        double first = values[1] - values[0], second = values[2] - values[1], last = finest - values[2];
        double best = Math.pow(ratio, formalOrder), slowest = Math.pow(best, SLOWEST);
        boolean monotone = first * second > 0 && second * last > 0;
        boolean quiet = Math.max(Math.abs(second), Math.abs(last)) <= TRENDLESS * noise;
        double measured = Math.sqrt(first / last);
        if (monotone && measured >= slowest && (quiet || second / last > 1)) {
            double shrink = Math.min(best, measured);
            double limit = finest + last / (shrink - 1), limitWithoutFinest = values[2] + second / (shrink - 1);
            double error = SAFETY
                    * Math.max(
                            lastChange(first, second, last, shrink) / (shrink - 1),
                            Math.abs(limit - limitWithoutFinest));
            double order = quiet ? Double.NaN : Math.log(measured) / Math.log(ratio);
            return new Estimate(limit, Math.max(error, noise), order, "");
        }
        double leastShrink = monotone ? slowest * slowest : 1;
        if (!quiet && leastShrink * Math.abs(last) > Math.max(Math.abs(first), Math.abs(second))) {
            double range = range(values);
            return range <= Math.max(SMALL_RANGE * noise, wanted / SMALL_RANGE)
                    ? new Estimate(finest, SAFETY_IN_SCATTER * range + noise, Double.NaN, "")
                    : Estimate.unsettled(finest, "its changes from run to run do not shrink");
        }
        double spread = Math.max(Math.abs(second + last), Math.max(Math.abs(second), Math.abs(last)));
        double error =
                Math.max(SAFETY_IN_SCATTER * spread, SAFETY * lastChange(first, second, last, best) / (best - 1));
        return new Estimate(finest, error + noise, Double.NaN, "");
    }

    /**
     * The same for values that are read at a point within a cell. Bisection can leave the error of that interpolation as it is for
     * several runs, so their agreement proves little unless they show an order that the method could have.
     */
    Estimate atPoint(double[] values, double noise, double wanted) {
        Estimate plain = of(values, noise, wanted);
        if (!plain.isSettled() || plain.order() <= formalOrder + 1) return plain;
        return new Estimate(plain.value(), Math.max(plain.error(), range(values)), plain.order(), "");
    }

    private static double range(double[] values) {
        DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
        return all.getMax() - all.getMin();
    }

    private static double lastChange(double first, double second, double last, double shrink) {
        return Math.max(Math.abs(last), Math.max(Math.abs(second), Math.abs(first) / shrink) / shrink);
    }
}
