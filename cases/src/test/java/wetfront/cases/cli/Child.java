package wetfront.cases.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** A shell script in a process of its own. In it, {@code $WETFRONT} runs the packaged jar. */
record Child(Process process, Path out, Path err) {
    static final Path JAR = Path.of("target/wetfront.jar").toAbsolutePath();

    /** The script goes through a file, so that its accents survive whatever our own locale is. */
    static Child start(Path folder, String script) throws IOException {
        Path file = Files.createTempFile(folder, "script", ".sh");
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        Files.writeString(file, "set -e\nWETFRONT='java -XX:TieredStopAtLevel=1 -jar wetfront.jar'\n" + script + "\n");
        if (!Files.exists(folder.resolve("wetfront.jar"))) Files.copy(JAR, folder.resolve("wetfront.jar"));
        ProcessBuilder builder = new ProcessBuilder("bash", file.toString())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment()
                .merge("PATH", System.getProperty("java.home") + "/bin", (path, java) -> java + ":" + path);
        return new Child(builder.start(), out, err);
    }

    static Outcome run(Path folder, String script) throws IOException, InterruptedException {
        return start(folder, script).outcome();
    }

    /** Skips the test where an outside program is absent, except in CI. */
    static void require(Path folder, String program) throws IOException, InterruptedException {
        assumeTrue("true".equals(System.getenv("CI"))
                || run(folder, "command -v " + program).status() == 0);
    }

    /** Returns once the running process has made this file. */
    void await(Path file) throws IOException, InterruptedException {
        while (!Files.exists(file) && process.isAlive()) Thread.sleep(2);
        assertThat(process.isAlive()).as(Files.readString(err)).isTrue();
    }

    Outcome outcome() throws IOException, InterruptedException {
        if (!process.waitFor(5, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
        }
        return new Outcome(
                process.exitValue(),
                new String(Files.readAllBytes(out), UTF_8),
                new String(Files.readAllBytes(err), UTF_8));
    }
}
