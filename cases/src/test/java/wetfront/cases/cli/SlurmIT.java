package wetfront.cases.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A sweep of three runs from the jar, on the mock Slurm in the test resources, which holds a job until it is released. */
class SlurmIT {
    private static final String PRELUDE =
            """
            export MOCK=$PWD/mock PATH='%s':$PATH
            sweep() { $WETFRONT sweep study.toml -o out --slurm "$@"; }
            start() { : > log; $WETFRONT sweep study.toml -o out --slurm 2> log & sweep=$!; }
            await() { until grep -qs "$1" "$2"; do kill -0 $sweep; sleep 0.05; done; }
            trap 'cat log >&2; touch mock/release' EXIT
            touch log
            """.formatted(Path.of("src/test/resources/slurm").toAbsolutePath());

    @TempDir
    private Path folder;

    @BeforeEach
    void prepare() throws IOException {
        Cases.write(folder, Cases.COLUMN);
        Files.createDirectory(folder.resolve("mock"));
    }

    private Outcome run(String options, String script) throws Exception {
        Files.writeString(
                folder.resolve("study.toml"),
                "case = 'test.toml'\nvary.medium.threshold_angle = [30, 45, 60]\nslurm = { " + options + " }");
        return Child.run(folder, PRELUDE + script);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SQUEUE_PARTITION=other SQUEUE_STATES=R | ''                    | home
            SBATCH_CLUSTERS=other                  | ''                    | other
            SLURM_CLUSTERS=other                   | ''                    | other
            SLURM_CLUSTERS=third                   | cluster = "one,other" | other
            """)
    void aQueuedJobIsFoundAgainWhateverTheEnvironment(String variables, String options, String cluster)
            throws Exception {
        Outcome sweep = run(options, "export " + variables + "\n" + """
                start
                await '"listed": true' out/slurm/job.json
                kill -9 $sweep; wait $sweep || :
                unset SBATCH_CLUSTERS SLURM_CLUSTERS
                start
                await 'waiting for 3 tasks' log
                touch mock/release
                wait $sweep
                """).succeeded();
        assertThat(sweep.out()).contains("3 of 3 runs are complete");
        assertThat(folder.resolve("mock/submitted")).hasContent("3 on " + cluster);
        assertThat(folder.resolve("out/slurm")).isDirectoryNotContaining("glob:**/{run_*,job.json}");
    }

    @Test
    void aJobThatSqueueNeverListsIsFollowedByItsLogs() throws Exception {
        Outcome sweep = run("", """
                export MOCK_HIDDEN=1
                start
                await 'squeue does not list the job' log
                touch mock/release
                wait $sweep
                """).succeeded();
        assertThat(sweep.out()).contains("3 of 3 runs are complete");
    }

    @Test
    void queuedRunsOutliveTheJarAndACancelledOneKeepsItsInput() throws Exception {
        Outcome sweep = run("", """
                start
                await '"listed": true' out/slurm/job.json
                rm wetfront.jar mock/task_1
                touch mock/release
                wait $sweep
                """).ended(1, "cancelled");
        assertThat(sweep.out()).contains("2 of 3 runs are complete");
        assertThat(folder.resolve("out/slurm/run_0001.toml")).exists();
    }

    @Test
    void theArrayStaysUnderTheLimitOnSubmittedJobs() throws Exception {
        run("", """
                touch mock/release
                MOCK_MAX_SUBMIT=2 sweep
                rm -r out
                sweep --max-tasks 1
                """).ended(0, "QOSMaxSubmitJobPerUserLimit");
        assertThat(folder.resolve("mock/submitted")).hasContent("2 on home\n1 on home");
        run("", "rm -r out; MOCK_MAX_SUBMIT=0 sweep").ended(1, "Job violates accounting/QOS policy");
    }

    /** The submitting process has an allocation too, which is not the task's. */
    @ParameterizedTest
    @CsvSource({"mem = 1024, '', 768", "mem-per-cpu = 256, '', 384", "mem = 1024, -Xmx256m, 256"})
    void theHeapFollowsTheAllocationUnlessItIsGiven(String options, String given, long megabytes) throws Exception {
        run(options, """
                touch mock/release
                export JAVA_TOOL_OPTIONS=-XX:+PrintFlagsFinal SLURM_MEM_PER_NODE=9999
                java %s -jar wetfront.jar sweep study.toml -o out --slurm --max-tasks 1
                """.formatted(given)).succeeded();
        assertThat(folder.resolve("out/slurm/task_0.log"))
                .content()
                .containsPattern(" MaxHeapSize += " + (megabytes << 20) + " ");
    }
}
