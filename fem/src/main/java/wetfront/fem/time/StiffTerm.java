package wetfront.fem.time;

import java.util.List;
import wetfront.fem.pressure.FrontNodes;
import wetfront.fem.pressure.ImplicitTerms;
import wetfront.mesh.Parallel;

/**
 * A loss of driving pressure that would make an explicit step unstable: a front node that advances by δ loses s·δ. With
 * that loss in the front condition, Heun's method becomes the L-stable Rosenbrock method ROS2 of Verwer, Spee, Blom and
 * Hundsdorfer (1999), which is of second order for any s. So s can be local to a node, and can be left out where
 * nothing is stiff.
 */
interface StiffTerm {
    /** With this γ the method never overshoots an equilibrium, which a front could not come back from. */
    double GAMMA = 1 + Math.sqrt(0.5);

    /**
     * An explicit step is stable while gravity alone would move the front by less than this many cells, since smoothing
     * removes the shorter waves.
     */
    double EXPLICIT_CELLS = 1.5;

    /** The pressure that a front loses as it climbs. An explicit step has the smaller error, so it takes all that it can. */
    StiffTerm GRAVITY = (front, k, step) -> {
        double cell = Math.min(front.cellSize(k), 2 * front.thicknesses[k] / front.stretch(k));
        return Math.max(0, front.gravityGradients[k] - EXPLICIT_CELLS * cell * front.resistances[k] / step);
    };

    /** s at a front node [Pa/m]. */
    double loss(FrontNodes front, int k, double step);

    /** How fast the node may move before s no longer describes the loss [m/s]. */
    default double speedLimit(FrontNodes front, int k, double step) {
        return Double.POSITIVE_INFINITY;
    }

    /**
     * The front condition of a stage, in which δ = γ (Δt uₙ − 2d).
     *
     * <p>The layer that a stage sweeps resists too, by (μφ/K) uₙ²Δt/2 on average. That loss is always there, with twice
     * that of the first stage taken off in the second. It makes a step of any length exact for Washburn's law, also
     * from a film, and damps the short waves that a front has across flat cells.
     *
     * @param speeds at the start of the step, on the background [m/s]
     * @param advanced d, how far the first stage took each node of the background [m]; zero in that stage itself
     */
    static ImplicitTerms sum(List<StiffTerm> terms, FrontNodes front, double[] speeds, double[] advanced, double step) {
        ImplicitTerms implicit = ImplicitTerms.blank(step, front.size());
        Parallel.forRange(front.size(), (from, to) -> {
            for (int k = from; k < to; k++) {
                double loss = 0;
                for (StiffTerm term : terms) {
                    loss += term.loss(front, k, step);
                    implicit.caps()[k] = Math.min(implicit.caps()[k], term.speedLimit(front, k, step));
                }
                implicit.impedances()[k] = GAMMA * loss * step;
                double first = front.normalValue(advanced, k);
                double resistance = layerResistance(front, k, speeds);
                implicit.quadratics()[k] = resistance * step / 2;
                implicit.offsets()[k] = -first * (2 * GAMMA * loss + resistance * first / step);
            }
        });
        return implicit;
    }

    /**
     * What a swept layer costs in gradient of pressure for each unit of speed [Pa s/m²]. Its weight pays for a part of that
     * where the front falls. To count that part would damp what is not stiff, and hold back the lowest point of a front.
     *
     * @param speeds at the start of the step, on the background [m/s]
     */
    private static double layerResistance(FrontNodes front, int k, double[] speeds) {
        double gain = Math.max(0, -front.gravityGradients[k]), speed = front.normalValue(speeds, k);
        return speed > 0 ? Math.max(0, front.resistances[k] - gain / speed) : front.resistances[k];
    }
}
