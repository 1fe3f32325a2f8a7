package wetfront.fem.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import wetfront.fem.assembly.WetSystem;
import wetfront.fem.front.DryRegions;
import wetfront.fem.front.FrontSpeed;
import wetfront.fem.front.Landing;
import wetfront.fem.front.MovingFront;
import wetfront.fem.model.MeshedCase;
import wetfront.fem.model.NodalFields;
import wetfront.fem.pressure.FrontNodes;
import wetfront.fem.pressure.Gas;
import wetfront.fem.pressure.ImplicitTerms;
import wetfront.fem.pressure.PressureField;
import wetfront.fem.pressure.StagnationField;
import wetfront.fem.pressure.WetProblem;
import wetfront.mesh.front.Cut;
import wetfront.mesh.front.Spread;

/**
 * The two stages of one try at a step: move the front with its present speeds, solve there, and move it from the start
 * again with the mean of the two. A node that the first move takes to an obstacle has landed, and stays.
 *
 * @param speeds of each node of the band in the first stage [m/s]
 * @param advanced how far that stage took each [m]
 * @param meanSpeeds of the two stages [m/s]
 * @param maxFall how far the level set may fall in this step [m]
 * @param spread from the corners of the cells that the first move ended in to the nodes of the band around them
 * @param fields those of the second stage, whose guesses hold its solution
 */
