package wetfront.cases.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvergeCommandTest {
    /** Curve 4 of the paper's figure 2, which by quadrature halts at h = 0.5 and t = 0.240923302. */
    private static final String RISE = """
            fluid = { viscosity = 1, density = 1, surface_tension = 0.5 }
            domain = { box = [[0, 0], [0.1, 0.8]], gravity = [0, -1] }
            boundary = [{ on = "ymin", pressure = 0 }]
            time = { end = 1, frames = 2 }
            [medium]
            permeability = 1
            pore_radius = 1
            threshold_angle = 60
            wetting_fraction = 0.9
            contact_angle = { law = "interface-formation", speed = 100, surface_density = 0.6 }
            """;

    @TempDir
    Path folder;

    private JsonObject study() throws IOException {
        return JsonParser.parseString(Files.readString(folder.resolve("out/convergence.json")))
                .getAsJsonObject();
    }

    @Test
    void aHaltGetsABarThatHoldsItsTimeAndAPlot() throws IOException {
        Path out = folder.resolve("out");
        Outcome outcome = Outcome.of("converge", Cases.write(folder, RISE), "-o", out, "--threads", 1);
        assertThat(outcome.ended(0, "Refining to 1 %", "run 4").out()).contains(" ± ", "Converged to 1 %");
        assertThat(study().get("converged").getAsBoolean()).isTrue();
        JsonObject time = study().getAsJsonObject("quantities").getAsJsonObject("time");
        assertThat(time.get("value").getAsDouble())
                .isCloseTo(0.240923302, within(time.get("error").getAsDouble()));
        assertThat(Files.readString(out.resolve("report.html"))).contains("<h2>Convergence", "top of the bar");
    }

    @Test
    void aBoundThatIsNotReachedGivesStatusOne() throws IOException {
        Outcome.of("converge", Cases.write(folder, RISE), "-o", folder.resolve("out"), "--max-memory", "1MB")
                .ended(1, "Not converged", "the limit is 1 MB");
        assertThat(study().get("converged").getAsBoolean()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "--to, 1, at most 10%",
        "--to, 2 mm, a length",
        "--max-time, 0, above 0",
        "--max-memory, 4, 4GB",
        "--max-memory, 900TB, -Xmx"
    })
    void aBadOptionIsNamedAndNothingIsWritten(String option, String value, String words) throws IOException {
        Path out = folder.resolve("out");
        Outcome.of("converge", Cases.write(folder, RISE), "-o", out, option, value)
                .ended(2, option, words);
        assertThat(out).doesNotExist();
    }

    @Test
    void aPlainRunNamesTheCommand() throws IOException {
        Outcome run = Outcome.of("run", Cases.write(folder, Cases.COLUMN), "-o", folder.resolve("out"));
        assertThat(run.succeeded().out()).contains("one resolution", "wetfront converge");
    }
}
