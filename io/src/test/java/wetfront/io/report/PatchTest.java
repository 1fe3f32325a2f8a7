package wetfront.io.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import wetfront.mesh.Box;
import wetfront.mesh.Mesh;
import wetfront.mesh.Resolution;
import wetfront.mesh.Simplex;
import wetfront.mesh.generation.Mesher;

class PatchTest {
    @Test
    void skinCreasesAndSectionsOfACuboidHaveTheirExactSizes() {
        Patch cuboid = box(0.25, 1, 2, 3);
        Patch skin = Outlines.skin(cuboid, cell -> 0);
        Patch section = Outlines.section(cuboid, 2, 1.1);

        assertThat(measure(skin)).isCloseTo(2 * (2 + 3 + 6), within(1e-10));
        assertThat(measure(Outlines.creases(skin))).isCloseTo(4 * (1 + 2 + 3), within(1e-10));
        assertThat(measure(section)).isCloseTo(2, within(1e-10));
        assertThat(measure(Outlines.skin(section, cell -> 0))).isCloseTo(6, within(1e-10));
        assertThat(measure(Outlines.section(skin, 0, 0.5))).isCloseTo(10, within(1e-10));
        for (int node = 0; node < section.nodeCount(); node++) {
            assertThat(section.values()[node]).isCloseTo(section.points()[3 * node] + 1.1, within(1e-12));
        }
    }

    @Test
    void aBorderBetweenLabelsBelongsToTheSkinOfBoth() {
        Patch square = box(0.25, 1, 1);
        Patch skin = Outlines.skin(
                square, cell -> Simplex.centroid(square.points(), square.cells(), 3 * cell, 3, 0) < 0.5 ? 1 : 2);
        assertThat(measure(skin)).isCloseTo(4 + 2, within(1e-12));
    }

    @Test
    void thinningKeepsToItsBudgetAndKeepsShapeAndValues() {
        Map<String, Object> data = box(1.0 / 300, 1, 1).data(50_000);
        char[] places = (char[]) data.get("places");
        char[] cells = (char[]) data.get("cells");
        float[] values = (float[]) data.get("values");
        Patch thinned = new Patch(
                IntStream.range(0, places.length)
                        .mapToDouble(k -> places[k] / 65535.0)
                        .toArray(),
                3,
                IntStream.range(0, cells.length).map(k -> cells[k]).toArray(),
                new double[values.length]);

        assertThat(ScriptData.of(data).length()).isBetween(20_000, 50_400);
        assertThat((double[]) data.get("bounds")).containsExactly(0, 0, 0, 1, 1, 0);
        assertThat(measure(thinned)).isCloseTo(1, within(1e-3));
        for (int node = 0; node < values.length; node++) {
            assertThat((double) values[node]).isCloseTo(thinned.points()[3 * node], within(1e-5));
        }
    }

    /** A box with the values x + z. */
    private static Patch box(double cellSize, double... sides) {
        Mesh mesh = Mesher.build(
                new Box(new double[sides.length], sides),
                List.of(),
                List.of(),
                List.of(),
                new Resolution(cellSize, cellSize, Set.of()));
        double[] values = IntStream.range(0, mesh.nodeCount())
                .mapToDouble(node -> mesh.points()[3 * node] + mesh.points()[3 * node + 2])
                .toArray();
        return new Patch(mesh.points(), mesh.corners(), mesh.cells(), values);
    }

    private static double measure(Patch patch) {
        return IntStream.range(0, patch.cellCount())
                .mapToDouble(
                        cell -> Simplex.measure(patch.points(), patch.cells(), cell * patch.corners(), patch.corners()))
                .sum();
    }
}
