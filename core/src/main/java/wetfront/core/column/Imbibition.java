package wetfront.core.column;

import java.util.concurrent.CancellationException;
import org.apache.commons.math3.analysis.UnivariateFunction;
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

        /**
         * Asked once, when the front has halted or filled the column: whether to go on to the end time all the same.
         *
         * @param flows whether liquid still moves, or may later
         */
        default boolean goesOn(boolean flows) {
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
    private final Ends.Source ends;
    private final Request request;
    private final Track track;
    private final Listener listener;
    private GasAhead gas = GasAhead.AMBIENT;
    private double legStart;

    private Imbibition(Profile profile, Ends.Source ends, Request request, Listener listener) {
        this.profile = profile;
        this.ends = ends;
        this.request = request;
        this.listener = listener;
        this.track = new Track(profile.column.initial(), request.outputs, request.probes, listener);
    }

    public static Ending run(Profile profile, Ends.Source ends, Request request, Listener listener) {
        Imbibition run = new Imbibition(profile, ends, request, listener);
        try {
            Ending ending = run.legByLeg();
            run.track.flush();
            return ending == Ending.FINISHED || !run.goesOn() ? ending : run.standToTheEnd();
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
                first,
                track.now(),
                first.open && !first.isFull() ? first.firstSpeed(track.now().height()) : 0);
        while (true) {
            Leg leg = nextLeg();
            double height = track.now().height();
            if (leg.isFull()) return Ending.FILLED;
            if (gas.left(profile.volume(height)) <= GasAhead.LEAST) {
                throw new ArithmeticException(
                        "the gas ahead is compressed a millionfold; give it a vent or stop the inflow");
            }
            boolean moves = leg.open && leg.excessAhead(height, 0) > 0, done = leg.isLast();
            if (!moves && (done || leg.slope() <= 0)) settle(leg);
            if (done && !approaches(leg)) return Ending.HALTED;
            if (leg.start >= request.end) return Ending.FINISHED;
            if (leg.slope() > 0) {
                followRamp(leg);
            } else if (moves) {
                ExplicitMove.run(leg, track);
            } else {
                stand(leg, leg.duration());
            }
        }
    }

    private boolean goesOn() {
        Leg leg = nextLeg();
        boolean mayDrain = leg.isFull() && leg.ends.nextBreak(leg.start) < request.end;
        return leg.start < request.end
                && listener.goesOn(
                        mayDrain || leg.outflow(0) + leg.loss(track.now().height(), 0) > 0);
    }

    private Ending standToTheEnd() {
        for (Leg leg = nextLeg(); leg.start < request.end; leg = nextLeg()) stand(leg, leg.duration());
        track.flush();
        return Ending.FINISHED;
    }

    private Leg nextLeg() {
        Progress now = track.now();
        double inflow =
                profile.swept(profile.layerAhead(now.height()), now.height()) + now.evaporated() + now.drained();
        Ends conditions = ends.from(now.time(), inflow, now.drained());
        gas = gas.next(profile, conditions, now, now.time() - legStart);
        legStart = now.time();
        return new Leg(profile, conditions, gas, now, track.nextProbe(), request);
    }

    /** Puts a front that is within the tolerance of its stop on that stop, though not on the mark. */
    private void settle(Leg leg) {
        Progress now = track.now();
        double height = now.height();
        if (leg.open && leg.excess(height, 0) > 0) {
            double stop = Roots.justPast(h -> leg.excess(h, 0), height, height * (1 + leg.tolerance));
            height = Math.min(stop, Math.nextDown(leg.mark));
        }
        track.record(leg, now.at(now.time(), height), 0);
    }

    /** Whether the front is in truth still approaching its stop, closer than we resolve. */
    private boolean approaches(Leg leg) {
        double height = track.now().height();
        return leg.open
                && leg.slope() == 0
                && !leg.stopsAtOnce(height)
                && height > leg.layer.start
                && leg.excess(height * (1 - leg.tolerance), 0) > 0;
    }

    private void followRamp(Leg leg) {
        double wait = -leg.excess(track.now().height(), 0) / leg.slope();
        if (wait > leg.tolerance * leg.duration()) {
            track.record(leg, track.now(), 0);
            stand(leg, Math.min(wait, leg.duration()));
        }
        Leg rest = nextLeg();
        if (rest.open && rest.start < leg.end) ImplicitMove.run(rest, track);
    }

    /** Lets time pass while only evaporation and an outlet draw on the inlet, which may run out. */
    private void stand(Leg leg, double duration) {
        double stop = leg.arrival(duration, track.now().height(), 0).time();
        while (track.now().time() < stop) {
            Progress from = track.now();
            double time = Math.min(stop, track.nextOutput());
            UnivariateFunction room = t -> {
                Progress then = standing(leg, from, t);
                return leg.room(t - leg.start, from.height(), then.evaporated() + then.drained() - leg.drainedBefore());
            };
            if (leg.open && room.value(time) <= 0) {
                time = stop = Math.max(
                        Math.nextUp(from.time()),
                        room.value(from.time()) <= 0 ? time : Roots.justPast(room, from.time(), time));
            }
            track.record(leg, standing(leg, from, time), 0);
        }
    }

    /** The loss is linear in time, so the midpoint rule is exact for it. The outflow is so only at one viscosity. */
    private static Progress standing(Leg leg, Progress from, double time) {
        double first = from.time() - leg.start, step = time - from.time();
        double outflow = (leg.outflow(first) + 4 * leg.outflow(first + step / 2) + leg.outflow(first + step)) / 6;
        return new Progress(
                time,
                from.height(),
                from.evaporated() + step * leg.loss(from.height(), first + step / 2),
                from.drained() + step * outflow);
    }
}
