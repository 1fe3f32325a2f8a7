package wetfront.fem.engine;

import java.util.Arrays;

/** The end of a step: the volumes that flowed during an {@link Attempt}, and a front that has swept just those. */
final class Arrival {
    /** The volume that a step may leave unbalanced, as a share of the liquid. */
    static final double MOST_DEBT = 2e-5;

    /** The length of the step, which is the attempt's unless the front jumped [s]. */
    final double duration;
    /** The level after the step. */
    final double[] level;
    /** What came in through each boundary [m³]. */
    final double[] given;
    /** [m³] */
    final double evaporated;
    /** What the front swept [m³]. */
    final double gain;
    /** How much scaling changed that [m³]. */
    final double correction;
    /** How much more it should have swept, to balance the whole run [m³]. */
    final double debt;

    Arrival(State state, Attempt attempt, double deadline) {
        Departure start = attempt.start;
        double step = attempt.step, wetVolume = state.regions.wetVolume();
        given = new double[attempt.first.inflows.length];
        double[] yielding = new double[given.length];
        double atRate = 0, atPressure = 0;
        for (int b = 0; b < given.length; b++) {
            given[b] = step * (attempt.first.inflows[b] + attempt.second.inflows[b]) / 2;
            if (state.model.boundary(b).control().isRate()) {
                atRate += given[b];
            } else {
                yielding[b] = given[b];
                atPressure += Math.abs(given[b]);
            }
        }
        double lost = step * (attempt.first.evaporation + attempt.second.evaporation) / 2;
        double net = Arrays.stream(given).sum() - lost, owed = state.ledger.debt(wetVolume);

        double[] before = start.flowByPiece(attempt.first), after = start.flowByPiece(attempt.second);
        double[] landings = attempt.landings(),
                targets = new double[landings.length],
                scales = new double[landings.length];
        boolean steady = atRate == 0 && !state.ledger.varies(state.time);
        for (int p = 0; p < targets.length; p++) {
            scales[p] = steady && landings[p] == 1 ? slowing(before[p], after[p]) : 1;
            targets[p] = Math.max(0, landings[p] * scales[p] * step * (before[p] + after[p]) / 2);
        }
        Displacement displacement = new Displacement(start, attempt.wish, attempt.room, attempt.landed);
        double negligible = 1e-10 * wetVolume;
        displacement.match(targets, scales, negligible);
        boolean atGivenRate = atPressure <= 0.01 * atRate;
        if (atGivenRate) displacement.matchTotal(net + owed, scales, negligible);

        // Two fronts that face each other across one cell close it at once. The clock then catches up with them.
        double jump = displacement.total()
                - (atGivenRate ? net + owed : Arrays.stream(targets).sum());
        double flow = attempt.first.frontFlow;
        double extra =
                jump > MOST_DEBT * wetVolume && flow > 0 ? Math.min(jump / flow, deadline - state.time - step) : 0;
        for (int b = 0; b < given.length; b++) given[b] += extra * attempt.first.inflows[b];
        duration = step + extra;
        evaporated = lost + extra * attempt.first.evaporation;
        // At a given pressure, the flow stops when and where the front does.
        if (!atGivenRate) {
            Ledger.share(
                    displacement.total() + evaporated - Arrays.stream(given).sum(), yielding, given);
        }
        level = displacement.level;
        gain = displacement.total();
        correction = displacement.correction;
        debt = owed + Arrays.stream(given).sum() - evaporated - gain;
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
