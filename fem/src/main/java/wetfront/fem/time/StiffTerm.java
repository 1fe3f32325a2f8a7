package wetfront.fem.time;

import java.util.List;
import wetfront.fem.pressure.FrontNodes;
import wetfront.fem.pressure.ImplicitTerms;

/**
 * A loss of driving pressure that would make an explicit step unstable: a front node that advances by δ loses s·δ. With
 * that loss in the front condition, Heun's method becomes the L-stable Rosenbrock method ROS2 of Verwer, Spee, Blom and
 * Hundsdorfer (1999), which is of second order for any s. So s can be local to a node, and can be left out where
 * nothing is stiff.
 */
interface StiffTerm {
    /** With this γ the method never overshoots an equilibrium, which a front could not come back from. */
    double GAMMA = 1 + Math.sqrt(0.5);

    /** The pressure that a front loses as it climbs. */
    StiffTerm GRAVITY = (front, k) -> Math.max(0, front.gravityGradients[k]);

    /** s at a front node [Pa/m]. */
    double loss(FrontNodes front, int k);

    /** How fast the node may move before s no longer describes the loss [m/s]. */
    default double speedLimit(FrontNodes front, int k, double step) {
        return Double.POSITIVE_INFINITY;
    }

    /**
     * The front condition of a stage, in which δ = γ (Δt uₙ − 2d).
     *
     * @param advanced d, how far the first stage took each node of the background [m]; zero in that stage itself
     */
    static ImplicitTerms sum(List<StiffTerm> terms, FrontNodes front, double[] advanced, double step) {
        ImplicitTerms implicit = ImplicitTerms.none(front.size());
        for (int k = 0; k < front.size() && !terms.isEmpty(); k++) {
            double loss = 0;
            for (StiffTerm term : terms) {
                loss += term.loss(front, k);
                implicit.caps()[k] = Math.min(implicit.caps()[k], term.speedLimit(front, k, step));
            }
            implicit.impedances()[k] = GAMMA * loss * step;
            implicit.offsets()[k] = -2 * GAMMA * loss * front.crossings.interpolate(advanced, k);
        }
        return implicit;
    }
}
