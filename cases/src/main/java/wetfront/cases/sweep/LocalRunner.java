package wetfront.cases.sweep;

import java.util.List;
import wetfront.cases.sweep.study.Study;
import wetfront.io.InputException;
import wetfront.io.casefile.CaseFile;
import wetfront.io.converge.Converge;
import wetfront.io.converge.Goal;
import wetfront.io.converge.LevelObserver;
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
    public List<Outcome> run(Study study, List<PlannedRun> runs, Monitor monitor) {
        LevelObserver stopper = new LevelObserver() {
            @Override
            public boolean stopRequested() {
                return monitor.stopRequested();
            }
        };
        long heap = Runtime.getRuntime().maxMemory();
        monitor.begin("running", runs.size());
        return new Workers(jobs, heap).map(runs, PlannedRun::peakBytes, run -> {
            if (monitor.stopRequested()) return Outcome.interrupted("not started");
            long together = Math.min(Math.min(jobs, runs.size()), Math.max(1, heap / Math.max(1, run.peakBytes())));
            int share = threads > 0
                    ? threads
                    : (int) Math.max(1, Runtime.getRuntime().availableProcessors() / together);
            Outcome outcome = run(study, run, share, heap / together, stopper);
            monitor.advance(1);
            return outcome;
        });
    }

    private static Outcome run(Study study, PlannedRun run, int threads, long bytes, LevelObserver observer) {
        try {
            Goal goal = study.goal();
            if (goal != null) {
                CaseFile file = study.caseAt(run.point());
                return Outcome.of(
                        Converge.into(run.folder(), file, goal.withMaxBytes(bytes), Run.Mode.RESUME, threads, observer),
                        run.folder());
            }
            return Outcome.of(
                    Run.into(run.folder(), study.caseAt(run.point()), Run.Mode.RESUME, threads, observer),
                    run.folder());
        } catch (InputException e) {
            return Outcome.failed(String.valueOf(e.getMessage()));
        } catch (RuntimeException | OutOfMemoryError e) {
            return Outcome.failed(Failures.describe(e));
        }
    }
}
