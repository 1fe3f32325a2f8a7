package wetfront.cases.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static wetfront.cases.fit.Rise.ANGLE;
import static wetfront.cases.fit.Rise.PERMEABILITY;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wetfront.cases.cli.Main;
import wetfront.io.casefile.CaseFile;

class FitCommandTest {
    /** The front is √(2t/5) mm from the inlet if the permeability is 1e-13 m². */
    private static final String CHANNEL = """
            fluid = { viscosity = 1, density = 800 }
            medium = { permeability = 5e-13, porosity = 0.5, thickness = 0.002 }
            time = { end = 1 }
            boundary = [{ on = "%s", pressure = 1e6 }]
            domain = { %s }
            """;

    @TempDir
    private Path folder;

    private final StringWriter told = new StringWriter();

    private int fit(Path setup, Path data, String options) {
        String[] args = Stream.concat(
                        Stream.of(
                                "fit",
                                setup.toString(),
                                data.toString(),
                                "-o",
                                folder.resolve("out").toString()),
                        Stream.of(options.split(" ")))
                .toArray(String[]::new);
        return Main.execute(new PrintWriter(told), new PrintWriter(told), args);
    }

    private JsonObject parameter(String key) throws IOException {
        JsonObject root = JsonParser.parseString(Files.readString(folder.resolve("out/fit.json")))
                .getAsJsonObject();
        return root.getAsJsonObject("parameters").getAsJsonObject(key);
    }

    private Path channel(String inlet, String domain) throws IOException {
        return Files.writeString(folder.resolve("channel.toml"), CHANNEL.formatted(inlet, domain));
    }

    private Path table(String heading, DoubleUnaryOperator value) throws IOException {
        StringBuilder text = new StringBuilder("t (min)," + heading + "\n");
        for (int minute = 1; minute <= 10; minute++) {
            text.append(minute + "," + value.applyAsDouble(60 * minute) + "\n");
        }
        return Files.writeString(folder.resolve("data.csv"), text);
    }

    /** The example's data come from quadrature of the paper's formulas, not from this program. */
    @Test
    void fitsTheBundledExample() throws IOException {
        assertThat(fit(Rise.CASE, Rise.DATA, "--free " + PERMEABILITY + "," + ANGLE))
                .as("%s", told)
                .isZero();
        assertThat(parameter(PERMEABILITY).get("value").getAsDouble()).isCloseTo(2e-11, withinPercentage(3));
        assertThat(parameter(ANGLE).get("value").getAsDouble()).isCloseTo(60, within(0.5));
        assertThat(parameter(ANGLE).get("standard_error").getAsDouble()).isBetween(0.005, 0.1);
        assertThat(CaseFile.read(folder.resolve("out/case.toml")).number(ANGLE))
                .isEqualTo(parameter(ANGLE).get("value").getAsDouble());
        assertThat(folder.resolve("out/fit.html")).content().contains("Residuals", "Washburn");
        assertThat(Files.readAllLines(folder.resolve("out/fit.csv"))).hasSize(61);
    }

    @Test
    void fitsAWeighedUptakeAndGivesNoErrorForWhatItCannotSee() throws IOException {
        Path data = table("uptake (g)", t -> 800 * 0.5 * 0.002 * Math.sqrt(2 * t / 5));
        Path setup = channel("xmin", "box = [[0], [0.1]]");
        assertThat(fit(setup, data, "--as wet_volume --free fluid.density," + PERMEABILITY))
                .as("%s", told)
                .isZero();
        assertThat(parameter(PERMEABILITY).get("value").getAsDouble()).isCloseTo(1e-13, withinPercentage(1e-4));
        assertThat(parameter("fluid.density").get("standard_error").isJsonNull())
                .isTrue();
        assertThat(told.toString()).containsPattern("fluid.density +not determined");
    }

