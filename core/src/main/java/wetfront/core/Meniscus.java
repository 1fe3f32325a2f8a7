package wetfront.core;

/** A point of the closure curve. The caller owns it and {@link Closure} overwrites it, so keep one for each thread. */
public final class Meniscus {
    double speed;
    double pressure;
    double thresholdWeight;
    FrontState state = FrontState.RESTING;

    // What creep adds to the speed and to the slope.
    double creepSpeed;
    double creepSlope;

    /** t = tan(θd/2), the parameter of the curve. */
    double tangent;

    /** R = u₁/uₙ, the factor by which thresholds slow the front. */
    double delay = 1;

    // Derivatives with respect to t.
    double speedRate;
    double pressureRate = 1;
    double delayRate;

    /** Newton's last step is at most this. It is taken along the tangent, which leaves an error of about its square. */
    final double lastStep;

    /** A point that is found to nearly full precision. */
    public Meniscus() {
        this(4e-12);
    }

    /** A point that is found to about this relative error, which takes fewer steps if it is larger. */
    public Meniscus(double tolerance) {
        Require.positive("tolerance", tolerance);
        lastStep = Math.sqrt(tolerance);
    }

    /** How far it falls short of the line onPressure · p + onSpeed · uₙ = target. */
    double residual(double onPressure, double onSpeed, double target) {
        return target - onPressure * pressure - onSpeed * speed;
    }

    /** Newton's step in t towards that line. */
    double stepTo(double onPressure, double onSpeed, double target) {
        return residual(onPressure, onSpeed, target) / (onPressure * pressureRate + onSpeed * speedRate);
    }

    /** uₙ, the normal speed of the front [m/s]. */
    public double speed() {
        return speed + creepSpeed;
    }

    /** u₁, the speed of the contact lines while they are in the wetting mode [m/s]. */
    public double wettingSpeed() {
        return speed * delay;
    }

    /** p, relative to the gas [Pa]. */
    public double pressure() {
        return pressure;
    }

    /** duₙ/dp at fixed p̄ [m/(s Pa)]: never negative, +∞ where the pressure is fixed and 0 where the front stands. */
    public double slope() {
        return slopeWithoutCreep() + creepSlope;
    }

    double slopeWithoutCreep() {
        return pressureRate > 0 ? Math.max(0, speedRate / pressureRate) : Double.POSITIVE_INFINITY;
    }

    /** θd [degrees]: the static angle where the front stands, and 90° with no capillarity. */
    public double dynamicAngle() {
        return HalfAngle.degrees(tangent);
    }

    /** A₂, the share of time spent at thresholds: 1 where pinned, 0 where resting. */
    public double thresholdWeight() {
        return thresholdWeight;
    }

    public FrontState state() {
        return state;
    }
}
