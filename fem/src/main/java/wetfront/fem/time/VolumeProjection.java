package wetfront.fem.time;

import java.util.Arrays;
import wetfront.fem.front.MovingFront;
import wetfront.fem.front.VolumeMatching;

/**
 * The end of a step: the volumes that flowed in its stages, and a front that has swept just those. Volumes are in m³.
 *
 * @param duration the length of the step, which is that of its stages unless the front jumped [s]
 * @param given what came in through each boundary
 * @param gain what the front swept
 * @param correction how much scaling changed that
 * @param imbalance how much more it should have swept, to balance the whole run
 */
record VolumeProjection(
        double duration,
        double[] levelSet,
        double[] given,
        double evaporated,
        double gain,
        double correction,
        double imbalance) {
    /** The volume that a step may leave unbalanced, as a share of the liquid. */
    static final double MOST_IMBALANCE = 2e-5;

    static VolumeProjection of(State state, Ros2Stages stages, double deadline) {
        MovingFront start = stages.start();
        double step = stages.step(), wetVolume = state.regions().wetVolume();
        double[] given = new double[stages.first().inflows().length];
        double[] givenAtPressure = new double[given.length];
        double atRate = 0, atPressure = 0;
        for (int b = 0; b < given.length; b++) {
            given[b] = step * (stages.first().inflows()[b] + stages.second().inflows()[b]) / 2;
            if (state.model().boundary(b).control().isRate()) {
                atRate += given[b];
            } else {
                givenAtPressure[b] = given[b];
                atPressure += Math.abs(given[b]);
            }
        }
        double lost = step * (stages.first().evaporation() + stages.second().evaporation()) / 2;
        double net = Arrays.stream(given).sum() - lost,
                carried = state.balance().imbalance(wetVolume);

        double[] before = start.flowByPiece(stages.first()), after = start.flowByPiece(stages.second());
        double[] landed = stages.landedShares(),
                targets = new double[landed.length],
                scales = new double[landed.length];
        boolean steady = atRate == 0 && !state.inlets().varies();
        for (int p = 0; p < targets.length; p++) {
            scales[p] = steady && landed[p] == 1 ? slowing(before[p], after[p]) : 1;
            targets[p] = Math.max(0, landed[p] * scales[p] * step * (before[p] + after[p]) / 2);
        }
        VolumeMatching matching = VolumeMatching.of(start, stages.freeFall(), stages.maxFall(), stages.landed());
        double negligible = 1e-10 * wetVolume;
        matching.match(targets, scales, negligible);
        boolean atGivenRate = atPressure <= 0.01 * atRate;
        if (atGivenRate) matching.matchTotal(net + carried, scales, negligible);

        // Two fronts that face each other across one cell close it at once. The clock then catches up with them.
        double jump = matching.total()
                - (atGivenRate ? net + carried : Arrays.stream(targets).sum());
        double flow = stages.first().frontFlow();
        double extra = jump > MOST_IMBALANCE * wetVolume && flow > 0
                ? Math.min(jump / flow, deadline - state.time() - step)
                : 0;
        for (int b = 0; b < given.length; b++) {
            given[b] += extra * stages.first().inflows()[b];
        }
        double evaporated = lost + extra * stages.first().evaporation();
        // At a given pressure, the flow stops when and where the front does.
        if (!atGivenRate) {
            VolumeBalance.share(
                    matching.total() + evaporated - Arrays.stream(given).sum(), givenAtPressure, given);
        }
        double gain = matching.total(),
                imbalance = carried + Arrays.stream(given).sum() - evaporated - gain;
        return new VolumeProjection(
                step + extra, matching.level, given, evaporated, gain, matching.correction, imbalance);
    }

    /**
     * The volume of a step over what the trapezoidal rule gives, if 1/Q is linear in the volume. That too is of second
     * order, and it is exact for the start of Washburn's law, where Q is unbounded.
     */
    private static double slowing(double before, double after) {
        if (!(before > after && after > 0)) return 1;
        double ratio = before / after;
        return 4 / ((1 + Math.sqrt(2 * ratio - 1)) * (1 + 1 / ratio));
    }
}
