package wetfront.fem.front;

import static wetfront.mesh.front.Background.FAR;

import org.jspecify.annotations.Nullable;
import wetfront.fem.model.NodalFields;
import wetfront.fem.pressure.FrontNodes;
import wetfront.fem.pressure.PressureField;
import wetfront.fem.pressure.StagnationField;
import wetfront.fem.pressure.WetProblem;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.Band;
import wetfront.mesh.front.Cut;
import wetfront.mesh.front.Indices;

/**
 * The speed that a pressure field gives the level set.
 *
 * @param values smoothed, at the corners of crossed cells, as a field of the background in the units of the level set [m/s]
 */
public record FrontSpeed(PressureField pressure, double[] values) {
    /**
     * Standing nodes are left out of the fit, so that they do not slow their moving neighbours, and then scale it down
     * at their own corners. Those that stand on a barrier are a wall, and do not even do that.
     */
    public static FrontSpeed of(PressureField pressure) {
        WetProblem problem = pressure.problem();
        FrontNodes front = problem.front();
        boolean[] border = problem.domain().border;
        double[] rates = new double[front.size()], smoothed = new double[border.length];
        for (int k = 0; k < rates.length; k++) rates[k] = pressure.speeds()[k] * front.stretch(k);
        int rounds = problem.domain().model.tolerances.smoothing();
        problem.fit().smooth(whereMoving(pressure, front.capacities), rates, rounds, border, smoothed);
        holdStandingParts(pressure, smoothed);
        restore(pressure, rates, smoothed);
        return new FrontSpeed(pressure, smoothed);
    }

    /**
     * Smoothing takes liquid from where the speed peaks. What it missed is spread twice as widely and put back (Tukey's
     * twicing), so each stretch of front keeps its own flow while the short waves stay damped.
     */
    private static void restore(PressureField pressure, double[] rates, double[] smoothed) {
        WetProblem problem = pressure.problem();
        FrontNodes front = problem.front();
        boolean[] border = problem.domain().border;
        double[] missed = new double[rates.length], more = new double[smoothed.length];
        Parallel.forRange(missed.length, (from, to) -> {
            for (int k = from; k < to; k++) missed[k] = rates[k] - front.crossings.interpolate(smoothed, k);
        });
        problem.fit()
                .blur(
                        whereMoving(pressure, front.capacities),
                        missed,
                        2 * problem.domain().model.tolerances.smoothing(),
                        border,
                        more);
        holdStandingParts(pressure, more);
        for (int node : front.crossings.corners()) {
            smoothed[node] += Math.max(-smoothed[node] / 2, Math.min(smoothed[node] / 2, more[node]));
        }
    }

    /** These values at the front nodes that move, and zero at the others. */
    public static double[] whereMoving(PressureField pressure, double[] values) {
        double[] result = new double[values.length];
        for (int k = 0; k < result.length; k++) result[k] = pressure.moving()[k] ? values[k] : 0;
        return result;
    }

    /** Scales a field at each corner of a crossed cell by the share of its front that moves. */
    public static void holdStandingParts(PressureField pressure, double[] field) {
        WetProblem problem = pressure.problem();
        FrontNodes front = problem.front();
        if (Indices.count(pressure.moving()) == front.size()) return;
        double[] weights = new double[front.size()],
                movers = new double[front.size()],
                shares = new double[field.length];
        for (int k = 0; k < weights.length; k++) {
            movers[k] = pressure.moving()[k] ? 1 : 0;
            if (pressure.moving()[k] || problem.cut().level()[front.crossings.dryEnd(k)] < FAR) {
                weights[k] = front.capacities[k];
            }
        }
        problem.fit().mean(weights, movers, shares);
        for (int node : front.crossings.corners()) field[node] *= Math.max(0, shares[node]);
    }

    /** At a front node [m/s]. */
    public double at(int k) {
        return pressure.problem().front().normalValue(values, k);
    }

    /**
     * Writes this solution into the guesses of the fields: at the wet nodes, and carried on to the dry ones of the band
     * or, with no band, to the dry corners of crossed cells.
     */
    public void storeAsGuess(NodalFields fields, @Nullable Band band) {
        WetProblem problem = pressure.problem();
        Cut cut = problem.cut();
        int[] nodes = band == null ? cut.front().corners() : band.nodes();
        double[] level = fields.levelSet(), frontHead = new double[level.length];
        double[] frontStagnation = new double[level.length], gradients = new double[level.length];
        double[] head = fields.head(), speed = fields.speed(), stagnationGuess = fields.stagnation();
        problem.fit()
                .mean(
                        problem.front().areas,
                        Indices.pick(pressure.head(), cut.front().nodes()),
                        frontHead);
        double[] stagnation = pressure.stagnation().head().clone();
        for (int node = 0; node < stagnation.length; node++) {
            if (stagnation[node] >= StagnationField.UNBOUNDED) stagnation[node] = 0;
        }
        problem.fit()
                .mean(
                        problem.front().areas,
                        Indices.pick(stagnation, cut.front().nodes()),
                        frontStagnation);
        for (int node : cut.front().corners()) {
            speed[node] = values[node];
            gradients[node] = values[node]
                    * problem.system()
                            .coefficients()
                            .typicalResistance(problem.domain().background.tags()[node]);
        }
        if (band != null) {
            double[][] carried = {frontHead, frontStagnation, gradients, speed};
            Parallel.forEach(carried.length, i -> band.extend(carried[i]));
        }
        for (int node : nodes) {
            head[node] = frontHead[node] - (level[node] < FAR ? gradients[node] * level[node] : 0);
            stagnationGuess[node] = frontStagnation[node];
        }
        cut.store(pressure.head(), head);
        cut.store(stagnation, stagnationGuess);
    }
}
