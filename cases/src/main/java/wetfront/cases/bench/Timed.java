package wetfront.cases.bench;

import java.util.Locale;
import java.util.Objects;
import wetfront.fem.Case;
import wetfront.fem.Frame;
import wetfront.fem.Observer;
import wetfront.fem.Step;
import wetfront.fem.Summary;
import wetfront.fem.engine.Model;
import wetfront.fem.engine.Profile;
import wetfront.fem.engine.Run;
import wetfront.mesh.Parallel;

/**
 * A run against the clock, meshing included and with no frame but the last.
 *
 * @param front x, y and z of each node of the front at its end [m]
 */
record Timed(double seconds, Profile profile, int steps, double[] front) {
    static Timed of(Case setup, int threads) {
        System.gc();
        long start = System.nanoTime();
        Profile profile = new Profile();
        LastFront observer = new LastFront(setup.timing().end());
        Summary summary = Parallel.with(threads, () -> Run.fromStart(new Model(setup), observer, profile));
        if (summary.status() != Summary.Status.FINISHED) {
            throw new IllegalStateException("a benchmark did not finish: " + summary.warnings());
        }
        return new Timed((System.nanoTime() - start) * 1e-9, profile, summary.steps(), observer.points);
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

    /** How far the front strays at most from a circle or sphere about the origin [m]. */
    double errorInRadius(double radius) {
        double most = 0;
        for (int i = 0; i < front.length; i += 3) {
            most = Math.max(most, Math.abs(Math.hypot(Math.hypot(front[i], front[i + 1]), front[i + 2]) - radius));
        }
        return most;
    }

    String totals() {
        return String.format(
                Locale.ROOT,
                "%.2f s, %d steps (%d retried), %d linear solves, %d iterations, at most %d cells",
                seconds,
                steps,
                profile.rejections(),
                profile.solves(),
                profile.iterations(),
                profile.mostCells());
    }

    /** A line for each phase. */
    String phases() {
        StringBuilder lines = new StringBuilder();
        for (Profile.Phase phase : Profile.Phase.values()) {
            double time = profile.seconds(phase);
            String name = phase.name().toLowerCase(Locale.ROOT);
            lines.append(String.format(Locale.ROOT, "    %-10s %7.3f s %3.0f %%%n", name, time, 100 * time / seconds));
        }
        return lines.toString();
    }

    private static final class LastFront implements Observer {
        private final double end;
        private boolean ended;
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
            points = Objects.requireNonNull(frame.front()).points();
        }
    }
}
