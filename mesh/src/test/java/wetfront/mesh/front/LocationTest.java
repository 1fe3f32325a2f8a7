package wetfront.mesh.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wetfront.mesh.Grids;
import wetfront.mesh.Mesh;

class LocationTest {
    @Test
    void aPointJustOutsideMovesStraightOntoTheWall() {
        Mesh triangle = new Mesh(
                2,
                new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0},
                new int[] {0, 1, 2},
                new int[1],
                new int[0],
                new int[0],
                List.of());
        assertThat(Location.of(triangle, new double[] {0.7, -0.05}).point(triangle))
                .containsExactly(new double[] {0.7, 0, 0}, within(1e-15));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aPointIsFoundWhetherOrNotItsNearestNodeIsACornerOfItsCell(int dimension) {
        Mesh mesh = Grids.shaken(dimension, 5, 1);
        Background background = Background.of(mesh);
        double[] x = Grids.sample(mesh, point -> point[0]);
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            double[] at = random.doubles(dimension).toArray();
            assertThat(Location.of(background, at).interpolate(x)).isCloseTo(at[0], within(1e-8));
        }
    }
}
