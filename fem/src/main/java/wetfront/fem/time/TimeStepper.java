package wetfront.fem.time;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import wetfront.fem.Case;
import wetfront.fem.front.MovingFront;
import wetfront.fem.linear.NotConvergedException;
import wetfront.fem.model.NodalFields;
import wetfront.fem.pressure.PressureField;
import wetfront.fem.solute.Dosing;

/** Takes one step: chooses its length, tries it until it is good, and returns the state after it. */
public final class TimeStepper {
    /** A step is taken if its error, or its Courant number, is within this factor of what is aimed at. */
    private static final double SLACK = 2;

    /** The shortest step that the clock can resolve well, as a share of the time. */
    private static final double SHORTEST = 1e-13;

    /** So many halvings shorten a step by twelve orders of magnitude. */
    private static final int MOST_ATTEMPTS = 40;

    private final State state;
    private final MovingFront start;

    /** The next time that the run must land on. */
    private final double deadline;

    private final double firstTry;

    private TimeStepper(State state, MovingFront start, double deadline, double firstTry) {
        this.state = state;
        this.start = start;
        this.deadline = deadline;
        this.firstTry = firstTry;
    }

    public static TimeStepper from(State state, MovingFront start) {
        Case setup = state.model().setup;
        double deadline = Math.min(
                Math.min(setup.timing().nextOutput(state.time()), state.valves().nextChange()),
                Math.min(
                        setup.fluid().viscosityInTime().nextBreak(state.time()),
                        Dosing.nextBreak(setup, state.time())));
        return new TimeStepper(state, start, deadline, StepLimit.longest(state, start, deadline - state.time()));
    }

    /** A level set that the step is likely to reach. An implicit step falls short of its instant speeds, as the last one did. */
    public double[] forecast() {
        double[] level = start.fields().levelSet().clone(),
                now = start.fields().speed(),
                last = state.fields().speed();
        double step = Event.APPROACH * toDeadline(firstTry);
        for (int node : start.nodes()) {
            level[node] -= Math.min(
                    step * (last[node] > 0 ? Math.min(now[node], last[node]) : now[node]), start.maxFall()[node]);
        }
        return level;
    }

    public StepResult advance() {
        if (LastDrop.isDue(state, start)) {
            State full = LastDrop.fill(state, start, deadline);
            return new StepResult(
                    full,
                    forSolutes(start.pressure()),
                    full.time() - state.time(),
                    new double[state.regions().regions().size()],
                    List.of());
        }
        double step = firstTry;
        String trouble = "";
        for (int tries = 0; tries < MOST_ATTEMPTS; tries++) {
            step = toDeadline(step);
            boolean shortest = step <= 2 * SHORTEST * state.time();
            try {
                Ros2Stages stages = Ros2Stages.solve(state, start.forStep(step), step);
                VolumeProjection projection = VolumeProjection.of(state, stages, deadline);
                StepError error = StepError.of(state, stages, projection);
                double factor = Math.min(
                        error.size() > SLACK ? StepControl.factor(error.size()) : 1, shortening(stages, projection));

                if (factor == 1 || shortest) return commit(stages, projection, error, factor < 1);
                trouble = "its error stayed too large";
                step *= factor;
            } catch (NotConvergedException e) {
                if (shortest) throw e;
                trouble = String.valueOf(e.getMessage());
                step /= 4;
            }
        }
        throw new NotConvergedException(String.format(Locale.ROOT, "the step fell to %.3g s and %s", step, trouble));
    }

    /** Lands on the deadline, in two equal steps if one would leave a sliver. */
    private double toDeadline(double step) {
        double left = deadline - state.time(), longer = Math.max(step, SHORTEST * state.time());
        return left <= longer ? left : Math.min(longer, left / 2);
    }

    /** The factor by which a step must be shortened for other reasons than its error, or 1. */
    private double shortening(Ros2Stages stages, VolumeProjection projection) {
        double courant = StepLimit.courant(start, stages.meanSpeeds(), stages.maxFall()) / stages.step();
        double factor =
                Math.min(courant < 1 / Math.sqrt(SLACK) ? courant : 1, Event.shortening(state, stages, projection));
        double wetVolume = state.regions().wetVolume(),
                before = Math.max(0, state.balance().imbalance(wetVolume));
        // A shorter step helps a front to take what the inlets force on it, but does not make a jump smaller.
        boolean worse =
                projection.imbalance() > before + VolumeProjection.MOST_IMBALANCE * (wetVolume + projection.gain());
        return worse ? Math.min(factor, 1 / SLACK) : factor;
    }

    private StepResult commit(Ros2Stages stages, VolumeProjection projection, StepError error, boolean forced) {
        NodalFields fields = stages.fields().withLevelSet(projection.levelSet());
        System.arraycopy(projection.lag(), 0, fields.lag(), 0, projection.lag().length);
        Arrivals.atNodes(state, start, stages.step(), fields);
        double damping =
                StepLimit.courant(start, stages.meanSpeeds(), stages.maxFall()) / StepLimit.courant(state, start);
        State next = state.after(projection.duration(), deadline, fields)
                .with(state.balance().plus(projection.given(), projection.evaporated(), projection.correction()))
                .with(state.control().after(stages.step(), error.size(), error.trend(), damping));
        double[] arrivals = Arrivals.atProbes(state, start, stages.step(), projection.levelSet());
        next = next.withProbeArrivals(Arrivals.alignedWithValves(state, arrivals, next.time()));

        String warning =
                "some steps had a larger error than time.tolerance allows, as the clock cannot resolve shorter ones";
        return new StepResult(
                next,
                forSolutes(stages.overran() ? stages.first() : stages.second()),
                stages.step(),
                ClosingFronts.curvatures(state.regions(), stages),
                forced ? List.of(warning) : List.of());
    }

    private @Nullable PressureField forSolutes(PressureField flow) {
        return state.model().hasSolutes() ? flow : null;
    }
}
