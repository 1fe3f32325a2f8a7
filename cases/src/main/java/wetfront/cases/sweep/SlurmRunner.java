package wetfront.cases.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import wetfront.fem.Summary;
import wetfront.io.InputException;
import wetfront.io.results.Layout;
import wetfront.io.results.Results;
import wetfront.io.results.Run;
import wetfront.io.text.AtomicFile;
import wetfront.io.text.FileNames;

/**
 * Does runs as one Slurm job array, on nodes that share this file system. Each is a {@code wetfront run --resume} of a
 * copy of its case, so editing the study does not affect what is queued. Where there are more runs than an array may
 * have tasks, each task does several in turn.
 *
 * @param jobs tasks at a time at most, or 0 to leave that to Slurm
 * @param threads of each run, or 0 for as many as a task has CPUs
 */
record SlurmRunner(Slurm slurm, int jobs, int threads) implements Runner {
    /** By name, as the command line depends on this package and not the other way round. */
    private static final String MAIN_CLASS = "wetfront.cases.cli.Main";

    private static final String SCRIPT = "array.sh";
    private static final long TICK_NANOS = 100_000_000;
    private static final int MOST_TICKS_BETWEEN_POLLS = 300;
    private static final int MOST_FAILED_POLLS = 10;

    @Override
    public List<Outcome> run(Study study, List<PlannedRun> trials, Monitor monitor) throws IOException {
        Files.createDirectories(slurm.folder());
        int limit = slurm.arrayLimit();
        int earlier = slurm.queued(jobName());
        if (earlier > 0) {
            monitor.say("waiting for " + earlier + " tasks that were submitted earlier");
            await(earlier, monitor);
        }
        List<PlannedRun> submitted = new ArrayList<>();
        for (PlannedRun trial : trials) {
            if (!monitor.stopRequested()
                    && (earlier == 0 || Run.completed(trial.folder(), study.caseAt(trial.point())) == null)) {
                submitted.add(trial);
            }
        }
        int tasks = monitor.stopRequested() ? 0 : Math.min(submitted.size(), limit);
        if (tasks > 0) {
            monitor.say(submit(study, submitted, tasks) + ": " + submitted.size() + " runs in " + tasks + " tasks");
            await(tasks, monitor);
        }
        boolean left = monitor.stopRequested();
        if (left) {
            monitor.say("Slurm goes on: the same command collects the runs, and scancel --name=" + jobName()
                    + " ends them");
        }
        Map<Path, Path> logs = new LinkedHashMap<>();
        for (int i = 0; tasks > 0 && i < submitted.size(); i++) {
            logs.put(submitted.get(i).folder(), slurm.folder().resolve("task_" + i % tasks + ".log"));
        }
        List<Outcome> outcomes = new ArrayList<>();
        for (PlannedRun trial : trials) {
            outcomes.add(collect(study, trial, logs.getOrDefault(trial.folder(), slurm.folder()), left));
        }
        if (!left) delete("run_*.{toml,msh}");
        return outcomes;
    }

    /** A name that is this folder's alone, by which a later process finds the job again. */
    private String jobName() throws IOException {
        return "wetfront-"
                + UUID.nameUUIDFromBytes(
                        FileNames.text(slurm.folder().toRealPath()).getBytes(UTF_8));
    }

    /** Slurm reads a per cent sign anywhere in the path as a placeholder, and none at all if there is a backslash. */
    private String logPattern() throws IOException {
        String folder = FileNames.text(slurm.folder().toRealPath());
        if (folder.contains("\\")) {
            throw new InputException("Slurm cannot write logs under a path with a backslash: " + folder);
        }
        return folder.replace("%", "%%") + "/task_%a.log";
    }

