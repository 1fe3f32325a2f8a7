package wetfront.core.column;

import wetfront.core.Schedule;

/**
 * The inlet of a column.
 *
 * @param byRate whether {@code value} is a flow rate [m³/s], not a pressure [Pa]
 * @param opens [s]
 * @param closes [s], or +∞
 * @param volume the inflow of the whole run at which it runs out [m³], or +∞
 * @param limit the most pressure that a given rate may take [Pa], or +∞
 */
public record Feed(boolean byRate, Schedule value, double opens, double closes, double volume, double limit) {
    /** The first time after this one at which the inlet opens, closes or changes its course. */
    double nextBreak(double time) {
        if (time < opens) return opens;
        return time < closes ? Math.min(closes, value.nextBreak(time)) : Double.POSITIVE_INFINITY;
    }

    /** The highest value that the open inlet has from this time on, or −∞ if it has closed. */
    double peakFrom(double time) {
        if (time >= closes) return Double.NEGATIVE_INFINITY;
        double peak = value.at(closes);
        for (double t = Math.max(time, opens); t < closes; t = value.nextBreak(t)) peak = Math.max(peak, value.at(t));
        return peak;
    }
}
