package wetfront.cases.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

    /** The most tasks that one job array may have. */
    int arrayLimit() throws IOException {
        Matcher limits = ARRAY_LIMIT.matcher(call(List.of("scontrol", "show", "config")));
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
        return call(command).strip();
    }

    /** How many tasks of jobs with this name are waiting or running. */
    int queued(String jobName) throws IOException {
        String tasks =
                call(List.of("squeue", "--all", "--array", "--noheader", "--format=task %i", "--name=" + jobName));
        return (int) tasks.lines().filter(line -> line.startsWith("task ")).count();
    }

    /** The command goes through a shell's input, which is the one way to pass on accents in any locale. */
    private String call(List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder("/bin/sh").redirectErrorStream(true);
        builder.environment().putAll(environment);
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
