package wetfront.core;

/**
 * Angles as t = tan(θ/2). Sine and cosine are rational in t, and the wetting speed, which blows up as θ → 180°, grows
 * only linearly with it: a good variable for Newton's method.
 */
final class HalfAngle {
    /** Stands for 180°: its cosine is −1 to rounding. */
    static final double STRAIGHT = 1e8;

    /** Stands for 0°, where the slope of the closure is the ratio of two derivatives that vanish together. */
    private static final double FLAT = 1e-60;

    private HalfAngle() {}

    static double of(double degrees) {
        return Math.max(FLAT, Math.min(STRAIGHT, Math.tan(Math.toRadians(degrees) / 2)));
    }

    static double degrees(double t) {
        return t <= FLAT ? 0 : Math.toDegrees(2 * Math.atan(t));
    }

    static double cos(double t) {
        return (1 - t) * (1 + t) / (1 + t * t);
    }

    /** −d(cos θ)/dt. */
    static double cosFallRate(double t) {
        return 4 * t / ((1 + t * t) * (1 + t * t));
    }

    /** The cosine at {@code from} less the cosine at {@code to}, without cancellation. */
    static double cosFall(double from, double to) {
        return 2 * (to - from) * (to + from) / ((1 + from * from) * (1 + to * to));
    }
}
