package wetfront.fem.engine;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import wetfront.fem.Probe;
import wetfront.fem.engine.Profile.Phase;
import wetfront.fem.linear.NotConvergedException;
import wetfront.mesh.front.Location;

/** Takes one step: chooses its length, tries it until it is good, and enters it in the state. */
final class Stepper {
    /** What is left dry when the domain counts as full, as a share of the liquid. */
    private static final double FULL = 1e-6;

    /** The time of a halt is found to within this share of it. */
    private static final double HALT_TIME = 2e-3;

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
    private final Departure start;
    private final Flow flow;
    private final Profile profile;
    /** The next time that the run must land on. */
    private final double deadline;
    /** The longest step that may treat gravity explicitly [s]. */
    private final double stable;

    private final double firstTry;

    Stepper(State state, Departure start, Profile profile) {
        this.state = state;
        this.start = start;
        flow = start.flow;
        this.profile = profile;
        deadline = Math.min(state.model.setup.timing().nextOutput(state.time), state.ledger.nextChange(state.time));
        profile.enter(Phase.ADVANCE);
        stable = start.stableStep(state.ledger.varies(state.time));
        firstTry = Math.min(longestStep(), Math.max(stable, state.control.implicitProposal));
    }

    /** A level that the step is likely to reach, or to pass by a little. */
    double[] forecast() {
        double[] level = start.fields.level().clone();
        // Speeds say little about an implicit step.
        double step = FORESEEN * toDeadline(Math.min(firstTry, stable));
        for (int node : start.band.nodes()) {
            level[node] -= Math.min(step * start.fields.speed()[node], start.room[node]);
        }
        return level;
    }

    /** Moves the clock and the ledger on, and returns the new fields, which are still on the old mesh. */
    Fields advance() {
        Fields full = fillUp();
        if (full != null) return full;
        double step = firstTry, allowed = allowedError();
        String trouble = "";
        for (int tries = 0; tries < MOST_ATTEMPTS; tries++) {
            // An implicit step costs more, so it has to be clearly longer.
            step = toDeadline(step > stable && step < 1.3 * stable ? stable : step);
            boolean last = step <= 2 * SHORTEST * state.time;
            try {
                Attempt attempt = new Attempt(state, start, step, step > stable, profile);
                Arrival arrival = new Arrival(state, attempt, deadline);
                StepControl.Sample sample = new StepControl.Sample(
                        step, flow.frontFlow, attempt.first.frontFlow, attempt.unhinderedSecondFlow(), arrival.gain);
                double error = state.control.error(sample);
                double factor = error > SLACK * allowed ? Math.max(0.02, StepControl.factor(error, allowed)) : 1;
                factor = Math.min(factor, shortening(attempt, arrival));
                if (factor == 1 || last) {
                    state.control.accept(sample, allowed, step > stable);
                    return commit(attempt, arrival);
                }
                trouble = "its error stayed too large";
                step *= factor;
            } catch (NotConvergedException e) {
                if (last) throw e;
                trouble = String.valueOf(e.getMessage());
                step /= 4;
            }
            profile.countRejection();
        }
        throw new NotConvergedException(String.format(Locale.ROOT, "the step fell to %.3g s and %s", step, trouble));
    }

    /** Errors count against the wet volume, or against a layer a quarter of a cell thick while there is less. */
    private double allowedError() {
        double layer = flow.scene.sites.integrate(state.terrain.background.sizes());
        double volume = Math.max(state.regions.wetVolume(), layer / 4);
        return volume == 0 ? 0 : volume * state.model.pace.stepTolerance(layer / volume);
    }

    private double longestStep() {
        double courant = start.courantStep(start.fields.speed(), start.room);
        // After a start, the first step about doubles the film on an inlet.
        double step = state.control.proposal > 0 ? Math.min(state.control.proposal, courant) : 2 * Start.FILM * courant;
        // Events are approached in shrinking steps: the halt, the fill, and an inlet that runs out.
        if (!state.ledger.varies(state.time)) {
            // A pocket's instant speed says little, as its gas stiffens at once. That of the last step includes it.
            double[] speeds = state.model.hasGas() ? state.fields.speed() : flow.speeds;
            double landing = start.lastLanding(speeds), near = HALT_TIME * state.time;
            step = Math.min(step, landing > near ? 0.6 * landing : Math.max(1.1 * landing, near / 4));
        }
        if (flow.frontFlow > 0) {
            step = Math.min(step, (state.model.hasGas() ? 0.25 : 0.85) * state.regions.dryVolume() / flow.frontFlow);
        }
        for (int b = 0; b < flow.inflows.length; b++) {
            if (flow.inflows[b] > 0) step = Math.min(step, state.ledger.remaining(b) / flow.inflows[b]);
        }
        return step;
    }

