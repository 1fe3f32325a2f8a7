package wetfront.cases.sweep;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import wetfront.cases.sweep.study.Study;
import wetfront.fem.Summary;
import wetfront.fem.Summary.Status;
import wetfront.io.casefile.CaseFile;
import wetfront.io.casefile.NamedColumns;
import wetfront.io.converge.Converge;
import wetfront.io.converge.Convergence;
import wetfront.io.converge.Goal;
import wetfront.io.results.Layout;
import wetfront.io.results.Results;
import wetfront.io.results.Run;
import wetfront.io.results.Table;

/**
 * How one run ended.
 *
 * @param reason why it is not complete, or empty if it is
 * @param figures numbers and text by the name of their column; none if the run left no summary
 */
record Outcome(Status status, String reason, Map<String, Object> figures) {
    static final String ARRIVAL_PREFIX = "arrival_";

    /** A run that gave a summary, with the last state in its history. */
    static Outcome of(Summary summary, Path folder) {
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("time", summary.time());
        figures.put("wet_volume", summary.wetVolume());
        figures.put("volume_error", summary.volumeError());
        figures.put("volume_correction", summary.volumeCorrection());
        figures.put("steps", (double) summary.steps());
        figures.put("warnings", String.join(" | ", summary.warnings()));
        summary.probes()
                .forEach(
                        (name, time) -> figures.put(ARRIVAL_PREFIX + name, time.isPresent() ? time.getAsDouble() : ""));
        if (summary.status() == Status.INTERRUPTED) return new Outcome(Status.INTERRUPTED, "stopped early", figures);
        if (summary.status() == Status.FAILED) {
            return new Outcome(
                    Status.FAILED, summary.warnings().get(summary.warnings().size() - 1), figures);
        }
        addFindings(summary, figures);
        Table history = Results.open(folder).history();
        for (String column : history.columns()) {
            if (!column.matches("[xyz]_(min|max)|pinned_fraction|pockets")) continue;
            figures.put(column, history.column(column)[history.rows().size() - 1]);
        }
        return new Outcome(summary.status(), "", figures);
    }

    private static void addFindings(Summary summary, Map<String, Object> figures) {
        summary.frontEnded().ifPresent(time -> figures.put("front_ended", time));
        for (int axis = 0; axis < summary.lastFilled().size(); axis++) {
            figures.put(
                    "last_filled_" + "xyz".charAt(axis), summary.lastFilled().get(axis));
        }
        summary.boundaries().forEach((name, port) -> {
            figures.put("peak_pressure_" + name, port.peakPressure());
            figures.put("volume_through_" + name, port.volume());
        });
        summary.solutes().forEach((name, account) -> figures.put(NamedColumns.amount(name), account.amount()));
    }

    /** A convergence study: the figures of its finest run, and the best value and the bar of each quantity. */
    static Outcome of(Convergence study, Path folder) {
        Outcome finest = Files.exists(folder.resolve(Layout.SUMMARY))
                ? of(Results.open(folder).summary(), folder)
                : failed("");
        Map<String, Object> figures = new LinkedHashMap<>(finest.figures);
        study.quantities().forEach((name, estimate) -> {
            boolean hasBar = Double.isFinite(estimate.error());
            figures.put("best_" + name, hasBar ? estimate.value() : "");
            figures.put("error_" + name, hasBar ? estimate.error() : "");
        });
        if (study.converged()) return new Outcome(finest.status, finest.reason, figures);
        Status status = study.reason().equals(Converge.INTERRUPTED) ? Status.INTERRUPTED : Status.FAILED;
        return new Outcome(status, "not converged: " + study.reason(), figures);
    }

    /**
     * That of a run to which resuming would add nothing, or else null.
     *
     * @throws wetfront.io.InputException if the run's folder is another case's
     */
    static @Nullable Outcome ifComplete(Study study, PlannedRun run) {
        CaseFile file = study.caseAt(run.point());
        Goal goal = study.goal();
        if (goal == null) {
            Summary summary = Run.completed(run.folder(), file);
            return summary == null ? null : of(summary, run.folder());
        }
        return Converge.read(run.folder(), file)
                .filter(done -> done.converged() && done.accuracy() <= goal.accuracy())
                .map(done -> of(done, run.folder()))
                .orElse(null);
    }

    static Outcome failed(String reason) {
        return new Outcome(Status.FAILED, reason, Map.of());
    }

    static Outcome interrupted(String reason) {
        return new Outcome(Status.INTERRUPTED, reason, Map.of());
    }

    boolean isComplete() {
        return status != Status.FAILED && status != Status.INTERRUPTED;
    }

    String statusName() {
        return status.name().toLowerCase(Locale.ROOT);
    }
}
