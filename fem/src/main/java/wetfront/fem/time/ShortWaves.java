package wetfront.fem.time;

import wetfront.fem.front.MovingFront;
import wetfront.fem.model.NodalFields;
import wetfront.fem.pressure.FrontNodes;
import wetfront.fem.pressure.ImplicitTerms;
import wetfront.fem.pressure.PressureField;
import wetfront.mesh.front.Cut;

/**
 * Damps the waves that a front has across stretched cells. They are far shorter than the step, and the elements make
 * them stiffer still, by the square of the aspect ratio. A front node that runs implicit by δ loses (μφ/K) uₙ δ of its pressure,
 * so that loss joins that of each {@link StiffTerm}. It is taken on the departure from the mean speed of the piece, which
 * leaves the advance of the whole front explicit.
 */
final class ShortWaves {
    private final MovingFront start;
    private final double step;
    /** The speeds of the step before, which were damped too [m/s]. */
    private final double[] typical;

    ShortWaves(MovingFront start, double step, double[] typical) {
        this.start = start;
        this.step = step;
        this.typical = typical;
    }

    /**
     * Solves a stage again with the waves damped, if it has any.
     *
     * @param implicit the terms that it was solved with, which are added to
     * @param advanced how far the first stage took each node [m]
     */
    PressureField damp(PressureField flow, NodalFields guess, ImplicitTerms implicit, double[] advanced) {
        FrontNodes front = flow.problem().front();
        Cut.Front crossings = front.crossings;
        double[] areas = new double[start.pieceCount()], flows = areas.clone(), swept = areas.clone();
        boolean[] stretched = new boolean[front.size()];
        boolean any = false;
        for (int k = 0; k < stretched.length; k++) {
            stretched[k] = !flow.stagnation().standing()[k]
                    && (start.isStretched(crossings.wetEnd(k)) || start.isStretched(crossings.dryEnd(k)));
            if (!stretched[k]) continue;
            int piece = start.pieces()[crossings.dryEnd(k)];
            areas[piece] += front.poreAreas[k];
            flows[piece] += front.poreAreas[k] * flow.speeds()[k];
            swept[piece] += front.poreAreas[k] * crossings.interpolate(advanced, k);
            any |= flow.moving()[k];
        }
        if (!any) return flow;
        for (int k = 0; k < stretched.length; k++) {
            if (!stretched[k]) continue;
            int piece = start.pieces()[crossings.dryEnd(k)];
            double mean = Math.max(0, flows[piece] / areas[piece]),
                    lead = crossings.interpolate(advanced, k) - swept[piece] / areas[piece];
            double loss = StiffTerm.GAMMA
                    * front.material(k).resistance()
                    * Math.max(mean, crossings.interpolate(typical, k));
            implicit.impedances()[k] += loss * step;
            implicit.offsets()[k] -= loss * (step * mean + 2 * lead);
        }
        return PressureField.solve(flow.stagnation(), guess, implicit);
    }
}
