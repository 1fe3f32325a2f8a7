package wetfront.cases.sweep;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import wetfront.cases.console.ExitStatus;
import wetfront.cases.console.Interrupt;
import wetfront.cases.console.Progress;
import wetfront.cases.sweep.study.Study;
import wetfront.cases.sweep.study.StudyFile;
import wetfront.io.InputException;
import wetfront.io.results.Layout;
import wetfront.io.text.FileNames;

/** {@code wetfront sweep}. */
@Command(
        name = "sweep",
        description = "Run a batch study. Run again, it does only what is missing.",
        sortOptions = false)
public final class SweepCommand implements Callable<Integer> {
    private static final int MOST_AT_ONCE = 1024;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "STUDY", description = "A study file: a case and the keys to vary.")
    private Path studyFile = Path.of("");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The folder for the table, the page and the runs.")
    private Path folder = Path.of("");

    @Option(
            names = "--jobs",
            paramLabel = "N",
            description = "Runs at a time. Default: one a core, or with --slurm as many as Slurm allows.")
    private @Nullable Integer jobs;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads of each run. Default: its share of the cores.")
    private @Nullable Integer threads;

    @Option(names = "--slurm", description = "Submit the runs as a Slurm job array, and wait for them.")
    private boolean slurm;

    @Option(
            names = "--max-tasks",
            paramLabel = "N",
            description = "With --slurm, the most tasks in the queue; each does several runs in turn."
                    + " Default: as many as Slurm accepts.")
    private @Nullable Integer mostTasks;

    @Override
    public Integer call() throws IOException {
        int givenJobs = countOrZero("--jobs", jobs, MOST_AT_ONCE);
        int givenThreads = countOrZero("--threads", threads, MOST_AT_ONCE);
        int givenTasks = countOrZero("--max-tasks", mostTasks, Integer.MAX_VALUE);
        if (givenTasks > 0 && !slurm) throw new InputException("--max-tasks goes only with --slurm");
        int cores = Runtime.getRuntime().availableProcessors();
        int localJobs = givenJobs > 0 ? givenJobs : Math.max(1, cores / Math.max(1, givenThreads));
        Runner runner = slurm
                ? new SlurmRunner(
                        new Slurm(folder.resolve(RunIndex.SLURM), Map.of()), givenJobs, givenThreads, givenTasks)
                : new LocalRunner(localJobs, givenThreads);
        Study study = StudyFile.read(studyFile);
        PrintWriter err = spec.commandLine().getErr();
        try (Interrupt interrupt = new Interrupt()) {
            List<Outcome> rows;
            try (Progress progress = new Progress(err)) {
                if (!slurm && !study.slurm().isEmpty()) progress.println("note: [slurm] applies only with --slurm");
                rows = Sweep.run(study, folder, Math.min(cores, localJobs), runner, new Display(progress, interrupt));
            } catch (CancellationException e) {
                err.println("Interrupted before any run began.");
                return ExitStatus.FAILED;
            }
            return conclude(rows);
        }
    }

    private static int countOrZero(String option, @Nullable Integer count, int most) {
        if (count == null) return 0;
        if (count >= 1 && count <= most) return count;
        throw new InputException(option + " must be from 1 to " + most + ", got " + count);
    }

    private int conclude(List<Outcome> rows) {
        List<Outcome> lacking = rows.stream().filter(row -> !row.isComplete()).toList();
        PrintWriter out = spec.commandLine().getOut();
        out.println((rows.size() - lacking.size()) + " of " + rows.size() + " runs are complete. The table is "
                + FileNames.text(folder.resolve(RunIndex.TABLE)) + ".");
        out.println("Open " + FileNames.text(folder.resolve(Layout.REPORT)) + " in a browser.");
        if (lacking.isEmpty()) return ExitStatus.DONE;
        PrintWriter err = spec.commandLine().getErr();
        err.println(
                "error: " + lacking.size() + " failed or did not end; the same command tries them again. The first: "
                        + lacking.get(0).reason());
        return ExitStatus.FAILED;
    }

    /** One bar for all stages. */
    private static final class Display implements Monitor {
        private final Progress progress;
        private final Interrupt interrupt;
        private String stage = "";
        private int total;
        private int done;

        Display(Progress progress, Interrupt interrupt) {
            this.progress = progress;
            this.interrupt = interrupt;
        }

        @Override
        public synchronized void begin(String name, int count) {
            stage = name;
            total = count;
            done = 0;
            advance(0);
        }

        @Override
        public synchronized void advance(int count) {
            done += count;
            String detail = stage + ": " + done + " of " + total;
            progress.update((double) done / total, () -> detail);
        }

        @Override
        public void say(String message) {
            progress.println(message);
        }

        @Override
        public boolean stopRequested() {
            return interrupt.requested();
        }
    }
}
