package wetfront.mesh.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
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
}