    /** Lands on the deadline, in two equal steps if one would leave a sliver. */
    private double toDeadline(double step) {
        double left = deadline - state.time, longer = Math.max(step, SHORTEST * state.time);
        return left <= longer ? left : Math.min(longer, left / 2);
    }

    /** The factor by which a step must be shortened for other reasons than its error, or 1. */
    private double shortening(Attempt attempt, Arrival arrival) {
        double courant = attempt.start.courantStep(attempt.meanSpeeds, attempt.room) / attempt.step;
        double factor = courant < 0.7 ? Math.max(0.01, courant) : 1;
        if (courant < 1 / SEALING && sealsLargePocket(arrival.level)) factor = Math.min(factor, 0.4);
        double wetVolume = state.regions.wetVolume(), before = Math.abs(state.ledger.debt(wetVolume));
        if (Math.abs(arrival.debt) > Math.max(Arrival.MOST_DEBT * (wetVolume + arrival.gain), 1.01 * before)) {
            factor = Math.min(factor, 0.5);
        }
        for (int b = 0; b < arrival.given.length; b++) {
            double remaining = state.ledger.remaining(b),
                    slack = Ledger.SPENT * state.model.boundary(b).volume();
            if (arrival.given[b] > remaining + slack) {
                factor = Math.min(factor, Math.min(0.999, remaining / arrival.given[b]));
            }
        }
        return factor;
    }

    /** Gas counts as trapped from the end of the step that seals it in, so that step has to be short. */
    private boolean sealsLargePocket(double[] level) {
        if (!state.model.hasGas()) return false;
        DryRegions before = state.regions, after = before.follow(state.terrain, level, before.labels(), state.time);
        for (int r = 0; r < after.regions().size(); r++) {
            DryRegions.Region region = after.regions().get(r);
            boolean sealed = region.id() > before.lastId() && region.parent() == 0;
            if (sealed && after.volumes()[r] > LARGE_POCKET * before.wetVolume()) return true;
        }
        return false;
    }

    private Fields commit(Attempt attempt, Arrival arrival) {
        double[] before = attempt.start.fields.level(), after = arrival.level;
        Fields fields = attempt.stage.withLevel(after);
        for (int node : attempt.start.band.nodes()) {
            if (before[node] < 0 || after[node] == before[node]) continue;
            // A node that is still dry keeps the last time at which the front came nearer.
            double share = after[node] < 0 ? attempt.crossing(before[node], after[node], attempt.speeds[node]) : 1;
            fields.arrival()[node] = state.time + share * attempt.step;
        }
        double[] arrivals = state.probeArrivals.clone();
        for (int i = 0; i < arrivals.length; i++) {
            if (arrivals[i] != State.NOT_YET) continue;
            Probe probe = state.model.setup.probes().get(i);
            Location at = Location.of(state.terrain.mesh, probe.at());
            if (at.interpolate(after) >= 0) continue;
            double share = attempt.crossing(
                    Math.max(0, at.interpolate(before)), at.interpolate(after), at.interpolate(attempt.speeds));
            arrivals[i] = state.time + share * attempt.step;
        }
        state.probeArrivals = arrivals;
        for (int b = 0; b < arrival.given.length; b++) state.ledger.given[b] += arrival.given[b];
        state.ledger.evaporated += arrival.evaporated;
        state.ledger.correction += arrival.correction;
        tick(arrival.duration);
        return fields;
    }

    /** Wets the last trace of a domain that is all but full, at the present rates. Null if there is more left. */
    private @Nullable Fields fillUp() {
        double dry = state.regions.dryVolume(), step = dry / flow.frontFlow;
        boolean compressed = state.regions.regions().stream().anyMatch(region -> region.amount() > 0);
        if (dry > FULL * state.regions.wetVolume() || !(step > 0 && step < HALT_TIME * state.time)) return null;
        if (compressed && Arrays.asList(flow.scene.supply.feeds).contains(Supply.Feed.RATE)) {
            throw new NotConvergedException(
                    "the inlets' rate has squeezed the trapped gas to a millionth of the liquid's volume; add a vent");
        }
        if (compressed) return null;
        double[] level = state.fields.level().clone();
        Fields fields = state.fields.withLevel(level);
        for (int node = 0; node < level.length; node++) {
            if (level[node] < 0) continue;
            level[node] = -Start.FILM * state.terrain.size(node);
            fields.arrival()[node] = state.time + step;
        }
        for (int b = 0; b < flow.inflows.length; b++) state.ledger.given[b] += step * flow.inflows[b];
        state.ledger.evaporated += step * flow.evaporation;
        tick(Math.min(deadline - state.time, Math.max(step, SHORTEST * state.time)));
        return fields;
    }

    private void tick(double step) {
        state.time = step >= deadline - state.time ? deadline : state.time + step;
        state.steps++;
    }
}
