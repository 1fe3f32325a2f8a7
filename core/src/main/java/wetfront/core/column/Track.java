package wetfront.core.column;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Holds the state of a run and turns each new one into a {@link Reading}. A reading is held back until time moves on,
 * so that the listener gets one for each moment: the last.
 */
final class Track {
    private final double[] outputs;
    private final double[] probes;
    private final Imbibition.Listener listener;
    private final Set<String> warnings = new HashSet<>();
    private Progress now;
    private @Nullable Reading held;

    Track(double height, double[] outputs, double[] probes, Imbibition.Listener listener) {
        this.now = new Progress(0, height, 0, 0);
        this.outputs = outputs;
        this.probes = probes;
        this.listener = listener;
    }

    Progress now() {
        return now;
    }

    /** The first output time after now, or +∞. */
    double nextOutput() {
        int found = Arrays.binarySearch(outputs, now.time());
        int next = found >= 0 ? found + 1 : -found - 1;
        return next < outputs.length ? outputs[next] : Double.POSITIVE_INFINITY;
    }

    /** The first probe beyond the front, or +∞. */
    double nextProbe() {
        double next = Double.POSITIVE_INFINITY;
        for (double probe : probes) {
            if (probe > now.height()) next = Math.min(next, probe);
        }
        return next;
    }

    /**
     * Moves on to a state, though never backwards.
     *
     * @throws CancellationException if the listener wants no further step
     */
    void record(Leg leg, Progress at, double speed) {
        if (at.time() > now.time()) {
            flush();
            if (listener.stopRequested()) throw new CancellationException();
        }
        double height = Math.max(now.height(), at.height());
        for (int i = 0; i < probes.length; i++) {
            if (height > 0 && probes[i] <= height) listener.wet(i, probes[i] <= now.height() ? leg.start : at.time());
        }
        now = at.at(Math.max(now.time(), at.time()), height);
        held = read(leg, speed);
    }

    void flush() {
        if (held != null) listener.reading(held);
        held = null;
    }

    private Reading read(Leg leg, double speed) {
        Profile profile = leg.profile;
        Layer layer = leg.layer;
        double height = now.height(), elapsed = now.time() - leg.start;
        double loss = leg.loss(height, elapsed), outflow = leg.outflow(elapsed);
        double supplied = layer.loss(height) > 0 ? loss / layer.loss(height) : 1;
        double inflowRate = layer.openArea(height) * speed + loss + outflow;
        double gas = leg.gas.pressure(layer.volume(height), elapsed);
        double inlet = height > 0 || leg.open ? leg.inletPressure(now, speed, inflowRate, supplied) : gas;
        DoubleUnaryOperator pressure =
                at -> height > 0 && at <= height ? inlet + profile.rise(at, inflowRate, supplied, now.time()) : gas;
        if (supplied < 1 - 1e-6 && elapsed > 0) {
            warn(
                    "the inlet does not make up for evaporation, and the column cannot dry out: only what comes in is lost");
        }
        double falling = profile.weight()
                * layer.permeability(height)
                / profile.column.fluid().viscosityInTime().at(now.time());
        if (speed > 0 && speed * layer.openArea(height) < falling * layer.area(height) * (1 - 1e-6)) {
            warn("the front descends more slowly than gravity alone would move it, so it is unstable:"
                    + " it would form fingers, which a column cannot show");
        }
        boolean full = height >= profile.column.length();
        return new Reading(
                now.time(),
                height,
                layer.volume(height),
                leg.inflow(now),
                inflowRate,
                now.drained(),
                outflow,
                now.evaporated(),
                full ? 0 : layer.area(height),
                !full && (speed == 0 || layer.closure(height).creeps()) && leg.isPinned(height, elapsed),
                leg.gas.isShutIn(),
                gas,
                inlet,
                pressure.applyAsDouble(profile.column.length()),
                Arrays.stream(probes).map(pressure).toArray());
    }

    private void warn(String message) {
        if (warnings.add(message)) listener.warning(message);
    }
}
