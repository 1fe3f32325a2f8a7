package wetfront.core;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The condition at the front: at each stagnation pressure p̄, a rising curve of speed uₙ against pressure p.
 *
 * <p>The curve starts at the entry pressure and is traced by t = tan(θd/2). With D = p̄ − p₁ and the excess V of each
 * {@link ThresholdMode} that θd has not passed, the paper's formulas become
 *
 * <pre>R = 1 + Σ sV / D,    uₙ = u₁ / R,    p = p₁ + Σ sV / R.</pre>
 *
 * Past the last angle of the contact-angle law, it goes on at constant pressure. That is all there is of the curve for
 * the static law, and with no capillarity.
 *
 * <p>Pressures are in Pa relative to the gas, and speeds in m/s. Instances are immutable.
 */
public final class Closure {
    private static final int MAX_STEPS = 400;
    private static final int PLAIN_STEPS = 3;

    private final Curve curve;
    private final double surfaceTension;
    private final List<Threshold> kinds;
    private final ThresholdMode[] thresholds;

    /** 2σ/a. */
    private final double unit;

    private final double stopPressure;
    private final @Nullable Creep creepLaw;
    private final @Nullable CreepMode creep;

    /**
     * The wetting mode from rest to its last angle, in t.
     *
     * @param mobility a typical u₁ / (cos θs − cos θd), for first guesses
     */
    private record Curve(WettingMode mode, double rest, double last, double lastSpeed, double mobility) {
        static Curve of(WettingMode mode, double rest) {
            Meniscus point = new Meniscus();
            double last = Math.max(rest, mode.last());
            mode.evaluate(last, point);
            double lastSpeed = point.speed;
            double typical = Math.min(last, 1.1 * rest + 0.3);
            mode.evaluate(typical, point);
            return new Curve(mode, rest, last, lastSpeed, point.speed / HalfAngle.cosFall(rest, typical));
        }
    }

    private Closure(
            Curve curve, double surfaceTension, double poreRadius, List<Threshold> kinds, @Nullable Creep creepLaw) {
        this.curve = curve;
        this.surfaceTension = surfaceTension;
        this.kinds = kinds;
        this.unit = 2 * surfaceTension / poreRadius;
        ThresholdMode[] effective = new ThresholdMode[kinds.size()];
        int count = 0;
        double highest = curve.rest;
        for (Threshold kind : kinds) {
            double tangent = HalfAngle.of(kind.angle());
            if (kind.fraction() == 0 || tangent <= curve.rest) continue;
            effective[count++] = new ThresholdMode(tangent, kind.fraction());
            highest = Math.max(highest, tangent);
        }
        this.thresholds = Arrays.copyOf(effective, count);
        this.stopPressure = capillary(highest);
        this.creepLaw = creepLaw;
        double start = creepLaw == null ? stopPressure : capillary(HalfAngle.of(creepLaw.angle()));
        this.creep = creepLaw != null && pins() && start < stopPressure
                ? new CreepMode(creepLaw, start, stopPressure - start)
                : null;
    }

    /** The closure of this liquid in this medium, at the mean values of any random fields. */
    public static Closure of(Fluid fluid, Medium medium) {
        Pores pores = medium.pores();
        if (pores == null) return new Closure(Curve.of(new WettingMode.Fixed(1), 1), 0, 1, List.of(), null);
        Require.that(fluid.surfaceTension() > 0, "surface_tension is needed with pore_radius");
        WettingMode mode = WettingMode.of(pores.law(), fluid, pores.staticAngle());
        Curve curve = Curve.of(mode, HalfAngle.of(pores.staticAngle()));
        return new Closure(curve, fluid.surfaceTension(), pores.radius(), pores.thresholds(), pores.creep());
    }

    /**
     * The closure at one point of a random medium, given {@link Medium#poreRadiusAt} and
     * {@link Medium#thresholdAngleAt}. Only a medium with one kind of threshold can vary its angle.
     */
    public Closure with(double poreRadius, double thresholdAngle) {
        if (surfaceTension == 0) return this;
        Require.positive("pore_radius", poreRadius);
        List<Threshold> local = kinds.size() == 1
                ? List.of(new Threshold(thresholdAngle, kinds.get(0).fraction()))
                : kinds;
        return new Closure(curve, surfaceTension, poreRadius, local, creepLaw);
    }

    /** Whether there is a threshold above the static angle, so that p̄ matters. */
    public boolean pins() {
        return thresholds.length > 0;
    }

    /** The p̄ at or below which nothing moves but by creep: p* if the front pins, or else −2σ cos θs / a. */
    public double stopPressure() {
        return stopPressure;
    }

    public boolean creeps() {
        return creep != null;
    }

    /** The p̄ at or below which nothing moves at all: p_c if the front creeps, or else the {@link #stopPressure}. */
    public double restPressure() {
        return creep == null ? stopPressure : creep.start();
    }

    /** What creep adds to uₙ at a pressure. */
    public double creepSpeed(double pressure) {
        return creep == null ? 0 : creep.speedAt(pressure);
    }

