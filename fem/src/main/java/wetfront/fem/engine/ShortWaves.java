package wetfront.fem.engine;

import wetfront.mesh.front.Cut;

/**
 * Damps the waves that a front has across stretched cells. They are far shorter than the step, and the elements make
 * them stiffer still, by the square of the aspect ratio. A site that runs ahead by δ loses (μφ/K) uₙ δ of its pressure,
 * so that loss joins those of {@link Stiffening}. It is taken on the departure from the mean speed of the piece, which
 * leaves the advance of the whole front explicit.
 */
final class ShortWaves {
    private final Departure start;
    private final double step;
    /** The speeds of the step before, which were damped too [m/s]. */
    private final double[] typical;

    ShortWaves(Departure start, double step, double[] typical) {
        this.start = start;
        this.step = step;
        this.typical = typical;
    }

    /**
     * Solves a stage again with the waves damped, if it has any.
     *
     * @param ahead the lookahead that it was solved with, which is added to
     * @param advanced how far the first stage took each node [m]
     */
    Flow damp(Flow flow, Fields guess, Lookahead ahead, double[] advanced) {
        Sites sites = flow.scene.sites;
        Cut.Front front = sites.front;
        double[] areas = new double[start.pieceCount], flows = areas.clone(), swept = areas.clone();
        boolean[] stretched = new boolean[sites.size()];
        boolean any = false;
        for (int k = 0; k < stretched.length; k++) {
            stretched[k] =
                    !flow.scene.stands[k] && (start.isStretched(front.wetEnd(k)) || start.isStretched(front.dryEnd(k)));
            if (!stretched[k]) continue;
            int piece = start.pieces[front.dryEnd(k)];
            areas[piece] += sites.poreAreas[k];
            flows[piece] += sites.poreAreas[k] * flow.siteSpeeds[k];
            swept[piece] += sites.poreAreas[k] * front.interpolate(advanced, k);
            any |= flow.moving[k];
        }
        if (!any) return flow;
        for (int k = 0; k < stretched.length; k++) {
            if (!stretched[k]) continue;
            int piece = start.pieces[front.dryEnd(k)];
            double mean = Math.max(0, flows[piece] / areas[piece]),
                    lead = front.interpolate(advanced, k) - swept[piece] / areas[piece];
            double loss =
                    Stiffening.GAMMA * sites.material(k).resistance() * Math.max(mean, front.interpolate(typical, k));
            ahead.impedances()[k] += loss * step;
            ahead.offsets()[k] -= loss * (step * mean + 2 * lead);
        }
        return flow.scene.solve(guess, ahead);
    }
}
