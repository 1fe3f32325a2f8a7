package wetfront.fem.linear;

import java.util.Arrays;

/** The coarse space of one multigrid level: P gives every unknown the value of its aggregate. No aggregate spans blocks. */
final class Aggregates {
    /** Of pairing. Three make aggregates of eight, which is a cube of twice the side. */
    private static final int ROUNDS = 3;

    private static final double QUALITY_BOUND = 6;

    /** Where this share of the unknowns is left, poor partners are better than a level that does not shrink. */
    private static final double SLOW = 0.6;

    /** A pair that is worse still would hide an error from all levels: that of a cluster of tiny edges against the rest. */
    private static final double POOR_QUALITY = 1000;

    /** An unknown whose diagonal exceeds its couplings by this factor is settled by the smoother and left out. */
    private static final double DOMINANCE = 1.5;

    private final SplitMatrix fine;
    private final double[] coupling;
    private final double[] firstDiagonal;
    private final int[] aggregate;
    private final int[] firstAggregate;
    private final SplitMatrix coarse;

    /** What the couplings within each aggregate add to its diagonal. */
    private final double[] within;

    Aggregates(SplitMatrix fine, double[] diagonal) {
        this.fine = fine;
        coupling = new double[fine.size()];
        firstDiagonal = diagonal.clone();
        aggregate = new int[fine.size()];
        firstAggregate = new int[fine.blocks() + 1];
        addCouplings(fine.seams());
        Pairing[] pairings = new Pairing[fine.blocks()];
        fine.forEachBlock(block -> pairings[block] = pair(block, diagonal));
        for (int block = 0; block < pairings.length; block++) {
            firstAggregate[block + 1] = firstAggregate[block] + pairings[block].groups;
        }
        fine.forEachBlock(block -> number(block, pairings[block].group));
        coarse = SplitMatrix.of(firstAggregate[pairings.length], coarseEdges(pairings));
        within = new double[coarse.size()];
        for (int block = 0; block < pairings.length; block++) {
            System.arraycopy(pairings[block].within, 0, within, firstAggregate[block], pairings[block].groups);
        }
    }

    private void addCouplings(Edges edges) {
        for (int k = 0; k < edges.count; k++) {
            coupling[edges.from[k]] += Math.abs(edges.value[k]);
            coupling[edges.to[k]] += Math.abs(edges.value[k]);
        }
    }

    private Pairing pair(int block, double[] diagonal) {
        addCouplings(fine.inner(block));
        int first = fine.first(block);
        double[] mass = Arrays.copyOfRange(diagonal, first, fine.first(block + 1));
        for (int i = 0; i < mass.length; i++) {
            if (mass[i] > DOMINANCE * coupling[first + i]) mass[i] = 0;
        }
        Pairing pairing = new Pairing(fine.inner(block), first, mass);
        for (int round = 0; round < ROUNDS; round++) pairing.joinPairs(QUALITY_BOUND);
        if (pairing.groups > SLOW * mass.length) pairing.joinLeaves();
        if (pairing.groups > SLOW * mass.length) pairing.joinPairs(POOR_QUALITY);
        return pairing;
    }

    private void number(int block, int[] group) {
        int first = fine.first(block);
        for (int i = 0; i < group.length; i++) {
            aggregate[first + i] = group[i] < 0 ? -1 : firstAggregate[block] + group[i];
        }
    }

    private Edges coarseEdges(Pairing[] pairings) {
        if (pairings.length == 1) return pairings[0].edges;
        int size = firstAggregate[pairings.length];
        Edges across = fine.seams().contract(aggregate, 0, new double[size]);
        int count = across.count;
        for (Pairing pairing : pairings) count += pairing.edges.count;
        Edges all = new Edges(count);
        int next = 0;
        for (int block = 0; block < pairings.length; block++) {
            Edges inside = pairings[block].edges;
            int offset = firstAggregate[block];
            for (int row = offset, k = 0; row < firstAggregate[block + 1]; row++) {
                for (; k < inside.count && offset + inside.from[k] == row; k++) {
                    all.add(row, offset + inside.to[k], inside.value[k]);
                }
                for (; next < across.count && across.from[next] == row; next++) {
                    all.add(row, across.to[next], across.value[next]);
                }
            }
        }
        return all;
    }

    /** The off-diagonal part of PᵀAP. */
    SplitMatrix coarseMatrix() {
        return coarse;
    }

    /** The diagonal of PᵀAP, rounded up: that of a cluster which is all but cut off would cancel to nothing or less. */
    double[] coarseDiagonal(double[] diagonal) {
        double[] sums = new double[coarse.size()];
        fine.forEachBlock(block -> {
            restrict(block, diagonal, sums);
            for (int i = firstAggregate[block]; i < firstAggregate[block + 1]; i++) {
                sums[i] = (1 + SplitMatrix.ROUNDING) * sums[i] + within[i];
            }
        });
        return sums;
    }

    /** Whether the unknowns that were left out are still dominant with this diagonal, and none has come to hold its aggregate. */
    boolean suit(double[] diagonal) {
        for (int i = 0; i < aggregate.length; i++) {
            if (aggregate[i] < 0 && diagonal[i] < (1 + DOMINANCE) / 2 * coupling[i]) return false;
            if (aggregate[i] >= 0 && diagonal[i] > POOR_QUALITY * firstDiagonal[i]) return false;
        }
        return true;
    }

    /** Sets the block's part of Pᵀr. */
    void restrict(int block, double[] r, double[] coarseValues) {
        Arrays.fill(coarseValues, firstAggregate[block], firstAggregate[block + 1], 0);
        for (int i = fine.first(block), end = fine.first(block + 1); i < end; i++) restrictEntry(i, r[i], coarseValues);
    }

    /** Adds to Pᵀr the share of one entry of r. */
    void restrictEntry(int i, double entry, double[] coarseValues) {
        if (aggregate[i] >= 0) coarseValues[aggregate[i]] += entry;
    }

    /** Entry i of Pe. */
    double prolongEntry(int i, double[] coarseValues) {
        return aggregate[i] < 0 ? 0 : coarseValues[aggregate[i]];
    }
}
