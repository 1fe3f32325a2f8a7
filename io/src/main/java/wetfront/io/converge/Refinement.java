package wetfront.io.converge;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import wetfront.fem.InvalidCaseException;
import wetfront.fem.Probe;
import wetfront.fem.Summary;
import wetfront.fem.Summary.Status;
import wetfront.io.InputException;
import wetfront.io.text.Failures;

/** Adds finer levels until every bar is narrow enough, or there is a reason to stop. */
final class Refinement {
    /** A quantity that has no bar at so many levels in a row is given up, or at two if the model is the cause. */
    private static final int PATIENCE = 4;
    /** A level needs at most this many times the memory of the one before: (√2)³, and a margin. */
    private static final double GROWTH = 4;

    private final long start = System.nanoTime();
    private final Ladder ladder;
    private final List<Probe> probes;
    private final Quantities quantities;
    private final Goal goal;
    private final LevelObserver listener;
    private final List<Level> levels = new ArrayList<>();

    Refinement(Ladder ladder, List<Probe> probes, Goal goal, LevelObserver listener) {
        this.ladder = ladder;
        this.probes = probes;
        this.goal = goal;
        this.listener = listener;
        quantities = new Quantities(ladder, probes, goal.accuracy());
    }

    /**
     * Goes on from the levels that are done.
     *
     * @param caseBytes the memory that the case needs at its own resolution, or infinity if that is not level {@link Ladder#OWN}
     */
    Convergence run(Runs runs, List<Level> done, double caseBytes) {
        levels.addAll(done);
        runs.keep(state(Converge.UNFINISHED));
        String reason = "";
        while (reason.isEmpty() && !state(Converge.UNFINISHED).converged()) {
            int level = levels.size();
            reason = obstacle(level);
            if (reason.isEmpty()) {
                reason = add(runs, level, caseBytes * Math.pow(GROWTH, Math.max(0, level - Ladder.OWN)));
            }
        }
        Convergence end = state(reason);
        runs.keep(end);
        return end;
    }

    private Convergence state(String reason) {
        Map<String, Estimate> estimates = quantities.of(levels);
        boolean reached =
                !levels.isEmpty() && estimates.values().stream().allMatch(each -> each.isWithin(goal.accuracy()));
        return new Convergence(goal.accuracy(), estimates, List.copyOf(levels), reached ? "" : reason);
    }

    /** Why there is to be no such level, or empty. */
    private String obstacle(int level) {
        if (!ladder.has(level)) return "there is no finer level";
        boolean futile = level > 0
                && quantities.of(levels).entrySet().stream()
                        .allMatch(each -> each.getValue().isWithin(goal.accuracy()) || isGivenUp(each.getKey()));
        if (futile) return "refinement does not settle every quantity";
        return mustStop() ? whyStopped() : "";
    }

    private boolean isGivenUp(String name) {
        List<String> doubts = IntStream.iterate(levels.size(), count -> count >= Extrapolation.RUNS, count -> count - 1)
                .limit(PATIENCE)
                .mapToObj(count -> quantities.of(levels.subList(0, count)).getOrDefault(name, Estimate.DRY))
                .map(Estimate::doubt)
                .takeWhile(doubt -> !doubt.isEmpty())
                .toList();
        return doubts.size() == PATIENCE
                || doubts.stream().takeWhile(Quantities::lasts).count() >= 2;
    }

    private boolean mustStop() {
        return listener.stopRequested() || (System.nanoTime() - start) / 1e9 > goal.maxSeconds();
    }

    private String whyStopped() {
        return listener.stopRequested() ? Converge.INTERRUPTED : "the time limit was reached";
    }

    /** Runs a level, and returns why it could not be added, if so. One coarser than the case itself may fail. */
    private String add(Runs runs, int level, double mostBytes) {
        Watch watch = new Watch(listener, this::mustStop, probes, level >= Ladder.OWN);
        Summary summary;
        try {
            long bytes = mostBytes > goal.maxBytes()
                    ? runs.simulation(level).preview().peakBytes()
                    : 0;
            if (bytes > goal.maxBytes()) {
                return String.format(
                        Locale.ROOT,
                        "the next run needs about %.0f MB of memory, and the limit is %.0f MB",
                        bytes / 1e6,
                        goal.maxBytes() / 1e6);
            }
            listener.starting(level, ladder.cellSize(level), ladder.tolerance(level));
            summary = runs.run(level, watch);
        } catch (InputException | InvalidCaseException e) {
            summary = failed(String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            summary = failed(Failures.describe(e));
        }
        if (summary.status() == Status.INTERRUPTED) return whyStopped();
        if (summary.status() == Status.FAILED) {
            String why = summary.warnings().get(summary.warnings().size() - 1);
            if (level >= Ladder.OWN) return "run " + (level + 1) + " failed: " + why;
            listener.warning("run " + (level + 1) + ", which is coarser than the case, is left out: " + why);
        }
        levels.add(watch.level(ladder.cellSize(level), ladder.tolerance(level), summary));
        Convergence state = state(Converge.UNFINISHED);
        runs.keep(state);
        listener.refined(state);
        return "";
    }

    private static Summary failed(String reason) {
        return new Summary(Status.FAILED, 0, 0, 0, 0, 0, List.of(reason), Map.of());
    }
}
