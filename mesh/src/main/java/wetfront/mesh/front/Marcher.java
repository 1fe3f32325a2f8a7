package wetfront.mesh.front;

import static wetfront.mesh.front.Background.FAR;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import wetfront.mesh.Mesh;
import wetfront.mesh.Parallel;

/**
 * Makes a {@link Band}. Distances spread from the seeds cell by cell, in rounds that each read only the round before,
 * until none improves. They therefore go around walls and along bent shells, and a plane is exact on any mesh.
 */
final class Marcher {
    /** An improvement of less than this many cell sizes is not passed on. */
    private static final double SETTLED = 1e-4;

    /** Each round admits the nodes whose old level is greater by this many cell sizes, and a last one all others. */
    private static final double TURN = 0.5;

    private static final int LAST_TURN = 6;

    private static final int GRAIN = 512;

    private final Background background;
    private final Mesh mesh;
    private final double[] level;
    private final IntToDoubleFunction reach;
    private final double[] distance;
    private final int[] parents;
    private final double[] weights;

    /** The tag of the cell through which each node is reached. */
    private final int[] via;

    private final boolean[] seed;
    private final boolean[] member;
    /** The last round in which each node improved; the seeds did in round 1. */
    private final int[] improved;
    /** The last round in which each was searched from. */
    private final int[] searched;
    /** A neighbour that improves wakes a node if its distance is below this [m]; −FAR while the node is awake. */
    private final double[] wakeBelow;

    private final boolean[] awake;
    private int[] waiting = {};

    Marcher(Background background, double[] level, IntToDoubleFunction reach) {
        this.reach = reach;
        this.background = background;
        this.level = level;
        mesh = background.mesh();
        int count = mesh.nodeCount();
        distance = new double[count];
        Arrays.fill(distance, FAR);
        parents = new int[3 * count];
        weights = new double[3 * count];
        via = new int[count];
        seed = new boolean[count];
        member = new boolean[count];
        improved = new int[count];
        searched = new int[count];
        awake = new boolean[count];
        wakeBelow = new double[count];
        for (int node = 0; node < count; node++) wakeBelow[node] = level[node] < 0 ? -FAR : FAR;
    }

    Band march(int[] seeds) {
        for (int node : seeds) {
            distance[node] = level[node];
            seed[node] = true;
            improved[node] = 1;
            wakeBelow[node] = -FAR;
        }
        int[] active = seeds;
        for (int round = 1; wake(active, round); round++) {
            active = due(round);
            relax(active, round);
        }
        int[] followers = byDistance(Indices.where(member));
        double[] bends = Bends.of(background, followers, distance, parents, weights, via);
        dropLaterParents(followers);
        double[] correction = new double[distance.length];
        Band band = new Band(seeds, followers, distance, parents, weights);
        for (int i = 0; i < followers.length; i++) {
            correction[followers[i]] = band.upwind(correction, followers[i]) + bends[i];
        }
        for (int node : followers) distance[node] = Math.max(distance[node] + correction[node], distance[node] / 2);
        return band;
    }

    /**
     * Wakes the neighbours that can gain from the nodes that improved in this round, and says whether any node is
     * awake. Those within reach bring their neighbours into the band.
     */
    private boolean wake(int[] nodes, int round) {
        int[] cells = mesh.cells(), start = background.stars().start();
        int[] members = background.stars().members();
        Parallel.forRange(nodes.length, GRAIN, (from, to) -> {
            for (int a = from, n = mesh.corners(); a < to; a++) {
                int node = nodes[a];
                if (improved[node] != round || level[node] < 0 || distance[node] >= FAR) continue;
                boolean recruits = seed[node] || distance[node] < reach.applyAsDouble(node);
                for (int s = start[node]; s < start[node + 1]; s++) {
                    for (int i = 0; i < n; i++) {
                        int other = cells[members[s] * n + i];
                        if (distance[node] < wakeBelow[other] && other != node && (recruits || member[other])) {
                            wakeBelow[other] = -FAR;
                            awake[other] = true;
                        }
                    }
                }
            }
        });
        waiting = Indices.where(awake);
        return waiting.length > 0;
    }

