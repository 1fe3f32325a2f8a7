package wetfront.fem.linear;

import java.util.Arrays;

/**
 * Off-diagonal entries of a symmetric matrix, each pair once: A[from, to] = A[to, from] = value, with from &lt; to.
 * Read with {@code from} as the row they are the upper triangle U; with {@code to} as the row, the lower triangle L.
 *
 * <p>A row of a P1 matrix has only two to seven such entries, so the kernels run over one flat list and never pay for
 * a short inner loop. Those for padded rows take two entries at a time, which halves the updates that wait for each other.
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

    /** Adds a zero to the last row if that has an odd length, given that no earlier one has. */
    void padRow() {
        if (count % 2 == 1) add(from[count - 1], to[count - 1], 0);
    }

    /** y ← y + Ux, for padded rows. */
    void addUpper(double[] x, double[] y) {
        for (int k = 0; k < count - 1; k += 2) y[from[k]] += value[k] * x[to[k]] + value[k + 1] * x[to[k + 1]];
    }

    /** x ← (I + D⁻¹U)⁻¹x, for padded rows in order. */
    void solveUpper(double[] inverseDiagonal, double[] x) {
        for (int k = count - 2; k >= 0; k -= 2) {
            x[from[k]] -= inverseDiagonal[from[k]] * (value[k] * x[to[k]] + value[k + 1] * x[to[k + 1]]);
        }
    }

    /** x ← (I + LD⁻¹)⁻¹x, for padded rows in order. */
    void solveLower(double[] inverseDiagonal, double[] x) {
        for (int k = 0; k < count - 1; k += 2) {
            double solved = inverseDiagonal[from[k]] * x[from[k]];
            x[to[k]] -= value[k] * solved;
            x[to[k + 1]] -= value[k + 1] * solved;
        }
    }

    /** y ← y − Ux. */
    void subtractUpper(double[] x, double[] y) {
        for (int k = 0; k < count; k++) y[from[k]] -= value[k] * x[to[k]];
    }

    /** y ← y − Lx. */
    void subtractLower(double[] x, double[] y) {
        for (int k = 0; k < count; k++) y[to[k]] -= value[k] * x[from[k]];
    }

    /**
     * UP, where P gives each node the value of its group. In the result {@code to} is a group.
     *
     * @param group that of each node, or −1 if it is in none
     * @param groups one more than the highest
     */
    Edges timesGroups(int[] group, int groups) {
        Edges product = new Edges(count);
        int end = 0;
        for (int k = 0; k < count; k++) {
            product.from[end] = from[k];
            product.to[end] = group[to[k]];
            product.value[end] = value[k];
            end += group[to[k]] >= 0 ? 1 : 0;
        }
        product.mergeRepeats(0, end, groups);
        return product;
    }

    /**
     * The off-diagonal part of PᵀAP, sorted by {@code from}, where P gives each node the value of its group.
     *
     * @param group the group of node {@code first + i}, or −1 if it is in none
     * @param within for each group, has the entries inside it added, from both ends
     */
    Edges contract(int[] group, int first, double[] within) {
        int groups = within.length;
        int[] next = new int[groups + 2];
        for (int k = 0; k < count; k++) next[bucket(group[from[k] - first], group[to[k] - first]) + 1]++;
        for (int row = 0; row <= groups; row++) next[row + 1] += next[row];
        Edges coarse = new Edges(count);
        for (int k = 0; k < count; k++) {
            int a = group[from[k] - first], b = group[to[k] - first], slot = next[bucket(a, b)]++;
            coarse.from[slot] = Math.min(a, b);
            coarse.to[slot] = Math.max(a, b);
            coarse.value[slot] = value[k];
        }
        for (int k = 0; k < next[0]; k++) {
            if (coarse.from[k] >= 0) within[coarse.from[k]] += 2 * coarse.value[k];
        }
        coarse.mergeRepeats(next[0], count, groups);
        return coarse;
    }

    /** One more than the row of an entry between two groups, or 0 if it joins no two. */
    private static int bucket(int a, int b) {
        return (Math.min(a, b) + 1) * Math.min(1, Math.abs(a - b));
    }

    /**
     * Keeps a stretch of the entries, sorted by {@code from}, and sums those that share both ends. Like the passes before it, it
     * has no branch on the entries, which would be mispredicted at every other one.
     */
    private void mergeRepeats(int start, int end, int columns) {
        int[] lastSlot = new int[columns], lastRow = new int[columns];
        int kept = 0;
        for (int k = start; k < end; k++) {
            int i = from[k], j = to[k], isNew = Math.min(1, i + 1 - lastRow[j]);
            int slot = Math.max(lastSlot[j], isNew * kept);
            double entry = value[k];
            value[kept] = 0;
            from[slot] = i;
            to[slot] = j;
            value[slot] += entry;
            lastSlot[j] = slot;
            lastRow[j] = i + 1;
            kept += isNew;
        }
        count = kept;
    }
}
