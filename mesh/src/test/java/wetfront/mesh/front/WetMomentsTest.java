package wetfront.mesh.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wetfront.mesh.Grids;
import wetfront.mesh.Mesh;
import wetfront.mesh.Simplex;

class WetMomentsTest {
    private static final double FRONT = 0.37;

    /** The hat functions add up to x when each is weighted by the x of its node. A ring counts by its radius x once more. */
    @ParameterizedTest
    @CsvSource({"2, false", "3, false", "2, true"})
    void theyGiveTheFirstMomentOfASlab(int dimension, boolean revolved) {
        Mesh mesh = Grids.shaken(dimension, 4, 1);
        int n = mesh.corners();
        double[] level = Grids.sample(mesh, x -> x[0] - FRONT), moments = new double[n];
        WetMoments wet = new WetMoments(mesh, revolved);
        double sum = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            wet.of(cell, level, moments);
            double volume =
                    mesh.measure(cell) * (revolved ? Simplex.centroid(mesh.points(), mesh.cells(), cell * n, n, 0) : 1);
            for (int i = 0; i < n; i++) sum += volume * moments[i] * mesh.points()[3 * mesh.cells()[cell * n + i]];
        }
        assertThat(sum).isCloseTo(revolved ? FRONT * FRONT * FRONT / 3 : FRONT * FRONT / 2, within(1e-12));
    }
}
