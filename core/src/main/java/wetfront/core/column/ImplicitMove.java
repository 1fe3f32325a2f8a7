package wetfront.core.column;

import org.apache.commons.math3.analysis.UnivariateFunction;

/**
 * Moves the front under a rising drive, by backward Euler steps extrapolated to sixth order, until the leg ends.
 *
 * <p>A front that follows a slow ramp stays close to its stop, exponentially so at a threshold. That is too stiff for
 * any explicit method, while a backward step merely lands on the moving stop.
 */
final class ImplicitMove {
    private static final int ORDER = 6;
    private static final int MAX_TRIES = 2_000_000;

    private static final int HEIGHT = 0;
    private static final int EVAPORATED = 1;
    private static final int SPEED = 2;
    private static final int ERROR = 3;

    private final Leg leg;
    private final double length;
    private double elapsed;
    private double height;
    private double evaporated;

    private ImplicitMove(Leg leg, Progress from) {
        this.leg = leg;
        this.length = leg.profile.column.length();
        this.height = from.height();
        this.evaporated = from.evaporated();
    }

    static void run(Leg leg, Track track) {
        new ImplicitMove(leg, track.now()).integrate(track);
    }

    private void integrate(Track track) {
        double wanted = 1e-3 * leg.duration();
        for (int tries = 0; tries < MAX_TRIES; tries++) {
            double target = Math.min(leg.end, track.nextOutput());
            double toTarget = Math.max(target - leg.start - elapsed, Math.ulp(target));
            double step = Math.min(wanted, toTarget);
            double[] y = extrapolate(step);
            double error = y[ERROR] / (leg.tolerance * Math.max(y[HEIGHT], 1e-3 * length));
            double growth = Double.isNaN(error) ? 0.1 : Math.max(0.1, Math.min(5, 0.8 * Math.pow(error, -1.0 / ORDER)));
            if (!(error <= 1) || step == wanted) wanted = step * growth;
            if (!(error <= 1)) continue;

            boolean last = room(step, y) <= 0;
            if (last) {
                step = Roots.justPast(
                        dt -> dt == 0 ? leg.room(elapsed, height, evaporated) : room(dt, extrapolate(dt)),
                        0,
                        step,
                        1e-13 * step);
                y = extrapolate(step);
            }
            elapsed += step;
            height = Math.max(height, y[HEIGHT]);
            evaporated = y[EVAPORATED];
            Progress reached = leg.arrival(elapsed, height, evaporated);
            if (step == toTarget) reached = reached.at(target, reached.height());
            last |= reached.time() == leg.end;
            if (last || reached.time() >= target || height > 1e-6 * length) {
                track.record(leg, reached, Math.max(0, y[SPEED]));
            }
            if (last) return;
        }
        throw new ArithmeticException("no step meets time.tolerance");
    }

    private double room(double step, double[] y) {
        return leg.room(elapsed + step, y[HEIGHT], y[EVAPORATED]);
    }

    /** The state after a step, with the change in height that the last order made; NaN if the step is too long. */
    private double[] extrapolate(double step) {
        double[][] table = new double[ORDER][];
        for (int row = 0; row < ORDER; row++) {
            table[row] = backwardEuler(step, row + 1);
            for (int k = row - 1; k >= 0; k--) { // Aitken–Neville, in place
                double factor = (k + 1.0) / (row - k);
                table[k][ERROR] = Math.abs((table[k + 1][HEIGHT] - table[k][HEIGHT]) * (row + 1.0) / (row - k));
                for (int i = HEIGHT; i <= SPEED; i++) {
                    table[k][i] = table[k + 1][i] + (table[k + 1][i] - table[k][i]) * factor;
                }
            }
        }
        return table[0];
    }

    private double[] backwardEuler(double step, int parts) {
        double dt = step / parts;
        double[] y = {height, evaporated, 0, 0};
        for (int part = 1; part <= parts && !Double.isNaN(y[HEIGHT]); part++) {
            double move = move(y[HEIGHT], elapsed + part * dt, dt);
            y[HEIGHT] += move;
            y[EVAPORATED] += dt * leg.loss(y[HEIGHT], elapsed + part * dt);
            y[SPEED] = move / dt;
        }
        return y;
    }

    /** Solves move = dt · u(from + move), or gives NaN if that would be longer than the layer's stride. */
    private double move(double from, double at, double dt) {
        // A ratio, as u may span thirty decades within the bracket.
        UnivariateFunction excess = move -> {
            double driven = dt * leg.speed(from + move, at);
            return (move - driven) / (move + driven);
        };
        double stride = leg.layer.stride();
        double high = Math.min(stride, dt * leg.speed(from, at));
        if (high == 0) return 0;
        while (excess.value(high) < 0) {
            if (high == stride) return Double.NaN;
            high = Math.min(stride, 2 * high);
        }
        return Roots.justPast(excess, 0, high, 2e-16 * from + 1e-20 * length);
    }
}
