package wetfront.cases.fit;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.DoubleConsumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import wetfront.cases.console.CaseOptions;
import wetfront.cases.console.ExitStatus;
import wetfront.cases.console.Words;
import wetfront.fem.InvalidCaseException;
import wetfront.io.casefile.CaseFile;
import wetfront.io.report.Figures;
import wetfront.io.results.FolderLock;
import wetfront.io.text.FileNames;
import wetfront.io.text.Quantity;

/** {@code wetfront fit}. */
@Command(
        name = "fit",
        description = "Fit keys of a case to a measured series, or to arrival times.",
        sortOptions = false)
public final class FitCommand implements Callable<Integer> {
    /** A long fit shows that it is alive this often. */
    private static final long QUIET_NANOS = 5_000_000_000L;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private CaseOptions source = new CaseOptions();

    @Option(
            names = "--free",
            required = true,
            split = ",",
            paramLabel = "KEY",
            description =
                    "The keys to fit, starting from their values in the case. time_offset and value_offset may be among them.")
    private List<String> keys = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The folder for the results.")
    private Path folder = Path.of("");

    @Mixin
    private DataOptions table = new DataOptions();

    @Option(names = "--overwrite", description = "Replace an earlier fit in the folder.")
    private boolean overwrite;

    @Override
    public Integer call() throws IOException {
        CaseFile file = source.read();
        List<String> free = keys.stream().map(String::strip).toList();
        try {
            FitFiles.requireRoom(folder, overwrite, file, table.file());
            Observations data = table.read(file.toCase(), free);
            spec.commandLine()
                    .getOut()
                    .println("Read " + Words.line(data.series().source()) + ".");
            data.series().warnings().forEach(this::warn);
            Offsets offsets = table.offsets(file.toCase(), free, data);
            FreeKeys.parameters(file, free, offsets, data); // so that a wrong key leaves no folder behind
            try (FolderLock unused = FolderLock.on(folder, this::warn)) {
                Fit fit = Fit.of(file, free, offsets, data, new Heartbeat(data.quantity()));
                FitFiles.write(fit, folder);
                tell(fit);
                return fit.converged() ? ExitStatus.DONE : ExitStatus.FAILED;
            }
        } catch (InvalidCaseException fault) {
            throw file.explain(fault);
        } catch (Prediction.FailedException failure) {
            spec.commandLine().getErr().println("error: " + failure.getMessage());
            return ExitStatus.FAILED;
        }
    }

    private void warn(String warning) {
        spec.commandLine().getErr().println("warning: " + Words.line(warning));
    }

    private void tell(Fit fit) {
        PrintWriter out = spec.commandLine().getOut();
        List<String> told = fit.data().series().warnings();
        fit.warnings().stream().filter(warning -> !told.contains(warning)).forEach(this::warn);
        out.println((fit.converged() ? "Fitted " : "Failed to fit ")
                + fit.data().name() + " to " + fit.data().series().size() + " points:");
        int width = fit.estimates().stream()
                .mapToInt(each -> each.parameter().key().length())
                .max()
                .orElseThrow();
        for (Estimate estimate : fit.estimates()) {
            String key = estimate.parameter().key();
            String interval = estimate.precision().isPresent() ? "  (95 %: " + estimate.intervalText() + ")" : "";
            out.println("  " + key + " ".repeat(width + 2 - key.length()) + estimate.text() + interval);
        }
        String unit = " " + fit.data().quantity().unit();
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
