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
 */
record LocalConservation(double[] shortfall, double[] volumes, double[] inflows) {
    static LocalConservation of(Ros2Stages stages, SweptCells swept) {
        MovingFront start = stages.start();
        double step = stages.step();
        double[] shortfall = new double[stages.speeds().length],
                inflows = stages.first().inflows().clone();
        if (stages.overran()) {
            double[] flows = start.flowByPiece(stages.first());
            return new LocalConservation(shortfall, times(step, flows), times(step, inflows));
        }
        PressureField second = stages.second();
        WetProblem problem = second.problem();
        FrontNodes front = problem.front();
        int[] nodes = front.crossings.nodes();
        double[] remaining = stages.fall(), rest = new double[front.size()], taken = new double[front.size()];
        for (int node : start.nodes()) remaining[node] -= stages.advanced()[node];
        double[] loads =
                times(-1, SweptMoments.ofPores(start.domain(), start.fields().levelSet(), problem.cut()));
        double[] excess = new double[loads.length];
        // A step takes up no more of the lag than it moves the front, so that it vanishes with the step.
        double[] lag = start.fields().lag(), due = new double[lag.length];
        for (int node : start.nodes()) {
            due[node] = Math.max(-stages.advanced()[node], Math.min(stages.advanced()[node], lag[node]));
        }
        SweptMoments.addAtFront(
                stages.first().problem().cut().front(), firstVolumes(stages, due), problem.cut(), loads);
        for (int k = 0; k < front.size(); k++) {
            rest[k] = front.freeCapacities[k] * front.crossings.interpolate(remaining, k);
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
            double owed = shortfall[node] + (stages.meanSpeeds()[node] > 0 ? lag[node] - due[node] : 0),
                    most = start.domain().reach(node);
            shortfall[node] = Math.max(-most, Math.min(most, owed));
        }
        start.centre(shortfall);
        double[] volumes = swept.byPiece(problem.cut().level()),
                more = start.sumByPiece(front, k -> rest[k] + out[nodes[k]]);
        Arrays.setAll(volumes, p -> volumes[p] + more[p]);
        Arrays.setAll(inflows, b -> step * (inflows[b] + second.inflows()[b]) / 2);
        int[] ports = problem.conditions().ports;
        for (int node = 0; node < ports.length; node++) {
            if (ports[node] >= 0) inflows[ports[node]] -= out[node];
        }
        return new LocalConservation(shortfall, volumes, inflows);
    }

    /** What the first stage brings to each node of its front, and what earlier steps still owe there [m³]. */
    private static double[] firstVolumes(Ros2Stages stages, double[] lag) {
        MovingFront start = stages.start();
        FrontNodes front = stages.first().problem().front();
        double[] weights = FrontSpeed.whereMoving(stages.first(), front.freeCapacities);
        double[] owed = start.sumByPiece(front, k -> weights[k] * front.crossings.interpolate(lag, k));
        double[] totals = start.sumByPiece(front, k -> weights[k]), volumes = new double[front.size()];
        for (int k = 0; k < volumes.length; k++) {
            // Each piece has swept its own volume, so what one part lags by, the others lead.
            int piece = start.pieces()[front.crossings.dryEnd(k)];
            double behind = weights[k] > 0 ? front.crossings.interpolate(lag, k) - owed[piece] / totals[piece] : 0;
            volumes[k] = stages.step() / 2 * front.poreAreas[k] * stages.first().speeds()[k] + weights[k] * behind;
        }
        return volumes;
    }

    private static double[] times(double factor, double[] values) {
        double[] products = new double[values.length];
        Arrays.setAll(products, i -> factor * values[i]);
        return products;
    }
}
