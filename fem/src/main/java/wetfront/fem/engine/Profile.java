package wetfront.fem.engine;

/** Where the time of a run goes, and how much work its solvers do. */
public final class Profile {
    /** The parts of a step. */
    public enum Phase {
        REGRADING,
        CUTTING,
        ASSEMBLY,
        CONJUGATE,
        PRESSURE,
        SPEED,
        DISTANCES,
        ADVANCE,
        OUTPUT
    }

    private final long[] nanoseconds = new long[Phase.values().length];
    private Phase current = Phase.REGRADING;
    private long since = System.nanoTime();
    private int solves;
    private int iterations;
    private int rejections;
    private int mostCells;

    @SuppressWarnings("EnumOrdinal")
    void enter(Phase phase) {
        long now = System.nanoTime();
        nanoseconds[current.ordinal()] += now - since;
        since = now;
        current = phase;
    }

    void countSolve() {
        solves++;
    }

    void countIterations(int count) {
        iterations += count;
    }

    void countRejection() {
        rejections++;
    }

    void countCells(int count) {
        mostCells = Math.max(mostCells, count);
    }

    @SuppressWarnings("EnumOrdinal")
    public double seconds(Phase phase) {
        return nanoseconds[phase.ordinal()] * 1e-9;
    }

    /** Linear solves. */
    public int solves() {
        return solves;
    }

    /** Iterations of conjugate gradients in all of them. */
    public int iterations() {
        return iterations;
    }

    /** Steps that were tried again with less time. */
    public int rejections() {
        return rejections;
    }

    /** The size of the largest background mesh. */
    public int mostCells() {
        return mostCells;
    }
}
