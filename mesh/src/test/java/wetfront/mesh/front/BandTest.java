package wetfront.mesh.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wetfront.mesh.Box;
import wetfront.mesh.Grids;
import wetfront.mesh.Hole;
import wetfront.mesh.Mesh;

class BandTest {
    private static Band ahead(Background background, double[] level) {
        return Band.around(
                background,
                level,
                Cut.of(background, level).front().corners(),
                node -> 2 * background.sizes()[node]);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aPlaneIsExactOnAnIrregularMesh(int d) {
        Mesh mesh = Grids.shaken(d, 10, 7);
        double[] exact = Grids.sample(mesh, x -> x[0] - 0.33);
        Band band = ahead(Background.of(mesh), exact);
        double[] restored = band.reinitialise(exact);
        assertThat(Arrays.stream(band.followers()).filter(node -> exact[node] < 0.2))
                .isNotEmpty()
                .allSatisfy(node -> assertThat(restored[node]).isCloseTo(exact[node], within(2e-5)));
    }

    /** Restoring distances at every step adds up their errors, so each must be of third order. */
    @Test
    void aCircleThatGrowsAtUnitSpeedIsOfSecondOrder() {
        double[] errors = new double[2];
        for (int i = 0; i < 2; i++) {
            int across = 16 << 2 * i, steps = 10 << 2 * i;
            Background background = Background.of(Grids.unit(2, across));
            double[] level = Grids.sample(background.mesh(), x -> Math.hypot(x[0], x[1]) - 0.3);
            for (int step = 0; step < steps; step++) {
                Band band = ahead(background, level);
                level = band.reinitialise(level);
                for (int node : band.nodes()) level[node] -= 0.5 / steps;
            }
            double[] exact = Grids.sample(background.mesh(), x -> Math.hypot(x[0], x[1]) - 0.8);
            for (int node : Cut.of(background, level).front().corners()) {
                errors[i] = Math.max(errors[i], Math.abs(level[node] - exact[node]));
            }
        }
        assertThat(Math.log(errors[0] / errors[1]) / Math.log(4)).isGreaterThan(1.5);
    }

    @Test
    void nothingPassesThroughAThinWall() {
        Mesh mesh = Grids.unit(2, 20, new Hole("slit", new Box(new double[] {0.5, -1}, new double[] {0.502, 0.8})));
        double[] level = Grids.sample(mesh, x -> x[0] <= 0.5 ? x[1] - 0.31 : Background.FAR);
        Band band = ahead(Background.of(mesh), level);
        assertThat(Arrays.stream(band.nodes())).isNotEmpty().allMatch(node -> mesh.points()[3 * node] <= 0.5);
    }

    @Test
    void valuesAreCarriedAlongNormals() {
        Mesh mesh = Grids.unit(3, 10);
        double[] level = Grids.sample(mesh, x -> x[0] - 0.33), exact = Grids.sample(mesh, x -> 1 + x[1] - 2 * x[2]);
        Band band = ahead(Background.of(mesh), level);
        double[] field = exact.clone();
        for (int node : band.followers()) field[node] = 0;
        band.extend(field);
        assertThat(field).containsExactly(exact, within(1e-9));
    }
}
