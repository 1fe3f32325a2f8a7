package wetfront.io.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wetfront.fem.Observer;
import wetfront.fem.Summary;

/** A strip of length 1 whose porosity φ, thickness d and permeability K are data in its mesh file. */
class MeshDataTest {
    private static final int SLICES = 20;
    private static final int ROWS = 2;
    private static final DoubleUnaryOperator POROSITY = x -> 0.3 + 0.4 * x;
    private static final DoubleUnaryOperator THICKNESS = x -> 2 - x;
    private static final DoubleUnaryOperator PERMEABILITY = x -> 1 + 3 * x;
    private static final String CASE = """
            fluid.viscosity = 1
            medium.porosity = { data = "phi" }
            medium.thickness = { data = "d" }
            medium.permeability = { data = "K" }
            domain = { mesh = "strip.msh", cell_size = 0.025 }
            boundary = [{ on = "outline", within = { box = [[0, 0], [0, 0.1]] }, pressure = 1 }]
            time.end = 1
            """;

    @TempDir
    Path folder;

    @ParameterizedTest(name = "at nodes: {0}")
    @ValueSource(booleans = {true, false})
    void fillsAtTheExactTime(boolean atNodes) throws IOException {
        Summary summary = strip(atNodes, CASE).simulation().run(new Observer() {});
        assertThat(summary.status()).isEqualTo(Summary.Status.FILLED);
        assertThat(summary.time()).isCloseTo(fillTime(atNodes), withinPercentage(0.2));
    }

    @Test
    void aMissingNameOrABadValueIsToldWithItsPlace() throws IOException {
        assertThatThrownBy(strip(true, CASE.replace("\"phi\"", "\"fi\""))::simulation)
                .hasMessageContainingAll("strip.toml:2: medium.porosity.data:", "the file has \"phi\", \"d\", \"K\"");
        assertThatThrownBy(strip(false, CASE.replace("\"phi\"", "\"K\""))::simulation)
                .hasMessageContainingAll("strip.toml:2: medium.porosity:", "at most 1, but is", " at [");
    }

    /** (μ/Δp) ∫ φ d (∫₀ˣ dξ/(K d)) dx, by the midpoint rule. */
    private static double fillTime(boolean atNodes) {
        int points = 1000 * SLICES;
        double resistance = 0, time = 0;
        for (int i = 0; i < points; i++) {
            double x = atNodes ? (i + 0.5) / points : middle(i * SLICES / points);
            double step = 1 / (PERMEABILITY.applyAsDouble(x) * THICKNESS.applyAsDouble(x) * points);
            time += POROSITY.applyAsDouble(x) * THICKNESS.applyAsDouble(x) * (resistance + step / 2) / points;
            resistance += step;
        }
        return time;
    }

    private static double middle(int slice) {
        return (slice + 0.5) / SLICES;
    }

    private CaseFile strip(boolean atNodes, String text) throws IOException {
        int across = ROWS + 1;
        StringBuilder file = new StringBuilder("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n");
        file.append((SLICES + 1) * across).append('\n');
        for (int node = 0; node < (SLICES + 1) * across; node++) {
            file.append(node + 1 + " " + place(node) + " " + 0.1 * (node % across) / ROWS + " 0\n");
        }
        file.append("$EndNodes\n$Elements\n" + SLICES * ROWS + "\n");
        for (int cell = 0; cell < SLICES * ROWS; cell++) {
            int first = 1 + cell / ROWS * across + cell % ROWS;
            file.append("%s 3 2 1 1 %s %s %s %s\n"
                    .formatted(cell + 1, first, first + across, first + across + 1, first + 1));
        }
        file.append("$EndElements\n")
                .append(view("phi", POROSITY, atNodes))
                .append(view("d", THICKNESS, atNodes))
                .append(view("K", PERMEABILITY, atNodes));
        Files.writeString(folder.resolve("strip.msh"), file);
        return CaseFile.parse(text, folder.resolve("strip.toml"));
    }

    private static double place(int node) {
        int slice = node / (ROWS + 1);
        return (double) slice / SLICES;
    }

    private static String view(String name, DoubleUnaryOperator value, boolean atNodes) {
        String section = atNodes ? "NodeData" : "ElementData";
        int count = atNodes ? (SLICES + 1) * (ROWS + 1) : SLICES * ROWS;
        StringBuilder text = new StringBuilder("$" + section + "\n1\n\"" + name + "\"\n1\n0\n3\n0\n1\n" + count + "\n");
        for (int i = 0; i < count; i++) {
            text.append(i + 1 + " " + value.applyAsDouble(atNodes ? place(i) : middle(i / ROWS)) + "\n");
        }
        return text + "$End" + section + "\n";
    }
}
