package wetfront.cases.bench;

import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import wetfront.fem.Case;
import wetfront.fem.Frame;
import wetfront.fem.Observer;
import wetfront.fem.Step;
import wetfront.fem.Summary;
import wetfront.fem.run.PreparedCase;
import wetfront.mesh.Parallel;

/**
 * A run against the clock, meshing included and with no frame but the last.
 *
 * @param cells of the background at its end
 * @param front x, y and z of each node of the front at its end [m]
 */
record Timed(double seconds, int steps, int cells, double[] front) {
    static Timed of(Case setup, int threads) {
        System.gc();
        long start = System.nanoTime();

        LastFront observer = new LastFront(setup.timing().end());
        Summary summary = Parallel.with(threads, () -> PreparedCase.of(setup).run(observer));
        if (summary.status() != Summary.Status.FINISHED) {
            throw new IllegalStateException("a benchmark did not finish: " + summary.warnings());
        }
        return new Timed((System.nanoTime() - start) * 1e-9, summary.steps(), observer.cells, observer.points);
    }

    /** The fastest of several runs. */
    static Timed best(Case setup, int threads, int runs) {
        Timed best = of(setup, threads);
        for (int run = 1; run < runs; run++) {
            Timed next = of(setup, threads);
            if (next.seconds < best.seconds) best = next;
        }
        return best;
    }

    /** The fastest of each of two runs. They take turns, so that a drift in the machine's speed meets both. */
    static Timed[] inTurns(int turns, Supplier<Timed> first, Supplier<Timed> second) {
        Timed[] best = {first.get(), second.get()};
        for (int run = 2; run < 2 * turns; run++) {
            Timed next = (run % 2 == 0 ? first : second).get();
            if (next.seconds < best[run % 2].seconds) best[run % 2] = next;
        }
        return best;
    }

    /** How far the front strays at most from a circle or sphere about the origin [m]. */
    double errorInRadius(double radius) {
        double most = 0;
        for (int i = 0; i < front.length; i += 3) {
            most = Math.max(most, Math.abs(Math.hypot(Math.hypot(front[i], front[i + 1]), front[i + 2]) - radius));
        }
        return most;
    }

    String totals() {
        return String.format(Locale.ROOT, "%.2f s, %d steps, %d cells at the end", seconds, steps, cells);
    }

    private static final class LastFront implements Observer {
        private final double end;
        private boolean ended;
        private int cells;
        private double[] points = {};

        LastFront(double end) {
            this.end = end;
        }

        @Override
        public void step(Step step) {
            ended = step.time() == end;
        }

        @Override
        public boolean wantsFrames() {
            return ended;
        }

        @Override
        public void frame(Frame frame) {
            cells = Objects.requireNonNull(frame.checkpoint().integers().get("cell_tags")).length;
            points = Objects.requireNonNull(frame.front()).points();
        }
    }
}
