package wetfront.fem.time;

import java.util.Arrays;
import wetfront.fem.front.MovingFront;
import wetfront.fem.front.SweptCells;
import wetfront.fem.front.VolumeMatching;
import wetfront.fem.pressure.FrontNodes;
import wetfront.fem.pressure.PressureField;

/**
 * The end of a step: the volumes that flowed in its stages, and a front that has swept just those. Volumes are in m³.
 *
 * @param duration the length of the step, which is that of its stages unless the front jumped [s]
 * @param lag what flowed to each node and was swept elsewhere, which the next step takes up
 * @param given what came in through each boundary
 * @param gain what the front swept
 * @param unplaced what flowed to pieces of the front that could not take it, as far as a shorter step would help
 * @param correction how much was adjusted of what the stages gave: of the front, of the inflow and of the clock. Liquid that is
 *     taken from one place and given to another counts once
 * @param imbalance how much more the front should have swept, to balance the whole run
 */
record VolumeProjection(
        double duration,
        double[] levelSet,
        double[] lag,
        double[] given,
        double evaporated,
        double gain,
        double unplaced,
        double correction,
        double imbalance) {
    /** The volume that a step may leave unbalanced, as a share of the liquid: a fifth of what a run warns at. */
    static final double MOST_IMBALANCE = 2e-5;

    /**
     * P1 elements resolve {@link LocalConservation} to less than a tenth of a cell. Within this many cells of where that
     * puts the front, the stages' position stands, since it is of second order and exact for a plane.
     */
    private static final double RESOLVED = 0.1;

    /** That changes the fall at a node by at most this share, so that scaling can still move it. */
    private static final double MOST_CHANGE = 0.75;

    /** A volume that rounding could account for, as a share of the liquid. */
    private static final double NEGLIGIBLE = 1e-10;

    static VolumeProjection of(State state, Ros2Stages stages, double deadline) {
        MovingFront start = stages.start();
        double step = stages.step(), wetVolume = state.regions().wetVolume(), negligible = NEGLIGIBLE * wetVolume;
        double[] fall = stages.freeFall();
        SweptCells swept = SweptCells.downTo(start, lowest(stages, fall));
        double[] unadjusted = swept.byPiece(lowered(start, stages.fall()));
        LocalConservation conservation = LocalConservation.of(stages, swept, unadjusted);

        limit(stages, conservation.shortfall(), fall);
        VolumeMatching matching = new VolumeMatching(swept, fall, stages.maxFall(), stages.landed());
        double[] targets = Arrays.stream(conservation.volumes())
                .map(volume -> Math.max(0, volume))
                .toArray();
        VolumeMatching.Sweep sweep = matching.match(matching.unscaled(), targets, negligible);
        double unplaced = unplaced(stages, targets, sweep.gains(), negligible);

        PressureField first = stages.first(), second = stages.overran() ? first : stages.second();
        double[] given = conservation.inflows().clone(), atPressure = new double[given.length];
        double evaporated = step * (first.evaporation() + second.evaporation()) / 2, byRate = 0, byPressure = 0;
        boolean anyLimited = false;
        for (int b = 0; b < given.length; b++) {
            boolean limited = first.refused(b) != 0 || second.refused(b) != 0;
            anyLimited |= limited;
            if (state.model().boundary(b).control().isRate() && !limited) byRate += given[b];
            else atPressure[b] = given[b];
            byPressure += Math.abs(atPressure[b]);
        }
        double carried = state.balance().imbalance(wetVolume), wanted = sum(targets);
        // The inflow at a given rate is not ours to adjust, so the front has to take it all,
        // unless inlets at a pressure give enough to make up a correction of a per cent.
        boolean atGivenRate = byPressure <= 0.01 * byRate;
        if (atGivenRate) {
            wanted = sum(given) - evaporated + carried;
            sweep = matching.matchTotal(sweep, wanted, negligible);
        }
        // Two fronts that face each other across one cell close it at once. The clock then catches up with them.
        double gain = sweep.total(), flow = first.frontFlow();
        double extra = gain - wanted > MOST_IMBALANCE * wetVolume && flow > 0
                ? Math.min((gain - wanted) / flow, deadline - state.time() - step)
                : 0;
        for (int b = 0; b < given.length; b++) given[b] += extra * first.inflows()[b];
        evaporated += extra * first.evaporation();
        // At a given pressure, the flow stops when and where the front does. An inlet at its limit also settles what
        // its rate left open.
        if (!atGivenRate) {
            VolumeBalance.share(gain + evaporated - sum(given) - (anyLimited ? carried : 0), atPressure, given);
        }

        double ofInflow = 0, added = 0, removed = 0;
        if (!atGivenRate) {
            ofInflow = Math.abs(sum(given)
                    - step * (first.netInflow() + second.netInflow()) / 2
                    - extra * first.netInflow()
                    - stages.landedVolume());
        }
        for (int p = 0; p < targets.length; p++) {
            added += Math.max(0, sweep.gains()[p] - unadjusted[p]);
            removed += Math.max(0, unadjusted[p] - sweep.gains()[p]);
        }

        return new VolumeProjection(
                step + extra,
                sweep.levelSet(),
                conservation.lag(stages, swept, sweep.levelSet()),
                given,
                evaporated,
                gain,
                unplaced,
                Math.max(Math.max(added, removed), ofInflow) + extra * flow,
                carried + sum(given) - evaporated - gain);
    }

    /**
     * A shorter step does not help with what a piece is owed from before, nor where the level set is too steep for the
     * front to keep up, as in a pocket of one node. Those only count as a correction.
     */
    private static double unplaced(Ros2Stages stages, double[] targets, double[] gains, double negligible) {
        MovingFront start = stages.start();
        FrontNodes front = stages.first().problem().front();
        double[] fall = stages.freeFall(), flows = start.flowByPiece(stages.first());
        double[] possible = start.sumByPiece(
                front,
                k -> VolumeMatching.LARGEST_SCALE * front.freeCapacities[k] * front.crossings.interpolate(fall, k));
        double unplaced = 0;
        for (int p = 0; p < targets.length; p++) {
            unplaced += Math.max(
                    0, Math.min(targets[p], Math.min(stages.step() * flows[p], possible[p])) - gains[p] - negligible);
        }
        return unplaced;
    }

    private static double[] lowered(MovingFront start, double[] fall) {
        double[] level = start.fields().levelSet().clone();
        for (int node : start.nodes()) level[node] -= fall[node];
        return level;
    }

    /** The lowest that the level set can get. */
    private static double[] lowest(Ros2Stages stages, double[] fall) {
        double[] level = stages.start().fields().levelSet().clone();
        for (int node : stages.start().nodes()) {
            level[node] -= Math.max(
                    stages.advanced()[node],
                    Math.min(stages.maxFall()[node], 2 * VolumeMatching.LARGEST_SCALE * fall[node]));
        }
        return level;
    }

    /** Adds to the fall the part of the shortfall that is resolved. */
    private static void limit(Ros2Stages stages, double[] shortfall, double[] fall) {
        for (int node : stages.start().nodes()) {
            if (stages.landed()[node]) continue;
            double excess = Math.abs(shortfall[node])
                    - RESOLVED * stages.start().domain().size(node);
            fall[node] += Math.copySign(Math.max(0, Math.min(excess, MOST_CHANGE * fall[node])), shortfall[node]);
        }
    }

    private static double sum(double[] values) {
        return Arrays.stream(values).sum();
    }
}
