package wetfront.fem.time;

/**
 * Estimates the error of a step in the volume that it adds, and proposes the next. The flow Q is the one quantity that
 * is free of the mesh's noise. The step takes 1/Q to be linear in the volume, so its error follows from how that slope
 * changed since the step before; with no such step, Euler's error stands in.
 *
 * @param proposal the next step if it is explicit, or 0 after a start [s]
 * @param implicitProposal the next step if gravity is implicit, which has a larger error [s]
 * @param lastGain the volume that the last step added, or 0 if its slope is of no use [m³]
 */
public record StepControl(double proposal, double implicitProposal, double lastSlope, double lastGain) {
    private static final double SAFETY = 0.85;
    private static final double MOST_GROWTH = 5;

    /**
     * What the estimate needs to know of a step. Flows are those through the front [m³/s].
     *
     * @param instant at the start of the step
     * @param first in its first stage, which is less if that is implicit
     * @param gain the volume added [m³]
     */
    record Sample(double step, double instant, double first, double second, double gain) {
        boolean isSmooth() {
            return first > 0 && second > 0 && gain > 0;
        }

        double slope() {
            return (1 / second - 1 / first) / (first * step);
        }

        /** ROS2's own error, from the share by which it damps the flow. */
        double implicitError(double damping) {
            return Math.abs(first) * step / 2 * damping * damping;
        }
    }

    public StepControl restarted() {
        return new StepControl(0, 0, lastSlope, 0);
    }

    /** [m³] */
    double error(Sample sample) {
        double damping = sample.instant() > sample.first() ? 1 - sample.first() / sample.instant() : 0;
        return explicitError(sample) + sample.implicitError(damping);
    }

    private double explicitError(Sample sample) {
        double euler = Math.abs(sample.second() - sample.first()) * sample.step() / 2;
        if (lastGain == 0 || !sample.isSmooth()) return euler;
        double gain = sample.gain(), curvature = Math.abs(sample.slope() - lastSlope) / ((gain + lastGain) / 2);
        return Math.min(euler, curvature * gain * gain * gain / 12 * gain / sample.step());
    }

    /** The factor on a step that would bring its error to what is allowed. */
    static double factor(double error, double allowed) {
        return error > 0 ? Math.min(MOST_GROWTH, SAFETY * Math.cbrt(allowed / error)) : MOST_GROWTH;
    }

    StepControl after(Sample sample, double allowed, boolean implicitGravity) {
        double error = error(sample), ifImplicit = error;
        if (!implicitGravity && sample.isSmooth()) {
            double stiffness = StiffTerm.GAMMA * Math.abs(1 - sample.second() / sample.first());
            ifImplicit += sample.implicitError(stiffness / (1 + stiffness));
        }
        return new StepControl(
                propose(sample.step(), factor(error, allowed), proposal),
                propose(sample.step(), factor(ifImplicit, allowed), implicitProposal),
                sample.isSmooth() ? sample.slope() : 0,
                sample.isSmooth() ? sample.gain() : 0);
    }

    /** A step that was cut short and had next to no error says nothing against the proposal before it. */
    private static double propose(double step, double factor, double before) {
        return factor == MOST_GROWTH ? Math.max(before, step * factor) : step * factor;
    }
}
