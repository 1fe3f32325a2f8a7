package wetfront.cases.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProcessSweepTest {
    /** The column fills at t = 1/(2Δp), and then passes Δp m³/s until t = 1. */
    @Test
    void theTableHasBoundariesSolutesAndTheEndOfTheFront(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("column.toml"), """
                fluid.viscosity = 1
                medium.permeability = 1
                domain.box = [[0], [1]]
                boundary = [
                  { name = "gate", on = "xmin", pressure = 1, concentration = { dye = 3 } },
                  { on = "xmax", type = "outlet" },
                ]
                solute = [{ name = "dye" }]
                time.end = 1
                """);
        Path study = Studies.write(folder, "[vary]\n\"boundary.0.pressure\" = [1, 2]\n");
        Path out = folder.resolve("out");
        wetfront.cases.cli.Outcome.of("sweep", study, "-o", out).succeeded();
        Map<String, double[]> expected = Map.of(
                "front_ended", new double[] {0.5, 0.25},
                "last_filled_x", new double[] {1, 1},
                "peak_pressure_gate", new double[] {1, 2},
                "volume_through_gate", new double[] {1.5, 2.5},
                "amount_dye", new double[] {3, 3});
        for (var column : expected.entrySet()) {
            assertThat(Studies.numbers(out, column.getKey()))
                    .as(column.getKey())
                    .containsExactly(column.getValue(), within(1e-5));
        }
    }
}
