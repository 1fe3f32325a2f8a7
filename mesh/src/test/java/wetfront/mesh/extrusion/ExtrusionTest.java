package wetfront.mesh.extrusion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import wetfront.mesh.Box;
import wetfront.mesh.Mesh;
import wetfront.mesh.Resolution;
import wetfront.mesh.Simplex;
import wetfront.mesh.adapt.EditableMesh;
import wetfront.mesh.adapt.Elements;
import wetfront.mesh.generation.Mesher;

class ExtrusionTest {
    private static final Mesh SQUARE = Mesher.build(
            new Box(new double[2], new double[] {1, 1}),
            List.of(),
            List.of(),
            List.of(),
            new Resolution(0.125, 0.125, Set.of()));

    /** Plies 0.03 and 0.02 thick; the lower covers only the cells left of a line. */
    private record Two(Mesh surface, double edge) implements Extrusion.Plies {
        @Override
        public int[] on(int cell) {
            return Simplex.centroid(SQUARE.points(), SQUARE.cells(), 3 * cell, 3, 0) < edge
                    ? new int[] {0, 1}
                    : new int[] {1};
        }

        @Override
        public double nominal(int ply) {
            return ply == 0 ? 0.03 : 0.02;
        }

        @Override
        public double thickness(int ply, int node) {
            return nominal(ply);
        }

        @Override
        public int tag(int ply, int cell) {
            return ply;
        }

        Mesh stack(Vector3D side) {
            return Extrusion.of(surface, Directors.of(surface, point -> side), this, new double[] {0.011});
        }
    }

    private static double volume(Mesh mesh) {
        return IntStream.range(0, mesh.cellCount()).mapToDouble(mesh::measure).sum();
    }

    private static double area(Mesh mesh, String name) {
        Set<Integer> tags = mesh.groups().stream()
                .filter(group -> group.name().equals(name))
                .findFirst()
                .orElseThrow()
                .tags();
        return IntStream.range(0, mesh.facetCount())
                .filter(facet -> tags.contains(mesh.facetTags()[facet]))
                .mapToDouble(mesh::facetMeasure)
                .sum();
    }

    /** The square, folded up by a right angle along x = 0.5. */
    private static Mesh folded(double scale) {
        double[] points = SQUARE.points().clone();
        for (int i = 0; i < points.length; i += 3) {
            points[i + 2] = scale * Math.max(0, points[i] - 0.5);
            points[i] = scale * Math.min(0.5, points[i]);
        }
        return new Mesh(
                2, points, SQUARE.cells(), SQUARE.cellTags(), SQUARE.facets(), SQUARE.facetTags(), SQUARE.groups());
    }

    @Test
    void aPlyThatEndsLeavesAStepAndNoGap() {
        Mesh solid = new Two(SQUARE, 0.5).stack(Vector3D.PLUS_K);
        assertThat(volume(solid)).isCloseTo(0.035, within(1e-14));
        assertThat(Stream.of("bottom", "top", "steps", "xmin", "xmax", "ymin")
                        .mapToDouble(name -> area(solid, name))
                        .toArray())
                .containsExactly(new double[] {1, 1, 0.03, 0.05, 0.02, 0.035}, within(1e-13));
        Elements cells = Elements.cellsOf(new EditableMesh(solid));
        long free = IntStream.range(0, solid.cells().length)
                .filter(i -> cells.sharing(Arrays.stream(cells.nodes(i / 4))
                                        .filter(node -> node != solid.cells()[i])
                                        .toArray())
                                .length
                        == 1)
                .count();
        assertThat(free).isEqualTo(solid.facetCount());
    }

    @Test
    void aFoldIsMitred() {
        Mesh solid = new Two(folded(1), 2).stack(new Vector3D(-1, 0, 1));
        assertThat(volume(solid)).isCloseTo(0.05 - 0.05 * 0.05, withinPercentage(1));
    }

    @Test
    void pliesThatAreThickerThanABendAllowsAreRefused() {
        assertThatThrownBy(() -> new Two(folded(0.1), 2).stack(new Vector3D(-1, 0, 1)))
                .hasMessageContaining("fold over near");
    }
}
