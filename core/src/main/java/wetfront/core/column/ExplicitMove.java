package wetfront.core.column;

import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.events.EventHandler;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.apache.commons.math3.ode.sampling.StepHandler;
import org.apache.commons.math3.ode.sampling.StepInterpolator;

/**
 * Moves the front under a steady or falling drive, by the Dormand–Prince method, until the leg ends or the front stops.
 *
 * <p>The speed may be infinite at the start and falls to zero at a stop, so neither t nor h will do as the independent
 * variable. We use s, with ds = dt + dh/U for a fixed speed U. The stop is the event that the demand is no longer met
 * one tolerance ahead of the front; this also ends an asymptotic approach before it turns stiff. Output times are read
 * from the integrator's interpolant, so they have no effect on the solution.
 */
final class ExplicitMove implements FirstOrderDifferentialEquations, StepHandler {
    private static final int ELAPSED = 0;
    private static final int HEIGHT = 1;
    private static final int EVAPORATED = 2;
    private static final int MAX_EVALUATIONS = 50_000_000;

    private final Leg leg;
    private final Track track;
    private final double length;
    private final double typicalSpeed;

    private ExplicitMove(Leg leg, Track track) {
        this.leg = leg;
        this.track = track;
        this.length = leg.profile.column.length();
        this.typicalSpeed = length / leg.duration();
    }

    static void run(Leg leg, Track track) {
        new ExplicitMove(leg, track).integrate();
    }

    private void integrate() {
        // Steps must be finer than the event's reach, or they could hover short of it.
        double fine = leg.tolerance / 30;
        double span = leg.duration();
        double[] absolute = {1e-15 * fine * span, 1e-9 * fine * length, fine * leg.profile.poreVolume()};
        double[] relative = {fine, fine, fine};
        double maxStep = leg.layer.stride() / typicalSpeed;
        var integrator = new DormandPrince853Integrator(0, maxStep, absolute, relative);
        integrator.setInitialStepSize(1e-5 * maxStep);
        integrator.setMaxEvaluations(MAX_EVALUATIONS);
        integrator.addStepHandler(this);
        for (Limit limit : new Limit[] {
            y -> span - y[ELAPSED],
            y -> leg.room(y[ELAPSED], y[HEIGHT], y[EVAPORATED]),
            y -> leg.excessAhead(y[HEIGHT], y[ELAPSED])
        }) {
            integrator.addEventHandler(limit, maxStep / 4, 0, Roots.MAX_EVALUATIONS, Roots.solver(1e-30 * span));
        }
        double[] y = {0, track.now().height(), track.now().evaporated()};
        integrator.integrate(this, 0, y, 3 * span, y);
    }

    @Override
    public int getDimension() {
        return 3;
    }

    @Override
    public void computeDerivatives(double s, double[] y, double[] rate) {
        double speed = leg.speed(y[HEIGHT], y[ELAPSED]);
        rate[ELAPSED] = typicalSpeed / (typicalSpeed + speed);
        rate[HEIGHT] = speed * rate[ELAPSED];
        rate[EVAPORATED] = leg.loss(y[HEIGHT], y[ELAPSED]) * rate[ELAPSED];
    }

    @Override
    public void init(double s, double[] y, double last) {}

    @Override
    public void handleStep(StepInterpolator step, boolean isLast) {
        double[] y = stateAt(step, step.getCurrentTime()).clone();
        Progress reached = leg.arrival(y[ELAPSED], y[HEIGHT], y[EVAPORATED]);
        for (double time = track.nextOutput(); time < reached.time(); time = track.nextOutput()) {
            double[] then = stateAt(step, when(step, Math.min(time - leg.start, y[ELAPSED])));
            record(new Progress(time, Math.min(then[HEIGHT], leg.mark), then[EVAPORATED], 0));
        }
        // The first steps out of an empty column are too small to be worth a row.
        if (isLast || y[HEIGHT] > 1e-6 * length || reached.time() == track.nextOutput()) record(reached);
    }

    private void record(Progress at) {
        track.record(leg, at, leg.speed(at.height(), at.time() - leg.start));
    }

    /** The s within this step at which that much time has elapsed. */
    private static double when(StepInterpolator step, double elapsed) {
        double from = step.getPreviousTime();
        if (stateAt(step, from)[ELAPSED] >= elapsed) return from;
        return Roots.justPast(s -> stateAt(step, s)[ELAPSED] - elapsed, from, step.getCurrentTime());
    }

    private static double[] stateAt(StepInterpolator step, double s) {
        step.setInterpolatedTime(s);
        return step.getInterpolatedState();
    }

    /** Ends the move where a function of the state, positive at first, reaches zero. */
    private interface Limit extends EventHandler {
        double left(double[] y);

        @Override
        default double g(double s, double[] y) {
            return left(y);
        }

        @Override
        default Action eventOccurred(double s, double[] y, boolean increasing) {
            return Action.STOP;
        }

        @Override
        default void init(double s, double[] y, double last) {}

        @Override
        default void resetState(double s, double[] y) {}
    }
}
