package wetfront.cases.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import wetfront.cases.console.ExitStatus;
import wetfront.cases.console.Interrupt;
import wetfront.cases.console.Progress;
import wetfront.cases.console.Words;
import wetfront.fem.Observer;
import wetfront.fem.Step;
import wetfront.fem.Summary;
import wetfront.fem.Summary.Status;
import wetfront.io.casefile.CaseFile;
import wetfront.io.report.Report;
import wetfront.io.results.Layout;
import wetfront.io.results.Run;
import wetfront.io.text.FileNames;

@Command(name = "run", description = "Simulate a case and write its results.", sortOptions = false)
final class RunCommand implements Callable<Integer> {
    private static final int MOST_BOUNDARIES = 8;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private RunOptions options = new RunOptions();

    @Override
    public Integer call() throws IOException {
        Run.Mode mode = options.mode();
        int threads = options.threads();
        if (ShortRun.isRequired() && !options.canReadTwice()) return ShortRun.DECLINED;
        CaseFile file = options.read();
        if (ShortRun.isRequired() && !ShortRun.isLikely(file)) return ShortRun.DECLINED;
        Path folder = options.folder("-results");
        double end = file.toCase().timing().end();
        try (Interrupt interrupt = new Interrupt()) {
            Summary summary;
            try (Progress progress = new Progress(spec.commandLine().getErr())) {
                summary = Run.into(folder, file, mode, threads, new Display(end, progress, interrupt));
            }
            tellOutcome(summary);
            boolean broken = summary.status() == Status.FAILED || summary.status() == Status.INTERRUPTED;
            if (!broken) {
                tellFindings(summary);
                spec.commandLine()
                        .getOut()
                        .println(
                                "This is one resolution, with no error bar. For that, use wetfront converge in place of wetfront run.");
            }
            if (summary.status() != Status.FAILED || isReportable(folder)) {
                Report.write(folder);
                tellWhatToOpen(folder);
            }
            return broken ? ExitStatus.FAILED : ExitStatus.DONE;
        }
    }

    /** Whether a failed run left anything to show, and the disk had room even for its summary. */
    private static boolean isReportable(Path folder) {
        return Files.exists(folder.resolve(Layout.HISTORY)) && Files.exists(folder.resolve(Layout.SUMMARY));
    }

    private void tellOutcome(Summary summary) {
        String when = " at t = " + Words.number(summary.time(), 6) + " s after " + summary.steps() + " steps";
        String volume = ". Wet volume " + Words.number(summary.wetVolume(), 6) + " m³, of which "
                + Words.number(100 * summary.volumeCorrection(), 2) + " % was corrected.";
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        List<String> warnings = summary.warnings();
        switch (summary.status()) {
            case FINISHED -> out.println("Finished" + when + volume);
            case HALTED -> out.println("The front halted" + when + volume);
            case FILLED -> out.println("The domain filled" + when + volume);
            case INTERRUPTED -> err.println("Interrupted" + when + ". Add --resume to go on from the last frame.");
            case FAILED -> {
                err.println("error: the run failed" + when + ": " + warnings.get(warnings.size() - 1));
                err.println("The frames written are kept, and --resume goes on from the last.");
            }
        }
    }

    private void tellFindings(Summary summary) {
        PrintWriter out = spec.commandLine().getOut();
        String ending = summary.lastFilled().isEmpty() ? "The front halted" : "The domain filled";
        summary.frontEnded()
                .ifPresent(time ->
                        out.println(ending + " at t = " + Words.number(time, 6) + " s, and the solutes went on."));
        if (!summary.lastFilled().isEmpty()) {
            out.println(summary.lastFilled().stream()
                    .map(x -> Words.number(x, 4))
                    .collect(Collectors.joining(", ", "The last point to fill was [", "] m.")));
        }
        summary.boundaries().entrySet().stream().limit(MOST_BOUNDARIES).forEach(named -> {
            Summary.Port port = named.getValue();
            out.println("Boundary " + Words.line(named.getKey()) + ": peak pressure "
                    + Words.number(port.peakPressure(), 4) + " Pa, " + Words.number(Math.abs(port.volume()), 4)
                    + (port.volume() < 0 ? " m³ out." : " m³ in."));
        });
        if (summary.boundaries().size() > MOST_BOUNDARIES) {
            out.println("The other boundaries are in " + Layout.SUMMARY + ".");
        }
    }

    private void tellWhatToOpen(Path folder) {
        PrintWriter out = spec.commandLine().getOut();
        out.println("Open " + FileNames.text(folder.resolve(Layout.REPORT)) + " in a browser.");
        if (Files.exists(folder.resolve(Layout.WET_SERIES))) {
            out.println("For the fields, open " + FileNames.text(folder.resolve(Layout.WET_SERIES)) + " and "
                    + Layout.FRONT_SERIES + " in ParaView, or run " + Layout.PARAVIEW_SCRIPT + " there.");
        }
    }

    /** Shows a run as it goes, and stops it on Ctrl-C. */
    private record Display(double end, Progress progress, Interrupt interrupt) implements Observer {
        @Override
        public void step(Step step) {
            progress.update(
                    step.time() / end,
                    () -> "t = " + Words.number(step.time(), 4) + " s, wet volume " + Words.number(step.wetVolume(), 4)
                            + " m³");
        }

        @Override
        public void warning(String message) {
            progress.println("warning: " + message);
        }

        @Override
        public boolean stopRequested() {
            return interrupt.requested();
        }
    }
}
