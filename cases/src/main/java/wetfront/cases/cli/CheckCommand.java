package wetfront.cases.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import wetfront.cases.console.CaseOptions;
import wetfront.cases.console.Words;
import wetfront.fem.Case;
import wetfront.fem.Preview;
import wetfront.io.casefile.CaseFile;
import wetfront.io.casefile.Setting;

@Command(name = "check", description = "Validate a case, and print it in SI with its scales and mesh size.")
final class CheckCommand implements Runnable {
    private static final int LONGEST_VALUE = 100;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private CaseOptions source = new CaseOptions();

    @Override
    public void run() {
        CaseFile file = source.read();
        for (String warning : file.warnings()) spec.commandLine().getErr().println("warning: " + warning);
        Preview preview = file.simulation().preview();
        Case setup = file.toCase();
        print("The case, in SI with angles in degrees", values(file.settings()));
        print("Scales of [medium]", Scales.of(setup));
        print("Expected halt height of a level front in [medium]", Scales.haltHeights(setup));
        print("Mesh", mesh(preview));
        spec.commandLine().getOut().println("The case is valid.");
    }

    private void print(String heading, Map<String, String> rows) {
        PrintWriter out = spec.commandLine().getOut();
        int width = rows.keySet().stream().mapToInt(String::length).max().orElse(0);
        out.println(heading);
        rows.forEach((name, value) -> out.println("  " + name + " ".repeat(width + 2 - name.length()) + value));
        out.println();
    }

    /** A row for each key, with the items of a list together. */
    private static Map<String, String> values(List<Setting> settings) {
        Map<String, List<Setting>> lists = new LinkedHashMap<>();
        for (Setting setting : settings) {
            lists.computeIfAbsent(setting.key().replaceFirst("\\.\\d+$", ""), key -> new ArrayList<>())
                    .add(setting);
        }
        Map<String, String> rows = new LinkedHashMap<>();
        lists.forEach((key, items) -> {
            Setting first = items.get(0);
            String text = items.stream().map(CheckCommand::value).collect(Collectors.joining(", "));
            if (text.length() > LONGEST_VALUE) text = text.substring(0, LONGEST_VALUE) + "…";
            if (!first.key().equals(key)) text = "[" + text + "]";
            rows.put(key, (text + " " + first.quantity().unit()).strip() + (first.given() ? "" : " (default)"));
        });
        return rows;
    }

    private static String value(Setting setting) {
        return setting.value() instanceof Double number
                ? Words.number(number, 7)
                : Words.line(setting.value().toString());
    }

    private static Map<String, String> mesh(Preview preview) {
        Map<String, String> rows = new LinkedHashMap<>();
        if (preview.axes() == 1) {
            rows.put("cells", "none; a column is solved as an ODE");
        } else {
            rows.put("at its coarsest", preview.cells() + " cells, " + preview.nodes() + " nodes");
            rows.put("at its largest", "about " + Words.number((double) preview.peakCells(), 2) + " cells");
            rows.put(
                    "memory",
                    "about " + Words.number(preview.peakBytes() / 1e6, 2) + " MB of a heap of "
                            + Words.number(Runtime.getRuntime().maxMemory() / 1e6, 2) + " MB");
        }
        rows.put("pore volume", Words.number(preview.poreVolume(), 4) + " m³");
        return rows;
    }
}