    /**
     * Finds the point with p + impedance · uₙ = drive. If the front cannot move, that is uₙ = 0 and p = drive.
     *
     * @param impedance positive [Pa s/m]
     * @param stagnation p̄, which may be +∞; unused unless the front {@link #pins}
     */
    public void balance(double drive, double impedance, double stagnation, Meniscus out) {
        balanceWithoutCreep(drive, impedance, stagnation, out);
        double most = creepSpeed(out.pressure);
        if (creep == null || most == 0) return;
        creep.share(
                share -> {
                    balanceWithoutCreep(drive - impedance * share, impedance, stagnation, out);
                    return impedance / (1 + impedance * out.slopeWithoutCreep());
                },
                most,
                out);
    }

    private void balanceWithoutCreep(double drive, double impedance, double stagnation, Meniscus out) {
        if (pinned(stagnation)) {
            stand(FrontState.PINNED, drive, out);
        } else if (!follows(1, impedance, drive, stagnation, out)) {
            if (rests(drive, stagnation, out)) stand(FrontState.RESTING, drive, out);
            else intersect(1, impedance, drive, stagnation, out);
        }
    }

    /**
     * Finds the point with this speed. Speed 0 gives the entry pressure, with the slope of the moving branch. A pinned
     * front has speed 0 and pressure p̄ whatever is asked, unless it creeps.
     */
    public void atSpeed(double speed, double stagnation, Meniscus out) {
        Require.nonNegative("speed", speed);
        atSpeedWithoutCreep(creep == null ? speed : 0, stagnation, out);
        if (creep == null) return;
        boolean pinned = pinned(stagnation);
        if (pinned || (speed <= creep.speedAt(out.pressure) && out.pressure > creep.start())) {
            stand(pinned ? FrontState.PINNED : FrontState.RESTING, creep.pressureAt(speed), out);
            creep.addTo(out);
            return;
        }
        creep.share(
                share -> {
                    atSpeedWithoutCreep(speed - share, stagnation, out);
                    return 1 / out.slopeWithoutCreep();
                },
                Math.min(speed, creep.law().speed()),
                out);
    }

    private void atSpeedWithoutCreep(double speed, double stagnation, Meniscus out) {
        if (pinned(stagnation)) {
            stand(FrontState.PINNED, stagnation, out);
        } else if (speed == 0 && curve.last > curve.rest) {
            evaluate(curve.rest, stagnation, out);
        } else if (!follows(0, 1, speed, stagnation, out)) {
            intersect(0, 1, speed, stagnation, out);
        }
    }

    /**
     * Finds the point with this dynamic angle [degrees], which must be one that the law reaches; at its last angle,
     * the slowest such point. A pinned front has speed 0 and pressure p̄.
     */
    public void atAngle(double angle, double stagnation, Meniscus out) {
        double t = HalfAngle.of(angle);
        Require.that(
                angle >= 0 && angle <= 180 && t >= curve.rest && t <= curve.last,
                "the dynamic angle must lie between the static angle and the last angle of the law",
                angle);
        if (pinned(stagnation)) {
            stand(FrontState.PINNED, stagnation, out);
        } else if (curve.last == curve.rest) {
            atSpeedWithoutCreep(0, stagnation, out);
        } else {
            evaluate(t, stagnation, out);
        }
        if (creep != null) creep.addTo(out);
    }

    private boolean pinned(double stagnation) {
        return pins() && stagnation <= stopPressure;
    }

    /** The entry pressure lies between −2σ cos θs / a and the stop pressure, and is computed only if that matters. */
    private boolean rests(double drive, double stagnation, Meniscus out) {
        if (drive > stopPressure) return false;
        if (drive <= capillary(curve.rest)) return true;
        mix(curve.rest, stagnation, out);
        return drive <= out.pressure;
    }

    private void stand(FrontState state, double pressure, Meniscus out) {
        out.state = state;
        out.creepSpeed = out.creepSlope = 0;
        out.tangent = curve.rest;
        out.speed = 0;
        out.speedRate = 0;
        out.pressure = pressure;
        out.pressureRate = 1;
        out.delay = 1;
        out.thresholdWeight = state == FrontState.PINNED ? 1 : 0;
    }

    /**
     * Meets the line onPressure · p + onSpeed · uₙ = target by plain Newton steps from the point that {@code out} holds, and
     * says whether that got there. Neighbouring nodes of a front have nearly the same point.
     */
    private boolean follows(double onPressure, double onSpeed, double target, double stagnation, Meniscus out) {
        double step = out.stepTo(onPressure, onSpeed, target);
        for (int count = 0; count < PLAIN_STEPS && out.speed > 0 && isInside(out.tangent + step); count++) {
            evaluate(out.tangent + step, stagnation, out);
            step = out.stepTo(onPressure, onSpeed, target);
            if (Math.abs(step) <= out.lastStep * smoothRange(out.tangent) && isInside(out.tangent + step)) {
                slide(step, out);
                return true;
            }
        }
        return false;
    }

    private boolean isInside(double t) {
        return t > curve.rest && t < curve.last;
    }

