package wetfront.io.converge;

/**
 * What the runs say of one quantity, in SI.
 *
 * @param value the best estimate; with no bar it is only that of the finest run, or NaN if that has none
 * @param error the half-width of the bar, or NaN if there is none
 * @param order the measured power of the cell size, or for a column of the tolerance; NaN if the runs show none
 * @param doubt why the quantity has not settled, or empty if it has
 */
public record Estimate(double value, double error, double order, String doubt) {
    /** The arrival at a probe that the front stays clear of. */
    static final Estimate DRY = new Estimate(Double.NaN, Double.NaN, Double.NaN, "");

    static Estimate unsettled(double finest, String doubt) {
        return new Estimate(finest, Double.NaN, Double.NaN, doubt);
    }

    public boolean isSettled() {
        return doubt.isEmpty();
    }

    /** Whether this is the arrival at a probe that stays dry. */
    public boolean staysDry() {
        return isSettled() && Double.isNaN(value);
    }

    /** Whether the bar is at most this share of the value, or none is needed. */
    public boolean isWithin(double accuracy) {
        return staysDry() || error <= accuracy * Math.abs(value);
    }
}
