package wetfront.fem.linear;

import java.util.Arrays;

/**
 * Off-diagonal entries of a symmetric matrix, each pair once: A[from, to] = A[to, from] = value, with from &lt; to.
 * Read with {@code from} as the row they are the upper triangle U; with {@code to} as the row, the lower triangle L.
 *
 * <p>A row of a P1 matrix has only two to seven such entries, so the kernels run over one flat list and never pay for
 * a short inner loop.
 */
final class Edges {
    int[] from;
    int[] to;
    double[] value;
    int count;

    Edges(int capacity) {
        from = new int[capacity];
        to = new int[capacity];
        value = new double[capacity];
    }

    void add(int i, int j, double entry) {
        if (count == from.length) {
            int capacity = count + count / 2 + 16;
            from = Arrays.copyOf(from, capacity);
            to = Arrays.copyOf(to, capacity);
            value = Arrays.copyOf(value, capacity);
        }
        from[count] = i;
        to[count] = j;
        value[count++] = entry;
    }

    /** y ← y − Ux. */
    void subtractUpper(double[] x, double[] y) {
        for (int k = 0; k < count; k++) y[from[k]] -= value[k] * x[to[k]];
    }

    /** y ← y + factor · Lx. */
    void addLower(double factor, double[] x, double[] y) {
        for (int k = 0; k < count; k++) y[to[k]] += factor * value[k] * x[from[k]];
    }

    /** x ← (I + D⁻¹L)⁻¹x, for edges sorted by {@code from}. */
    void solveLower(double[] inverseDiagonal, double[] x) {
        for (int k = 0; k < count; k++) x[to[k]] -= value[k] * inverseDiagonal[to[k]] * x[from[k]];
    }

    /** x ← (I + D⁻¹U)⁻¹x, for edges sorted by {@code from}. */
    void solveUpper(double[] inverseDiagonal, double[] x) {
        for (int k = count - 1; k >= 0; k--) x[from[k]] -= value[k] * inverseDiagonal[from[k]] * x[to[k]];
    }

    /**
     * The off-diagonal part of PᵀAP, sorted by {@code from}, where P gives each node the value of its group.
     *
     * @param group the group of node {@code first + i}, or −1 if it is in none
     * @param within for each group, has the entries inside it added, from both ends
     */
    Edges contract(int[] group, int first, double[] within) {
        int groups = within.length;
        int[] next = new int[groups + 1];
        for (int k = 0; k < count; k++) {
            int a = group[from[k] - first];
            int b = group[to[k] - first];
            if (a != b && (a | b) >= 0) next[Math.min(a, b) + 1]++;
        }
        for (int row = 0; row < groups; row++) next[row + 1] += next[row];
        Edges coarse = new Edges(next[groups]);
        for (int k = 0; k < count; k++) {
            int a = group[from[k] - first];
            int b = group[to[k] - first];
            if ((a | b) < 0) continue;
            if (a == b) {
                within[a] += 2 * value[k];
                continue;
            }
            int row = Math.min(a, b);
            int slot = next[row]++;
            coarse.from[slot] = row;
            coarse.to[slot] = Math.max(a, b);
            coarse.value[slot] = value[k];
        }
        coarse.mergeRepeats(next);
        return coarse;
    }

    /** Sums, in place, the entries of the full arrays that share both ends. The scratch has an entry for each node. */
    private void mergeRepeats(int[] lastSlot) {
        Arrays.fill(lastSlot, -1);
        for (int k = 0; k < from.length; k++) {
            int slot = lastSlot[to[k]];
            if (slot >= 0 && from[slot] == from[k]) {
                value[slot] += value[k];
            } else {
                lastSlot[to[k]] = count;
                add(from[k], to[k], value[k]);
            }
        }
    }
}
