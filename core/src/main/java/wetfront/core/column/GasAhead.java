package wetfront.core.column;

import wetfront.core.Schedule;

/**
 * The gas in the dry part of a column, during a leg.
 *
 * @param gauge its pressure when the leg began or, if it is shut in, when that happened [Pa]
 * @param slope the rate at which a port changes that [Pa/s]
 * @param absolute that pressure above vacuum if it is compressed, or else 0 [Pa]
 * @param wet the volume of liquid when it was shut in [m³]
 * @param volume its own then [m³]
 */
record GasAhead(boolean isShutIn, double gauge, double slope, double absolute, double wet, double volume) {
    static final GasAhead AMBIENT = open(0, 0);

    /** Shut-in gas is followed until this share of its volume is left. */
    static final double LEAST = 1e-6;

    private static GasAhead open(double gauge, double slope) {
        return new GasAhead(false, gauge, slope, 0, 0, 1);
    }

    /** That of the next leg, which begins {@code elapsed} after the last one did. */
    GasAhead next(Profile profile, Ends ends, Progress now, double elapsed) {
        Schedule port = ends.gas();
        if (port != null) return open(port.at(now.time()), port.slope(now.time()));
        if (isShutIn) return this;
        double ambient = profile.column.gasPressure(),
                kept = gauge + slope * elapsed,
                liquid = profile.volume(now.height());
        double dry = profile.poreVolume() - liquid;
        return ambient > 0 && dry > 0
                ? new GasAhead(true, kept, 0, ambient + kept, liquid, dry)
                : new GasAhead(true, kept, 0, 0, 0, 1);
    }

    /** The share of its volume that this much liquid leaves; 1 if it is not compressed. */
    double left(double liquid) {
        return absolute == 0 ? 1 : 1 - (liquid - wet) / volume;
    }

    /** Boyle's law, above the ambient pressure [Pa]. */
    double pressure(double liquid, double elapsed) {
        return gauge + slope * elapsed + absolute * (liquid - wet) / volume / Math.max(left(liquid), LEAST / 2);
    }
}
