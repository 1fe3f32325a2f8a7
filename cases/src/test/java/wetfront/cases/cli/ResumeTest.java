package wetfront.cases.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wetfront.fem.Summary;
import wetfront.io.results.Results;

/** What a second run may do to a folder. {@link KillIT} has the real kills. */
class ResumeTest {
    @TempDir
    private Path folder;

    private Path file;
    private Path out;

    @BeforeEach
    void writeCase() throws IOException {
        file = Cases.write(folder, Cases.SQUARE);
        out = folder.resolve("out");
    }

    private Path runAndKeepACopy() throws IOException {
        Outcome.of("run", file, "-o", out).succeeded();
        return Folders.copy(out, folder.resolve("copy"));
    }

    @Test
    void aLaterEndExtendsTheRun() throws IOException {
        Path before = runAndKeepACopy();
        Outcome.of("run", file, "-o", out, "--resume", "--set", "time.end=0.02").succeeded();
        Results results = Results.open(out);
        assertThat(IntStream.range(0, results.frameCount()).mapToDouble(results::frameTime))
                .containsExactly(0.0, 0.0025, 0.005, 0.0075, 0.01, 0.015, 0.02);
        assertThat(out.resolve("history.csv")).content().startsWith(Files.readString(before.resolve("history.csv")));
        assertThat(results.history().column("time")).isSorted().doesNotHaveDuplicates();
        assertThat(results.caseFile().number("time.end")).isEqualTo(0.02);
    }

    @Test
    void anyOtherChangeIsRefusedByNameAndNothingIsTouched() throws IOException {
        Path before = runAndKeepACopy();
        Outcome.of("run", file, "-o", out).ended(2, "--resume", "--overwrite");
        Outcome.of("run", file, "-o", out, "--resume", "--set", "medium.porosity=0.5", "--set", "gas=")
                .ended(2, "medium.porosity was 1", "gas.pressure was 0.2");
        Outcome.of("run", file, "-o", out, "--resume", "--set", "time.end=0.005")
                .ended(2, "time.end was 0.01");
        Outcome.of("run", file, "-o", out, "--overwrite", "--set", "medium.porosity=35")
                .ended(2);
        Outcome.of("run", file, "-o", out, "--resume", "--set", "time.end=10 ms")
                .succeeded();
        Folders.assertSame(out, before);

        Path asRun = out.resolve("case.toml");
        Files.writeString(asRun, Cases.SQUARE.replace("viscosity = 1", "viscosity = 2"));
        Outcome.of("run", asRun, "-o", out, "--resume").ended(2, "fluid.viscosity");
    }

    @ParameterizedTest
    @CsvSource({"time.end=0.001, FINISHED", "gas.pressure=5, HALTED", "gas=, FILLED"})
    void aKillAfterTheLastFrameLosesNothing(String change, Summary.Status status) throws IOException {
        Cases.write(folder, Cases.SQUARE.replace("end = 0.01", "end = 1").replace("0.125", "0.25"));
        Outcome.of("run", file, "-o", out, "--set", change).succeeded();
        assertThat(Results.open(out).summary().status()).isEqualTo(status);
        Path unbroken = Folders.copy(out, folder.resolve("copy"));
        Files.delete(out.resolve("summary.json"));
        Files.delete(out.resolve("front.xdmf"));
        Outcome.of("run", file, "-o", out, "--resume", "--set", change).succeeded();
        Folders.assertSame(out, unbroken);
    }

    @Test
    void overwriteRemovesOurFilesAndNoOthers() throws IOException {
        runAndKeepACopy();
        String[] mine = {"notes.txt", "case.msh", "frames/frame_0001.png"};
        for (String name : mine) Files.writeString(out.resolve(name), "mine");
        Outcome.of("run", Cases.write(folder, Cases.COLUMN), "-o", out, "--overwrite")
                .succeeded();
        assertThat(Folders.files(out)).contains(mine).noneMatch(name -> name.matches(".*(h5|xdmf|pockets.csv)"));

        Path usersOwn = Files.writeString(folder.resolve("case.toml"), Cases.COLUMN + "# mine");
        Outcome.of("run", file, "-o", folder, "--overwrite").ended(2, "case.toml is not from a wetfront run");
        assertThat(usersOwn).content().endsWith("# mine");
    }

