package wetfront.fem.time;

import wetfront.fem.front.MovingFront;
import wetfront.fem.pressure.FrontNodes;
import wetfront.fem.pressure.PressureField;

/** How long an explicit step may be. */
final class Stability {
    /**
     * It is stable while (uₙ + Kρg/(μφ)) Δt is less than this many cell sizes. The wider smoothing of a Courant number
     * above 1 raises that in proportion.
     */
    private static final double STABLE = 2;

    private Stability() {}

    /** The longest step that keeps a front with these speeds and these limits on its fall within the Courant limit [s]. */
    static double courantStep(MovingFront start, double[] speeds, double[] maxFall) {
        double rate = 0, courant = start.domain().model.tolerances.courant();
        double[] level = start.fields().levelSet();
        for (int node : start.nodes()) {
            double size = start.narrowBand().strides()[node], allowed = Math.max(courant * size, level[node] - size);
            if (maxFall[node] > allowed && speeds[node] > rate * allowed) rate = speeds[node] / allowed;
        }
        return 1 / rate;
    }

    /** The longest step for which gravity may be treated explicitly [s]. */
    static double explicitGravityStep(MovingFront start, boolean restingMayMove) {
        PressureField pressure = start.pressure();
        FrontNodes front = pressure.problem().front();
        double rate = 0;
        for (int k = 0; k < front.size(); k++) {
            boolean moves = pressure.moving()[k]
                    || (restingMayMove && !pressure.stagnation().isPinned(k));
            if (front.gravityGradients[k] <= 0 || !moves) continue;
            double speed = start.speed().at(k)
                    + front.gravityGradients[k] / front.material(k).resistance();
            rate = Math.max(
                    rate, speed / front.crossings.interpolate(start.narrowBand().strides(), k));
        }
        return STABLE * Math.max(1, start.domain().model.tolerances.courant()) / rate;
    }
}
