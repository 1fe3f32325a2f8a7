package wetfront.cases.sweep;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import wetfront.cases.sweep.study.Study;
import wetfront.fem.Summary;
import wetfront.io.InputException;
import wetfront.io.converge.Converge;
import wetfront.io.converge.Convergence;
import wetfront.io.results.Layout;
import wetfront.io.results.Results;

/**
 * Does runs as one Slurm job array, on nodes that share this file system. Each is a {@code wetfront run --resume} of a
 * copy of its case, so editing the study does not affect what is queued. The copy is kept until its run is complete.
 * Where there are more runs than the array may have tasks, each task does several in turn.
 *
 * @param jobs tasks at a time at most, or 0 to leave that to Slurm
 * @param threads of each run, or 0 for as many as a task has CPUs
 * @param mostTasks in the array, or 0 for as many as Slurm accepts
 */
record SlurmRunner(Slurm slurm, int jobs, int threads, int mostTasks) implements Runner {
    @Override
    public List<Outcome> run(Study study, List<PlannedRun> runs, Monitor monitor) throws IOException {
        Files.createDirectories(slurm.folder());
        ArrayJob earlier = ArrayJob.earlier(slurm, slurm.clusters(study.slurm()));
        int waiting = earlier.tasksLeft();
        if (waiting > 0) {
            monitor.say("waiting for " + waiting + " tasks that were submitted earlier");
            earlier.await(waiting, monitor);
        }
        List<PlannedRun> missing = new ArrayList<>();
        for (PlannedRun run : runs) {
            if (monitor.stopRequested()) break;
            if (waiting == 0 || Outcome.ifComplete(study, run) == null) missing.add(run);
        }
        Map<Path, TaskLog> logs = new HashMap<>();
        if (!missing.isEmpty() && !monitor.stopRequested()) {
            int tasks = submitAndAwait(study, missing, monitor);
            for (int i = 0; i < missing.size(); i++) {
                logs.put(missing.get(i).folder(), TaskLog.of(slurm.folder(), i % tasks));
            }
        }
        boolean stopped = monitor.stopRequested();
        List<Outcome> outcomes = new ArrayList<>();
        Set<String> complete = new HashSet<>();
        for (PlannedRun run : runs) {
            Outcome outcome = collect(study, run, stopped ? null : logs.get(run.folder()));
            outcomes.add(outcome);
            if (outcome.isComplete()) complete.add(run.name());
        }
        if (!stopped) delete("run_*.*", name -> complete.contains(name.substring(0, name.indexOf('.'))));
        return outcomes;
    }

    /** Returns the number of tasks. No command tells how many more jobs a user may submit, so a refusal halves it. */
    private int submitAndAwait(Study study, List<PlannedRun> runs, Monitor monitor) throws IOException {
        String clusters = slurm.clusters(study.slurm());
        int tasks =
                Math.min(slurm.arrayLimit(clusters), mostTasks > 0 ? Math.min(mostTasks, runs.size()) : runs.size());
        delete(TaskLog.GLOB, name -> true);
        for (PlannedRun run : runs) {
            study.caseAt(run.point()).write(slurm.folder().resolve(run.name() + ".toml"));
        }
        BatchScript script = new BatchScript(slurm.folder());
        String answer = null;
        while (answer == null) {
            script.write(runs, tasks, threads, study.goal());
            try {
                answer = slurm.submit(options(study, clusters, tasks), BatchScript.NAME);
            } catch (Slurm.TooManyJobs refusal) {
                if (tasks == 1) throw refusal;
                monitor.say(
                        "Slurm refuses " + tasks + " tasks (" + refusal.limit + "); trying fewer, with more runs each");
                tasks = (tasks + 1) / 2;
            }
        }
        ArrayJob job = ArrayJob.submitted(slurm, Slurm.clusterIn(answer).orElse(clusters), tasks);
        monitor.say(answer + ": " + runs.size() + " runs in " + tasks + " tasks");
        job.await(tasks, monitor);
        return tasks;
    }

    private Map<String, String> options(Study study, String clusters, int tasks) throws IOException {
        Map<String, String> options = new LinkedHashMap<>();
        if (threads > 0) options.put("cpus-per-task", Integer.toString(threads));
        options.putAll(study.slurm());
        options.remove("cluster");
        if (!clusters.isEmpty()) options.put("clusters", clusters);
        options.put("job-name", ArrayJob.name(slurm.folder()));
        options.put("output", TaskLog.pattern(slurm.folder()));
        options.put("array", "0-" + (tasks - 1) + (jobs > 0 ? "%" + jobs : ""));
        return options;
    }

    /** The log is null unless the run's task is known to have ended. */
    private static Outcome collect(Study study, PlannedRun run, @Nullable TaskLog log) throws IOException {
        try {
            Outcome complete = Outcome.ifComplete(study, run);
            if (complete != null) return complete;
            if (log == null) return Outcome.interrupted("left with Slurm");
            Optional<Convergence> stopped = Converge.read(run.folder())
                    .filter(left -> !left.converged() && !left.reason().equals(Converge.UNFINISHED));
            if (stopped.isPresent()) return Outcome.of(stopped.get(), run.folder());
            if (Files.exists(run.folder().resolve(Layout.SUMMARY))) {
                Summary summary = Results.open(run.folder()).summary();
                if (summary.status() == Summary.Status.FAILED) return Outcome.of(summary, run.folder());
            }
            return Outcome.failed(log.explanation());
        } catch (InputException e) {
            return Outcome.failed(String.valueOf(e.getMessage()));
        }
    }

    private void delete(String glob, Predicate<String> named) throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(slurm.folder(), glob)) {
            for (Path file : files) {
                if (named.test(file.getFileName().toString())) Files.delete(file);
            }
        }
    }
}
