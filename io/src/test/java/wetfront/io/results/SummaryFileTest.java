package wetfront.io.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wetfront.fem.Summary;

class SummaryFileTest {
    @Test
    void everyFieldComesBackAsItWasWritten(@TempDir Path folder) {
        Summary summary = new Summary(
                Summary.Status.FINISHED,
                9,
                1e-7 / 3,
                1e-12,
                1e-3,
                42,
                List.of("a warning"),
                Map.of("wet", OptionalDouble.of(2), "dry", OptionalDouble.empty()),
                Map.of("gate \"1\"", new Summary.Port(3e5, -1e-6)),
                List.of(0.1, 0.2),
                OptionalDouble.of(7),
                Map.of("dye", new Summary.Species(1, 2, 3, -4, 5)));
        SummaryFile.write(folder, summary);
        assertThat(SummaryFile.read(folder)).isEqualTo(summary);
        assertThat(folder.resolve(Layout.SUMMARY))
                .content()
                .contains("\"last_filled\"", "\"front_ended\": 7", "\"peak_pressure\": 300000", "\"produced\": -4");
    }
}
