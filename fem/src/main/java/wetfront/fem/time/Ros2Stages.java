package wetfront.fem.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import wetfront.fem.assembly.WetSystem;
import wetfront.fem.front.DryRegions;
import wetfront.fem.front.FrontSpeed;
import wetfront.fem.front.MovingFront;
import wetfront.fem.model.MeshedCase;
import wetfront.fem.model.NodalFields;
import wetfront.fem.pressure.FrontNodes;
import wetfront.fem.pressure.ImplicitTerms;
import wetfront.fem.pressure.PressureField;
import wetfront.fem.pressure.StagnationField;
import wetfront.fem.pressure.WetProblem;
import wetfront.mesh.front.Spread;

/**
 * The two stages of one try at a step: move the front with its present speeds, solve there, and move it from the start
 * again with the mean of the two. A node that the first move takes to an obstacle has landed, and stays.
 *
 * @param second the same as the first, if the first move left no front
 * @param speeds of each node of the band in the first stage [m/s]
 * @param meanSpeeds of the two stages [m/s]
 * @param maxFall how far the level set may fall in this step [m]
 * @param fields those of the second stage, whose guesses hold its solution
 */
@SuppressWarnings("ReferenceEquality")
record Ros2Stages(
        MovingFront start,
        double step,
        PressureField first,
        PressureField second,
        double[] speeds,
        double[] meanSpeeds,
        double[] maxFall,
        boolean[] landed,
        NodalFields fields) {
    /** The two moves differ by less than a cell, so this many rings of nodes hold all that the second can reach. */
    private static final int RINGS = 2;

    static Ros2Stages solve(State state, MovingFront start, double step, boolean implicitGravity) {
        Stages stages = new Stages(state, start, step, implicitGravity);
        FrontSpeed first = stages.solveFirst();
        double[] speeds = first.values().clone(),
                level = start.fields().levelSet().clone();
        start.narrowBand().band().extend(speeds);
        double[] advanced = new double[level.length];
        boolean[] landed = new boolean[level.length];
        for (int node : start.nodes()) {
            advanced[node] = Math.min(step * speeds[node], start.maxFall()[node]);
            landed[node] = step * speeds[node] > start.maxFall()[node];
            level[node] -= advanced[node];
        }
        NodalFields fields = start.fields().withLevelSet(level);
        FrontSpeed second = stages.solveSecond(fields, speeds, advanced);
        second.storeAsGuess(fields, null);
        StagnationField next = second.pressure().stagnation();
        double[] speedChange = new double[level.length], heads = new double[level.length];
        int[] corners = next.problem().cut().front().corners();
        for (int node : corners) {
            speedChange[node] = second.values()[node] - speeds[node];
            heads[node] = next.cornerHeads()[node] - start.stagnationHeads()[node];
        }
        Spread.rings(state.domain().background, corners, start.nodes(), RINGS, speedChange, heads);
        double[] meanSpeeds = new double[level.length], endSpeeds = fields.speed();
        for (int node : start.nodes()) {
            meanSpeeds[node] = speeds[node] + Math.max(speedChange[node], -speeds[node]) / 2;
            endSpeeds[node] = Math.max(0, speeds[node] + speedChange[node]);
            heads[node] += start.stagnationHeads()[node];
        }
        // An obstacle that gives way is followed to where it ends up. One that closes in is met half way.
        double[] maxFall = start.maxFallAt(heads);
        for (int node : start.nodes()) {
            maxFall[node] = Math.max(maxFall[node], (maxFall[node] + start.maxFall()[node]) / 2);
        }
        // No step is long enough to fill the domain. If the first move does so all the same, the flow has not ended.
        PressureField last = corners.length == 0 ? first.pressure() : second.pressure();
        return new Ros2Stages(start, step, first.pressure(), last, speeds, meanSpeeds, maxFall, landed, fields);
    }

    /** The pressure problems of the stages. */
    private record Stages(State state, MovingFront start, double step, boolean implicitGravity) {
        FrontSpeed solveFirst() {
            PressureField instant = start.pressure();
            double[] advanced = new double[start.bounds().length];
            List<StiffTerm> terms = stiffTerms(state.regions());
            ImplicitTerms implicit = StiffTerm.sum(terms, instant.problem().front(), advanced, step);
            PressureField stage =
                    terms.isEmpty() ? instant : PressureField.solve(instant.stagnation(), start.fields(), implicit);
            stage = shortWaves().damp(stage, start.fields(), implicit, advanced);
            stage.problem().releaseSolver();
            return stage == instant ? start.speed() : FrontSpeed.of(stage);
        }

        FrontSpeed solveSecond(NodalFields fields, double[] speeds, double[] advanced) {
            MeshedCase model = state.model();
            DryRegions regions =
                    model.hasGas() ? state.regions().at(state.domain(), fields.levelSet()) : state.regions();
            WetSystem system = start.pressure().problem().system().advancedTo(fields.levelSet(), state.time() + step);
            WetProblem problem = WetProblem.of(system, state.inlets().open(), regions.gasPressures(model));
            StagnationField stagnation = StagnationField.solve(problem, fields);
            ImplicitTerms implicit = StiffTerm.sum(stiffTerms(regions), problem.front(), advanced, step);
            if (state.inlets().varies()) followObstacle(stagnation, speeds, implicit);
            PressureField stage =
                    shortWaves().damp(PressureField.solve(stagnation, fields, implicit), fields, implicit, advanced);
            problem.releaseSolver();
            return FrontSpeed.of(stage);
        }

        private List<StiffTerm> stiffTerms(DryRegions now) {
            List<StiffTerm> terms = new ArrayList<>();
            if (implicitGravity) terms.add(StiffTerm.GRAVITY);
            if (state.regions().anyCompressed()) {
                terms.add(GasCompression.of(start.pressure().problem().front(), state.regions(), now));
            }
            return terms;
        }

        private ShortWaves shortWaves() {
            return new ShortWaves(start, step, state.fields().speed());
        }

        /**
         * The speed stays finite right up to the obstacle, so behind one that gives way slowly a front would stop and go
         * without end. It takes instead just the flow that keeps it on the obstacle.
         */
        private void followObstacle(StagnationField stagnation, double[] speeds, ImplicitTerms implicit) {
            FrontNodes front = stagnation.problem().front();
            for (int k = 0; k < front.size(); k++) {
                if (!front.closures[k].pins()) continue;
                double following = front.crossings.interpolate(speeds, k)
                        + 2 * front.crossings.interpolate(stagnation.maxFall(), k) / step;
                implicit.caps()[k] = Math.min(implicit.caps()[k], following);
            }
        }
    }

    /** How far the level set would fall with no limit [m]. */
    double[] freeFall() {
        double[] fall = new double[speeds.length];
        for (int node : start.nodes()) fall[node] = step * (landed[node] ? speeds[node] : meanSpeeds[node]);
        return fall;
    }

    /** The volume that each piece sweeps over what its mean speeds say. It differs from 1 where nodes land. */
    double[] landedShares() {
        double[] limited = freeFall(), free = new double[limited.length];
        for (int node : start.nodes()) {
            limited[node] = Math.min(limited[node], maxFall[node]);
            free[node] = step * meanSpeeds[node];
        }
        double[] shares = start.integrateByPiece(limited), wholes = start.integrateByPiece(free);
        for (int p = 0; p < shares.length; p++) shares[p] = wholes[p] > 0 ? shares[p] / wholes[p] : 1;
        return shares;
    }

    /** The flow through the front in the second stage, had no node been stopped [m³/s]. Landing is exact, not an error. */
    double unhinderedSecondFlow() {
        double[] lost = new double[speeds.length];
        for (int node : start.nodes()) {
            boolean stopped = landed[node] || step * meanSpeeds[node] >= 0.99 * maxFall[node];
            if (stopped) lost[node] = 2 * (speeds[node] - meanSpeeds[node]);
        }
        return (second == first ? 0 : second.frontFlow())
                + Arrays.stream(start.integrateByPiece(lost)).sum();
    }

    /**
     * When a point whose level fell from {@code before} to {@code after} became wet, as a share of the step. The time
     * taken is quadratic in the distance covered and starts at the given speed, which is exact for Washburn's law.
     */
    double crossing(double before, double after, double speed) {
        double share = before / (before - after);
        double slope = speed > 0 ? Math.min(2, (before - after) / (speed * step)) : 2;
        return share * (slope + (1 - slope) * share);
    }
}
