package wetfront.cases.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import wetfront.io.InputException;
import wetfront.io.text.FileNames;

/**
 * Slurm's commands, run in one folder.
 *
 * @param environment variables to add to those of this process
 */
record Slurm(Path folder, Map<String, String> environment) {
    private static final int NOT_FOUND = 127;
    private static final Pattern ARRAY_LIMIT =
            Pattern.compile("(?:^MaxArraySize\\s*=\\s*|\\bmax_array_tasks=)(\\d{1,9})", Pattern.MULTILINE);
    private static final Pattern CLUSTER =
            Pattern.compile("(?m)^(?:Submitted batch job \\d+ on cluster |\\d+;)(\\S+)$");
    private static final Pattern SUBMIT_LIMIT = Pattern.compile("\\w*(Max|Grp)SubmitJob\\w*");

    /**
     * Variables that would filter the queue, send a task's errors elsewhere, make sbatch wait, or pass our own
     * allocation off as that of a task.
     */
    private static final Pattern MISLEADING =
            Pattern.compile("SQUEUE_.*|SBATCH_(ERROR|WAIT)|SLURM_(MEM_PER_(NODE|CPU)|CPUS_PER_TASK|CLUSTERS)");

    /** A refusal because the user may not have so many jobs in the queue. Each task of an array counts as one. */
    static final class TooManyJobs extends IOException {
        private static final long serialVersionUID = 1;

        final String limit;

        TooManyJobs(String limit, IOException refusal) {
            super(refusal.getMessage(), refusal);
            this.limit = limit;
        }
    }

    /** The clusters that sbatch would choose from with these options; empty for the local one. */
    String clusters(Map<String, String> options) {
        Map<String, String> variables = new HashMap<>(System.getenv());
        variables.putAll(environment);
        return Stream.of(
                        options.get("clusters"),
                        options.get("cluster"),
                        variables.get("SBATCH_CLUSTERS"),
                        variables.get("SLURM_CLUSTERS"))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
    }

    /** The cluster that sbatch says it chose. */
    static Optional<String> clusterIn(String answer) {
        return CLUSTER.matcher(answer).results().map(found -> found.group(1)).findFirst();
    }

    /** The most tasks that one job array may have. scontrol can ask only one cluster; of several, it asks the local. */
    int arrayLimit(String clusters) throws IOException {
        String one = clusters.contains(",") || clusters.equals("all") ? "" : clusters;
        Matcher limits = ARRAY_LIMIT.matcher(call(command("scontrol", one, "show", "config")));
        int limit = limits.results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .min()
                .orElse(0);
        if (limit == 0) throw new InputException("this Slurm does not allow job arrays (MaxArraySize)");
        return limit;
    }

    /** Submits a script, and returns what sbatch says. Options are long names with their values, empty for a flag. */
    String submit(Map<String, String> options, String script) throws IOException {
        List<String> command = new ArrayList<>(List.of("sbatch"));
        options.forEach((name, value) -> command.add("--" + name + (value.isEmpty() ? "" : "=" + value)));
        command.add(script);
        try {
            return call(command).strip();
        } catch (IOException refusal) {
            Matcher limit = SUBMIT_LIMIT.matcher(String.valueOf(refusal.getMessage()));
            throw limit.find() ? new TooManyJobs(limit.group(), refusal) : refusal;
        }
    }

    /** How many tasks of jobs with this name are waiting or running. */
    int queued(String jobName, String clusters) throws IOException {
        String tasks = call(
                command("squeue", clusters, "--all", "--array", "--noheader", "--format=task %i", "--name=" + jobName));
        return (int) tasks.lines().filter(line -> line.startsWith("task ")).count();
    }

    static List<String> command(String program, String clusters, String... arguments) {
        List<String> command = new ArrayList<>(List.of(program));
        if (!clusters.isEmpty()) command.add("--clusters=" + clusters);
        command.addAll(List.of(arguments));
        return command;
    }

    /** The command goes through a shell's input, which is the one way to pass on accents in any locale. */
    private String call(List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder("/bin/sh").redirectErrorStream(true);
        builder.environment().putAll(environment);
        builder.environment().keySet().removeIf(MISLEADING.asMatchPredicate());
        Process shell = builder.start();
        try (OutputStream input = shell.getOutputStream()) {
            String line =
                    words(List.of("cd", FileNames.text(folder.toAbsolutePath()))) + " && " + words(command) + "\n";
            input.write(line.getBytes(UTF_8));
        }
        String output = new String(shell.getInputStream().readAllBytes(), UTF_8);
        int status = shell.onExit().join().exitValue();
        if (status == NOT_FOUND) {
            throw new InputException("--slurm needs Slurm's " + command.get(0) + ", which is not on the PATH");
        }
        if (status != 0) throw new IOException(command.get(0) + " failed: " + output.strip());
        return output;
    }

    /** Words as a shell must be given them to take each as it is. */
    static String words(List<String> words) {
        return words.stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(joining(" "));
    }
}
