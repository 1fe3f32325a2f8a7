package wetfront.fem.time;

import java.util.Arrays;
import wetfront.fem.front.FrontSpeed;
import wetfront.fem.front.MovingFront;
import wetfront.fem.front.SweptCells;
import wetfront.fem.front.SweptMoments;
import wetfront.fem.pressure.FrontNodes;
import wetfront.fem.pressure.PressureField;
import wetfront.fem.pressure.WetProblem;

/**
 * Where the liquid of a step belongs. Smoothing the speed moves liquid along the front, and the stages see nothing of what
 * happens between them: a border crossed, a gap closed. So what flowed to each node of the wet mesh is set against what
 * was swept there, and the difference is let flow by Darcy's law, to the front or back to the inlets. The time integral of
 * the pressure then obeys the equation of Baiocchi's transform, on which a fill time depends, whatever the front did.
 *
 * @param shortfall how much further than the rest of its piece the level set should fall, beyond what the stages say,
 *     at each node of the band [m]
 * @param volumes what each piece of the front should sweep [m³]
 * @param inflows what came in through each boundary [m³]
 * @param owed what should be swept beyond the first stage, by the hat functions of the background [m³]; empty if that left no front
 * @param due the share of the lag that this step takes up
 */
record LocalConservation(double[] shortfall, double[] volumes, double[] inflows, double[] owed, double due) {
    /** For stages whose result would sweep these volumes. */
    static LocalConservation of(Ros2Stages stages, SweptCells swept, double[] planned) {
        MovingFront start = stages.start();
        double step = stages.step();
        double[] shortfall = new double[stages.speeds().length],
                inflows = stages.first().inflows().clone();
        if (stages.overran()) {
            double[] flows = start.flowByPiece(stages.first());
            return new LocalConservation(shortfall, times(step, flows), times(step, inflows), new double[0], 1);
        }
        PressureField second = stages.second();
        WetProblem problem = second.problem();
        FrontNodes front = problem.front();
        int[] nodes = front.crossings.nodes();
        double[] rest = beyondFirstStage(stages, swept, planned), taken = new double[front.size()];
        double[] loads =
                times(-1, SweptMoments.ofPores(start.domain(), start.fields().levelSet(), problem.cut()));
        double[] excess = new double[loads.length];
        double due = dueShare(stages);
        SweptMoments.addAtFront(stages.first().problem().cut().front(), firstVolumes(stages), problem.cut(), loads);
        SweptMoments.addFromBackground(times(due, start.fields().lag()), problem.cut(), front.areas, loads);
        for (int k = 0; k < front.size(); k++) {
            loads[nodes[k]] += step / 2 * front.poreAreas[k] * second.speeds()[k] - rest[k];
            // The stages' swept layers leave the pressure off by this much where the first ended.
            double first = front.normalValue(stages.advanced(), k), more = (step * second.speeds()[k] - first) / 2;
            excess[nodes[k]] = front.resistances[k] * more * (first + more / 2);
            taken[k] = front.capacities[k] * front.crossings.interpolate(stages.advanced(), k)
                    + step * front.poreAreas[k] * Math.abs(second.speeds()[k]);
        }
        double[] out = problem.solver().distribute(loads, excess, taken), falls = new double[front.size()];
        problem.releaseSolver();

        Arrays.setAll(falls, k -> front.freeCapacities[k] > 0 ? out[nodes[k]] / front.freeCapacities[k] : 0);
        boolean[] border = start.domain().border;
        problem.fit()
                .blur(
                        FrontSpeed.whereMoving(second, front.freeCapacities),
                        falls,
                        start.domain().model.tolerances.smoothing(),
                        node -> !border[node],
                        shortfall);
        FrontSpeed.holdStandingParts(second, shortfall);
        stages.spread(shortfall);
        for (int node : start.nodes()) {
            // A volume says how far to move only while the front stays in the cells where it was measured.
            double most = start.domain().reach(node);
            shortfall[node] = Math.max(-most, Math.min(most, shortfall[node]));
        }
        start.centre(shortfall);
        double[] volumes = start.sumByPiece(front, k -> out[nodes[k]]);
        Arrays.setAll(volumes, p -> volumes[p] + planned[p]);
        Arrays.setAll(inflows, b -> step * (inflows[b] + second.inflows()[b]) / 2);
        int[] ports = problem.conditions().ports;
        for (int node = 0; node < ports.length; node++) {
            if (ports[node] >= 0) inflows[ports[node]] -= out[node];
        }
        return new LocalConservation(
                shortfall,
                volumes,
                inflows,
                SweptMoments.onBackground(problem.cut(), k -> rest[k] + out[nodes[k]]),
                due);
    }

    /** What each node of the second stage's front has yet to sweep [m³]. The estimates are linear, and are made to add up. */
    private static double[] beyondFirstStage(Ros2Stages stages, SweptCells swept, double[] planned) {
        MovingFront start = stages.start();
        FrontNodes front = stages.second().problem().front();
        double[] remaining = stages.fall(), rest = new double[front.size()];
        for (int node : start.nodes()) remaining[node] -= stages.advanced()[node];
        Arrays.setAll(rest, k -> front.freeCapacities[k] * front.crossings.interpolate(remaining, k));
        double[] first = swept.byPiece(stages.second().problem().cut().level());
        double[] sums = start.sumByPiece(front, k -> rest[k]), sizes = start.sumByPiece(front, k -> Math.abs(rest[k]));
        for (int k = 0; k < rest.length; k++) {
            int p = start.pieces()[front.crossings.dryEnd(k)];
            if (sizes[p] > 0) rest[k] += (planned[p] - first[p] - sums[p]) * Math.abs(rest[k]) / sizes[p];
        }
        return rest;
    }

    /** A step takes up no more of the lag than it moves liquid itself, or a very short one would do little else. */
    private static double dueShare(Ros2Stages stages) {
        double lag = 0, moved = stages.step() * Math.abs(stages.first().frontFlow());
        for (double amount : stages.start().fields().lag()) lag += Math.abs(amount);
        return lag > moved ? moved / lag : 1;
    }

    /** What the first stage brings to each node of its front [m³]. */
    private static double[] firstVolumes(Ros2Stages stages) {
        PressureField first = stages.first();
        double[] volumes = new double[first.speeds().length];
        Arrays.setAll(volumes, k -> stages.step() / 2 * first.problem().front().poreAreas[k] * first.speeds()[k]);
        return volumes;
    }

    /** What is still owed to each node of the background once the front has ended at this level set [m³]. */
    double[] lag(Ros2Stages stages, SweptCells swept, double[] level) {
        if (stages.overran()) return new double[level.length];
        double[] lag = swept.moments(level, stages.second().problem().cut().level());
        MovingFront start = stages.start();
        int[] pieces = start.pieces();
        double[] sums = new double[start.pieceCount()],
                sizes = sums.clone(),
                centred = times(1 - due, start.fields().lag());
        for (int node : start.nodes()) {
            lag[node] += owed[node];
            sums[pieces[node]] += lag[node];
            sizes[pieces[node]] += Math.abs(lag[node]);
        }
        // What a piece as a whole did not take is settled with the inlets, so only what it misplaced is left.
        for (int node : start.nodes()) {
            if (lag[node] != 0) {
                centred[node] += lag[node] - sums[pieces[node]] * Math.abs(lag[node]) / sizes[pieces[node]];
            }
        }
        return centred;
    }

    private static double[] times(double factor, double[] values) {
        double[] products = new double[values.length];
        Arrays.setAll(products, i -> factor * values[i]);
        return products;
    }
}
