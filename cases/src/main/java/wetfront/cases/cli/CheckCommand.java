package wetfront.cases.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import wetfront.cases.console.CaseOptions;
import wetfront.cases.console.Words;
import wetfront.core.Medium;
import wetfront.fem.Case;
import wetfront.fem.Preview;
import wetfront.fem.Simulation;
import wetfront.fem.TaggedMesh;
import wetfront.io.InputException;
import wetfront.io.casefile.CaseFile;
import wetfront.io.casefile.Setting;
import wetfront.io.picture.Picture;
import wetfront.io.text.FileNames;

@Command(name = "check", description = "Validate a case, and print it in SI with its scales and mesh size.")
final class CheckCommand implements Runnable {
    private static final int LONGEST_VALUE = 100;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private CaseOptions source = new CaseOptions();

    @Option(
            names = "--picture",
            paramLabel = "FILE.png",
            description = "Draw the part with its regions, layers, deposits, boundaries and probes.")
    private @Nullable Path picture;

    @Override
    public void run() {
        if (picture != null && !FileNames.text(picture).toLowerCase(Locale.ROOT).endsWith(".png")) {
            throw new InputException("--picture needs a name that ends in .png, got " + FileNames.text(picture));
        }
        CaseFile file = source.read();
        for (String warning : file.warnings()) spec.commandLine().getErr().println("warning: " + warning);
        Simulation simulation = file.simulation();
        for (String warning : simulation.warnings()) spec.commandLine().getErr().println("warning: " + warning);
        Preview preview = simulation.preview();
        Case setup = file.toCase();
        print("The case, in SI with angles in degrees", values(file.settings()));
        Medium typical = simulation.typicalMedium();
        String material = (setup.layers().isEmpty() ? "[medium]" : "the first [[layer]]")
                + (typical.fields().isEmpty() ? "" : ", at typical values of its fields");
        print("Scales of " + material, Scales.of(setup, typical));
        print("Expected halt height of a level front in " + material, Scales.haltHeights(setup, typical));
        print("Mesh", mesh(preview, simulation.taggedMesh(), cellSize(file)));
        if (picture != null) {
            Picture.write(file, simulation, picture);
            spec.commandLine().getOut().println("Drew " + FileNames.text(picture) + ".");
        }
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
            rows.put(key, (text + " " + first.quantity().unit()).strip() + origin(first));
        });
        return rows;
    }

    private static String origin(Setting setting) {
        if (setting.implied()) return " (implied by the wicking time or sorptivity)";
        return setting.given() ? "" : " (default)";
    }

    private static String value(Setting setting) {
        return setting.value() instanceof Double number
                ? Words.number(number, 7)
                : Words.line(setting.value().toString());
    }

    private static String cellSize(CaseFile file) {
        double size = file.toCase().domain().cellSize();
        if (size == 0) return "that of the mesh's own cells; set domain.cell_size to refine them at the front";
        return Words.number(size, 4) + " m at the front"
                + (file.setting("domain.cell_size").given() ? "" : ", chosen from the part's size and features");
    }

    private static Map<String, String> mesh(Preview preview, @Nullable TaggedMesh tagged, String cellSize) {
        Map<String, String> rows = new LinkedHashMap<>();
        if (tagged == null) {
            rows.put("cells", "none; a column is solved as an ODE");
        } else {
            double[] bounds = tagged.mesh().bounds();
            rows.put("extent", point(bounds, 0, preview.axes()) + " to " + point(bounds, 3, preview.axes()) + " m");
            rows.put("cell size", cellSize);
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

    private static String point(double[] bounds, int first, int axes) {
        return Arrays.stream(bounds, first, first + axes)
                .mapToObj(x -> Words.number(x, 7))
                .collect(Collectors.joining(", ", "[", "]"));
    }
}
