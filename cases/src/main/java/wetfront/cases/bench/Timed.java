package wetfront.cases.bench;

import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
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
        return Stream.generate(() -> of(setup, threads))
                .limit(runs)
                .min(Comparator.comparingDouble(Timed::seconds))
                .orElseThrow();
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
