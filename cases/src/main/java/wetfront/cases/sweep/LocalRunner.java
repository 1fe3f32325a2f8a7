package wetfront.cases.sweep;

import java.util.List;
import wetfront.fem.Observer;
import wetfront.io.InputException;
import wetfront.io.results.Run;
import wetfront.io.text.Failures;

/**
 * Does runs in this process, where they share one start-up and one warm compiler.
 *
 * @param jobs runs at a time, at most
 * @param threads of each run, or 0 to share out the cores among as many runs as there are room for
 */
record LocalRunner(int jobs, int threads) implements Runner {
    @Override
    public List<Outcome> run(Study study, List<PlannedRun> trials, Monitor monitor) {
        Observer stopper = new Observer() {
            @Override
            public boolean wantsFrames() {
                return false;
            }

            @Override
            public boolean stopRequested() {
                return monitor.stopRequested();
            }
        };
        long heap = Runtime.getRuntime().maxMemory();
        monitor.begin("running", trials.size());
        return new Workers(jobs, heap).map(trials, PlannedRun::peakBytes, trial -> {
            if (monitor.stopRequested()) return Outcome.interrupted("not started");
            long together = Math.min(Math.min(jobs, trials.size()), Math.max(1, heap / Math.max(1, trial.peakBytes())));
            int share = threads > 0
                    ? threads
                    : (int) Math.max(1, Runtime.getRuntime().availableProcessors() / together);
            Outcome outcome = run(study, trial, share, stopper);
            monitor.advance(1);
            return outcome;
        });
    }

    private static Outcome run(Study study, PlannedRun trial, int threads, Observer observer) {
        try {
            return Outcome.of(
                    Run.into(trial.folder(), study.caseAt(trial.point()), Run.Mode.RESUME, threads, observer),
                    trial.folder());
        } catch (InputException e) {
            return Outcome.failed(String.valueOf(e.getMessage()));
        } catch (RuntimeException | OutOfMemoryError e) {
            return Outcome.failed(Failures.describe(e));
        }
    }
}
