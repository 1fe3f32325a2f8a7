package wetfront.mesh.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import wetfront.mesh.Parallel;

/** Fills in values beside those that are known, ring by ring, as the mean of the known neighbours. */
public final class Spread {
    private static final int GRAIN = Parallel.GRAIN / 2;

    /**
     * The nodes that one ring may reach.
     *
     * @param sources for each, the known corners of all the cells around it, with repeats; none if it is not reached
     */
    private record Ring(int[] nodes, int[][] sources) {}

    private final List<Ring> rings;

    private Spread(List<Ring> rings) {
        this.rings = rings;
    }

    /**
     * From the known nodes over the wanted ones: over at least so many rings, and on until it has reached all that it can of
     * those that are needed.
     */
    public static Spread of(Background background, int[] known, int[] wanted, int leastRings, IntPredicate needed) {
        boolean[] done = new boolean[background.mesh().nodeCount()];
        for (int node : known) done[node] = true;
        List<Ring> rings = new ArrayList<>();
        for (int missing = -1; ; ) {
            int[] left = new int[wanted.length];
            int count = 0, missed = missing;
            missing = 0;
            for (int node : wanted) {
                if (done[node]) continue;
                left[count++] = node;
                missing += needed.test(node) ? 1 : 0;
            }
            if (rings.size() >= leastRings && (missing == 0 || missing == missed)) return new Spread(rings);
            Ring ring = ring(background, Arrays.copyOf(left, count), done);
            for (int i = 0; i < count; i++) done[left[i]] = ring.sources[i].length > 0;
            rings.add(ring);
        }
    }

    private static Ring ring(Background background, int[] nodes, boolean[] done) {
        int[] cells = background.mesh().cells(), start = background.stars().start();
        int[] members = background.stars().members();
        int[][] sources = new int[nodes.length][];
        Parallel.forRange(nodes.length, GRAIN, (from, to) -> {
            int[] found = {};
            for (int i = from, n = background.mesh().corners(); i < to; i++) {
                int first = start[nodes[i]], end = start[nodes[i] + 1], count = 0;
                if (found.length < n * (end - first)) found = new int[n * (end - first)];
                for (int s = first; s < end; s++) {
                    for (int corner = members[s] * n; corner < (members[s] + 1) * n; corner++) {
                        found[count] = cells[corner];
                        count += done[cells[corner]] ? 1 : 0;
                    }
                }
                sources[i] = Arrays.copyOf(found, count);
            }
        });
        return new Ring(nodes, sources);
    }

    /** Fills in a field. The nodes that are not reached keep their values. */
    public void fill(double[] field) {
        for (Ring ring : rings) {
            Parallel.forRange(ring.nodes.length, GRAIN, (from, to) -> {
                for (int i = from; i < to; i++) {
                    double sum = 0;
                    for (int source : ring.sources[i]) sum += field[source];
                    if (ring.sources[i].length > 0) field[ring.nodes[i]] = sum / ring.sources[i].length;
                }
            });
        }
    }
}