record Ros2Stages(
        MovingFront start,
        double step,
        PressureField first,
        PressureField second,
        double[] speeds,
        double[] advanced,
        double[] meanSpeeds,
        double[] maxFall,
        boolean[] landed,
        Spread spread,
        NodalFields fields) {
    /** The two moves differ by less than a cell, so the second reaches at least this many rings of nodes. */
    private static final int RINGS = 2;

    static Ros2Stages solve(State state, MovingFront start, double step) {
        Stages stages = new Stages(state, start, step);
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
        first.storeAsGuess(fields, null);
        System.arraycopy(speeds, 0, fields.speed(), 0, speeds.length);
        FrontSpeed second = stages.solveSecond(fields, speeds, advanced);
        second.storeAsGuess(fields, null);
        StagnationField next = second.pressure().stagnation();
        double[] speedChange = new double[level.length], heads = new double[level.length];
        double[] startHeads = start.stagnationHeads().values();
        int[] corners = next.problem().cut().front().corners();
        for (int node : corners) {
            speedChange[node] = second.values()[node] - speeds[node];
            heads[node] = next.cornerHeads().values()[node] - startHeads[node];
        }
        if (state.valves().varies()) addCompression(start.pressure().problem().gas(), next.problem(), heads);
        Spread spread = Spread.of(state.domain().background, corners, start.nodes(), RINGS, isNear(start, level));
        spread.fill(speedChange);
        spread.fill(heads);
        double[] meanSpeeds = new double[level.length], endSpeeds = fields.speed();
        for (int node : start.nodes()) {
            meanSpeeds[node] = speeds[node] + Math.max(speedChange[node], -speeds[node]) / 2;
            endSpeeds[node] = Math.max(0, speeds[node] + speedChange[node]);
            heads[node] += startHeads[node];
        }
        double[] maxFall = Landing.maxFall(start, first.pressure(), heads, node -> step * speeds[node], landed);
        return new Ros2Stages(
                start,
                step,
                first.pressure(),
                second.pressure(),
                speeds,
                advanced,
                meanSpeeds,
                maxFall,
                landed,
                spread,
                fields);
    }

    /** An obstacle that is followed has allowed for the compression of the gas already, so that is put back into its heads. */
    private static void addCompression(Gas before, WetProblem later, double[] heads) {
        Cut.Front crossings = later.cut().front();
        double[] rises = new double[crossings.size()], atCorners = new double[heads.length];
        for (int k = 0; k < rises.length; k++) {
            int dry = crossings.dryEnd(k);
            if (before.compressions()[before.regions()[dry]] > 0) {
                rises[k] = later.gas().pressureAt(dry) - before.pressureAt(dry);
            }
        }
        later.fit().mean(later.front().areas, rises, atCorners);
        for (int node : crossings.corners()) heads[node] += atCorners[node];
    }

    /** Flat cells put many rings within a cell size of the front. */
    private static IntPredicate isNear(MovingFront start, double[] level) {
        return node -> Math.abs(level[node]) < start.domain().stride(node);
    }

    /** Whether the first move left no front. No step is long enough to fill the domain, so the flow has not ended for that. */
    boolean overran() {
        return second.speeds().length == 0 && first.speeds().length > 0;
    }

    /** The pressure problems of the stages. */
    private record Stages(State state, MovingFront start, double step) {
        FrontSpeed solveFirst() {
            PressureField instant = start.pressure();
            double[] advanced = new double[start.bounds().length];
            ImplicitTerms implicit = StiffTerm.sum(
                    stiffTerms(state.regions()),
                    instant.problem().front(),
                    start.fields().speed(),
                    advanced,
                    step);
            if (state.valves().varies()) addRise(instant.problem().front(), implicit, 1, k -> false);
            PressureField stage =
                    PressureField.solve(instant.stagnation(), start.fields().head(), guessedSpeeds(), implicit);
            stage.problem().releaseSolver();
            return FrontSpeed.of(stage);
        }

        /**
         * The instant speeds are huge through a film and noisy in flat cells, so those of the last step are the better
         * guess. Starting from the instant solution saves iterations, but leaves the noise of very flat cells undamped.
         */
        private double[] guessedSpeeds() {
            double[] speeds = start.fields().speed().clone(),
                    last = state.fields().speed();
            for (int node : start.nodes()) {
                speeds[node] = last[node] > 0 && speeds[node] > 0 ? last[node] : speeds[node];
            }
            return speeds;
        }

        FrontSpeed solveSecond(NodalFields fields, double[] speeds, double[] advanced) {
            MeshedCase model = state.model();
            DryRegions regions =
                    model.hasGas() ? state.regions().at(state.domain(), fields.levelSet()) : state.regions();
            WetSystem system = start.pressure().problem().system().advancedTo(fields.levelSet(), state.time() + step);
            WetProblem problem = WetProblem.of(
                    system,
                    state.valves().open(),
                    regions.gas(model, state.time() + step, state.valves().varies()));
            StagnationField stagnation = StagnationField.solve(problem, fields);
            ImplicitTerms implicit = StiffTerm.sum(
                    stiffTerms(regions), problem.front(), start.fields().speed(), advanced, step);
            if (state.valves().varies()) {
                FrontNodes front = problem.front();
                IntPredicate follows = k -> front.closures[k].pins() || front.normalValue(speeds, k) <= 0;
                addRise(front, implicit, -1, follows);
                followObstacle(stagnation, speeds, implicit, follows);
            }
            return FrontSpeed.of(PressureField.solve(stagnation, fields.head(), fields.speed(), implicit));
        }

        private List<StiffTerm> stiffTerms(DryRegions now) {
            List<StiffTerm> terms = new ArrayList<>(List.of(StiffTerm.GRAVITY));
            if (state.regions().anyCompressed()) {
                terms.add(GasCompression.of(
                        start.pressure().stagnation(), state.valves().varies(), state.regions(), now));
            }
            return terms;
        }

        /**
         * ROS2's term in the time derivative of the inlets' pressure, without which a stiff front would lag behind a ramp
         * by most of a step. It counts as far as the step is stiff, and by the least rise, as a front cannot come back from too
         * much. A front that pins or stood follows its obstacle instead, and gets what it needs to keep up with that.
         *
         * @param sign 1 in the first stage and −1 in the second
         */
        private void addRise(FrontNodes front, ImplicitTerms implicit, int sign, IntPredicate follows) {
            MeshedCase model = state.model();
            double least = state.valves().rises(step, model.weightNorm).min().orElse(0);
            double most = state.valves().rises(step, model.weightNorm).max().orElse(0);
            for (int k = 0; k < front.size(); k++) {
                double impedance = implicit.impedances()[k],
                        stiffness = impedance / (impedance + front.resistances[k] * model.length);
                double rise = follows.test(k) ? 2 * most : front.closures[k].pins() ? 0 : sign * least;
                implicit.offsets()[k] -= StiffTerm.GAMMA * stiffness * rise;
            }
        }

        /**
         * The speed stays finite right up to the obstacle, so behind one that gives way slowly a front would stop and go
         * without end. It takes instead just the flow that keeps it on the obstacle.
         */
        private void followObstacle(
                StagnationField stagnation, double[] speeds, ImplicitTerms implicit, IntPredicate follows) {
            FrontNodes front = stagnation.problem().front();
            for (int k = 0; k < front.size(); k++) {
                if (!follows.test(k) || front.closures[k].creeps()) continue;
                double following = front.normalValue(speeds, k) + 2 * front.normalValue(stagnation.maxFall(), k) / step;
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

    /** How far it falls within its limits [m]. */
    double[] fall() {
        double[] fall = freeFall();
        for (int node : start.nodes()) fall[node] = Math.min(fall[node], maxFall[node]);
        return fall;
    }

    /**
     * What the front sweeps beyond the mean of its two flows, because parts of it land within the step [m³]. A piece that
     * goes only a share of its way takes that share of its flow.
     */
    double landedVolume() {
        double[] ways = start.integrateByPiece(fall()), rates = start.integrateByPiece(meanSpeeds);
        double[] before = start.flowByPiece(first), after = start.flowByPiece(second);
        double extra = 0;
        for (int p = 0; p < ways.length; p++) {
            double free = step * rates[p];
            extra += ways[p] < free ? (ways[p] / free - 1) * step * (before[p] + after[p]) / 2 : ways[p] - free;
        }
        return extra;
    }

    /** The flow through each piece in the second stage, had no node been stopped [m³/s]. Landing where it was foreseen is exact, not an error. */
    double[] unhinderedSecondFlows() {
        double[] lost = new double[speeds.length];
        for (int node : start.nodes()) {
            // A node that is all but at its obstacle stands in the second stage too.
            double way = Math.max(maxFall[node], (maxFall[node] + start.maxFall()[node]) / 2);
            if (advanced[node] < step * speeds[node] || step * meanSpeeds[node] >= 0.9 * way) {
                lost[node] = 2 * (speeds[node] - meanSpeeds[node]);
            }
        }
        double[] flows = start.flowByPiece(second), landings = start.integrateByPiece(lost);
        Arrays.setAll(flows, p -> flows[p] + landings[p]);
        return flows;
    }
}
