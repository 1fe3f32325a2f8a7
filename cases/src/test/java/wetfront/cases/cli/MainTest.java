package wetfront.cases.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wetfront.fem.Summary;
import wetfront.io.casefile.CaseFile;
import wetfront.io.results.Results;

class MainTest {
    @TempDir
    private Path folder;

    @Test
    void runShowsProgressAndSaysWhatToOpen() throws IOException {
        Path out = folder.resolve("out");
        Outcome run = Outcome.of(
                        "run", Cases.write(folder, Cases.COLUMN), "-o", out, "--set", "boundary.0.pressure=0.25")
                .ended(0, "0 %");
        assertThat(run.out()).contains("halted", out.resolve("report.html").toString());
        Results results = Results.open(out);
        assertThat(results.summary().status()).isEqualTo(Summary.Status.HALTED);
        assertThat(results.history().column("x_max")).startsWith(0).contains(new double[] {0.75}, within(1e-6));
        assertThat(results.caseFile().number("boundary.0.pressure")).isEqualTo(0.25);
        assertThat(out.resolve("frames")).doesNotExist();
        Files.delete(out.resolve("report.html"));
        Outcome.of("report", out).succeeded();
        assertThat(out.resolve("report.html")).isNotEmptyFile();
    }

    @Test
    void checkPrintsTheScalesAndTheHaltHeight() throws IOException {
        Outcome check = Outcome.of(
                        "check",
                        Cases.write(folder, Cases.COLUMN),
                        "--set",
                        "fluid.density=4",
                        "--set=medium.porosity=50%")
                .succeeded();
        assertThat(check.out())
                .containsPattern("medium.porosity +0.5\n")
                .containsPattern("h0 .* 0.25 m")
                .containsPattern("T0 .* 0.03125 s")
                .contains(" 0.125 m above the inlet, where it pins");
    }

    @Test
    void badInputHasStatusTwoAndWritesNothing() throws IOException {
        Path file = Cases.write(folder, Cases.SQUARE);
        Path out = folder.resolve("out");
        Outcome.of().ended(2, "Usage");
        Outcome.of("chek", file).ended(2, "did you mean \"check\"?");
        Outcome.of("run").ended(2, "CASE");
        Outcome.of("run", file, "--resum").ended(2, "--resume");
        Outcome.of("run", folder.resolve("absent.toml"), "-o", out).ended(2, "absent.toml: no such file");
        Outcome.of("run", file, "-o", out, "--threads", "0").ended(2, "--threads");
        Outcome.of("run", file, "-o", out, "--resume", "--overwrite").ended(2, "exclude");
        Outcome.of("run", file, "-o", out, "--set", "porosity").ended(2, "KEY=VALUE");
        Outcome.of("run", file, "-o", out, "--set", "probe.0.at.0=7").ended(2, "test.toml:6: probe.0.at");
        Outcome.of("run", file, "-o", out, "--set", "domain.cell_size=1e-9").ended(2, "domain.cell_size");
        Outcome.of("run", file, "-o", file).ended(2, "a file is in the way");
        Outcome.of("report", folder).ended(2, "holds no results");
        Outcome.of("examples", "blob").ended(2, "did you mean \"blot\"?");
        assertThat(out).doesNotExist();
    }

    @Test
    void everyExampleIsValidWhereverItIsSavedOrPrinted() throws IOException {
        List<String> listing = Outcome.of("examples").succeeded().out().lines().toList();
        assertThat(listing).anyMatch(line -> line.startsWith("blot "));
        for (String line : listing) {
            String name = line.split(" ")[0];
            Outcome.of("examples", name, "-o", folder.resolve(name)).succeeded();
            CaseFile saved = CaseFile.read(folder.resolve(name).resolve(name + ".toml"));
            CaseFile printed = CaseFile.read(
                    Cases.write(folder, Outcome.of("examples", name).out()));
            assertThat(printed.settings()).isEqualTo(saved.settings());
            assertThat(line).endsWith(saved.toCase().title());
        }
        Files.writeString(folder.resolve("blot/blot.toml"), "mine");
        Outcome.of("examples", "blot", "-o", folder.resolve("blot")).ended(2, "is not the example");
    }
}
