package wetfront.fem.time;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import wetfront.fem.Probe;
import wetfront.fem.front.DryRegions;
import wetfront.fem.front.LevelSets;
import wetfront.fem.front.MovingFront;
import wetfront.fem.linear.NotConvergedException;
import wetfront.fem.model.NodalFields;
import wetfront.fem.pressure.PressureField;
import wetfront.fem.pressure.WetBodies;
import wetfront.mesh.front.Location;

/** Takes one step: chooses its length, tries it until it is good, and returns the state after it. */
public final class TimeStepper {
    /** What is left dry when the domain counts as full, as a share of the liquid. */
    private static final double FULL = 1e-6;

    /** A step is taken if its error is within this factor of what is aimed at. */
    private static final double SLACK = 2;

    /** The shortest step that the clock can resolve well, as a share of the time. */
    private static final double SHORTEST = 1e-11;

    /** A step that seals a large pocket moves the front by at most this share of the Courant limit. */
    private static final double SEALING = 0.1;

    /** A pocket is large if it has this share of the liquid's volume. */
    private static final double LARGE_POCKET = 0.005;

    /** A forecast takes the front this share of the way that its present speeds would. */
    private static final double FORESEEN = 0.95;

    private static final int MOST_ATTEMPTS = 40;

    private final State state;
    private final MovingFront start;
    private final PressureField flow;

    /** The next time that the run must land on. */
    private final double deadline;
    /** The longest step that may treat gravity explicitly [s]. */
    private final double stable;

    private TimeStepper(State state, MovingFront start, double deadline, double stable) {
        this.state = state;
        this.start = start;
        this.deadline = deadline;
        this.stable = stable;
        flow = start.pressure();
    }

    public static TimeStepper from(State state, MovingFront start) {
        InletSchedule inlets = state.inlets();
        double deadline = Math.min(state.model().setup.timing().nextOutput(state.time()), inlets.nextChange());
        return new TimeStepper(state, start, deadline, Stability.explicitGravityStep(start, inlets.varies()));
    }

    private double firstTry() {
        StepControl control = state.control();
        double step = control.proposal() > 0 ? control.proposal() : Double.POSITIVE_INFINITY;
        for (StepLimit limit : StepLimit.ALL) step = Math.min(step, limit.longest(state, start));
        return Math.min(step, Math.max(stable, control.implicitProposal()));
    }

    /** A level set that the step is likely to reach, or to pass by a little. */
    public double[] forecast() {
        double[] level = start.fields().levelSet().clone();
        // Speeds say little about an implicit step.
        double step = FORESEEN * toDeadline(Math.min(firstTry(), stable));
        for (int node : start.nodes()) {
            level[node] -= Math.min(step * start.fields().speed()[node], start.maxFall()[node]);
        }
        return level;
    }

    /** The state after the step. Its mesh and its dry regions are still those of the start. */
    public State advance() {
        State full = fillUp();
        if (full != null) return full;
        double step = firstTry(), allowed = allowedError();
        String trouble = "";
        for (int tries = 0; tries < MOST_ATTEMPTS; tries++) {
            // An implicit step costs more, so it has to be clearly longer.
            step = toDeadline(step > stable && step < 1.3 * stable ? stable : step);
            boolean last = step <= 2 * SHORTEST * state.time();
            try {
                Ros2Stages stages = Ros2Stages.solve(state, start, step, step > stable);
                VolumeProjection projection = VolumeProjection.of(state, stages, deadline);
                StepControl.Sample sample = new StepControl.Sample(
                        step,
                        flow.frontFlow(),
                        stages.first().frontFlow(),
                        stages.unhinderedSecondFlow(),
                        projection.gain());
                double error = state.control().error(sample);
                double factor = error > SLACK * allowed ? Math.max(0.02, StepControl.factor(error, allowed)) : 1;
                factor = Math.min(factor, shortening(stages, projection));
                if (factor == 1 || last) {
                    return commit(stages, projection).with(state.control().after(sample, allowed, step > stable));
                }
                trouble = "its error stayed too large";
                step *= factor;
            } catch (NotConvergedException e) {
                if (last) throw e;
                trouble = String.valueOf(e.getMessage());
                step /= 4;
            }
        }
        throw new NotConvergedException(String.format(Locale.ROOT, "the step fell to %.3g s and %s", step, trouble));
    }

    /** Errors count against the wet volume, or against a layer a quarter of a cell thick while there is less. */
    private double allowedError() {
        double layer =
                flow.problem().front().integrate(state.domain().background.sizes());
        double volume = Math.max(state.regions().wetVolume(), layer / 4);
        return volume == 0 ? 0 : volume * state.model().tolerances.stepTolerance(layer / volume);
    }