    @Test
    void aGmshFileBesideTheCopyOfAnotherFormatIsTheUsers() throws IOException {
        Files.writeString(folder.resolve("part.inp"), """
                *NODE
                1, 0, 0
                2, 1, 0
                3, 1, 1
                4, 0, 1
                *ELEMENT, TYPE=CPS3
                1, 1, 2, 3
                2, 1, 3, 4
                """);
        Cases.write(folder, Cases.SQUARE.replace("box = [[0, 0], [1, 1]]", "mesh = 'part.inp'"));
        Outcome.of("run", file, "-o", out).succeeded();
        Path mine = Files.writeString(out.resolve("case.msh"), "mine");
        Outcome.of("run", Cases.write(folder, Cases.COLUMN), "-o", out, "--overwrite")
                .succeeded();
        assertThat(mine).hasContent("mine");
    }

    @Test
    void theCaseAsRunKeepsItsMeshAndAChangedMeshIsRefused() throws IOException {
        String square = """
                $MeshFormat
                2.2 0 8
                $EndMeshFormat
                $Nodes
                4
                1 0 0 0
                2 1000 0 0
                3 1000 1000 0
                4 0 1000 0
                $EndNodes
                $Elements
                2
                1 2 2 1 1 1 2 3
                2 2 2 1 1 1 3 4
                $EndElements
                """;
        Path mesh = Files.writeString(folder.resolve("my part.msh"), square);
        Cases.write(folder, Cases.SQUARE.replace("box = [[0, 0], [1, 1]]", "mesh = 'my part.msh', mesh_unit = 'mm'"));
        runAndKeepACopy();
        Files.writeString(mesh, square.replace("3 1000 1000", "3 1000 1001"));
        Outcome.of("run", file, "-o", out, "--resume").ended(2, "domain.mesh was");
        Files.delete(mesh);
        Path moved = Files.move(out, folder.resolve("moved"));
        Outcome.of("run", moved.resolve("case.toml"), "-o", moved, "--overwrite")
                .succeeded();
        assertThat(moved.resolve("history.csv")).hasSameBinaryContentAs(folder.resolve("copy/history.csv"));
    }

    @Test
    void aLostEarlyFrameOrANewerFormatIsRefused() throws IOException {
        runAndKeepACopy();
        Files.delete(out.resolve("frames/frame_0001.h5"));
        Outcome.of("run", file, "-o", out, "--resume", "--set", "time.end=1").ended(2, "frame_0001.h5");
        Path summary = out.resolve("summary.json");
        Files.writeString(summary, Files.readString(summary).replace("\"format_version\": 1", "\"format_version\": 9"));
        Outcome.of("run", file, "-o", out, "--resume").ended(2, "newer wetfront");
        Outcome.of("report", out).ended(2, "newer wetfront");
    }

    /** The README beside the fixture says how it was made. Its front follows Washburn's x = √(2t). */
    @Test
    void aFolderOfFormatOneOpensAndResumes() throws IOException {
        Folders.copy(Path.of("src/test/resources/format-1/results"), out);
        Outcome.of("report", out).succeeded();
        Results results = Results.open(out);
        assertThat(results.front(2).points()[0]).isCloseTo(0.4, withinPercentage(0.5));
        String history = Files.readString(out.resolve("history.csv"));
        Outcome.of("run", out.resolve("case.toml"), "-o", out, "--resume", "--set", "time.end=0.32")
                .succeeded();
        assertThat(out.resolve("history.csv")).content().startsWith(history);
        assertThat(results.summary().status()).isEqualTo(Summary.Status.FINISHED);
        assertThat(results.front(results.frameCount() - 1).points()[0]).isCloseTo(0.8, withinPercentage(0.5));
        assertThat(results.summary().probes().get("early").getAsDouble()).isCloseTo(0.045, withinPercentage(2));
        assertThat(results.summary().probes().get("late").getAsDouble()).isCloseTo(0.18, withinPercentage(2));
    }

    @ParameterizedTest
    @CsvSource({"gas, 0.006", "random, 0.06", "shell, 0.3", "solid, 0.06"})
    void aCheckpointOfFormatOneGoesOnAsARunFromTheStartDoes(String name, double end) throws IOException {
        Folders.copy(Path.of("src/test/resources/format-1", name), out);
        String history = Files.readString(out.resolve("history.csv"));
        Path stored = out.resolve("case.toml"), fresh = folder.resolve("fresh");
        Outcome.of("run", stored, "-o", out, "--resume", "--set", "time.end=" + end)
                .succeeded();
        Outcome.of("run", stored, "-o", fresh).succeeded();
        assertThat(out.resolve("history.csv")).content().startsWith(history);
        assertThat(Results.open(out).summary().time()).isEqualTo(end);
        // The cells are coarse, and the stored part of the run has the errors of its own version.
        assertThat(Results.open(out).summary().wetVolume())
                .isCloseTo(Results.open(fresh).summary().wetVolume(), withinPercentage(3));
    }
}
