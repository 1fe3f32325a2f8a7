package wetfront.mesh.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wetfront.mesh.Grids;
import wetfront.mesh.Mesh;
import wetfront.mesh.Simplex;

class CutTest {
    /** Noise, so that every pattern of signs occurs. Some nodes are on the front, or within rounding of it. */
    private static double[] noise(Mesh mesh, long seed) {
        Random random = new Random(seed);
        double[] special = {0, 1e-17, -1e-17};
        return Grids.sample(
                mesh, x -> random.nextInt(4) == 0 ? special[random.nextInt(3)] : 0.3 * random.nextGaussian());
    }

    @Property(tries = 60, seed = "1")
    void isConformingAndBoundedByWallsAndFront(@ForAll @IntRange(min = 2, max = 3) int d, @ForAll long seed) {
        Mesh mesh = Grids.shaken(d, 4, seed);
        Cut cut = Cut.of(Background.of(mesh), noise(mesh, seed));
        Cut.Front front = cut.front();
        Set<List<Integer>> frontFacets = new HashSet<>(), open = new HashSet<>();
        for (int first = 0; first < front.facets().length; first += d) {
            frontFacets.add(
                    Grids.sorted(Arrays.stream(front.facets(), first, first + d).map(k -> front.nodes()[k])));
        }
        Grids.facetCounts(cut.cells(), d + 1).forEach((facet, count) -> {
            assertThat(count).isLessThanOrEqualTo(2);
            if (count == 1 && !Grids.onSide(cut.points(), facet)) open.add(facet);
        });
        assertThat(open).isEqualTo(frontFacets);
    }

    /** Sizes are unsigned, so an inverted or overlapping cell would make them add up to more than the wet share. */
    @Property(tries = 60, seed = "2")
    void hasNoFlatOrInvertedCell(@ForAll @IntRange(min = 2, max = 3) int d, @ForAll long seed) {
        Mesh mesh = Grids.shaken(d, 4, seed);
        double[] level = Arrays.stream(noise(mesh, seed))
                .map(f -> Math.abs(f) < 1e-3 ? (f < 0 ? -1e-3 : 1e-3) : f)
                .toArray();
        Cut cut = Cut.of(Background.of(mesh), level);
        double[] filled = new double[mesh.cellCount()];
        for (int cell = 0; cell < cut.cellCount(); cell++) {
            double measure = Simplex.measure(cut.points(), cut.cells(), cell * (d + 1), d + 1);
            assertThat(measure).isPositive();
            filled[cut.parents()[cell]] += measure;
        }
        WetShare shares = new WetShare(mesh, false);
        for (int cell = 0; cell < filled.length; cell++) {
            assertThat(filled[cell] / mesh.measure(cell)).isCloseTo(shares.of(cell, level), within(1e-12));
        }
    }

    @Property(tries = 60, seed = "3")
    void wetAndDryMakeTheWhole(@ForAll @IntRange(min = 2, max = 3) int d, @ForAll long seed) {
        Mesh mesh = Grids.shaken(d, 4, seed);
        double[] level = noise(mesh, seed);
        Cut wet = Cut.of(Background.of(mesh), level);
        Cut dry = Cut.of(
                Background.of(mesh),
                Arrays.stream(level).map(f -> f == 0 ? -Double.MIN_VALUE : -f).toArray());
        assertThat(Grids.measure(wet.points(), wet.cells(), d + 1) + Grids.measure(dry.points(), dry.cells(), d + 1))
                .isCloseTo(1, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aFrontExactlyThroughNodesLeavesNoFlatCell(int d) {
        Mesh mesh = Grids.unit(d, 4);
        Cut cut = Cut.of(Background.of(mesh), Grids.sample(mesh, x -> x[0] + x[1] - 1));
        assertThat(Grids.measure(cut.points(), cut.cells(), d + 1)).isCloseTo(0.5, within(1e-6));
        assertThat(IntStream.range(0, cut.cellCount()))
                .allMatch(cell -> Simplex.measure(cut.points(), cut.cells(), cell * (d + 1), d + 1) > 0);
        int[] facets = Arrays.stream(cut.front().facets())
                .map(k -> cut.front().nodes()[k])
                .toArray();
        assertThat(Grids.measure(cut.points(), facets, d)).isCloseTo(Math.sqrt(2), within(1e-5));
    }

    @Test
    void aRevolvedShareIsThatOfTheCone() {
        Mesh mesh = Grids.shaken(2, 5, 1);
        double[] level = Grids.sample(mesh, x -> x[0] + x[1] - 0.9);
        WetShare shares = new WetShare(mesh, true);
        double volume = IntStream.range(0, mesh.cellCount())
                .mapToDouble(cell -> shares.of(cell, level)
                        * mesh.measure(cell)
                        * Simplex.centroid(mesh.points(), mesh.cells(), 3 * cell, 3, 0))
                .sum();
        assertThat(2 * Math.PI * volume).isCloseTo(Math.PI * Math.pow(0.9, 3) / 3, within(1e-12));
    }
}
