package wetfront.mesh.front;

import wetfront.mesh.Parallel;

/** Lists of indices and the values at them. */
public final class Indices {
    private Indices() {}

    /** Where the flags are set, ascending. */
    public static int[] where(boolean[] flags) {
        int grain = 8 * Parallel.GRAIN;
        int[] start = new int[Parallel.chunks(flags.length, grain) + 1];
        Parallel.forRange(flags.length, grain, (from, to) -> start[from / grain + 1] = count(flags, from, to));
        int[] indices = new int[accumulate(start)];
        Parallel.forRange(flags.length, grain, (from, to) -> {
            for (int i = from, at = start[from / grain], end = start[from / grain + 1]; at < end; i++) {
                indices[at] = i;
                at += flags[i] ? 1 : 0;
            }
        });
        return indices;
    }

    /** How many of the flags are set. */
    public static int count(boolean[] flags) {
        return count(flags, 0, flags.length);
    }

    private static int count(boolean[] flags, int from, int to) {
        int count = 0;
        for (int i = from; i < to; i++) count += flags[i] ? 1 : 0;
        return count;
    }

    /** Turns counts stored from index 1 into offsets, in place, and returns their total. */
    public static int accumulate(int[] counts) {
        for (int i = 1; i < counts.length; i++) counts[i] += counts[i - 1];
        return counts[counts.length - 1];
    }

    /** The values at the indices. */
    public static double[] pick(double[] values, int[] indices) {
        double[] picked = new double[indices.length];
        for (int i = 0; i < indices.length; i++) picked[i] = values[indices[i]];
        return picked;
    }
}
