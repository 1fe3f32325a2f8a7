package wetfront.cases.sweep;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import wetfront.fem.Summary;
import wetfront.fem.Summary.Status;
import wetfront.io.results.Results;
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
        Table history = Results.open(folder).history();
        for (String column : history.columns()) {
            if (!column.matches("[xyz]_(min|max)|pinned_fraction|pockets")) continue;
            figures.put(column, history.column(column)[history.rows().size() - 1]);
        }
        return new Outcome(summary.status(), "", figures);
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
