package wetfront.io.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import wetfront.fem.Case;
import wetfront.fem.Summary;
import wetfront.io.converge.Converge;
import wetfront.io.results.Layout;
import wetfront.io.results.Results;
import wetfront.io.results.Staging;
import wetfront.io.results.Table;
import wetfront.io.text.AtomicFile;
import wetfront.io.text.FileNames;
import wetfront.io.text.TextFile;

/** What there is to look at in a results folder: its page, under 10 MB for any run, and its ParaView script. */
public final class Report {
    /** Probes, boundaries or solutes that are drawn and charted; more could not be told apart. */
    static final int MOST_SERIES = 12;

    private static final int MOST_ROWS = 300;
    private static final int MOST_CASE_CHARACTERS = 60_000;

    private Report() {}

    /** Writes or replaces both, also for a run that failed, was killed or is still going. */
    public static void write(Path folder) throws IOException {
        Results results = Results.open(folder);
        Case setup = results.caseFile().toCase();
        Summary summary = results.summary();
        Table history = results.history();
        Page page = new Page(setup.title().isBlank() ? "Wetting front" : setup.title())
                .paragraph(outcome(summary))
                .facts(facts(summary))
                .warnings(firstRows(summary.warnings(), "… and more in " + Layout.SUMMARY));
        if (Staging.holdsStudy(folder)) Converge.read(folder).ifPresent(study -> ConvergenceSection.addTo(page, study));
        if (results.frameCount() > 0) {
            page.figure("scene", "", FrontView.of(results, setup), "raster.js", "view.js");
        }
        if (!history.rows().isEmpty()) {
            HistoryCharts charts = new HistoryCharts(history);
            page.heading("History").charts(charts.progress(setup));
            addProbes(page, summary);
            BoundarySection.addTo(page, setup, summary, history);
            SoluteSection.addTo(page, setup, summary, history);
            addPockets(page, results.pockets());
            page.heading("Volume balance").paragraph(balance(summary)).charts(charts.balance());
        }
        String text = TextFile.decode(Files.readAllBytes(folder.resolve(Layout.CASE)));
        if (text.length() > MOST_CASE_CHARACTERS) {
            text = text.substring(0, MOST_CASE_CHARACTERS) + "\n… and more in " + Layout.CASE;
        }
        page.heading("The case").code(text).write(folder.resolve(Layout.REPORT));
        writeScript(folder);
    }

    private static String outcome(Summary summary) {
        String when = duration(summary.time());
        return switch (summary.status()) {
            case FINISHED -> frontEnding(summary) + "The run reached its end time of " + when + ".";
            case HALTED -> "The front stopped for good after " + when + ".";
            case FILLED -> "The domain was full after " + when + ".";
            case INTERRUPTED -> "The run was interrupted at " + when + ". It can go on with --resume.";
            case FAILED -> "The run failed at " + when + ". The last warning says why; what is shown came before.";
        };
    }

    private static String frontEnding(Summary summary) {
        if (summary.frontEnded().isEmpty()) return "";
        return (summary.lastFilled().isEmpty() ? "The front stopped for good" : "The domain was full") + " after "
                + duration(summary.frontEnded().getAsDouble()) + ", and the solutes went on. ";
    }

    private static Map<String, String> facts(Summary summary) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Status", summary.status().name().toLowerCase(Locale.ROOT));
        facts.put("Time", duration(summary.time()));
        summary.frontEnded().ifPresent(time -> facts.put("Front ended", duration(time)));
        if (!summary.lastFilled().isEmpty()) {
            facts.put(
                    "Last point to fill",
                    summary.lastFilled().stream().map(Figures::of).collect(Collectors.joining(", ", "[", "] m")));
        }
        facts.put("Wet volume", Figures.of(summary.wetVolume()) + " m³");
        facts.put("Volume correction", Figures.of(100 * summary.volumeCorrection()) + " %");
        facts.put("Steps", Integer.toString(summary.steps()));
        return facts;
    }

    private static String duration(double seconds) {
        String plain = Figures.of(seconds) + " s";
        if (seconds < 300) return plain;
        return plain
                + (seconds < 7200
                        ? " (" + Figures.of(seconds / 60) + " min)"
                        : " (" + Figures.of(seconds / 3600) + " h)");
    }

    private static String balance(Summary summary) {
        return "Relative to the wet volume, the corrections of the front, the inflow and the clock add up to "
                + Figures.of(summary.volumeCorrection()) + ". With them the balance is off by "
                + Figures.of(summary.volumeError()) + ".";
    }

    private static void addProbes(Page page, Summary summary) {
        List<List<String>> rows = new ArrayList<>();
        summary.probes()
                .forEach((name, arrival) -> rows.add(
                        List.of(name, arrival.isPresent() ? Figures.of(arrival.getAsDouble()) : "stayed dry")));
        if (rows.isEmpty()) return;
        page.heading("Probes")
                .table(
                        List.of("probe", "front arrived [s]"),
                        firstRows(rows, List.of("… and more in " + Layout.SUMMARY)));
    }

    private static void addPockets(Page page, Table pockets) {
        List<String> names = List.of("pocket", "formed_at", "x", "y", "z", "time", "volume", "pressure");
        List<double[]> columns = names.stream().map(pockets::column).toList();
        Map<Double, Integer> lastRow = new TreeMap<>();
        for (int row = 0; row < pockets.rows().size(); row++) lastRow.put(columns.get(0)[row], row);
        if (lastRow.isEmpty()) return;
        List<List<String>> rows = lastRow.values().stream()
                .map(row ->
                        columns.stream().map(column -> Figures.of(column[row])).toList())
                .toList();
        List<String> header = List.of(
                "pocket",
                "formed [s]",
                "x [m]",
                "y [m]",
                "z [m]",
                "last seen [s]",
                "volume then [m³]",
                "pressure then [Pa]");
        page.heading("Dry pockets").table(header, firstRows(rows, List.of("… and more in pockets.csv")));
    }

    static <T> List<T> firstRows(List<T> rows, T more) {
        if (rows.size() <= MOST_ROWS) return rows;
        List<T> first = new ArrayList<>(rows.subList(0, MOST_ROWS));
        first.add(more);
        return first;
    }

    /** The folder's path is the only text of the user's in the script. All but its plainest characters are escaped. */
    private static void writeScript(Path folder) throws IOException {
        StringBuilder literal = new StringBuilder();
        FileNames.text(folder.toAbsolutePath().normalize()).codePoints().forEach(c -> {
            if (c >= ' ' && c <= '~' && c != '"' && c != '\\') literal.append((char) c);
            else literal.append(String.format(Locale.ROOT, "\\U%08x", c));
        });
        String script = new String(Page.resource(Layout.PARAVIEW_SCRIPT), UTF_8);
        AtomicFile.write(folder.resolve(Layout.PARAVIEW_SCRIPT), script.replace("@FOLDER@", literal));
    }
}