    private String submit(Study study, List<PlannedRun> trials, int tasks) throws IOException {
        delete("task_*.log");
        for (PlannedRun trial : trials) {
            study.caseAt(trial.point()).write(slurm.folder().resolve(trial.name() + ".toml"));
        }
        AtomicFile.write(slurm.folder().resolve(SCRIPT), script(trials, tasks));
        Map<String, String> options = new LinkedHashMap<>();
        if (threads > 0) options.put("cpus-per-task", Integer.toString(threads));
        options.putAll(study.slurm());
        options.put("job-name", jobName());
        options.put("output", logPattern());
        options.put("array", "0-" + (tasks - 1) + (jobs > 0 ? "%" + jobs : ""));
        return slurm.submit(options, SCRIPT);
    }

    /** Holds no text of the user's but the paths of Java and of this program, and those are quoted. */
    private String script(List<PlannedRun> trials, int tasks) {
        List<String> java = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java"));
        // The heap that the runs were checked against.
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(argument -> argument.matches("-Xmx.*|-XX:MaxRAM.*|-XX:\\+Use\\w+GC"))
                .forEach(java::add);
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> FileNames.text(FileNames.path(entry).toAbsolutePath()))
                .collect(joining(File.pathSeparator));
        java.addAll(List.of("-cp", classPath, MAIN_CLASS));
        return String.join(
                "\n",
                "#!/bin/bash",
                "runs=(" + trials.stream().map(PlannedRun::name).collect(joining(" ")) + ")",
                "status=0",
                "for ((i = SLURM_ARRAY_TASK_ID; i < ${#runs[@]}; i += " + tasks + ")); do",
                "  " + Slurm.words(java) + " \\",
                "    run \"${runs[i]}.toml\" -o \"../" + RunIndex.RUNS + "/${runs[i]}\" --resume --threads "
                        + (threads > 0 ? threads : "\"${SLURM_CPUS_PER_TASK:-1}\"") + " || status=1",
                "done",
                "exit $status\n");
    }

    /** Asks ever less often, to spare the controller, and outlasts a short silence of it. */
    private void await(int tasks, Monitor monitor) throws IOException {
        monitor.begin("Slurm tasks", tasks);
        int failures = 0;
        for (int left = tasks, polls = 1; left > 0; polls++) {
            for (int tick = 0; tick < Math.min(3 * polls, MOST_TICKS_BETWEEN_POLLS); tick++) {
                if (monitor.stopRequested()) return;
                LockSupport.parkNanos(TICK_NANOS);
            }
            try {
                int now = slurm.queued(jobName());
                monitor.advance(left - now);
                left = now;
                failures = 0;
            } catch (IOException e) {
                if (++failures == MOST_FAILED_POLLS) {
                    throw new IOException(e.getMessage() + "; the same command goes on waiting for the job", e);
                }
            }
        }
    }

    private static Outcome collect(Study study, PlannedRun trial, Path log, boolean left) throws IOException {
        try {
            Summary summary = Run.completed(trial.folder(), study.caseAt(trial.point()));
            if (summary != null) return Outcome.of(summary, trial.folder());
            if (left) return Outcome.interrupted("left with Slurm");
            if (Files.exists(trial.folder().resolve(Layout.SUMMARY))) {
                summary = Results.open(trial.folder()).summary();
                if (summary.status() == Summary.Status.FAILED) return Outcome.of(summary, trial.folder());
            }
        } catch (InputException e) {
            return Outcome.failed(String.valueOf(e.getMessage()));
        }
        if (!Files.isRegularFile(log)) {
            return Outcome.failed(
                    "its Slurm task left no log: it was cancelled, or its node cannot write to this folder");
        }
        List<String> lines = new String(Files.readAllBytes(log), UTF_8)
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
        String verdict = lines.stream()
                .filter(line -> line.startsWith("slurmstepd"))
                .findFirst()
                .orElse(lines.isEmpty() ? "nothing" : lines.get(lines.size() - 1));
        return Outcome.failed(
                "its Slurm task ended without it; " + RunIndex.SLURM + "/" + log.getFileName() + " says: " + verdict);
    }

    private void delete(String glob) throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(slurm.folder(), glob)) {
            for (Path file : files) Files.delete(file);
        }
    }
}
