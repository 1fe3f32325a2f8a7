package wetfront.cases.sweep;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import wetfront.cases.sweep.study.Cells;
import wetfront.cases.sweep.study.Study;
import wetfront.fem.Summary;
import wetfront.io.report.Page;
import wetfront.io.results.Layout;
import wetfront.io.text.AtomicFile;

/** The table of a sweep, a row for each run, as {@code results.csv} and as a page. */
final class Overview {
    private static final int MOST_PLOTTED = 10_000;
    private static final int MOST_LISTED = 1000;
    private static final int LONGEST_CELL = 120;
    private static final List<String> SUMMARY_FIELDS =
            List.of("time", "wet_volume", "volume_error", "volume_correction", "steps", "warnings");

    private final Study study;
    private final List<Outcome> outcomes;
    private final Map<String, Object[]> columns = new LinkedHashMap<>();

    Overview(Study study, List<PlannedRun> runs, List<Outcome> outcomes) {
        this.study = study;
        this.outcomes = outcomes;
        for (int k = 0; k < study.keys().size(); k++) {
            int key = k;
            columns.put(
                    study.keys().get(k),
                    runs.stream().map(run -> run.cells().get(key)).toArray());
        }
        columns.put("status", outcomes.stream().map(Outcome::statusName).toArray());
        SUMMARY_FIELDS.forEach(this::addFigure);
        outcomes.stream()
                .flatMap(outcome -> outcome.figures().keySet().stream())
                .distinct()
                .sorted(Comparator.comparing(name -> !name.startsWith(Outcome.ARRIVAL_PREFIX)))
                .forEach(this::addFigure);
        columns.put("reason", outcomes.stream().map(Outcome::reason).toArray());
        columns.put("run", runs.stream().map(PlannedRun::name).toArray());
    }

    private void addFigure(String name) {
        columns.put(
                name,
                outcomes.stream()
                        .map(outcome -> outcome.figures().getOrDefault(name, ""))
                        .toArray());
    }

    void write(Path folder) throws IOException {
        StringBuilder csv =
                new StringBuilder(columns.keySet().stream().map(Cells::csv).collect(joining(",", "", "\n")));
        for (int run = 0; run < outcomes.size(); run++) {
            csv.append(row(run).stream().map(Cells::csv).collect(joining(",", "", "\n")));
        }
        AtomicFile.write(folder.resolve(RunIndex.TABLE), csv);
        page().write(folder.resolve(Layout.REPORT));
    }

    private List<Object> row(int run) {
        return columns.values().stream().map(column -> column[run]).toList();
    }

    private Page page() {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Runs", Integer.toString(outcomes.size()));
        outcomes.stream()
                .collect(groupingBy(Outcome::statusName, LinkedHashMap::new, counting()))
                .forEach((status, count) -> facts.put(status, count.toString()));
        Page page = new Page(study.title())
                .paragraph(
                        "Values are in SI units, with angles in degrees. " + RunIndex.TABLE + " has every run in full.")
                .facts(facts)
                .warnings(outcomes.stream()
                        .filter(outcome -> !outcome.isComplete())
                        .map(outcome -> outcome.statusName() + ": " + outcome.reason())
                        .distinct()
                        .limit(10)
                        .toList());
        addPlot(page);
        int listed = Math.min(outcomes.size(), MOST_LISTED);
        return page.heading(listed < outcomes.size() ? "The first " + listed + " runs" : "Runs")
                .table(
                        List.copyOf(columns.keySet()),
                        IntStream.range(0, listed)
                                .mapToObj(run ->
                                        row(run).stream().map(Overview::shown).toList())
                                .toList())
                .heading("The study")
                .code(study.text());
    }

    private static String shown(Object cell) {
        String text = Cells.brief(cell);
        return text.length() > LONGEST_CELL ? text.substring(0, LONGEST_CELL) + "…" : text;
    }

    /** Plots the complete runs only, as the figures of the others belong to whatever time they broke off at. */
    private void addPlot(Page page) {
        int[] complete = IntStream.range(0, outcomes.size())
                .filter(run -> outcomes.get(run).isComplete())
                .toArray();
        if (complete.length == 0) return;
        int count = Math.min(complete.length, MOST_PLOTTED);
        Map<String, Object> inputs = new LinkedHashMap<>();
        List<Map.Entry<String, double[]>> results = new ArrayList<>();
        columns.forEach((name, column) -> {
            List<Object> cells = IntStream.range(0, count)
                    .mapToObj(i -> column[complete[(int) ((long) i * complete.length / count)]])
                    .toList();
            double[] numbers = cells.stream()
                    .mapToDouble(cell -> cell instanceof Double number ? number : Double.NaN)
                    .toArray();
            if (study.keys().contains(name)) {
                inputs.put(
                        name,
                        cells.stream().allMatch(Double.class::isInstance)
                                ? numbers
                                : cells.stream().map(Overview::shown).toList());
            } else if (cells.stream().anyMatch(Double.class::isInstance)) {
                results.add(Map.entry(name, numbers));
            }
        });
        // The plot opens on the first outcome: the wet volume, unless it is the same in all runs because they filled.
        boolean allFilled = outcomes.stream()
                .allMatch(outcome -> !outcome.isComplete() || outcome.status() == Summary.Status.FILLED);
        results.sort(Comparator.comparing(result -> !result.getKey().equals(allFilled ? "time" : "wet_volume")));
        Map<String, double[]> plotted = new LinkedHashMap<>();
        results.forEach(result -> plotted.put(result.getKey(), result.getValue()));
        page.explorer(count < complete.length ? "Outcomes of " + count + " of the runs" : "Outcomes", inputs, plotted);
    }
}
