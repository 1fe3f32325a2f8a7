package wetfront.cases.sweep;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import wetfront.io.converge.Goal;
import wetfront.io.text.AtomicFile;
import wetfront.io.text.FileNames;

/** The script that each task of a job array runs. Its only text of the user's is paths and options, all quoted. */
final class BatchScript {
    static final String NAME = "array.sh";

    /** By name, as the command line depends on this package and not the other way round. */
    private static final String MAIN_CLASS = "wetfront.cases.cli.Main";

    private static final String JAR = "wetfront.jar";
    private static final String PERCENTAGE = "-XX:MaxRAMPercentage=";
    private static final int DEFAULT_PERCENTAGE = 75;

    @SuppressWarnings("InlineFormatString") // a file of its own kind, better read in one piece
    private static final String TEXT = """
            #!/bin/bash
            trap 'echo; echo "%s"' EXIT
            runs=(%s)
            # Java 17 does not see the allocation under cgroup v2. A heap size among the later options overrides this.
            megabytes=${SLURM_MEM_PER_NODE:-$((${SLURM_MEM_PER_CPU:-0} * ${SLURM_CPUS_ON_NODE:-1}))}
            heap=
            if ((megabytes > 0)); then heap=-Xmx$((megabytes * %s / 100))m; fi
            status=0
            for ((i = SLURM_ARRAY_TASK_ID; i < ${#runs[@]}; i += %s)); do
              %s $heap %s \\
                %s "${runs[i]}.toml" -o "../%s/${runs[i]}" --resume --threads %s || status=1
            done
            exit $status
            """;

    private final Path folder;
    private final List<String> arguments = new ArrayList<>();

    /** Takes the program, and the options for its heap and collector, from this process. */
    BatchScript(Path folder) {
        this.folder = folder;
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(argument -> argument.matches("-Xmx.*|-XX:MaxRAM.*|-XX:\\+Use\\w+GC"))
                .forEach(arguments::add);
        arguments.addAll(List.of("-cp", classPath(), MAIN_CLASS));
    }

    /** The jar is copied, so that the tasks do not depend on what is built or removed while they wait. */
    private String classPath() {
        List<Path> entries = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> FileNames.path(entry).toAbsolutePath())
                .toList();
        if (entries.size() > 1 || !Files.isRegularFile(entries.get(0))) {
            return entries.stream().map(FileNames::text).collect(joining(File.pathSeparator));
        }
        AtomicFile.write(folder.resolve(JAR), copy -> Files.copy(entries.get(0), copy));
        return JAR;
    }

    /**
     * Writes the script for an array of so many tasks, which share out the runs in turn.
     *
     * @param threads of each run, or 0 for as many as a task has CPUs
     * @param goal of a convergence study in place of each run, if any
     */
    void write(List<PlannedRun> runs, int tasks, int threads, @Nullable Goal goal) {
        int percentage = DEFAULT_PERCENTAGE;
        for (String argument : arguments) {
            if (argument.startsWith(PERCENTAGE)) {
                percentage = (int) Double.parseDouble(argument.substring(PERCENTAGE.length()));
            }
        }
        AtomicFile.write(
                folder.resolve(NAME),
                TEXT.formatted(
                        TaskLog.END,
                        runs.stream().map(PlannedRun::name).collect(joining(" ")),
                        percentage,
                        tasks,
                        Slurm.words(List.of(System.getProperty("java.home") + "/bin/java")),
                        Slurm.words(arguments),
                        goal == null ? "run" : "converge --to " + goal.accuracy() + " --max-time " + goal.maxSeconds(),
                        RunIndex.RUNS,
                        threads > 0 ? threads : "\"${SLURM_CPUS_PER_TASK:-1}\""));
    }
}