    @Test
    void measuresADepthFromTheInletAndReplacesOnlyItsOwnFiles() throws IOException {
        Path data = table("depth (mm)", t -> Math.sqrt(2 * t / 5));
        Path setup = channel("xmax", "box = [[-0.1], [0]]");
        Path mine =
                Files.writeString(Files.createDirectory(folder.resolve("out")).resolve("case.toml"), "mine");
        assertThat(fit(setup, data, "--overwrite --free " + PERMEABILITY)).isEqualTo(2);
        assertThat(mine).hasContent("mine");
        Files.delete(mine);
        assertThat(fit(setup, data, "--free " + PERMEABILITY)).as("%s", told).isZero();
        assertThat(parameter(PERMEABILITY).get("value").getAsDouble()).isCloseTo(1e-13, withinPercentage(1e-4));
        assertThat(fit(setup, data, "--free " + PERMEABILITY)).isEqualTo(2);
        assertThat(fit(setup, data, "--overwrite --free " + PERMEABILITY)).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ymin | [[0, 0], [0.008, 0.04]]
            zmin | [[0, 0, 0], [0.004, 0.004, 0.04]]
            """)
    void fitsCasesWithAMesh(String inlet, String box) throws IOException {
        Path data = table("front (mm)", t -> Math.sqrt(2 * t / 5));
        Path setup = channel(inlet, "cell_size = 0.002, box = " + box);
        Files.writeString(setup, Files.readString(setup).replace(", thickness = 0.002", ""));
        assertThat(fit(setup, data, "--free " + PERMEABILITY)).as("%s", told).isZero();
        assertThat(parameter(PERMEABILITY).get("value").getAsDouble()).isCloseTo(1e-13, withinPercentage(0.5));
        assertThat(parameter(PERMEABILITY).get("determined").getAsBoolean()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --free medium.permeabilty                        | did you mean "medium.permeability"
            --free medium.direction                          | needs a permeability of the form
            --free medium.porosity --value-offset 1s         | --value-offset
            --free medium.porosity --arrivals other.csv      | either DATA, or --arrivals
            --free medium.porosity --sheet 1                 | workbook
            --free title                                     | not a number
            --free time.end                                  | time_offset
            --free medium.porosity,medium.porosity           | twice
            --free medium.porosity --as wet_volum            | did you mean "wet_volume"
            --free medium.porosity --as wet_volume           | measures a length
            --free medium.porosity --unit m                  | --unit
            --free medium.porosity --time-offset 299         | at least 2
            --free medium.porosity --set boundary.0.on=outline | boundary.0.on
            """)
    void refusesBadInputAndWritesNothing(String options, String cause) {
        assertThat(fit(Rise.CASE, Rise.DATA, options)).isEqualTo(2);
        assertThat(told.toString()).contains(cause);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    /** The heights are read from a mark 15 mm, or 2 m, below the inlet. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            15   | --free value_offset,medium.permeability
            2000 | --free value_offset,medium.permeability
            15   | --free value_offset,medium.permeability --value-offset 1cm
            2000 | --free medium.permeability --value-offset 2
            """)
    void valuesMayHaveAnOffset(double millimetres, String options) throws IOException {
        Path data = table("height (mm)", t -> millimetres + Math.sqrt(2 * t / 5));
        assertThat(fit(channel("xmin", "box = [[0], [0.1]]"), data, options))
                .as("%s", told)
                .isZero();
        assertThat(parameter(PERMEABILITY).get("value").getAsDouble()).isCloseTo(1e-13, withinPercentage(1e-3));
        if (options.contains("value_offset")) {
            assertThat(parameter("value_offset").get("value").getAsDouble())
                    .isCloseTo(millimetres / 1000, within(1e-7));
        }
    }

    @Test
    void theOffsetOfAWeighedUptakeIsATare() throws IOException {
        Path data = table("mass (g)", t -> 120 + 800 * 0.5 * 0.002 * Math.sqrt(2 * t / 5));
        Path setup = channel("xmin", "box = [[0], [0.1]]");
        assertThat(fit(setup, data, "--as wet_volume --value-offset 1.2e2g --free " + PERMEABILITY))
                .as("%s", told)
                .isZero();
        assertThat(parameter(PERMEABILITY).get("value").getAsDouble()).isCloseTo(1e-13, withinPercentage(1e-3));
    }

    @Test
    void frameNumbersAreNotTakenForTimesAndTheChoiceIsPrinted() throws IOException {
        Path data = Files.writeString(
                folder.resolve("data.csv"), "Frame,Height,Time (s)\n250,2,10\n1000,4,40\n2250,6,90\n4000,8,160\n");
        assertThat(fit(channel("xmin", "box = [[0], [0.1]]"), data, "--unit mm --free " + PERMEABILITY))
                .isZero();
        assertThat(parameter(PERMEABILITY).get("value").getAsDouble()).isCloseTo(1e-13, withinPercentage(1e-3));
        assertThat(told.toString())
                .contains("times from column \"Time (s)\" in s, values from column \"Height\" in mm");
    }
}
