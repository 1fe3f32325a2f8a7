package wetfront.fem.front;

import static wetfront.mesh.front.Background.FAR;

import org.jspecify.annotations.Nullable;
import wetfront.fem.model.NodalFields;
import wetfront.fem.pressure.FrontNodes;
import wetfront.fem.pressure.PressureField;
import wetfront.fem.pressure.StagnationField;
import wetfront.fem.pressure.WetProblem;
import wetfront.mesh.front.Band;
import wetfront.mesh.front.Cut;
import wetfront.mesh.front.Indices;

/**
 * The speed that a pressure field gives the level set.
 *
 * @param values smoothed, at the corners of crossed cells, as a field of the background [m/s]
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
        double[] weights = front.poreAreas.clone(), movers = new double[weights.length];
        boolean all = true;
        for (int k = 0; k < weights.length; k++) {
            if (pressure.moving()[k]) movers[k] = 1;
            else weights[k] = 0;
            all &= pressure.moving()[k];
        }
        double[] smoothed = new double[border.length];
        int rounds = problem.domain().model.tolerances.smoothing();
        problem.fit().smooth(weights, pressure.speeds(), rounds, node -> !border[node], smoothed);
        if (all) return new FrontSpeed(pressure, smoothed);
        double[] shares = new double[border.length];
        for (int k = 0; k < weights.length; k++) {
            if (problem.cut().level()[front.crossings.dryEnd(k)] < FAR) weights[k] = front.poreAreas[k];
        }
        problem.fit().mean(weights, movers, shares);
        for (int node : front.crossings.corners()) smoothed[node] *= Math.max(0, shares[node]);
        return new FrontSpeed(pressure, smoothed);
    }

    /** At a front node [m/s]. */
    public double at(int k) {
        return pressure.problem().cut().front().interpolate(values, k);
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
                    * problem.domain()
                            .model
                            .materials
                            .get(pressure.stagnation().materials()[node])
                            .resistance();
        }
        if (band != null) {
            for (double[] field : new double[][] {frontHead, frontStagnation, gradients, speed}) band.extend(field);
        }
        for (int node : nodes) {
            head[node] = frontHead[node] - (level[node] < FAR ? gradients[node] * level[node] : 0);
            stagnationGuess[node] = frontStagnation[node];
        }
        cut.store(pressure.head(), head);
        cut.store(stagnation, stagnationGuess);
    }
}
