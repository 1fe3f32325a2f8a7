package wetfront.core.column;

import java.util.concurrent.CancellationException;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;

/** A run of a column: leg after leg, the front moves or stands until it fills the column, halts or time is up. */
public final class Imbibition {
    /** Receives a run as it goes. */
    public interface Listener {
        /** The state at t = 0, after each step and at each output time. */
        void reading(Reading reading);

        /** A probe is wet. Only the first call for each probe gives its arrival time. */
        default void wet(int probe, double time) {}

        default void warning(String message) {}

        default boolean stopRequested() {
            return false;
        }
    }

    /** Why a run ended, at the time of its last reading. */
    public enum Ending {
        /** Time is up. That includes a front which would approach its rest for ever. */
        FINISHED,
        /** The front has stopped, and nothing that the inlet has yet to do can move it. */
        HALTED,
        FILLED,
        INTERRUPTED,
        /** The last warning says why. */
        FAILED
    }

    /**
     * What is asked of a run.
     *
     * @param end [s]
     * @param outputs times that must have a reading, increasing [s]
     * @param probes heights at which to read the pressure [m]
     * @param tolerance error allowed in one step, relative to the height
     */
    public record Request(double end, double[] outputs, double[] probes, double tolerance) {}

    private final Profile profile;
    private final Feed feed;
    private final Request request;
    private final Track track;

    private Imbibition(Column column, Feed feed, Request request, Listener listener) {
        this.profile = new Profile(column);
        this.feed = feed;
        this.request = request;
        this.track = new Track(column.initial(), request.outputs, request.probes, listener);
    }

    public static Ending run(Column column, Feed feed, Request request, Listener listener) {
        Imbibition run = new Imbibition(column, feed, request, listener);
        try {
            Ending ending = run.legByLeg();
            run.track.flush();
            return ending;
        } catch (CancellationException stopped) {
            return Ending.INTERRUPTED;
        } catch (ArithmeticException | MathIllegalStateException | MathIllegalArgumentException failure) {
            run.track.flush();
            listener.warning(
                    "the column cannot be followed past t = " + run.track.now().time() + " s: " + failure.getMessage());
            return Ending.FAILED;
        }
    }

    private Ending legByLeg() {
        Leg first = nextLeg();
        track.record(
                first, track.now(), first.open ? first.firstSpeed(track.now().height()) : 0);
        while (true) {
            Leg leg = nextLeg();
            double height = track.now().height();
            if (height >= profile.column.length()) return Ending.FILLED;
            if (profile.gasLeft(leg.layer, height) <= Profile.LEAST_GAS) {
                throw new ArithmeticException(
                        "the gas ahead is compressed a millionfold; give it a vent or stop the inflow");
            }
            double demand = leg.demandAhead(height);
            boolean moves = leg.open && leg.value(0) > demand;
            boolean spent = leg.inflow(height, track.now().evaporated()) >= feed.volume();
            boolean done = spent || feed.peakFrom(leg.start) <= demand;
            if (!moves && (done || leg.slope <= 0)) settle(leg);
            if (done && !creeps(leg)) return Ending.HALTED;
            if (leg.start >= request.end) return Ending.FINISHED;

            if (leg.slope > 0) {
                followRamp(leg);
            } else if (moves) {
                ExplicitMove.run(leg, track);
            } else {
                stand(leg, leg.duration());
            }
        }
    }

    private Leg nextLeg() {
        double end = Math.min(request.end, feed.nextBreak(track.now().time()));
        return new Leg(profile, feed, track.now(), end, track.nextProbe(), request.tolerance);
    }

    /** Puts a front that is within the tolerance of its stop on that stop, though not on the mark. */
    private void settle(Leg leg) {
        Progress now = track.now();
        double height = now.height();
        if (leg.open && leg.value(0) > leg.demand(height)) {
            double stop = Roots.justPast(h -> leg.value(0) - leg.demand(h), height, height * (1 + leg.tolerance));
            height = Math.min(stop, Math.nextDown(leg.mark));
        }
        track.record(leg, new Progress(now.time(), height, now.evaporated()), 0);
    }

    /** Whether the front is in truth still approaching its stop, closer than we resolve. */
    private boolean creeps(Leg leg) {
        double height = track.now().height();
        return leg.open
                && leg.slope == 0
                && !leg.pins(height)
                && height > leg.layer.start
                && leg.value(0) > leg.demand(height * (1 - leg.tolerance));
    }

    private void followRamp(Leg leg) {
        double wait = (leg.demand(track.now().height()) - leg.value(0)) / leg.slope;
        if (wait > leg.tolerance * leg.duration()) {
            track.record(leg, track.now(), 0);
            stand(leg, Math.min(wait, leg.duration()));
        }
        Leg rest = nextLeg();
        if (rest.open && rest.start < leg.end) ImplicitMove.run(rest, track);
    }

    /** Lets time pass while only evaporation draws on the inlet, which may run out. */
    private void stand(Leg leg, double duration) {
        Progress from = track.now();
        double elapsed = duration;
        if (leg.open && leg.room(from.height(), evaporated(leg, from, duration)) <= 0) {
            elapsed = Roots.justPast(dt -> leg.room(from.height(), evaporated(leg, from, dt)), 0, duration);
        }
        Progress to = leg.arrival(elapsed, from.height(), evaporated(leg, from, elapsed));
        for (double time = track.nextOutput(); time < to.time(); time = track.nextOutput()) {
            track.record(leg, new Progress(time, from.height(), evaporated(leg, from, time - leg.start)), 0);
        }
        track.record(leg, to, 0);
    }

    /** The midpoint rule is exact, as the loss behind a standing front is linear in time. */
    private static double evaporated(Leg leg, Progress from, double elapsed) {
        return from.evaporated() + elapsed * leg.loss(from.height(), elapsed / 2);
    }
}
