package wetfront.fem.linear;

import java.util.Arrays;

/**
 * Groups the unknowns of one block by joining pairs, then pairs of pairs, and so on.
 *
 * <p>Two groups with diagonal sums m and n, coupled by −w, are joined only if μ = mn / ((m + n) w) is small. μ is the
 * ratio of diagonal norm to energy of the error that differs between the two, which is what a smoother must remove
 * once they share a coarse unknown. It is large across a jump in permeability, along the weak axis of a tensor, and
 * between two clusters of tiny edges, so none of these needs a rule of its own.
 */
final class Pairing {
    /** A later partner must be this much better than an earlier one. In Morton order that makes compact groups. */
    private static final double PREFERENCE = 1.25;

    /** One coupling makes up at least this share of a leaf's diagonal. */
    private static final double LEAF = 0.9;

    /** Of each unknown of the block, its group or −1. */
    final int[] group;

    int groups;

    /** The couplings between groups. */
    Edges edges;

    /** The sum of those within each group, from both ends. */
    double[] within;

    private double[] mass;
    private int first;

    /** Starts with each unknown alone. One of mass zero stays out of every group. */
    Pairing(Edges edges, int first, double[] mass) {
        this.edges = edges;
        this.first = first;
        this.mass = mass;
        groups = mass.length;
        group = new int[groups];
        within = new double[groups];
        Arrays.setAll(group, i -> i);
    }

    /** Joins each group to its best free neighbour, if that has μ below the bound. */
    void joinPairs(double bound) {
        int[] pair = new int[groups];
        Arrays.fill(pair, -1);
        double[] pairMass = new double[groups];
        int pairs = 0;
        for (int i = 0, end = 0; i < groups; i++) {
            int start = end;
            while (end < edges.count && edges.from[end] == first + i) end++;
            if (pair[i] >= 0 || mass[i] == 0) continue;
            int partner = bestPartner(i, start, end, pair, bound);
            pair[i] = pairs;
            pairMass[pairs] = mass[i];
            if (partner >= 0) {
                pair[partner] = pairs;
                pairMass[pairs] += mass[partner];
            }
            pairs++;
        }
        merge(pair, pairs, pairMass);
    }

    /** Joins each group that hangs on one neighbour alone to that. In pairs, a star of them would lose only one a round. */
    void joinLeaves() {
        int[] stem = new int[groups], joined = new int[groups];
        Arrays.fill(stem, -1);
        boolean[] bears = new boolean[groups];
        for (int k = 0; k < edges.count; k++) {
            int a = edges.from[k] - first,
                    b = edges.to[k] - first,
                    leaf = mass[a] < mass[b] ? a : b,
                    other = a + b - leaf;
            if (mass[leaf] == 0 || -edges.value[k] < LEAF * mass[leaf] || bears[leaf] || stem[other] >= 0) continue;
            stem[leaf] = other;
            bears[other] = true;
        }
        int count = 0;
        for (int i = 0; i < groups; i++) joined[i] = stem[i] < 0 && mass[i] > 0 ? count++ : -1;
        double[] joinedMass = new double[count];
        for (int i = 0; i < groups; i++) {
            if (stem[i] >= 0) joined[i] = joined[stem[i]];
            if (joined[i] >= 0) joinedMass[joined[i]] += mass[i];
        }
        merge(joined, count, joinedMass);
    }

    private void merge(int[] pair, int pairs, double[] pairMass) {
        for (int i = 0; i < group.length; i++) {
            if (group[i] >= 0) group[i] = pair[group[i]];
        }
        double[] inherited = within;
        within = new double[pairs];
        for (int i = 0; i < groups; i++) {
            if (pair[i] >= 0) within[pair[i]] += inherited[i];
        }
        edges = edges.contract(pair, first, within);
        first = 0;
        mass = pairMass;
        groups = pairs;
    }

    private int bestPartner(int i, int start, int end, int[] pair, double bound) {
        int best = -1;
        double bestStrength = 0;
        for (int k = start; k < end; k++) {
            int j = edges.to[k] - first;
            if (pair[j] >= 0 || mass[j] == 0) continue;
            double strength = -edges.value[k] * (mass[i] + mass[j]) / (mass[i] * mass[j]); // 1/μ
            if (strength * bound < 1) continue;
            if (j < best ? strength * PREFERENCE > bestStrength : strength > bestStrength * PREFERENCE) {
                best = j;
                bestStrength = strength;
            }
        }
        return best;
    }
}
