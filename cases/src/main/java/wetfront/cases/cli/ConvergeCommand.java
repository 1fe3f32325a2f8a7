package wetfront.cases.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import wetfront.cases.console.ExitStatus;
import wetfront.cases.console.Interrupt;
import wetfront.cases.console.Progress;
import wetfront.cases.console.Words;
import wetfront.fem.Step;
import wetfront.io.InputException;
import wetfront.io.casefile.CaseFile;
import wetfront.io.converge.Converge;
import wetfront.io.converge.Convergence;
import wetfront.io.converge.Goal;
import wetfront.io.converge.Level;
import wetfront.io.converge.LevelObserver;
import wetfront.io.report.ConvergenceSection;
import wetfront.io.report.Report;
import wetfront.io.results.Layout;
import wetfront.io.results.Run;
import wetfront.io.text.FileNames;
import wetfront.io.text.Quantity;
import wetfront.io.text.Units;

@Command(
        name = "converge",
        description = "Refine a case until its times and wet volume have error bars that are narrow enough.",
        sortOptions = false)
final class ConvergeCommand implements Callable<Integer> {
    private static final Pattern MEMORY = Pattern.compile("(?i)(\\d+\\.?\\d*) *([MGT])B?");

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Option(names = "--to", paramLabel = "SHARE", description = "The widest error bar. Default: 1%%.")
    private String accuracy = "1%";

    @Mixin
    private RunOptions options = new RunOptions();

    @Option(names = "--max-time", paramLabel = "TIME", description = "Stop after so long, as in 10min. Default: 1h.")
    private @Nullable String maxTime;

    @Option(
            names = "--max-memory",
            paramLabel = "SIZE",
            description = "Start no run that needs more, as in 4GB. Default: the heap.")
    private @Nullable String maxMemory;

    @Override
    public Integer call() throws IOException {
        Run.Mode mode = options.mode();
        int threads = options.threads();
        Goal goal = goal();
        CaseFile file = options.read();
        Path folder = options.folder("-converged");
        PrintWriter out = spec.commandLine().getOut(), err = spec.commandLine().getErr();
        try (Interrupt interrupt = new Interrupt()) {
            Convergence study;
            try (Progress progress = new Progress(err)) {
                progress.println("Refining to " + Words.number(100 * goal.accuracy(), 4) + " %, within "
                        + Words.number(goal.maxSeconds() / 60, 3) + " min and "
                        + Words.number(goal.maxBytes() / 1e9, 2) + " GB.");
                Display display = new Display(file.toCase().timing().end(), progress, interrupt);
                study = Converge.into(folder, file, goal, mode, threads, display);
            }
            int width = study.quantities().keySet().stream()
                    .mapToInt(String::length)
                    .max()
                    .orElse(0);
            study.quantities()
                    .forEach((name, estimate) -> out.println(name
                            + " ".repeat(width + 2 - name.length())
                            + ConvergenceSection.describe(name, estimate)));
            if (study.converged()) out.println(ConvergenceSection.verdict(study));
            else err.println(ConvergenceSection.verdict(study) + " --resume keeps the runs that are done.");
            if (Files.exists(folder.resolve(Layout.SUMMARY))) {
                Report.write(folder);
                out.println("Open " + FileNames.text(folder.resolve(Layout.REPORT)) + " in a browser.");
            }
            return study.converged() ? ExitStatus.DONE : ExitStatus.FAILED;
        }
    }

    private Goal goal() {
        Goal usual = option("--to", accuracy, () -> Goal.within(Units.parse(accuracy, Quantity.NUMBER)));
        String time = maxTime, memory = maxMemory;
        Goal timed = time == null
                ? usual
                : option("--max-time", time, () -> usual.withMaxSeconds(Units.parse(time, Quantity.TIME)));
        return memory == null ? timed : option("--max-memory", memory, () -> timed.withMaxBytes(bytes(memory)));
    }

    private static Goal option(String name, String text, Supplier<Goal> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            throw new InputException(name + " " + Words.line(text) + ": " + e.getMessage(), e);
        }
    }

    private static long bytes(String text) {
        Matcher size = MEMORY.matcher(text.strip());
        if (!size.matches()) throw new InputException("expected a size such as 500MB or 4GB");
        int thousands = 2 + "MGT".indexOf(size.group(2).toUpperCase(Locale.ROOT));
        long bytes = (long) (Double.parseDouble(size.group(1)) * Math.pow(1000, thousands));
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes <= heap) return bytes;
        throw new InputException("Java may use only " + Words.number(heap / 1e9, 2)
                + " GB; raise that too, as in JAVA_OPTS=-Xmx16g ./wetfront ...");
    }

    /** A bar for the run in hand, a line for each that has ended, and each warning once. */
    private static final class Display implements LevelObserver {
        private final Progress progress;
        private final Interrupt interrupt;
        private final Set<String> warnings = new HashSet<>();
        /** When the run is expected to end [s]. */
        private double end;

        private String run = "";

        Display(double end, Progress progress, Interrupt interrupt) {
            this.end = end;
            this.progress = progress;
            this.interrupt = interrupt;
        }

        @Override
        public void starting(int level, double cellSize, double tolerance) {
            run = "run " + (level + 1) + ", "
                    + (cellSize > 0
                            ? "cells of " + Words.number(cellSize, 3) + " m"
                            : "tolerance " + Words.number(tolerance, 3));
        }

        @Override
        public void step(Step step) {
            progress.updateQuietly(step.time() / end, () -> run + ": t = " + Words.number(step.time(), 4) + " s");
        }

        @Override
        public void refined(Convergence soFar) {
            Level level = soFar.levels().get(soFar.levels().size() - 1);
            String line = run + ": " + level.status().name().toLowerCase(Locale.ROOT);
            if (level.value(Level.TIME) > 0) {
                end = level.value(Level.TIME);
                line += " at t = " + Words.number(end, 6) + " s";
            }
            if (!level.values().isEmpty()) {
                line += ", wet volume " + Words.number(level.value(Level.WET_VOLUME), 6) + " m³";
            }
            double widest = soFar.quantities().values().stream()
                    .filter(each -> !each.staysDry() && each.error() != 0)
                    .mapToDouble(each -> each.error() / Math.abs(each.value()))
                    .max()
                    .orElse(0);
            progress.println(line + (widest > 0 ? "; widest bar " + Words.number(100 * widest, 2) + " %" : ""));
        }

        @Override
        public void warning(String message) {
            if (warnings.add(message)) progress.println("warning: " + (run.isEmpty() ? "" : run + ": ") + message);
        }

        @Override
        public boolean stopRequested() {
            return interrupt.requested();
        }
    }
}
