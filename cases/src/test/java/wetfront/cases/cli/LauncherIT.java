package wetfront.cases.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The {@code wetfront} script, in a checkout that holds little but the packaged jar. */
class LauncherIT {
    private static final Path ROOT = Path.of("..").toAbsolutePath();

    @TempDir
    private static Path checkout;

    @BeforeAll
    static void checkOut() throws Exception {
        Child.run(checkout, """
                mkdir -p cases/target cases/examples
                cp '%1$s'/{wetfront,pom.xml} .
                cp '%1$s'/cases/examples/blot.toml cases/examples
                cp wetfront.jar cases/target
                """.formatted(ROOT)).succeeded();
    }

    @Test
    void aFailedBuildKeepsTheJar(@TempDir Path folder) throws Exception {
        Child.run(folder, """
                mkdir -p broken/cases/target broken/bin
                cp '%s'/{wetfront,pom.xml} broken
                cp wetfront.jar broken/cases/target
                touch -t 200001010000 broken/cases/target/wetfront.jar
                echo 'exit 1' > broken/bin/mvn && chmod +x broken/bin/mvn
                PATH=$PWD/broken/bin:$PATH broken/wetfront --version
                """.formatted(ROOT)).ended(1, "the build failed");
        assertThat(folder.resolve("broken/cases/target/wetfront.jar")).hasSameBinaryContentAs(Child.JAR);
    }

    /** A hard link is what a running program has of its jar: it shows any write in place, and no rename. */
    @Test
    void aBuildDoesNotWriteIntoTheJarThatIsInUse(@TempDir Path folder) throws Exception {
        Child.require(folder, "mvn");
        Child.run(folder, """
                mkdir copy
                (cd '%s' && tar cf - .mvn pom.xml */pom.xml */src/main cases/examples) | tar xf - -C copy
                mkdir copy/cases/target
                echo earlier > copy/cases/target/wetfront.jar
                ln copy/cases/target/wetfront.jar in-use.jar
                cd copy
                mvn -B -q -Dquick -Dmaven.test.skip=true -Dmaven.repo.local='%s' package
                java -jar cases/target/wetfront.jar --version
                """.formatted(ROOT, System.getProperty("localRepository")))
                .succeeded();
        assertThat(Files.size(folder.resolve("in-use.jar"))).isEqualTo("earlier\n".length());
    }

    /** The run waits at a pipe for its case, and meanwhile its jar gives way to a file that is of no use. */
    @Test
    void aRunNeedsNothingOfTheJarThatReplacesItsOwn() throws Exception {
        Cases.write(checkout, Cases.SQUARE);
        Child.run(checkout, """
                mkfifo pipe.toml
                trap 'cp wetfront.jar cases/target/wetfront.jar' EXIT
                ./wetfront run pipe.toml -o replaced &
                exec 3> pipe.toml
                echo other > other.jar && mv other.jar cases/target/wetfront.jar
                cat test.toml >&3
                exec 3>&-
                wait $!
                """).succeeded();
        assertThat(checkout.resolve("replaced/report.html")).content().contains("echarts");
    }

    /** The Java of JAVA_HOME notes each start of a run. */
    @Test
    void aRunThatIsNotShortStartsOnceMoreAndGivesTheSame() throws Exception {
        Child.require(checkout, "setpriv");
        Cases.write(checkout, Cases.SQUARE);
        Outcome runs = Child.run(checkout, """
                mkdir -p noting/bin
                cat > noting/bin/java <<END
                #!/bin/sh
                case "\\$*" in *StopAtLevel=1*" -o noted-"*) echo quick ;; *" -o noted-"*) echo full ;; esac >> starts.txt
                exec $(command -v java) "\\$@"
                END
                chmod +x noting/bin/java
                export JAVA_HOME=$PWD/noting
                ./wetfront run test.toml -o noted-short
                ./wetfront run <(cat test.toml) -o noted-pipe
                JAVA_OPTS=-Xmx1g ./wetfront run test.toml -o noted-options
                ./wetfront run test.toml -o noted-long --set time.tolerance=1e-3
                cmp noted-{short,pipe}/history.csv
                """).succeeded();
        assertThat(Files.readAllLines(checkout.resolve("starts.txt")))
                .containsExactly("quick", "quick", "full", "full", "quick", "full");
        assertThat(runs.out().lines().filter(line -> line.startsWith("Finished")))
                .hasSize(4);
    }

    /** The signal goes to the launcher alone. */
    @ParameterizedTest
    @CsvSource({"INT, 130, true", "TERM, 143, true", "KILL, 137, false"})
    void aSignalStopsAShortRun(String signal, int status, boolean inOrder) throws Exception {
        Cases.write(checkout, Cases.SQUARE);
        Outcome run = Child.run(checkout, """
                set -m
                ./wetfront run test.toml -o %1$s --set domain.cell_size=0.0051 --set time.end=0.1 &
                until [ -d %1$s/frames ] || ! kill -0 $!; do sleep 0.01; done
                java=$(cat /proc/$!/task/$!/children)
                kill -%1$s $!
                wait $! || echo $?
                while grep -qs '^State:.[^Z]' /proc/${java%% }/status; do sleep 0.01; done
                """.formatted(signal)).succeeded();
        assertThat(run.out()).endsWith(status + "\n").doesNotContain("Finished");
        Path summary = checkout.resolve(signal).resolve("summary.json");
        if (inOrder) assertThat(summary).content().contains("interrupted");
        else assertThat(summary).doesNotExist();
    }

    @Test
    void anArchiveThatDoesNotSuitTheOptionsIsPassedOverInSilence() throws Exception {
        Outcome runs = Child.run(checkout, """
                for java in $(realpath -eq "$(command -v java)" /usr/lib/jvm/*/bin/java | sort -u); do
                  "$java" --list-modules 2>&1 | grep -qE '^java.base@(1[7-9]|[2-9][0-9])' || continue
                  for options in -Xmx40g -XX:+UseZGC -XX:+UseSerialGC; do
                    JAVA_HOME=${java%/bin/java} JAVA_OPTS=$options ./wetfront --version
                  done
                done
                """).succeeded();
        assertThat(runs.err()).isEmpty();
        assertThat(runs.out()).matches("(wetfront \\S+\n){3,}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SLURM_MEM_PER_NODE=1024                                   | 768
            SLURM_MEM_PER_CPU=512 SLURM_CPUS_ON_NODE=4                | 1536
            SLURM_MEM_PER_NODE=1024 JAVA_OPTS=-XX:MaxRAMPercentage=50 | 512
            SLURM_MEM_PER_NODE=1024 JAVA_OPTS=-Xmx256m                | 256
            SLURM_MEM_PER_NODE=1024 JAVA_TOOL_OPTIONS=-Xmx256m        | 256
            SLURM_MEM_PER_NODE=0 JAVA_OPTS=-XX:MaxRAM=2g              | 1536
            """)
    void theHeapFollowsASlurmAllocation(String variables, long megabytes) throws IOException, InterruptedException {
        Outcome flags = Child.run(
                        checkout,
                        "export " + variables + "\nJAVA_OPTS=\"$JAVA_OPTS -XX:+PrintFlagsFinal\" ./wetfront --version")
                .succeeded();
        assertThat(flags.out().lines().filter(line -> line.contains(" MaxHeapSize ")))
                .singleElement()
                .asString()
                .contains("= " + (megabytes << 20) + " ");
    }
}
