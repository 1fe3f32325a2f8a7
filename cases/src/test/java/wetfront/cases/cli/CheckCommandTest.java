package wetfront.cases.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
    @TempDir
    Path folder;

    /** Two squares that touch but share no nodes, with a gate of radius 0.1 on a corner of the first. */
    @Test
    void checkAndRunBothSayWhereLiquidCannotGo() throws IOException {
        Files.writeString(folder.resolve("part.inp"), """
                *Node
                1, 0, 0
                2, 1, 0
                3, 1, 1
                4, 0, 1
                5, 1, 0
                6, 2, 0
                7, 2, 1
                8, 1, 1
                *Element, type=S4
                1, 1, 2, 3, 4
                2, 5, 6, 7, 8
                *Nset, nset=port
                1
                """);
        Path file = Cases.write(folder, """
                fluid.viscosity = 1
                medium.permeability = 1
                domain.mesh = "part.inp"
                boundary = [{ on = "port", radius = "10 cm", pressure = 1 }]
                time.end = 0.001
                """);
        String warning = "warning: 50.2 % of the pore volume is not joined to any inlet, and will stay dry: the part"
                + " from [1, 0] to [2, 1] m";
        assertThat(Outcome.of("check", file).ended(0, warning).out())
                .contains("[0, 0] to [2, 1] m", "the mesh's own cells");
        Outcome.of("run", file, "-o", folder.resolve("out")).ended(0, warning);
    }

    @Test
    void checkPrintsTheDefaultCellSizeAndARunResumesWithIt() throws IOException {
        Path file = Cases.write(folder, Cases.SQUARE.replace(", cell_size = 0.125", ""));
        assertThat(Outcome.of("check", file).succeeded().out())
                .contains("0.02 m (default)", "0.02 m at the front, chosen from");
        Path out = folder.resolve("out");
        Outcome.of("run", file, "-o", out, "--set", "time.end=1e-4").succeeded();
        Outcome.of("run", file, "-o", out, "--set", "time.end=2e-4", "--resume").succeeded();
        Outcome.of("run", file, "-o", out, "--set", "domain.cell_size=0.1", "--resume")
                .ended(2, "domain.cell_size was 0.02");
    }

    @Test
    void aPictureReplacesOnlyAPngFile() throws IOException {
        Path file = Cases.write(folder, Cases.COLUMN);
        Outcome.of("check", file, "--picture", file).ended(2, "ends in .png");
        assertThat(file).hasContent(Cases.COLUMN);
    }
}
