package wetfront.core.column;

import org.jspecify.annotations.Nullable;
import wetfront.core.Schedule;

/**
 * The conditions at the two ends of a column, until a valve next switches.
 *
 * @param feed the inlet that is open, or else one that is shut
 * @param gas the pressure at which the far end holds the gas [Pa], or null if that is shut in
 * @param outlet that at which it lets liquid out [Pa], or null if it lets none
 * @param until when a valve other than the feed's next switches [s], or +∞
 */
public record Ends(
        Feed feed, @Nullable Schedule gas, @Nullable Schedule outlet, double until) {
    /** Gives the conditions from a moment on. */
    public interface Source {
        /** Is told the volumes that have come in and drained out so far [m³]. */
        Ends from(double time, double inflow, double drained);
    }

    /** The first time after this one at which they change their course. */
    double nextBreak(double time) {
        double next = Math.min(until, feed.nextBreak(time));
        if (gas != null) next = Math.min(next, gas.nextBreak(time));
        return outlet == null ? next : Math.min(next, outlet.nextBreak(time));
    }

    /** Whether only the feed can still set a standing front moving. */
    boolean areSettled(double time) {
        return Double.isInfinite(until) && (gas == null || !gas.fallsAfter(time));
    }
}
