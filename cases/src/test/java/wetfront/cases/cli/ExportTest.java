package wetfront.cases.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an export does to its folder. {@link ViewersIT} reads the files. */
class ExportTest {
    @TempDir
    private Path folder;

    @Test
    void itReplacesOnlyItsOwnFilesAndGoesWithItsRun() throws IOException {
        Path setup = Cases.write(folder, Cases.SQUARE);
        Path out = folder.resolve("out");
        Path vtk = out.resolve("vtk");
        Outcome.of("run", setup, "-o", out).succeeded();
        Path mine = Files.writeString(Files.createDirectory(vtk).resolve("wet.pvd"), "mine");
        Outcome.of("export", out).ended(2, "wet.pvd is not from wetfront export");
        assertThat(Folders.files(vtk)).containsExactly("wet.pvd");

        Files.move(mine, vtk.resolve("mine.pvd"));
        Outcome.of("export", out).succeeded();
        assertThat(vtk.resolve("wet_0004.vtu")).exists();
        Files.delete(out.resolve("frames/frame_0004.h5"));
        Outcome.of("export", out).succeeded();
        assertThat(Folders.files(vtk)).contains("wet_0003.vtu").doesNotContain("wet_0004.vtu");

        Files.writeString(vtk.resolve("front.pvd"), "mine");
        Outcome.of("run", setup, "-o", out, "--overwrite").succeeded();
        assertThat(Folders.files(vtk)).containsExactlyInAnyOrder("front.pvd", "mine.pvd");
    }

    @Test
    void aColumnHasNothingToExport() throws IOException {
        Path out = folder.resolve("out");
        Outcome.of("run", Cases.write(folder, Cases.COLUMN), "-o", out).succeeded();
        Outcome.of("export", out).ended(2, "no frames", "history.csv");
        assertThat(out.resolve("vtk")).doesNotExist();
    }
}