    /** The old level is nearly the distance. Nodes take their turn in its order, so most need only one search. */
    private int[] due(int round) {
        int[] due = new int[waiting.length];
        int count = 0;
        for (int node : waiting) {
            if (round > LAST_TURN
                    || level[node] < (round + 1) * TURN * background.sizes()[node]) {
                due[count++] = node;
            }
        }
        return Arrays.copyOf(due, count);
    }

    private void relax(int[] active, int round) {
        double[] found = new double[active.length];
        Parallel.forRange(active.length, GRAIN, (from, to) -> {
            Upwind upwind = new Upwind(background.metric(), mesh.points(), distance);
            int[] known = new int[3];
            for (int a = from; a < to; a++) {
                int node = active[a];
                search(upwind, node, searched[node] + 1, known);
                found[a] = upwind.best;
                if (upwind.best >= distance[node]) continue;
                via[node] = upwind.bestTag;
                System.arraycopy(upwind.nodes, 0, parents, 3 * node, 3);
                System.arraycopy(upwind.weights, 0, weights, 3 * node, 3);
            }
        });
        for (int a = 0; a < active.length; a++) {
            int node = active[a];
            if (found[a] < distance[node] - SETTLED * background.sizes()[node]) improved[node] = round + 1;
            distance[node] = found[a];
            member[node] = true;
            awake[node] = false;
            searched[node] = round;
        }
        for (int node : active) wakeBelow[node] = isSettled(node) ? distance[node] : FAR;
    }

    /** Whether the way to the front leads through the inside of a facet that is nearer. Only a nearer node can better it. */
    private boolean isSettled(int node) {
        for (int i = 3 * node; i < 3 * node + mesh.dimension(); i++) {
            if (!(weights[i] > 0 && distance[parents[i]] < distance[node])) return false;
        }
        return true;
    }

    /** Tries each facet opposite the node on which something has improved since the given round. */
    private void search(Upwind upwind, int node, int since, int[] known) {
        int n = mesh.corners();
        int[] cells = mesh.cells(), members = background.stars().members();
        upwind.start(node);
        for (int s = background.stars().start()[node]; s < background.stars().start()[node + 1]; s++) {
            int first = members[s] * n, own = 0, last = n - 1;
            for (int i = 1; i < n; i++) own += cells[first + i] == node ? i : 0;
            // The last corner takes the place of the node, and a triangle's facet has its second corner twice.
            int a = cells[first + (own == 0 ? last : 0)], b = cells[first + (own == 1 ? last : 1)];
            int c = n == 3 ? b : cells[first + (own == 2 ? last : 2)];
            if (Math.min(distance[a], Math.min(distance[b], distance[c])) >= upwind.best
                    || Math.max(improved[a], Math.max(improved[b], improved[c])) < since) {
                continue;
            }
            int count = 0;
            known[count] = a;
            count += distance[a] < FAR ? 1 : 0;
            known[count] = b;
            count += distance[b] < FAR ? 1 : 0;
            known[count] = c;
            count += distance[c] < FAR && c != b ? 1 : 0;
            upwind.through(known, count, mesh.cellTags()[members[s]]);
        }
    }

    private int[] byDistance(int[] nodes) {
        long[] keys = new long[nodes.length];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = (long) Float.floatToRawIntBits((float) distance[nodes[i]]) << 32 | nodes[i];
        }
        Arrays.sort(keys);
        for (int i = 0; i < keys.length; i++) nodes[i] = (int) keys[i];
        return nodes;
    }

    /** Beside an obtuse angle a parent can be farther than its follower. One pass must do, so it gives up its weight. */
    private void dropLaterParents(int[] followers) {
        boolean[] done = seed.clone();
        for (int node : followers) {
            double total = 0;
            for (int i = 3 * node; i < 3 * node + 3; i++) {
                if (!done[parents[i]]) weights[i] = 0;
                total += weights[i];
            }
            for (int i = 3 * node; i < 3 * node + 3 && total > 0; i++) weights[i] /= total;
            done[node] = true;
        }
    }
}
