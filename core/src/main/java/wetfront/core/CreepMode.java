package wetfront.core;

import java.util.function.DoubleUnaryOperator;

/**
 * {@link Creep} in parallel with the paper's closure: at one pressure the two speeds add. Its share c of a point is the
 * root of c − creep(p(c)), which rises with c, as the paper's curve is then left less to do.
 *
 * @param start p_c [Pa]
 * @param span p* − p_c [Pa]
 */
record CreepMode(Creep law, double start, double span) {
    private static final int MOST_STEPS = 200;

    double speedAt(double pressure) {
        return pressure > start ? law.speed() * Math.pow(Math.min(1, (pressure - start) / span), law.exponent()) : 0;
    }

    private double slopeAt(double pressure, double speed) {
        return pressure > start && pressure < start + span ? law.exponent() * speed / (pressure - start) : 0;
    }

    /** The least pressure that gives a speed, or p* if none does. */
    double pressureAt(double speed) {
        return start + span * Math.pow(Math.min(1, speed / law.speed()), 1 / law.exponent());
    }

    /** Adds itself to a point of the paper's curve. */
    void addTo(Meniscus point) {
        point.creepSpeed = speedAt(point.pressure);
        point.creepSlope = slopeAt(point.pressure, point.creepSpeed);
        if (point.speed == 0 && point.creepSpeed > 0) point.state = FrontState.CREEPING;
    }

    /**
     * Finds its share of a point.
     *
     * @param rest puts the point on the paper's curve for a share, and returns −dp/dc there
     * @param most a share that is not too small
     */
    void share(DoubleUnaryOperator rest, double most, Meniscus point) {
        double low = 0, high = most, share = most, tolerance = point.lastStep * point.lastStep;
        for (int count = 0; count < MOST_STEPS; count++) {
            double fall = rest.applyAsDouble(share);
            addTo(point);
            double residual = share - point.creepSpeed;
            if (residual > 0) high = share;
            else low = share;
            if (Math.abs(residual) <= tolerance * high) return;
            if (high - low <= tolerance * high) {
                // With an exponent below 1 the law is so steep at p_c that no double between two pressures gives this
                // share.
                point.creepSpeed = share;
                point.creepSlope = law.exponent() * share / (pressureAt(share) - start);
                if (point.speed == 0) point.state = FrontState.CREEPING;
                return;
            }
            double next = share - residual / (1 + point.creepSlope * fall);
            share = next > low && next < high ? next : (low + high) / 2;
        }
    }
}
