package wetfront.cases.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wetfront.cases.cli.Outcome;

class ArrivalsFitTest {
    /** The front reaches x at φμx²/(2KΔp), which is 1000 x² s for K = 1e-9 m². The case starts 500 times too slow. */
    private static final String COLUMN = """
            fluid = { viscosity = 1 }
            medium = { permeability = 2e-12, porosity = 0.2 }
            domain = { box = [[0], [1]] }
            boundary = [{ on = "xmin", pressure = 1e5 }]
            probe = [{ name = "a", at = [0.1] }, { name = "b", at = [0.2] }, { name = "=c", at = [0.3] }, { name = "d", at = [0.4] }]
            time = { end = 1 }
            """;

    private static final String PERMEAMETER = """
            fluid = { viscosity = 0.1 }
            medium = { permeability = [1e-10, 1e-10], porosity = 0.5 }
            domain = { box = [[-0.25, -0.25], [0.25, 0.25]], cell_size = 0.01 }
            hole = [{ name = "gate", shape = { ball = { center = [0, 0], radius = 0.006 } } }]
            boundary = [{ on = "gate", pressure = 1e5 }]
            time = { end = 1 }
            """;

    @TempDir
    private Path folder;

    private Outcome fit(String setup, String table, String options) throws IOException {
        List<Object> words = new ArrayList<>(List.of(
                "fit",
                Files.writeString(folder.resolve("case.toml"), setup),
                "--arrivals",
                Files.writeString(folder.resolve("arrivals.csv"), table),
                "-o",
                folder.resolve("out")));
        words.addAll(List.of(options.split(" ")));
        return Outcome.of(words.toArray());
    }

    private double value(String key) throws IOException {
        var parameter = JsonParser.parseString(Files.readString(folder.resolve("out/fit.json")))
                .getAsJsonObject()
                .getAsJsonObject("parameters")
                .getAsJsonObject(key);
        assertThat(parameter.get("determined").getAsBoolean()).as(key).isTrue();
        return parameter.get("value").getAsDouble();
    }

    /**
     * Stretching the plane by (k₂/k₁)^¼ along k₁, and by its inverse across, makes the medium isotropic with K = √(k₁k₂),
     * and the gate an ellipse. From afar that acts as a circle whose radius is the mean of its half-axes, r₀, so
     * t = φμ r² (2 ln(r/r₀) − 1) / (4KΔp), to within (r₀/r)² ≈ 0.3 %.
     */
    private static double arrival(double k1, double k2, double radius, double radiansFromK1) {
        double stretch = Math.pow(k2 / k1, 0.25);
        double r = radius * Math.hypot(stretch * Math.cos(radiansFromK1), Math.sin(radiansFromK1) / stretch);
        double gate = 0.006 * (stretch + 1 / stretch) / 2;
        return 0.5 * 0.1 * r * r * (2 * Math.log(r / gate) - 1) / (4 * Math.sqrt(k1 * k2) * 1e5);
    }

    /** With a ring of probes and the axis at 45°, the isotropic start is a saddle: no small change improves the fit. */
    @ParameterizedTest
    @CsvSource({"30, 0.1", "45, 0.12"})
    void eightProbesGiveBothPrincipalPermeabilitiesAndTheirDirection(double degrees, double nearer) throws IOException {
        StringBuilder setup = new StringBuilder(PERMEAMETER);
        StringBuilder table = new StringBuilder("probe,time (s)\n");
        for (int i = 0; i < 8; i++) {
            double angle = Math.toRadians(45 * i);
            double radius = i < 4 ? 0.12 : nearer;
            setup.append("[[probe]]\nname = 'p%s'\nat = [%s, %s]\n"
                    .formatted(i, radius * Math.cos(angle), radius * Math.sin(angle)));
            table.append("p" + i + "," + arrival(3e-10, 1.2e-10, radius, angle - Math.toRadians(degrees)) + "\n");
        }
        Outcome fit = fit(setup.toString(), table.toString(), "--free medium.permeability,medium.direction")
                .succeeded();
        System.out.println(fit.out());
        assertThat(value("medium.permeability.0")).isCloseTo(3e-10, withinPercentage(2));
        assertThat(value("medium.permeability.1")).isCloseTo(1.2e-10, withinPercentage(2));
        assertThat(value("medium.direction")).isCloseTo(degrees, within(1.0));
    }

    @Test
    void findsALateStartFromFarTooSlowAFirstGuess() throws IOException {
        Outcome fit = fit(COLUMN, "probe,t (s)\nd,165\na,15\nb,45\n=c,95\n", "--free medium.permeability,time_offset")
                .succeeded();
        assertThat(value("medium.permeability")).isCloseTo(1e-9, withinPercentage(1e-3));
        assertThat(value("time_offset")).isCloseTo(5, within(1e-3));
        assertThat(fit.out()).contains("probes from column \"probe\", times from column \"t (s)\" in s");
        assertThat(folder.resolve("out/fit.csv"))
                .content()
                .startsWith("probe,measured,")
                .contains("\n\"'=c\",95.0,");
    }

    @Test
    void namesTheProbesThatStayDry() throws IOException {
        fit(COLUMN, "a,10\nb,40\nd,160\n", "--free medium.permeability --set boundary.0.volume=0.05")
                .ended(0, "never reaches d", "does not follow the data");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --free medium.permeability,medium.porosity       | needs at least 3
            --free medium.permeability --unit mm             | takes none of
            --free value_offset                              | takes none of
            --free medium.permeability --time-offset 20      | not after the start
            --free medium.permeability --set probe=          | needs a [[probe]]
            """)
    void refusesBadInputAndWritesNothing(String options, String cause) throws IOException {
        fit(COLUMN, "a,10\nb,40\n", options).ended(2, cause);
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
