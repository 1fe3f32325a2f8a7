package wetfront.cases.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import wetfront.cases.sweep.study.Cells;
import wetfront.cases.sweep.study.Study;
import wetfront.io.InputException;
import wetfront.io.casefile.CaseFile;
import wetfront.io.casefile.Setting;
import wetfront.io.text.Failures;

/** Turns a study into its runs, checking every one as {@code wetfront check} would. It touches no folder. */
final class Plan {
    private static final int MOST_FAULTS = 10;

    /**
     * A run after its check.
     *
     * @param fault what is wrong with it, or empty
     */
    private record Checked(List<Object> point, List<Object> cells, long peakBytes, String fault) {}

    private final Study study;
    private final List<Checked> runs;

    /** Throws an {@link InputException} that lists the faulty runs, if there are any. */
    Plan(Study study, Workers workers, Monitor monitor) {
        this.study = study;
        monitor.begin("checking", study.points().size());
        runs = workers.map(study.points(), point -> 0, point -> {
            Checked checked = monitor.stopRequested() ? new Checked(point, point, 0, "") : check(point);
            monitor.advance(1);
            return checked;
        });
        if (monitor.stopRequested()) throw new CancellationException("stopped before any run began");
        Map<String, List<Object>> faults = new LinkedHashMap<>();
        runs.stream().filter(run -> !run.fault.isEmpty()).forEach(run -> faults.putIfAbsent(run.fault, run.point));
        if (faults.isEmpty()) return;
        List<String> lines = new ArrayList<>();
        long invalid = runs.stream().filter(run -> !run.fault.isEmpty()).count();
        lines.add(invalid + " of the " + runs.size() + " runs cannot be run, so none was started");
        faults.entrySet().stream()
                .limit(MOST_FAULTS)
                .forEach(fault -> lines.add("with " + assignments(fault.getValue()) + ":\n"
                        + fault.getKey().indent(2).stripTrailing()));
        if (faults.size() > MOST_FAULTS) lines.add("and " + (faults.size() - MOST_FAULTS) + " more faults");
        throw new InputException(lines);
    }

    private Checked check(List<Object> point) {
        try {
            CaseFile file = study.caseAt(point);
            long peakBytes = file.simulation().preview().peakBytes();
            List<Object> cells = IntStream.range(0, point.size())
                    .mapToObj(k -> cell(file, study.keys().get(k), point.get(k)))
                    .toList();
            return new Checked(point, cells, peakBytes, "");
        } catch (InputException e) {
            return new Checked(point, point, 0, String.valueOf(e.getMessage()));
        } catch (RuntimeException | OutOfMemoryError e) {
            return new Checked(point, point, 0, Failures.describe(e));
        }
    }

    /** A value in SI if the case reads it as a number, and otherwise as it was written. */
    private static Object cell(CaseFile file, String key, Object value) {
        for (Setting setting : file.settings()) {
            if (setting.key().equals(key) && setting.value() instanceof Double number) return number;
        }
        return value instanceof String ? value : Cells.toml(value);
    }

    /** The same text for the same values, in whatever order the study names its keys. */
    private String assignments(List<Object> values) {
        Map<String, String> sorted = new TreeMap<>();
        for (int k = 0; k < values.size(); k++) {
            sorted.put(study.keys().get(k), study.keys().get(k) + " = " + Cells.toml(values.get(k)));
        }
        return String.join(", ", sorted.values());
    }

    /** The runs with their folders. Runs with the same values share one. */
    List<PlannedRun> runs(RunIndex index) {
        List<PlannedRun> planned = new ArrayList<>();
        for (Checked run : runs) {
            Path folder = index.folderFor(assignments(run.cells));
            planned.add(new PlannedRun(run.point, run.cells, folder, run.peakBytes));
        }
        return planned;
    }
}
