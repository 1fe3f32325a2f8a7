package wetfront.fem;

/** The library's front door: runs a case and tells an observer what happens. It touches no file. */
public final class Simulation {
    private final Case setup;
    private final int threads;

    private Simulation(Case setup, int threads) {
        this.setup = setup;
        this.threads = threads;
    }

    /**
     * Checks a case and meshes its domain.
     *
     * @throws InvalidCaseException if it cannot be run, or would not fit in the heap
     */
    public static Simulation of(Case setup) {
        return new Simulation(setup, Runtime.getRuntime().availableProcessors());
    }

    /** The same simulation on this many threads, by default one a core. Results do not depend on the number. */
    public Simulation withThreads(int count) {
        return new Simulation(setup, count);
    }

    public Preview preview() {
        throw new UnsupportedOperationException("no engine yet for " + threads + " threads");
    }

    public Summary run(Observer observer) {
        throw new UnsupportedOperationException("no engine yet");
    }

    /** Goes on from a frame of the same case, whose end time may since have moved. That frame is not given again. */
    public Summary resume(Checkpoint checkpoint, Observer observer) {
        throw new UnsupportedOperationException("no engine yet");
    }
}
