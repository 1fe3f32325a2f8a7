package wetfront.io.converge;

import java.nio.file.Path;
import wetfront.fem.Simulation;
import wetfront.fem.Summary;
import wetfront.fem.Summary.Status;
import wetfront.io.casefile.CaseFile;
import wetfront.io.results.Results;
import wetfront.io.results.Staging;

/** Runs levels for a results folder. Those that are too coarse to be the last write nothing but their figures. */
record FolderRuns(Path folder, CaseFile file, Ladder ladder, int threads) implements Runs {
    @Override
    public Simulation simulation(int level) {
        return ladder.at(level, file).simulation().withThreads(threads);
    }

    @Override
    public Summary run(int level, Watch watch) {
        if (level < Ladder.OWN) return simulation(level).run(watch);
        Summary summary = Staging.run(folder, ladder.at(level, file), threads, watch);
        if (watch.wantsFrames() && summary.status() != Status.FAILED && summary.status() != Status.INTERRUPTED) {
            // A run that was complete before it was resumed has given no frame.
            Results results = Results.open(folder);
            if (results.frameCount() > 0) watch.endsWith(results.front(results.frameCount() - 1));
        }
        return summary;
    }

    @Override
    public void keep(Convergence state) {
        ConvergenceFile.write(folder, file, state);
    }
}
