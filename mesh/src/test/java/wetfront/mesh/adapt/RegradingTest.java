package wetfront.mesh.adapt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import wetfront.mesh.Grids;
import wetfront.mesh.Mesh;
import wetfront.mesh.Simplex;

class RegradingTest {
    private static final double FINE = 0.08;

    @Property(tries = 12, seed = "4")
    void followsAMovingPointAndReturnsToTheBase(@ForAll @IntRange(min = 2, max = 3) int d, @ForAll long seed) {
        Mesh base = Grids.shaken(d, 3, seed);
        GradedMesh graded = GradedMesh.of(base);
        Random random = new Random(seed);
        for (int round = 0; round < 4; round++) {
            double[] spot = {random.nextDouble(), random.nextDouble(), d == 2 ? 0 : random.nextDouble()};
            Regrading.Criterion criterion = (points, cells, first, tag) -> {
                double diameter = Simplex.diameter(points, cells, first, d + 1), squared = 0;
                for (int k = 0; k < 3; k++) {
                    squared += Math.pow(Simplex.centroid(points, cells, first, d + 1, k) - spot[k], 2);
                }
                return diameter > FINE && squared < diameter * diameter;
            };
            Regrading regrading = new Regrading(graded);
            if (round % 2 == 1) regrading.refine(criterion, created -> {});
            regrading.remove(IntStream.range(0, graded.mesh().nodeCount())
                    .filter(node -> random.nextInt(5) > 0)
                    .toArray());
            regrading.refine(criterion, created -> {});
            graded = regrading.finish().graded();
            Mesh mesh = graded.mesh();
            assertThat(IntStream.range(0, mesh.cellCount()))
                    .noneMatch(cell -> criterion.tooCoarse(mesh.points(), mesh.cells(), cell * (d + 1), 0));
            assertConforming(mesh);
        }
        Regrading regrading = new Regrading(graded);
        regrading.remove(IntStream.range(0, graded.mesh().nodeCount()).toArray());
        Mesh coarsest = regrading.finish().graded().mesh();
        assertThat(coarsest.cellCount()).isEqualTo(base.cellCount());
        assertConforming(coarsest);
    }

    private static void assertConforming(Mesh mesh) {
        int d = mesh.dimension();
        assertThat(Grids.measure(mesh.points(), mesh.cells(), d + 1)).isCloseTo(1, within(1e-12));
        assertThat(Grids.measure(mesh.points(), mesh.facets(), d)).isCloseTo(2 * d, within(1e-12));
        Grids.facetCounts(mesh.cells(), d + 1)
                .forEach((facet, count) -> assertThat(count).isEqualTo(Grids.onSide(mesh.points(), facet) ? 1 : 2));
    }
}
