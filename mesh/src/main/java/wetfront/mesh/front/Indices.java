package wetfront.mesh.front;

/** Lists of indices and the values at them. */
public final class Indices {
    private Indices() {}

    /** Where the flags are set, ascending. */
    public static int[] where(boolean[] flags) {
        int count = 0;
        for (boolean flag : flags) count += flag ? 1 : 0;
        int[] indices = new int[count];
        for (int i = 0, at = 0; at < count; i++) {
            if (flags[i]) indices[at++] = i;
        }
        return indices;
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
