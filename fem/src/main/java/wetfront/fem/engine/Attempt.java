package wetfront.fem.engine;

import java.util.Arrays;
import wetfront.fem.engine.Profile.Phase;
import wetfront.mesh.front.Spread;

/**
 * One try at a step of Heun's method: move the front with its present speeds, solve there, and move it from the start
 * again with the mean of the two. A node that the first move takes to an obstacle has landed, and stays.
 */
final class Attempt {
    /** The two moves differ by less than a cell, so this many rings of nodes hold all that the second can reach. */
    private static final int RINGS = 2;

    final Departure start;
    final double step;
    final Flow first;
    final Flow second;
    /** The speed of each node of the band in the first stage [m/s]. */
    final double[] speeds;
    /** The mean speed of the two stages [m/s]. */
    final double[] meanSpeeds;
    /** How far each node's level may fall in this step [m]. */
    final double[] room;

    /** The fall that each would have with no limit [m]. */
    final double[] wish;

    final boolean[] landed;
    /** The fields of the second stage, whose guesses hold its solution. */
    final Fields stage;

    private final boolean overran;

    Attempt(State state, Departure start, double step, boolean implicitGravity, Profile profile) {
        this.start = start;
        this.step = step;
        int[] nodes = start.band.nodes();
        Scene scene = start.flow.scene;
        double[] level = start.fields.level().clone(), advanced = new double[level.length];
        Stiffening stiffening = new Stiffening(scene.sites, state.regions, implicitGravity, step);
        ShortWaves waves = new ShortWaves(start, step, state.fields.speed());
        Lookahead ahead = stiffening.at(scene.sites, advanced, state.regions);
        first = waves.damp(
                stiffening.applies() ? scene.solve(start.fields, ahead) : start.flow, start.fields, ahead, advanced);
        scene.releaseSolver();
        speeds = first.speeds.clone();
        start.band.extend(speeds);
        landed = new boolean[level.length];
        for (int node : nodes) {
            advanced[node] = Math.min(step * speeds[node], start.room[node]);
            landed[node] = step * speeds[node] > start.room[node];
            level[node] -= advanced[node];
        }

        stage = start.fields.withLevel(level);
        DryRegions regions = state.model.hasGas() ? state.regions.at(state.terrain, level) : state.regions;
        boolean[] open = state.ledger.open(state.time);
        Scene next = new Scene(
                state.terrain,
                scene.bulk.advancedTo(state.terrain, level, profile),
                stage,
                state.time + step,
                open,
                regions.gasPressures(state.model),
                profile);
        ahead = stiffening.at(next.sites, advanced, regions);
        if (state.ledger.varies(state.time)) followObstacle(next, ahead);
        Flow solved = waves.damp(next.solve(stage, ahead), stage, ahead, advanced);
        next.releaseSolver();
        solved.storeAsGuess(stage, null);
        // No step is long enough to fill the domain. If the first move does so all the same, the flow has not ended.
        overran = next.sites.size() == 0;
        second = overran ? first : solved;

        profile.enter(Phase.ADVANCE);
        double[] speedChange = new double[level.length], reserves = new double[level.length];
        int[] corners = next.cut.front().corners();
        for (int node : corners) {
            speedChange[node] = second.speeds[node] - speeds[node];
            reserves[node] = next.reserves[node] - start.reserves[node];
        }
        Spread.rings(state.terrain.background, corners, nodes, RINGS, speedChange, reserves);
        meanSpeeds = new double[level.length];
        wish = new double[level.length];
        for (int node : nodes) {
            meanSpeeds[node] = speeds[node] + Math.max(speedChange[node], -speeds[node]) / 2;
            wish[node] = step * (landed[node] ? speeds[node] : meanSpeeds[node]);
            stage.speed()[node] = Math.max(0, speeds[node] + speedChange[node]);
            reserves[node] += start.reserves[node];
        }
        // An obstacle that gives way is followed to where it ends up. One that closes in is met half way.
        room = start.roomAt(reserves);
        for (int node : nodes) room[node] = Math.max(room[node], (room[node] + start.room[node]) / 2);
    }

    /**
     * The speed stays finite right up to the obstacle, so behind one that gives way slowly a front would stop and go
     * without end. It takes instead just the flow that keeps it on the obstacle.
     */
    private void followObstacle(Scene next, Lookahead ahead) {
        for (int k = 0; k < next.sites.size(); k++) {
            if (!next.sites.closures[k].pins()) continue;
            double following =
                    next.sites.front.interpolate(speeds, k) + 2 * next.sites.front.interpolate(next.room, k) / step;
            ahead.caps()[k] = Math.min(ahead.caps()[k], following);
        }
    }

    /** The volume that each piece sweeps over what its mean speeds say. It differs from 1 where nodes land. */
    double[] landings() {
        double[] limited = new double[wish.length], free = new double[wish.length];
        for (int node : start.band.nodes()) {
            limited[node] = Math.min(wish[node], room[node]);
            free[node] = step * meanSpeeds[node];
        }
        double[] shares = start.integrateByPiece(limited), wholes = start.integrateByPiece(free);
        for (int p = 0; p < shares.length; p++) shares[p] = wholes[p] > 0 ? shares[p] / wholes[p] : 1;
        return shares;
    }

    /** The flow through the front in the second stage, had no node been stopped [m³/s]. Landing is exact, not an error. */
    double unhinderedSecondFlow() {
        double[] lost = new double[speeds.length];
        for (int node : start.band.nodes()) {
            boolean stopped = landed[node] || step * meanSpeeds[node] >= 0.99 * room[node];
            if (stopped) lost[node] = 2 * (speeds[node] - meanSpeeds[node]);
        }
        return (overran ? 0 : second.frontFlow)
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
