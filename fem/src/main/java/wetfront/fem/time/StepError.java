package wetfront.fem.time;

import java.util.Arrays;
import wetfront.fem.front.MovingFront;

/**
 * Estimates the error of a step in the volume that it adds. The flow through a piece of front is the
 * one quantity that is free of the mesh's noise. If it differs between the stages by the share r, the error is about r²/5
 * of the piece's volume: 1/6 for Heun's method, 0.23 for ROS2, and nothing for Washburn's law, where r is zero.
 */
final class StepError {
    /** However slow a piece of front is, it may err by this many of its cells in a step. */
    private static final double NEGLIGIBLE_CELLS = 0.05;

    private StepError() {}

    /** The error of a step over what is allowed, for the whole front or for the piece that fares worst. */
    static double of(State state, Ros2Stages stages, VolumeProjection projection) {
        MovingFront start = stages.start();
        double[] first = start.flowByPiece(stages.first()), second = stages.unhinderedSecondFlows();
        double[] layers = start.integrateByPiece(state.domain().background.sizes());
        double[] remaining = start.sumByPiece(stages.second().problem().front(), k -> 1);
        // Errors count against the wet volume, or against a layer a quarter of a cell thick while there is less.
        double layer = Arrays.stream(layers).sum(),
                volume = Math.max(state.regions().wetVolume(), layer / 4);
        if (volume == 0) return 0;
        double flowed = stages.step()
                * Math.max(stages.first().frontFlow(), stages.second().frontFlow());
        double
                tolerance =
                        state.model()
                                .tolerances
                                .stepTolerance(Math.max(layer / volume, state.model().resolution / state.model().span)),
                total = Math.min(projection.unplaced(), flowed),
                worst = 0;
        for (int p = 0; p < first.length; p++) {
            double flow = Math.max(Math.abs(first[p]), Math.abs(second[p]));
            if (flow == 0 || remaining[p] == 0) continue;
            double change = (second[p] - first[p]) / flow, error = change * change / 5 * flow * stages.step();
            total += error;
            // A slow piece beside a fast one is judged by the time that its error costs.
            double allowed = Math.max(2 * tolerance * flow * state.valves().elapsed(), NEGLIGIBLE_CELLS * layers[p]);
            worst = Math.max(worst, error / allowed);
        }
        return Math.max(worst, total / (tolerance * volume));
    }
}
