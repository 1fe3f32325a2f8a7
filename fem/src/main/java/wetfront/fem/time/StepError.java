package wetfront.fem.time;

import java.util.Arrays;
import wetfront.fem.front.MovingFront;

/**
 * The error of a step in the volume that it adds. The flow through a piece of front is the one quantity that is free of the
 * mesh's noise. If it differs between the stages by the share r, the error is about r²/5 of the piece's volume: 1/6 for
 * Heun's method, 0.23 for ROS2, and nothing for Washburn's law, where r is zero. That holds while the flow is smooth. Where
 * the front meets a wall or a corner it has a kink, and the trapezoid rule errs by a twelfth of the part of r that is new.
 *
 * @param size over what is allowed
 * @param trend r of the whole front over the length of the step [1/s]
 */
record StepError(double size, double trend) {
    static StepError of(State state, Ros2Stages stages, VolumeProjection projection) {
        MovingFront start = stages.start();
        double step = stages.step(),
                layer =
                        Arrays.stream(start.integrateByPiece(
                                        state.domain().background.sizes()))
                                .sum();
        // While there is next to no liquid, errors count against a layer one cell thick.
        double volume = Math.max(state.regions().wetVolume(), layer);
        double[] first = start.flowByPiece(stages.first()), second = stages.unhinderedSecondFlows();
        double[] remaining = start.sumByPiece(stages.second().problem().front(), k -> 1);
        double flow = Math.max(stages.first().frontFlow(), stages.second().frontFlow()), change = 0, smooth = 0;
        if (!(volume > 0 && flow > 0)) return new StepError(0, 0);
        for (int p = 0; p < first.length; p++) {
            double most = Math.max(Math.abs(first[p]), Math.abs(second[p]));
            if (most == 0 || remaining[p] == 0) continue;
            change += second[p] - first[p];
            smooth += (second[p] - first[p]) * (second[p] - first[p]) / most / 5;
        }
        double kink = Math.min(
                        Math.abs(change),
                        Math.abs(change - flow * step * state.control().trend()))
                / 12;

        double error = step * Math.max(smooth, kink) + projection.unplaced();
        // A front that has slowed down is judged by the time that its error costs. For Washburn's law the two agree.
        double scale =
                Math.max(layer, Math.min(volume, 2 * flow * (state.valves().elapsed() + step)));
        double tolerance = state.model()
                .tolerances
                .stepTolerance(Math.max(layer / volume, state.model().resolution / state.model().span));

        return new StepError(error / (tolerance * scale), change / (flow * step));
    }
}
