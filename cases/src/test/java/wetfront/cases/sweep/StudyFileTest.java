package wetfront.cases.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wetfront.cases.sweep.study.StudyFile;
import wetfront.io.InputException;

class StudyFileTest {
    private static final String RANGES = """
            [vary]
            medium.porosity = { min = 0.2, max = 1 }
            fluid.viscosity = { min = "1 mPa s", max = "10 Pa s", scale = "log" }
            """;

    @TempDir
    Path folder;

    private List<List<Object>> points(String lines) throws IOException {
        return StudyFile.read(Studies.write(folder, lines)).points();
    }

    @Test
    void listsAndCountedRangesMakeAGrid() throws IOException {
        assertThat(points("""
                [vary]
                "boundary.0.pressure" = ["1 kPa", 5]
                medium.porosity = { min = 0.1, max = 0.5, count = 3 }
                """))
                .containsExactly(
                        List.of("1 kPa", 0.1),
                        List.of("1 kPa", 0.3),
                        List.of("1 kPa", 0.5),
                        List.of(5L, 0.1),
                        List.of(5L, 0.3),
                        List.of(5L, 0.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sobol", "latin-hypercube"})
    void samplesFillEverySliceOfEveryRangeAndFollowTheSeed(String design) throws IOException {
        String study = "samples = 16\ndesign = '" + design + "'\n" + RANGES;
        List<List<Object>> points = points(study);
        List<Integer> slices = IntStream.range(0, 16).boxed().toList();

        assertThat(points)
                .map(point -> (int) (((Double) point.get(0) - 0.2) / 0.8 * 16))
                .containsExactlyInAnyOrderElementsOf(slices);
        assertThat(points)
                .map(point -> (int) ((Math.log10((Double) point.get(1)) + 3) * 4))
                .containsExactlyInAnyOrderElementsOf(slices);
        assertThat(points(study)).isEqualTo(points);
        assertThat(points("seed = 1\n" + study)).doesNotContainAnyElementsOf(points);
    }

    @Test
    void moreSobolSamplesExtendFewer() throws IOException {
        assertThat(points("samples = 8\n" + RANGES).subList(0, 5)).isEqualTo(points("samples = 5\n" + RANGES));
    }

    @Test
    void seedsOfRandomFieldsAreWholeNumbers() throws IOException {
        String field = """
                [set]
                "medium.permeability" = { mean = 1, deviation = 0.2, correlation_length = 1, seed = 0 }
                [vary]
                "medium.permeability.seed" = { min = 1, max = 4""";
        assertThat(points(field + ", count = 4 }")).map(point -> point.get(0)).containsExactly(1L, 2L, 3L, 4L);
        assertThat(points("samples = 4\n" + field + " }"))
                .map(point -> point.get(0))
                .containsExactlyInAnyOrder(1L, 2L, 3L, 4L);
    }

    @Test
    void aStudySavedByNotepadIsTheSame() throws IOException {
        Path file = Studies.write(folder, "samples = 3\n" + RANGES);
        List<List<Object>> clean = StudyFile.read(file).points();
        Files.writeString(file, Files.readString(file).replace("\n", "\r\n"), StandardCharsets.UTF_16);
        assertThat(StudyFile.read(file).points()).isEqualTo(clean);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            sample = 3                                                     | study.toml:2: sample: unknown key; did you mean "samples"?
            title = 'x'                                                    | vary: missing
            vary.a = [                                                     | study.toml:2: vary.a: not valid TOML
            vary.time.end = 3                                              | expected a list of values, or a range
            vary.time.end = []                                             | expected a list of values, or a range
            vary.time.end = { min = 1, max = 2 }                           | needs a count of its own, or samples = N
            samples = 3; vary.time.end = [1, 2]                            | samples: there is nothing to sample
            vary.time.end = { min = 2, max = 1, count = 2 }                | max must be greater than min
            vary.time.end = { min = 1, count = 2 }                         | vary.time.end.max: missing
            vary.time.end = { min = 1, max = '2 mm', count = 2 }           | vary.time.end.max:
            vary.time.end = { min = 1, max = 2, count = 2, scal = 'log' }  | did you mean "scale"?
            vary.boundary.0.pressure = { min = 0, max = 1, count = 2, scale = 'log' } | a log scale needs a positive min
            vary.time.end = [1]; vary.'time.end' = [2]                     | is varied twice
            vary.time.end = [1]; set.time.end = 2                          | is both set and varied
            vary.time.end = [1]; slurm.err = 'log'                         | the sweep's own
            vary.time.end = [1]; slurm.array = '1-9'                       | the sweep's own
            samples = 1e12; vary.time.end = { min = 1, max = 2 }           | to the limit of 100000
            samples = 1000; vary.time.end = { min = 1, max = 2 }; vary.fluid.viscosity = { min = 1, max = 2, count = 101 } | 101000 runs; the limit is 100000
            """)
    void faultsAreNamed(String lines, String message) {
        assertThatThrownBy(() -> points(lines.replace("; ", "\n")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aDamagedStudyGivesRunsOrAClearError() throws IOException {
        String study = "samples = 4\nseed = 2\nset.time.end = 2\nslurm.mem = '1G'\n" + RANGES
                + "time.tolerance = [0.1, 0.01]\n";
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 400; i++) {
            StringBuilder damaged = new StringBuilder(study);
            int at = random.nextInt(study.length());
            damaged.replace(
                    at,
                    at + random.nextInt(4),
                    List.of("", "0", "-", ".", "e9", "nan", "[]", "{}", "\"", "\n")
                            .get(i % 10));
            try {
                assertThat(points(damaged.toString())).isNotEmpty();
            } catch (InputException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 399);
    }
}
