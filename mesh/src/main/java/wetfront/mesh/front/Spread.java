package wetfront.mesh.front;

import java.util.function.IntPredicate;
import wetfront.mesh.Parallel;

/** Fills in values beside those that are known, ring by ring, as the mean of the known neighbours. */
public final class Spread {
    private Spread() {}

    /**
     * Spreads each field from the known nodes over the wanted ones: over at least so many rings, and on until it has
     * reached all that it can of those that are needed. The rest keep their values.
     */
    public static void rings(
            Background background, int[] known, int[] wanted, int rings, IntPredicate needed, double[]... fields) {
        int[] cells = background.mesh().cells(), start = background.stars().start();
        int[] members = background.stars().members();
        boolean[] done = new boolean[background.mesh().nodeCount()];
        for (int node : known) done[node] = true;
        for (int ring = 0, missing = -1; ; ring++) {
            int missed = missing;
            missing = 0;
            for (int node : wanted) missing += !done[node] && needed.test(node) ? 1 : 0;
            if (ring >= rings && (missing == 0 || missing == missed)) return;
            boolean[] before = done.clone();
            Parallel.forRange(wanted.length, Parallel.GRAIN / 2, (from, to) -> {
                double[] sums = new double[fields.length];
                for (int w = from, n = background.mesh().corners(); w < to; w++) {
                    int node = wanted[w], count = 0;
                    if (before[node]) continue;
                    for (int s = start[node]; s < start[node + 1]; s++) {
                        for (int i = 0; i < n; i++) {
                            if (!before[cells[members[s] * n + i]]) continue;
                            for (int f = 0; f < sums.length; f++) sums[f] += fields[f][cells[members[s] * n + i]];
                            count++;
                        }
                    }
                    done[node] = count > 0;
                    for (int f = 0; f < sums.length && count > 0; f++) {
                        fields[f][node] = sums[f] / count;
                        sums[f] = 0;
                    }
                }
            });
        }
    }
}