    /** The same from any point, with Newton's method kept inside a bracket. */
    private void intersect(double onPressure, double onSpeed, double target, double stagnation, Meniscus out) {
        mix(curve.last, stagnation, out);
        out.speed = (target - onPressure * out.pressure) / onSpeed;
        out.pressureRate = 0;
        if (out.wettingSpeed() >= curve.lastSpeed || curve.last == curve.rest) return;

        double low = curve.rest;
        double high = curve.last;
        double t = firstGuess(onPressure, onSpeed, target);
        double lastStep = Double.POSITIVE_INFINITY;
        for (int count = 0; count < MAX_STEPS; count++) {
            evaluate(t, stagnation, out);
            double step = out.stepTo(onPressure, onSpeed, target);
            if (out.residual(onPressure, onSpeed, target) > 0) low = t;
            else high = t;
            if (Math.min(Math.abs(step), high - low) <= out.lastStep * smoothRange(t) + 1e-15 * t) {
                slide(step, out);
                return;
            }
            boolean gaining = t + step > low && t + step < high && Math.abs(step) < 0.7 * lastStep;
            lastStep = gaining ? Math.abs(step) : high - low;
            t = gaining ? t + step : between(low, high);
        }
        throw new ArithmeticException("the closure has no point for a drive or speed of " + target
                + " at a stagnation pressure of " + stagnation);
    }

    /** Halves a bracket, or climbs tenfold into one that is still open towards 180°. */
    private static double between(double low, double high) {
        return Math.min((low + high) / 2, 10 * low + 1);
    }

    /** The root for no thresholds and a law that is linear in cos θd. */
    private double firstGuess(double onPressure, double onSpeed, double target) {
        double fall = (target - onPressure * capillary(curve.rest)) / (onPressure * unit + onSpeed * curve.mobility);
        double onePlusCos = 2 / (1 + curve.rest * curve.rest);
        fall = Math.min(fall, 0.9 * onePlusCos);
        return Math.min(curve.last, Math.sqrt((curve.rest * curve.rest * onePlusCos + fall) / (onePlusCos - fall)));
    }

    /** How far t is from the start of the curve and from its kinks at the threshold angles. */
    private double smoothRange(double t) {
        double range = t - curve.rest;
        for (ThresholdMode threshold : thresholds) range = Math.min(range, Math.abs(t - threshold.tangent()));
        return range;
    }

    private static void slide(double step, Meniscus out) {
        out.tangent += step;
        out.speed = Math.max(0, out.speed + step * out.speedRate);
        out.pressure += step * out.pressureRate;
        out.delay += step * out.delayRate;
        out.thresholdWeight += (1 - out.thresholdWeight) * step * out.delayRate / out.delay; // A₁R is constant
    }

    private void evaluate(double t, double stagnation, Meniscus out) {
        mix(t, stagnation, out);
        curve.mode.evaluate(t, out);
        out.speed /= out.delay;
        out.speedRate = (out.speedRate - out.speed * out.delayRate) / out.delay;
    }

    /** Writes all that does not depend on the contact-angle law: p, R, their rates, A₂ and the state. */
    private void mix(double t, double stagnation, Meniscus out) {
        out.tangent = t;
        out.state = FrontState.WETTING;
        out.creepSpeed = out.creepSlope = 0;
        out.pressure = capillary(t);
        double fallRate = HalfAngle.cosFallRate(t); // −dD/dt
        double held = 0; // Σ s
        double excess = 0; // Σ sV
        double shrinking = 0; // −Σ sV (dJ/dt) / J
        for (ThresholdMode threshold : thresholds) {
            if (t >= threshold.tangent()) continue;
            double from = ThresholdMode.tau(t);
            double span = threshold.span(t);
            double margin = (stagnation - capillary(threshold.tangent())) / unit;
            double fall = HalfAngle.cosFall(t, threshold.tangent());
            double share = threshold.fraction() * ThresholdMode.excess(from, span, stagnation / unit, margin, fall);
            held += threshold.fraction();
            excess += share;
            shrinking += share * (1 + from * from) / ((1 + t) * (1 + t) * ThresholdMode.weight(from, span));
        }
        if (held == 0) {
            out.delay = 1;
            out.delayRate = 0;
            out.pressureRate = unit * fallRate;
            out.thresholdWeight = 0;
            return;
        }
        double inverseHead = unit / (stagnation - out.pressure);
        double slowing = excess * inverseHead;
        double inverseDelay = 1 / (1 + slowing);
        double headTimesDelayRate = shrinking - fallRate * (held + slowing);
        out.state = FrontState.MIXED;
        out.delay = 1 + slowing;
        out.delayRate = headTimesDelayRate * inverseHead;
        out.pressure += unit * excess * inverseDelay;
        out.pressureRate = unit * inverseDelay * (fallRate + headTimesDelayRate * inverseDelay);
        out.thresholdWeight = (held + slowing) * inverseDelay;
    }

    /** −2σ cos θ / a; the subtraction keeps −0 out of results. */
    private double capillary(double t) {
        return 0 - unit * HalfAngle.cos(t);
    }
}
