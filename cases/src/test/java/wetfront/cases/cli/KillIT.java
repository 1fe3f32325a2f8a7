package wetfront.cases.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wetfront.fem.Summary;
import wetfront.io.results.FolderLock;
import wetfront.io.results.Results;

/** Real processes that are killed, interrupted or run out of room, and must then end as if nothing had happened. */
class KillIT {
    @TempDir
    private static Path folder;

    private static Path file;

    @BeforeAll
    static void runUnbroken() throws IOException {
        file = Cases.write(
                folder,
                Cases.SQUARE.replace("frames = 4", "frames = 100").replace("0.125", "0.0625, max_cell_size = 0.0625"));
        Outcome.of("run", file, "-o", folder.resolve("unbroken")).succeeded();
        assertThat(Results.open(folder.resolve("unbroken")).pockets().rows()).isNotEmpty();
    }

    /** Every frame that a series names can be read, and the series is whole. */
    private static void assertSound(Path out) throws IOException {
        String series = Files.readString(out.resolve("front.xdmf"));
        assertThat(series).endsWith("</Xdmf>\n");
        assertThat(Pattern.compile("frame_(\\d+).h5:/front/points")
                        .matcher(series)
                        .results())
                .isNotEmpty()
                .allMatch(frame -> Results.open(out).front(Integer.parseInt(frame.group(1))) != null);
    }

    private static void assertResumesAsUnbroken(Path out) throws IOException {
        assertSound(out);
        Outcome.of("run", file, "-o", out, "--resume").succeeded();
        Folders.assertSame(out, folder.resolve("unbroken"));
    }

    @Test
    void killNineAndThenATermination() throws Exception {
        Path out = folder.resolve("killed");
        Child first = Child.start(folder, "exec $WETFRONT run test.toml -o killed");
        first.await(out.resolve("frames/frame_0012.h5"));
        first.process().destroyForcibly();
        first.outcome().ended(128 + 9);
        assertThat(out.resolve("summary.json")).doesNotExist();
        assertSound(out);
        Outcome.of("report", out).succeeded();

        // The JVM treats SIGTERM like Ctrl-C, which a job in the background would ignore.
        Child second = Child.start(folder, "exec $WETFRONT run test.toml -o killed --resume --threads 1");
        second.await(
                out.resolve("frames/frame_%04d.h5".formatted(Results.open(out).frameCount() + 1)));
        second.process().destroy();
        second.outcome().ended(128 + 15, "--resume");
        assertThat(Results.open(out).summary().status()).isEqualTo(Summary.Status.INTERRUPTED);
        assertResumesAsUnbroken(out);
    }

    /** A limit on the size of files makes writes fail as a full disk does, without the need to mount one. */
    @Test
    void aFullDisk() throws Exception {
        Path out = folder.resolve("full");
        long kilobytes = Files.size(folder.resolve("unbroken/front.xdmf")) / 2 / 1024;
        Child.run(folder, "ulimit -f " + kilobytes + "; $WETFRONT run test.toml -o full")
                .ended(1, "the run failed", "cannot write full/");
        assertThat(Results.open(out).frameCount()).isGreaterThan(10);
        assertThat(Results.open(out).summary().status()).isEqualTo(Summary.Status.FAILED);
        assertResumesAsUnbroken(out);
    }

    @Test
    void twoProcessesCannotWriteOneFolder() throws Exception {
        Path out = folder.resolve("unbroken");
        FolderLock held = FolderLock.on(out, Assertions::fail);
        try (held) {
            Outcome.of("run", file, "-o", out, "--overwrite").ended(2, "in use");
            Child.run(folder, "$WETFRONT run test.toml -o unbroken --overwrite").ended(2, "in use");
        }
        assertThat(Results.open(out).frameCount()).isEqualTo(101);
    }
}
