package wetfront.mesh.generation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static wetfront.mesh.generation.Shapes.ball;
import static wetfront.mesh.generation.Shapes.box;
import static wetfront.mesh.generation.Shapes.unit;
import static wetfront.mesh.generation.Shapes.volume;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wetfront.mesh.Ball;
import wetfront.mesh.Box;
import wetfront.mesh.Formula;
import wetfront.mesh.Geometry;
import wetfront.mesh.Group;
import wetfront.mesh.Hole;
import wetfront.mesh.Mesh;
import wetfront.mesh.Polygon;
import wetfront.mesh.Resolution;
import wetfront.mesh.Shape;

class MesherTest {
    private static final List<Shape> NONE = List.of();

    /** Meshes with cells of up to eight cell sizes and holes named h0, h1, ..., and checks the result. */
    private static Survey mesh(
            Geometry geometry, double cellSize, List<Shape> holes, List<Shape> regions, List<Shape> patches) {
        List<Hole> named = IntStream.range(0, holes.size())
                .mapToObj(i -> new Hole("h" + i, holes.get(i)))
                .toList();
        Resolution resolution = new Resolution(cellSize, 8 * cellSize, Set.of());
        return new Survey(Mesher.build(geometry, named, regions, patches, resolution)).requireConforming();
    }

    /** The part of a ball that is lost to flat facets as wide as the diagonal of a square of this size. */
    private static double inscribedLoss(Ball ball, double size) {
        return (ball.axes() == 2 ? 1.0 / 6 : 3.0 / 8) * 2 * Math.pow(size / ball.radius(), 2);
    }

    private static void assertWellShaped(Survey survey) {
        boolean flat = survey.mesh().dimension() == 2;
        assertThat(survey.angles()[0]).isGreaterThan(flat ? 20 : 10);
        assertThat(survey.angles()[1]).isLessThan(flat ? 125 : 160);
    }

    @ParameterizedTest
    @CsvSource({
        "2, 0.125, 0.125, 8",
        "3, 0.125, 0.125, 8",
        "3, 0.0078125, 0.25, 4",
        "2, 0.05, 0.8, 5",
        "3, 0.0039, 0.25, 9"
    })
    void aBoxIsAsCoarseAsItsCellsMayBe(int d, double cellSize, double maxCellSize, int across) {
        Mesh mesh = Mesher.build(unit(d), List.of(), NONE, NONE, new Resolution(cellSize, maxCellSize, Set.of()));
        Survey survey = new Survey(mesh).requireConforming();
        assertThat(mesh.cellCount()).isEqualTo((d == 2 ? 2 : 6 * across) * across * across);
        assertThat(survey.angles()).containsExactly(new double[] {45, 90}, within(1e-9));
        assertThat(survey.area("outline")).isCloseTo(2 * d, within(1e-12));
        assertThat(survey.areaIn("xmin", box(d, 0, 0, 0, 1, 0, 1))).isCloseTo(1, within(1e-12));
        assertThat(survey.areaIn("ymax", box(d, 0, 1, 1, 1, 0, 1))).isCloseTo(1, within(1e-12));
    }