    /** Lands on the deadline, in two equal steps if one would leave a sliver. */
    private double toDeadline(double step) {
        double left = deadline - state.time(), longer = Math.max(step, SHORTEST * state.time());
        return left <= longer ? left : Math.min(longer, left / 2);
    }

    /** The factor by which a step must be shortened for other reasons than its error, or 1. */
    private double shortening(Ros2Stages stages, VolumeProjection projection) {
        double courant = Stability.courantStep(start, stages.meanSpeeds(), stages.maxFall()) / stages.step();
        double factor = courant < 0.7 ? Math.max(0.01, courant) : 1;
        if (courant < 1 / SEALING && sealsLargePocket(projection.levelSet())) factor = Math.min(factor, 0.4);
        double wetVolume = state.regions().wetVolume(),
                before = Math.abs(state.balance().imbalance(wetVolume));
        if (Math.abs(projection.imbalance())
                > Math.max(VolumeProjection.MOST_IMBALANCE * (wetVolume + projection.gain()), 1.01 * before)) {
            factor = Math.min(factor, 0.5);
        }
        for (int b = 0; b < projection.given().length; b++) {
            double remaining = state.inlets().remaining(b),
                    slack = InletSchedule.SPENT * state.model().boundary(b).volume();
            if (projection.given()[b] > remaining + slack) {
                factor = Math.min(factor, Math.min(0.999, remaining / projection.given()[b]));
            }
        }
        return factor;
    }

    /** Gas counts as trapped from the end of the step that seals it in, so that step has to be short. */
    private boolean sealsLargePocket(double[] level) {
        if (!state.model().hasGas()) return false;
        DryRegions before = state.regions(),
                after = before.follow(state.domain(), level, before.labels(), state.time());
        for (int r = 0; r < after.regions().size(); r++) {
            DryRegions.Region region = after.regions().get(r);
            boolean sealed = region.id() > before.lastId() && region.parent() == 0;
            if (sealed && after.volumes()[r] > LARGE_POCKET * before.wetVolume()) return true;
        }
        return false;
    }

    private State commit(Ros2Stages stages, VolumeProjection projection) {
        double[] before = start.fields().levelSet(), after = projection.levelSet();
        NodalFields fields = stages.fields().withLevelSet(after);
        for (int node : start.nodes()) {
            if (before[node] < 0 || after[node] == before[node]) continue;
            // A node that is still dry keeps the last time at which the front came nearer.
            double share = after[node] < 0 ? stages.crossing(before[node], after[node], stages.speeds()[node]) : 1;
            fields.arrival()[node] = state.time() + share * stages.step();
        }
        double[] arrivals = state.probeArrivals().clone();
        for (int i = 0; i < arrivals.length; i++) {
            if (arrivals[i] != State.NOT_YET) continue;
            Probe probe = state.model().setup.probes().get(i);
            Location at = Location.of(state.domain().mesh, probe.at());
            if (at.interpolate(after) >= 0) continue;
            double share = stages.crossing(
                    Math.max(0, at.interpolate(before)), at.interpolate(after), at.interpolate(stages.speeds()));
            arrivals[i] = state.time() + share * stages.step();
        }
        VolumeBalance balance =
                state.balance().plus(projection.given(), projection.evaporated(), projection.correction());
        return after(projection.duration(), fields, balance).withProbeArrivals(arrivals);
    }

    /** Wets the last trace of a domain that is all but full, at the present rates. Null if there is more left. */
    private @Nullable State fillUp() {
        double dry = state.regions().dryVolume(), step = dry / flow.frontFlow();
        boolean compressed = state.regions().anyCompressed();
        if (dry > FULL * state.regions().wetVolume() || !(step > 0 && step < StepLimit.HALT_TIME * state.time())) {
            return null;
        }
        if (compressed && flow.problem().bodies().any(WetBodies.Feed.RATE)) {
            throw new NotConvergedException(
                    "the inlets' rate has squeezed the trapped gas to a millionth of the liquid's volume; add a vent");
        }
        if (compressed) return null;
        double[] level = state.fields().levelSet().clone();
        NodalFields fields = state.fields().withLevelSet(level);
        for (int node = 0; node < level.length; node++) {
            if (level[node] < 0) continue;
            level[node] = -LevelSets.FILM * state.domain().size(node);
            fields.arrival()[node] = state.time() + step;
        }
        double[] given = Arrays.stream(flow.inflows()).map(rate -> step * rate).toArray();
        double duration = Math.min(deadline - state.time(), Math.max(step, SHORTEST * state.time()));
        return after(duration, fields, state.balance().plus(given, step * flow.evaporation(), 0));
    }

    private State after(double step, NodalFields fields, VolumeBalance balance) {
        double time = step >= deadline - state.time() ? deadline : state.time() + step;
        return new State(
                time,
                state.steps() + 1,
                state.domain(),
                fields,
                state.regions(),
                balance,
                state.control(),
                state.probeArrivals());
    }
}
