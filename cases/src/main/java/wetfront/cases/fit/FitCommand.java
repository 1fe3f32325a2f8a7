package wetfront.cases.fit;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.DoubleConsumer;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import wetfront.cases.console.CaseOptions;
import wetfront.cases.console.ExitStatus;
import wetfront.fem.Case;
import wetfront.fem.InvalidCaseException;
import wetfront.fem.Timing;
import wetfront.io.InputException;
import wetfront.io.casefile.CaseFile;
import wetfront.io.data.DataFile;
import wetfront.io.data.DataFile.Choice;
import wetfront.io.data.Series;
import wetfront.io.report.Figures;
import wetfront.io.results.FolderLock;
import wetfront.io.results.Table;
import wetfront.io.text.FileNames;
import wetfront.io.text.Quantity;
import wetfront.io.text.Units;
import wetfront.mesh.Box;

/** {@code wetfront fit}. */
@Command(name = "fit", description = "Fit keys of a case to a measured series.", sortOptions = false)
public final class FitCommand implements Callable<Integer> {
    /** A long fit shows that it is alive this often. */
    private static final long QUIET_NANOS = 5_000_000_000L;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private CaseOptions source = new CaseOptions();

    @Parameters(index = "1", paramLabel = "DATA", description = "A table of times and measured values.")
    private Path dataFile = Path.of("");

    @Option(
            names = "--free",
            required = true,
            split = ",",
            paramLabel = "KEY",
            description = "The keys to fit, starting from their values in the case. time_offset may be one.")
    private List<String> keys = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The folder for the results.")
    private Path folder = Path.of("");

    @Option(
            names = "--time",
            paramLabel = "COL",
            description = "The column of times, by name or number. Default: the first.")
    private @Nullable String timeColumn;

    @Option(names = "--value", paramLabel = "COL", description = "The column of values. Default: the second.")
    private @Nullable String valueColumn;

    @Option(
            names = "--unit",
            paramLabel = "U",
            description = "The unit of the values. Default: the header's, or else SI.")
    private @Nullable String valueUnit;

    @Option(names = "--time-unit", paramLabel = "U", description = "The same for the times.")
    private @Nullable String timeUnit;

    @Option(
            names = "--as",
            paramLabel = "HISTORY_COLUMN",
            description = "What the values are, such as wet_volume. Default: the wet extent along the last axis.")
    private @Nullable String measured;

    @Option(
            names = "--time-offset",
            paramLabel = "T",
            description = "The time in the data at which the run begins, or the first guess of it. Default: 0.")
    private String offset = "0";

    @Option(names = "--overwrite", description = "Replace an earlier fit in the folder.")
    private boolean overwrite;

    @Override
    public Integer call() throws IOException {
        CaseFile file = source.read();
        try {
            FitFiles.requireRoom(folder, overwrite, file, dataFile);
            Measure measure = measure(file.toCase());
            Series data = read(file, measure);
            double begins = begins();
            Fit.parameters(file, keys, begins, data); // so that a wrong key leaves no folder behind
            try (FolderLock unused =
                    FolderLock.on(folder, warning -> spec.commandLine().getErr().println("warning: " + warning))) {
                Fit fit = Fit.of(file, keys, begins, measure, data, new Heartbeat(measure.quantity()));
                FitFiles.write(fit, folder);
                tell(fit);
                return fit.converged() ? ExitStatus.DONE : ExitStatus.FAILED;
            }
        } catch (InvalidCaseException fault) {
            throw file.explain(fault);
        }
    }

    /** A run shows which way the liquid goes; its first instant shows which columns there are. */
    private Measure measure(Case setup) {
        double end = setup.timing().end() * (measured == null ? 1 : 1e-6);
        Table history = Prediction.of(setup.withTiming(Timing.at(end)), 0).history();
        return measured == null ? Measure.byDefault(history) : Measure.named(measured, history);
    }

    private double begins() {
        try {
            return Units.parse(offset, Quantity.TIME);
        } catch (InputException fault) {
            throw new InputException("--time-offset: " + fault.getMessage(), fault);
        }
    }

    private Series read(CaseFile file, Measure measure) {
        Series data = DataFile.read(
                dataFile,
                new DataFile.Request(
                        new Choice(timeColumn, timeUnit),
                        new Choice(valueColumn, valueUnit),
                        measure.quantity(),
                        file.toCase().fluid().density()));
        boolean fixedBox = keys.stream().noneMatch(key -> key.contains("domain.box"));
        if (measure.quantity() == Quantity.LENGTH
                && fixedBox
                && file.toCase().domain().geometry() instanceof Box box) {
            int axis = measure.name().charAt(0) - 'x';
            double least = measure.isSpan() ? 0 : box.lower()[axis];
            double lowest = StatUtils.min(data.values());
            double highest = StatUtils.max(data.values());
            if (lowest < least - 0.1 * box.side(axis) || highest > least + 1.1 * box.side(axis)) {
                throw new InputException(
                        FileNames.text(dataFile) + ": the values run from " + Figures.of(lowest) + " to "
                                + Figures.of(highest) + " m, but in this domain " + measure.name() + " lies between "
                                + Figures.of(least)
                                + " and " + Figures.of(least + box.side(axis))
                                + " m; give their unit with --unit, say what they are with --as, or enlarge domain.box");
            }
        }
        return data;
    }

    private void tell(Fit fit) {
        PrintWriter out = spec.commandLine().getOut();
        fit.warnings().forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
        out.println((fit.converged() ? "Fitted " : "Failed to fit ")
                + fit.measure().name() + " to " + fit.data().size() + " points:");
        int width = fit.estimates().stream()
                .mapToInt(each -> each.parameter().key().length())
                .max()
                .orElseThrow();
        for (Estimate estimate : fit.estimates()) {
            String key = estimate.parameter().key();
            String interval = estimate.precision().isPresent() ? "  (95 %: " + estimate.intervalText() + ")" : "";
            out.println("  " + key + " ".repeat(width + 2 - key.length()) + estimate.text() + interval);
        }
        String unit = " " + fit.measure().quantity().unit();
        out.println("RMS residual " + Figures.of(fit.best().rms()) + unit
                + (fit.best().model().isWashburn()
                        ? "; the case is plain Washburn."
                        : "; with plain Washburn " + Figures.of(fit.washburn().rms()) + unit + "."));
        out.println("Open " + FileNames.text(folder.resolve(FitFiles.PAGE)) + " in a browser.");
    }

    /** The number of runs is not known beforehand, so there is no bar to fill. */
    private final class Heartbeat implements DoubleConsumer {
        private final Quantity quantity;
        private long toldAt = System.nanoTime();
        private int runs;
        private double least = Double.POSITIVE_INFINITY;

        Heartbeat(Quantity quantity) {
            this.quantity = quantity;
        }

        @Override
        public void accept(double rms) {
            runs++;
            least = Math.min(least, rms);
            if (System.nanoTime() - toldAt < QUIET_NANOS) return;
            toldAt = System.nanoTime();
            spec.commandLine()
                    .getErr()
                    .println("run " + runs + ": least RMS residual " + Figures.of(least) + " " + quantity.unit());
        }
    }
}