    @Test
    void aGridPrefersNoDiagonal() {
        Mesh mesh = mesh(unit(2), 1.0 / 32, NONE, NONE, NONE).mesh();
        double skew = 0;
        for (int corner = 0; corner < mesh.cells().length; corner++) {
            int next = corner - corner % 3 + (corner + 1) % 3;
            Vec edge = Vec.at(mesh.points(), mesh.cells()[corner]).minus(Vec.at(mesh.points(), mesh.cells()[next]));
            skew += edge.x() * edge.y();
        }
        assertThat(skew).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aBallIsMetToSecondOrder(int d) {
        Ball ball = ball(d, 0.3, 0.47, 0.52, 0.49);
        double[] errors = new double[2];
        int ratio = d == 2 ? 8 : 2;
        for (int level = 0; level < 2; level++) {
            Survey survey = mesh(unit(d), 1.0 / (level == 0 ? 16 : 16 * ratio), List.of(ball), NONE, NONE);
            assertWellShaped(survey);
            assertThat(survey.stray("h0", ball)).isLessThan(1e-12);
            errors[level] = survey.volume() - (1 - volume(ball));
        }
        assertThat(Math.log(errors[0] / errors[1]) / Math.log(ratio)).isGreaterThan(1.8);
        assertThat(errors[1] / volume(ball)).isBetween(0.0, inscribedLoss(ball, 1.0 / (16 * ratio)));
    }

    @ParameterizedTest
    @CsvSource({"2, 1e-6, 6", "2, 1e3, 6", "3, 1, 8"})
    void aSmallInletIsResolvedWhateverTheCellSize(int d, double scale, int cellsPerRadius) {
        Ball ball = ball(d, 0.03 * scale, 0, 0, 0);
        Resolution resolution = new Resolution(scale / 8, scale, Set.of("in"));
        Mesh mesh = Mesher.build(
                box(d, 0, scale, 0, scale, 0, scale), List.of(new Hole("in", ball)), NONE, NONE, resolution);
        Survey survey = new Survey(mesh).requireConforming();
        assertWellShaped(survey);
        assertThat(survey.longestEdge("in")).isLessThan(2 * ball.radius() / cellsPerRadius);
        assertThat(survey.area("in")).isCloseTo(Math.PI / 2 * Math.pow(ball.radius(), d - 1), withinPercentage(0.3));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aSmallPatchIsAtLeastTwoCellsAcross(int d) {
        Box patch = box(d, -1, 0.001, 0.41, 0.47, 0.52, 0.58);
        Survey survey = mesh(unit(d), 0.125, NONE, NONE, List.of(patch));
        assertThat(survey.areaIn("xmin", patch)).isCloseTo(Math.pow(0.06, d - 1), within(1e-14));
        assertThat(survey.facetsIn("xmin", patch)).isGreaterThanOrEqualTo(d == 2 ? 2 : 8);
    }

    @ParameterizedTest
    @CsvSource({"2, 40", "3, 4"})
    void boxesKeepTheirEdgesAsHolesRegionsAndPatches(int d, int seeds) {
        for (int seed = 0; seed < seeds; seed++) {
            Random random = new Random(seed);
            double[] r = random.doubles(10, 0, 0.2).toArray();
            Box hole = box(d, 0.1 + r[0], 0.6 + r[1], 0.1 + r[2], 0.6 + r[3], 0.7 + r[4], 1);
            Box layer = box(d, -1, 0.35 + r[5], -1, 2, -1, 2);
            Box patch = box(d, 0.1 + r[6], 3, 0, 0, -1, 2);
            Survey survey = mesh(unit(d), 0.06, List.of(hole), List.of(layer), List.of(patch));
            assertWellShaped(survey);
            assertThat(survey.volume()).isCloseTo(1 - volume(hole), within(1e-12));
            double shared = volume(hole) * (layer.upper()[0] - hole.lower()[0]) / hole.side(0);
            assertThat(survey.volumeIn(layer)).isCloseTo(layer.upper()[0] - shared, within(1e-12));
            assertThat(survey.areaIn("ymin", patch)).isCloseTo(1 - patch.lower()[0], within(1e-12));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aFlatBorderJustOffAGridLineNeedsNoRefinement(int d) {
        for (Shape region : List.of(box(d, -1, 2, -1, 0.5001, -1, 2), Formula.parse("y - 0.5001 - 0.01*(x - 0.5)"))) {
            Survey survey = mesh(unit(d), 1.0 / 128, NONE, List.of(region), NONE);
            assertWellShaped(survey);
            assertThat(survey.volumeIn(region)).isCloseTo(0.5001, within(1e-12));
            assertThat(survey.mesh().cellCount()).isLessThan(d == 2 ? 600 : 30_000);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-16, 1e-12, 1e-9, 1e-6})
    void bordersThatNearlyCoincideLeaveNoSliver(double gap) {
        List<Shape> regions = List.of(box(2, gap, 0.37, 0.21, 0.63), box(2, 0.37 + gap, 1 - gap, 0.33, 0.77));
        assertWellShaped(mesh(unit(2), 0.02, List.of(box(2, 0.6, 0.83, gap, 0.19)), regions, NONE));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void centroidsTellACurvedRegion(int d) {
        Ball ball = ball(d, 0.3, 0.4423, 0.5071, 0.5544);
        Survey survey = mesh(unit(d), 0.0763, NONE, List.of(ball), NONE);
        assertWellShaped(survey);
        assertThat(survey.straddling(ball)).isZero();
        assertThat(survey.volumeIn(ball)).isBetween((1 - inscribedLoss(ball, 0.075)) * volume(ball), volume(ball));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aSlitIsCutRightThroughWithoutRefiningToItsWidth(int d) {
        double width = 0.1 / 25;
        Shape formula = Formula.parse("max(abs(x - 0.515 - 0.1*y) - " + width / 2 + ", y - 0.8)");
        for (Shape slit : List.of(box(d, 0.513, 0.513 + width, -1, 0.8, -1, 2), formula)) {
            Survey survey = mesh(unit(d), 0.1, List.of(slit), NONE, NONE);
            assertThat(survey.areaIn("h0", box(d, 0, 1, 0, 0.6, 0, 1))).isCloseTo(1.2, within(0.06));
            assertThat(survey.crossings(0.513 + width / 2, slit == formula ? 0.1 : 0, 0.65))
                    .isZero();
            assertThat(1 - survey.volume()).isCloseTo(0.8 * width, withinPercentage(slit == formula ? 15 : 1e-6));
            assertThat(survey.mesh().cellCount()).isLessThan(d == 2 ? 400 : 12_000);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void holesThatTouchAtACornerSealTheWay(int d) {
        List<Shape> holes = List.of(box(d, 0.3, 0.53, -1, 0.47, -1, 2), box(d, 0.53, 0.7, 0.47, 2, -1, 2));
        assertThat(mesh(unit(d), 0.1, holes, NONE, NONE).pieces()).isEqualTo(2);
    }

    @Test
    void holesMayCrossEachOtherAndTheOutline() {
        Shape ellipse = Formula.parse("((x - 0.5)/0.3)^2 + (y/0.1)^2 - 1");
        Survey survey =
                mesh(unit(2), 0.01, List.of(ball(2, 0.2, 0.4, 0.6), ball(2, 0.2, 0.6, 0.6), ellipse), NONE, NONE);
        double lens = 0.04 * (2 * Math.PI / 3 - Math.sqrt(3) / 2);
        assertWellShaped(survey);
        assertThat(1 - survey.volume()).isCloseTo(0.08 * Math.PI - lens + 0.015 * Math.PI, withinPercentage(0.1));
        assertThat(survey.area("h1")).isCloseTo(0.2 * 4 * Math.PI / 3, withinPercentage(0.1));
        assertThat(survey.area("ymin")).isCloseTo(0.4, within(1e-12));
        assertThat(survey.stray("h2", ellipse)).isLessThan(1e-12);
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 7, 40, 300})
    void aPolygonKeepsEveryCorner(int corners) {
        List<String> ring = new ArrayList<>();
        for (int i = 0; i <= corners; i++) {
            double angle = 0.1 + 2 * Math.PI * (i % corners) / corners;
            ring.add(Math.cos(angle) + " " + Math.sin(angle));
        }
        Polygon polygon = Polygon.fromWkt("MULTIPOLYGON (((" + String.join(",", ring)
                + "), (0 0, 0.3 0, 0 0.4, 0 0)), ((2 0, 2.4 0, 2.4 0.3, 2 0)))");
        Survey survey = mesh(polygon, 0.03, NONE, NONE, NONE);
        assertWellShaped(survey);
        assertThat(survey.volume()).isCloseTo(corners * Math.sin(2 * Math.PI / corners) / 2, within(1e-12));
        assertThat(survey.area("outline")).isCloseTo(2 * corners * Math.sin(Math.PI / corners) + 2.4, within(1e-12));
    }

    @Test
    void anImportedMeshIsOnlyRefinedAndGivenAnOutline() {
        double[] points = {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0};
        int[] facets = {0, 1, 1, 2, 2, 3, 3, 0, 0, 2};
        List<Group> groups = List.of(new Group("lines", 5, 1, Set.of(5)));
        Mesh square = new Mesh(
                2, points, new int[] {0, 1, 2, 0, 2, 3}, new int[] {1, 2}, facets, new int[] {5, 0, 0, 0, 5}, groups);

        assertThat(Mesher.build(square, List.of(), NONE, NONE, new Resolution(0, 0, Set.of()))
                        .cells())
                .isEqualTo(square.cells());
        Mesh mesh = Mesher.build(
                square,
                List.of(new Hole("h", box(2, 0.3, 0.5, 0.3, 0.6))),
                NONE,
                NONE,
                new Resolution(0.05, 0.25, Set.of()));
        Survey survey = new Survey(mesh);
        assertThat(survey.area("outline")).isCloseTo(4, within(1e-12));
        assertThat(survey.longestEdge("lines")).isLessThan(0.25 * Math.sqrt(2) * 1.001);
        assertThat(survey.area("lines")).isCloseTo(1 + 0.8 * Math.sqrt(2), within(1e-12));
        assertThat(survey.area("h")).isCloseTo(1, within(1e-12));
        assertThat(IntStream.range(0, mesh.cellCount())
                        .filter(cell -> mesh.cellTags()[cell] == 1)
                        .mapToDouble(mesh::measure)
                        .sum())
                .isCloseTo(0.48, within(1e-12));
    }

    @Test
    void aBentShellCanBeCut() {
        Mesh flat = mesh(unit(2), 1.0 / 128, NONE, NONE, NONE).mesh();
        double[] points = new double[flat.points().length];
        for (int i = 0; i < points.length; i += 3) {
            points[i] = Math.min(0.5, flat.points()[i]);
            points[i + 1] = flat.points()[i + 1];
            points[i + 2] = flat.points()[i] - points[i];
        }
        Mesh folded =
                new Mesh(2, points, flat.cells(), flat.cellTags(), flat.facets(), flat.facetTags(), flat.groups());
        Ball ball = ball(3, 0.2, 0.5, 0.47, 0);
        Box top = box(3, -1, 2, -1, 2, 0.33, 2);
        Survey survey = mesh(folded, 0.01, List.of(ball), List.of(top), NONE);
        assertWellShaped(survey);
        assertThat(1 - survey.volume()).isCloseTo(Math.PI * 0.04, withinPercentage(0.1));
        assertThat(survey.volumeIn(top)).isCloseTo(0.17, within(1e-12));
    }

    @Test
    void refusesHolesThatRemoveNothingOrEverything() {
        assertRefused(unit(2), 0.1, "hole \"h0\" removes nothing", ball(2, 0.1, 3, 3));
        assertRefused(unit(2), 0.1, "hole \"h1\" removes nothing", ball(2, 0.3, 0.5, 0.5), box(2, 0.4, 0.6, 0.4, 0.6));
        assertRefused(unit(3), 0.1, "hole \"h0\" removes the whole domain", Formula.parse("z - 2"));
    }

    @Test
    void refusesWhatIsTooLargeBeforeMakingIt() {
        assertRefused(unit(3), 1e-9, "the limit is 50000000");
        assertRefused(unit(2), 0.1, "lost in the rounding", ball(2, 1e-14, 0.5, 0.5));
        List<Hole> holes = List.of(new Hole("h", ball(3, 0.3, 0.5, 0.5, 0.5)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Mesher.build(unit(3), holes, NONE, NONE, new Resolution(5e-5, 1, Set.of())))
                .withMessageContaining("the limit is 50000000");
    }

    private static void assertRefused(Box box, double cellSize, String message, Shape... holes) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> mesh(box, cellSize, List.of(holes), NONE, NONE))
                .withMessageContaining(message);
    }

    @Test
    void eachPartOfAnInletIsMeshedByItsOwnSize() {
        Polygon gates = Polygon.fromWkt(
                "MULTIPOLYGON (((.2 .2, .22 .2, .22 .22, .2 .22, .2 .2)), ((.8 .8, .82 .8, .82 .82, .8 .82, .8 .8)))");
        Mesh mesh = Mesher.build(
                unit(2), List.of(new Hole("gates", gates)), NONE, NONE, new Resolution(0.05, 0.4, Set.of("gates")));
        // Six cells to the radius make at least 8 along each of the 8 sides.
        assertThat(IntStream.range(0, mesh.facetCount())
                        .filter(facet -> mesh.facetMeasure(facet) <= 0.02 / 8)
                        .count())
                .isGreaterThanOrEqualTo(64);
    }
}
