package wetfront.cases.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import wetfront.io.InputException;
import wetfront.io.text.FileNames;

/** What one task of a job array printed, and what Slurm added. */
record TaskLog(Path file) {
    /** The last thing that the batch script prints. */
    static final String END = "wetfront: the task has ended";

    static final String GLOB = "task_*.log";

    /** Why Slurm ended a task. Up to version 24.11 these lines start with "slurmstepd:", and later with the time. */
    private static final Pattern KILLED =
            Pattern.compile("error: .*(\\*\\*\\* .* \\*\\*\\*|oom[-_]kill|[Ee]xceeded .*memory limit)");

    private static final Pattern OTHER_ERROR = Pattern.compile("^(slurmstepd|\\[[-\\d:.T]+\\] error: )");

    static TaskLog of(Path folder, int task) {
        return new TaskLog(folder.resolve("task_" + task + ".log"));
    }

    /** For sbatch, which reads a per cent sign anywhere as a placeholder, and none at all if there is a backslash. */
    static String pattern(Path folder) throws IOException {
        String path = FileNames.text(folder.toRealPath());
        if (path.contains("\\")) {
            throw new InputException("Slurm cannot write logs under a path with a backslash: " + path);
        }
        return path.replace("%", "%%") + "/task_%a.log";
    }

    boolean hasEnded() throws IOException {
        List<String> lines = lines();
        return lines.contains(END) || first(KILLED, lines).isPresent();
    }

    /** Why a run of this task is not complete, if it left no reason of its own. */
    String explanation() throws IOException {
        if (!Files.isRegularFile(file)) {
            return "its Slurm task left no log: it was cancelled, or its node cannot write to this folder";
        }
        List<String> lines = lines().stream().filter(line -> !line.equals(END)).toList();
        String verdict = first(KILLED, lines)
                .or(() -> first(OTHER_ERROR, lines))
                .orElse(lines.isEmpty() ? "nothing" : lines.get(lines.size() - 1));
        return "its Slurm task ended without it; " + RunIndex.SLURM + "/" + file.getFileName() + " says: " + verdict;
    }

    private static Optional<String> first(Pattern pattern, List<String> lines) {
        return lines.stream().filter(pattern.asPredicate()).findFirst();
    }

    private List<String> lines() throws IOException {
        if (!Files.isRegularFile(file)) return List.of();
        return new String(Files.readAllBytes(file), UTF_8)
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
    }
}
