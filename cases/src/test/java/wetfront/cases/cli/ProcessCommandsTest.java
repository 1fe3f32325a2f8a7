package wetfront.cases.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wetfront.io.converge.Converge;
import wetfront.io.converge.Estimate;
import wetfront.io.results.Layout;
import wetfront.io.results.Results;

/** The commands on cases with valves, vacuum, layers, fields, creep and solutes. */
class ProcessCommandsTest {
    /** A strip that a vacuum fills at t = φμL²/(2KΔp) = 0.5, and through which dye then flows at 0.5 m³/s. */
    private static final String STRIP = """
            fluid.viscosity = 1
            medium.permeability = 1
            domain = { box = [[0, 0], [1, 0.5]], cell_size = 0.25 }
            boundary = [
              { name = "gate", on = "xmin", pressure = 0, concentration = { dye = 3 } },
              { name = "pump", on = "xmax", type = "vacuum", pressure = -1 },
            ]
            solute = [{ name = "dye", diffusivity = 0.01 }]
            time = { end = 1, frames = 10 }
            """;

    @TempDir
    Path folder;

    private String check(String text, String... changes) throws IOException {
        var words = new ArrayList<Object>(List.of("check", Cases.write(folder, text)));
        for (String change : changes) words.add("--set=" + change);
        return Outcome.of(words.toArray()).succeeded().out();
    }

    @Test
    void checkKnowsOfCreepLimitsAndVacuum() throws IOException {
        assertThat(check(Cases.COLUMN, "medium.creep={ speed = 1, exponent = 2 }"))
                .contains("0.5 m above the inlet, from where it creeps towards 1 m");
        assertThat(check(Cases.COLUMN, "boundary.0={ on = 'xmin', flux = 1, max_pressure = 0.25 }"))
                .contains("0.75 m above the inlet at max_pressure");
        assertThat(check(Cases.COLUMN, "boundary.1={ on = 'xmax', type = 'vacuum', pressure = -0.125 }"))
                .contains("0.625 m above the inlet under the vacuum");
    }

    @Test
    void checkTakesScalesFromFieldsAndMarksAnImpliedPermeability() throws IOException {
        assertThat(check(STRIP, "medium.permeability={ formula = '4 + 0*x' }")).containsPattern("K/\\(μφ\\) +4 m²");
        assertThat(check(Cases.COLUMN, "medium.permeability=", "medium.wicking={ distance = 3, time = 1 }"))
                .containsPattern("medium.permeability +4.5 m² \\(implied");
    }

    @Test
    void thePictureShowsLayersAndDeposits() throws IOException {
        Path png = folder.resolve("part.png");
        Path file = Cases.write(folder, STRIP + """
                layer = [{ thickness = 0.1 }, { thickness = 0.1, shape = { box = [[0, 0], [0.5, 0.5]] } }]
                deposit = [{ solute = "dye", amount = 1, shape = { box = [[0.6, 0.1], [0.9, 0.4]] } }]
                """);
        Outcome.of("check", file, "--picture", png).succeeded();
        BufferedImage image = ImageIO.read(png.toFile());
        int[] views = image.getRGB(0, 0, 1100, 900, null, 0, 1100);
        assertThat(IntStream.of(views).filter(pixel -> pixel == 0xFF9C4FB0).count())
                .isGreaterThan(2000);
    }

    @Test
    void runTellsOfTheFillAndTheBoundariesAndExportCarriesConcentrations() throws IOException {
        Path out = folder.resolve("out");
        assertThat(Outcome.of("run", Cases.write(folder, STRIP), "-o", out)
                        .succeeded()
                        .out())
                .containsPattern("The domain filled at t = 0\\.(5|4999)")
                .contains(
                        "The last point to fill was [1, ",
                        "gate: peak pressure 0 Pa, 0.75 m³ in",
                        "pump: peak pressure -1 Pa, 0.25 m³ out");
        Outcome.of("export", out).succeeded();
        assertThat(Files.readAllBytes(out.resolve("vtk/wet_0005.vtu")))
                .asString()
                .contains("\"concentration_dye\"");
    }

    /** The second gate opens at t = 0.125 + 0.1, so the frames lie before its trigger, in its delay, and after the fill. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7})
    void aResumedRunIsTheUnbrokenOne(int lastFrame) throws IOException {
        Path file = Cases.write(folder, STRIP.replace("-1 },\n", """
                -1 },
                { name = "second", on = "ymin", within = { box = [[0.25, 0], [0.5, 0]] }, pressure = 0, \
                opens = { probe = "middle", delay = 0.1 } },
                """) + """
                probe = [{ name = "middle", at = [0.5, 0.25] }]
                deposit = [{ solute = "dye", amount = 1, shape = { box = [[0.6, 0.1], [0.9, 0.4]] } }]
                """);
        Path unbroken = folder.resolve("unbroken");
        Outcome.of("run", file, "-o", unbroken).succeeded();
        assertThat(Results.open(unbroken).summary().boundaries().get("second").volume())
                .isPositive();
        Path out = Folders.copy(unbroken, folder.resolve("out"));
        Files.delete(out.resolve(Layout.SUMMARY));
        for (int frame = Results.open(out).frameCount() - 1; frame > lastFrame; frame--) {
            Files.delete(out.resolve(String.format(Locale.ROOT, "frames/frame_%04d.h5", frame)));
        }
        Outcome.of("run", file, "-o", out, "--resume").succeeded();
        Folders.assertSame(out, unbroken);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "layer = [{ thickness = 0.1 }, { thickness = 0.1 }]"})
    void convergeBoundsTheFillTimeOfARunThatSolutesKeepGoing(String layers) throws IOException {
        Path out = folder.resolve("out");
        Outcome.of("converge", Cases.write(folder, STRIP + layers), "-o", out, "--to", "2%")
                .succeeded();
        Estimate time = Converge.read(out).orElseThrow().quantities().get("time");
        assertThat(time.value()).isCloseTo(0.5, within(time.error()));
    }
}
