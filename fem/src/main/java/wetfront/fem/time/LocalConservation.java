package wetfront.fem.time;

import java.util.Arrays;
import wetfront.fem.front.FrontSpeed;
import wetfront.fem.front.MovingFront;
import wetfront.fem.front.SweptCells;
import wetfront.fem.front.SweptMoments;
import wetfront.fem.pressure.FrontNodes;
import wetfront.fem.pressure.PressureField;
import wetfront.fem.pressure.WetProblem;
import wetfront.mesh.front.Cut;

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
        int[] nodes = problem.front().crossings.nodes();
        double due = dueShare(stages);
        double[] rest = beyondFirstStage(stages, swept, planned);
        double[] out = problem.solver().distribute(loads(stages, rest, due), excess(stages), taken(stages));
        problem.releaseSolver();
        findShortfall(stages, out, shortfall);
        double[] volumes = start.sumByPiece(problem.front(), k -> out[nodes[k]]);
        Arrays.setAll(volumes, p -> volumes[p] + planned[p]);
        Arrays.setAll(inflows, b -> step * (inflows[b] + second.inflows()[b]) / 2);
        takeBack(problem.conditions().ports, out, inflows);
        return new LocalConservation(
                shortfall,
                volumes,
                inflows,
                SweptMoments.onBackground(problem.cut(), k -> rest[k] + out[nodes[k]]),
                due);
    }

    /** What flowed to each node of the second stage's wet mesh, less what is swept there [m³]. */
    private static double[] loads(Ros2Stages stages, double[] rest, double due) {
        MovingFront start = stages.start();
        PressureField second = stages.second();
        FrontNodes front = second.problem().front();
        Cut cut = second.problem().cut();
        double[] loads =
                times(-1, SweptMoments.ofPores(start.domain(), start.fields().levelSet(), cut));
        SweptMoments.addAtFront(
                stages.first().problem().cut().front(), halfStepVolumes(stages.first(), stages.step()), cut, loads);
        SweptMoments.addFromBackground(times(due, start.fields().lag()), cut, front.areas, loads);
        double[] late = halfStepVolumes(second, stages.step());
        for (int k = 0; k < late.length; k++) loads[cut.front().nodes()[k]] += late[k] - rest[k];
        return loads;
    }

    /** The stages' swept layers leave the time integral of the pressure off by this much where the first ended, their weight aside [Pa s]. */
    private static double[] excess(Ros2Stages stages) {
        PressureField second = stages.second();
        FrontNodes front = second.problem().front();
        double[] excess = new double[second.head().length];
        for (int k = 0; k < front.size(); k++) {
            double first = front.normalValue(stages.advanced(), k),
                    more = (stages.step() * second.speeds()[k] - first) / 2;
            excess[front.crossings.nodes()[k]] = front.resistances[k] * more * (first + more / 2);
        }
        return excess;
    }

    /** What the two stages bring to each node of the second's front [m³]. */
    private static double[] taken(Ros2Stages stages) {
        PressureField second = stages.second();
        FrontNodes front = second.problem().front();
        double[] taken = new double[front.size()];
        for (int k = 0; k < taken.length; k++) {
            taken[k] = front.capacities[k] * front.crossings.interpolate(stages.advanced(), k)
                    + stages.step() * front.poreAreas[k] * Math.abs(second.speeds()[k]);
        }
        return taken;
    }

    /** Turns the volumes that come out at the front into a fall of the level set. */
    private static void findShortfall(Ros2Stages stages, double[] out, double[] shortfall) {
        MovingFront start = stages.start();
        PressureField second = stages.second();
        FrontNodes front = second.problem().front();
        double[] falls = new double[front.size()];
        Arrays.setAll(
                falls,
                k -> front.freeCapacities[k] > 0 ? out[front.crossings.nodes()[k]] / front.freeCapacities[k] : 0);
        boolean[] border = start.domain().border;
        second.problem()
                .fit()
                .blur(
                        FrontSpeed.whereMoving(second, front.freeCapacities),
                        falls,
                        start.domain().model.tolerances.smoothing(),
                        border,
                        shortfall);
        FrontSpeed.holdStandingParts(second, shortfall);
        stages.spread().fill(shortfall);
        keepWithinReach(start, shortfall);
        start.centre(shortfall);
    }

    /** A volume says how far to move only while the front stays in the cells where it was measured. */
    private static void keepWithinReach(MovingFront start, double[] shortfall) {
        for (int node : start.nodes()) {
            double most = start.domain().reach(node);
            shortfall[node] = Math.max(-most, Math.min(most, shortfall[node]));
        }
    }

    /** What comes out at an inlet did not flow in. */
    private static void takeBack(int[] ports, double[] out, double[] inflows) {
        for (int node = 0; node < ports.length; node++) {
            if (ports[node] >= 0) inflows[ports[node]] -= out[node];
        }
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

    /** What a stage brings to each node of its front [m³]. */
    private static double[] halfStepVolumes(PressureField stage, double step) {
        double[] volumes = new double[stage.speeds().length],
                areas = stage.problem().front().poreAreas;
        for (int k = 0; k < volumes.length; k++) volumes[k] = step / 2 * areas[k] * stage.speeds()[k];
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
        for (int i = 0; i < products.length; i++) products[i] = factor * values[i];
        return products;
    }
}
