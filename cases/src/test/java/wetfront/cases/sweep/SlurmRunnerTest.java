package wetfront.cases.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wetfront.cases.sweep.study.Study;
import wetfront.cases.sweep.study.StudyFile;

/** Slurm's commands are played by scripts here. {@code .ci/slurm} tests against the real ones. */
@DisabledOnOs(OS.WINDOWS)
class SlurmRunnerTest {
    private static final Monitor SILENT = new Monitor() {
        @Override
        public void begin(String stage, int count) {}

        @Override
        public void advance(int count) {}

        @Override
        public void say(String message) {}

        @Override
        public boolean stopRequested() {
            return false;
        }
    };

    @TempDir
    Path folder;

    private Study study;
    private Path results;

    @BeforeEach
    void prepare() throws IOException {
        study = StudyFile.read(
                Studies.write(folder, "vary.boundary.0.pressure = [0.5, 2, 8]\nslurm.comment = \"it's $HOME\""));
        results = folder.resolve("it's $HOME %a");
        command(
                "scontrol",
                "echo 'MaxArraySize            = 1001'; echo 'SchedulerParameters = defer,max_array_tasks=2'");
        command("squeue", "true");
    }

    private void command(String name, String script) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "#!/bin/sh\n" + script + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    private List<Outcome> submit() throws IOException {
        Slurm slurm = new Slurm(results.resolve("slurm"), Map.of("PATH", folder + ":" + System.getenv("PATH")));
        return Sweep.run(study, results, 1, new SlurmRunner(slurm, 5, 0, 0), SILENT);
    }

    @Test
    void keepsToTheArrayLimitExplainsALostTaskAndEndsWithTheLocalTable() throws IOException {
        command("sbatch", """
                printf '%s\\n' "$@" > arguments
                SLURM_ARRAY_TASK_ID=0 bash array.sh > task_0.log 2>&1
                echo 'slurmstepd: error: *** JOB 7 CANCELLED DUE TO TIME LIMIT ***' > task_1.log""");
        submit();
        assertThat(Files.readAllLines(results.resolve("slurm/arguments")))
                .contains("--array=0-1%5", "--comment=it's $HOME");
        assertThat(Studies.column(results, "status")).containsExactly("finished", "failed", "finished");
        assertThat(Studies.column(results, "reason").get(1)).contains("slurm/task_1.log", "TIME LIMIT");

        submit();
        assertThat(Files.readAllLines(results.resolve("slurm/arguments"))).contains("--array=0-0%5");
        Sweep.run(study, folder.resolve("local"), 1, new LocalRunner(2, 0), SILENT);
        assertThat(results.resolve("results.csv")).hasSameTextualContentAs(folder.resolve("local/results.csv"));
    }

    @Test
    void tasksConvergeAsLocalRunsDo() throws IOException {
        study = StudyFile.read(Studies.write(folder, "converge = 1e-4\nvary.boundary.0.pressure = [8]"));
        command("sbatch", "SLURM_ARRAY_TASK_ID=0 bash array.sh > task_0.log 2>&1");
        submit();
        assertThat(Studies.numbers(results, "error_wet_volume")[0]).isBetween(0.0, 4e-4);
        Sweep.run(study, folder.resolve("local"), 1, new LocalRunner(1, 0), SILENT);
        assertThat(results.resolve("results.csv")).hasSameTextualContentAs(folder.resolve("local/results.csv"));
    }

    @Test
    void passesOnARefusal() throws IOException {
        command("sbatch", "echo 'sbatch: error: invalid partition' >&2; exit 1");
        assertThatThrownBy(this::submit).hasMessageContaining("invalid partition");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[2026-12-20T18:00:00.000] error: *** JOB 7 ON n1 CANCELLED AT 2026-12-20T18:00:00 DUE TO TIME LIMIT ***",
                "[2026-12-20T18:00:00.000] error: Detected 1 oom_kill event in StepId=7.batch.",
                "slurmstepd: error: Detected 1 oom-kill event(s) in StepId=7.batch.",
                "slurmstepd-n1: error: Exceeded job memory limit"
            })
    void findsWhySlurmEndedATaskAndKeepsItsInputs(String reason) throws IOException {
        command("sbatch", """
                for task in 0 1; do
                  printf '%%s\\n' 'slurmstepd: error: TMPDIR is not writeable' '%s' 'Interrupted' > task_$task.log
                done""".formatted(reason));
        assertThat(submit()).hasSize(3).allMatch(outcome -> outcome.reason().endsWith(reason));
        assertThat(results.resolve("slurm/run_0002.toml")).exists();
    }
}
