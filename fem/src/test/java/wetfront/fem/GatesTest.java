package wetfront.fem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static wetfront.fem.Recording.LIQUID;
import static wetfront.fem.Recording.PLAIN;
import static wetfront.fem.Recording.box;
import static wetfront.fem.Recording.disc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wetfront.mesh.Box;
import wetfront.mesh.Group;
import wetfront.mesh.Hole;
import wetfront.mesh.Mesh;
import wetfront.mesh.Resolution;
import wetfront.mesh.Shape;
import wetfront.mesh.Simplex;
import wetfront.mesh.generation.Mesher;

/** Gates that are groups of cells or points, and parts that no gate reaches. */
class GatesTest {
    /** A box whose cells in a shape are the group "gate", number 7, and which has the group of points "ports". */
    private static Case on(Box box, double size, Shape gate, Double... ports) {
        Mesh mesh = Mesher.build(box, List.of(), List.of(gate), List.of(), new Resolution(size, size, Set.of()));
        int[] tags = new int[mesh.cellCount()];
        for (int cell = 0, n = mesh.corners(); cell < tags.length; cell++) {
            double[] at = new double[3];
            for (int k = 0; k < 3; k++) at[k] = Simplex.centroid(mesh.points(), mesh.cells(), cell * n, n, k);
            tags[cell] = gate.distance(at[0], at[1], at[2]) < 0 ? 1 : 0;
        }
        List<Group> groups = new ArrayList<>(mesh.groups());
        groups.removeIf(group -> group.name().equals("outline"));
        groups.add(new Group("gate", 7, mesh.dimension(), Set.of(1)));
        groups.add(new Group("all", 0, mesh.dimension(), Set.of(0, 1)));
        groups.add(new Group("ports", 0, 0, Set.of(), List.of(ports)));
        Mesh tagged =
                new Mesh(mesh.dimension(), mesh.points(), mesh.cells(), tags, mesh.facets(), mesh.facetTags(), groups);
        return Case.of(LIQUID, PLAIN, Domain.of(tagged, 0), Timing.at(10));
    }

    private static Case square(Double... ports) {
        return on(box(0, 0, 1, 1), 0.125, box(0.25, 0.25, 0.5, 0.75), ports);
    }

    /** The length or area of a boundary. */
    private static double measure(Case setup, int boundary) {
        TaggedMesh tagged = Simulation.of(setup).taggedMesh();
        return IntStream.range(0, tagged.mesh().facetCount())
                .filter(facet -> Arrays.stream(
                                tagged.boundaries().get(tagged.mesh().facetTags()[facet]))
                        .anyMatch(index -> index == boundary))
                .mapToDouble(tagged.mesh()::facetMeasure)
                .sum();
    }

    /** A front that has L to go fills in L²/2. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void liquidFlowsBothWaysFromASliceOfCells(int axes) {
        Case channel = axes == 2
                ? on(box(0, 0, 1, 0.1), 0.05, box(0.2, -1, 0.4, 1))
                : on(box(0, 0, 0, 1, 0.1, 0.1), 0.05, box(0.2, -1, -1, 0.4, 1, 1));
        Summary summary = Recording.of(channel.with(Boundary.inlet("gate", 1))).summary;
        assertThat(summary.time()).isCloseTo(0.18, withinPercentage(0.2));
        assertThat(summary.wetVolume()).isCloseTo(0.8 * Math.pow(0.1, axes - 1), withinPercentage(1e-4));
        assertThat(summary.warnings()).isEmpty();
    }

    @Test
    void theRimOfAGateIsNoPartOfTheOutline() {
        Case setup = square().with(Boundary.inlet("7", 1)).with(Boundary.vent("outline"));
        assertThat(measure(setup, 0)).isCloseTo(1.5, within(1e-12));
        assertThat(measure(setup, 1)).isCloseTo(4, within(1e-12));
    }

    /** From a circle of radius a, the front reaches r at r² ln(r/a)/2 − (r² − a²)/4. */
    @Test
    void liquidSpreadsFromAPointAsFromACircle() {
        Case setup = on(box(0, 0, 1, 1), 0.025, box(0, 0, 0.1, 0.1), 0.51, 0.49, 0.0)
                .with(Boundary.inlet("ports", 1).withRadius(0.05))
                .with(new Probe("far", new double[] {0.51, 0.89}))
                .withTiming(Timing.at(0.14));
        assertThat(Recording.of(setup).summary.probes().get("far").orElseThrow())
                .isCloseTo(0.08 * Math.log(8) - (0.16 - 0.0025) / 4, withinPercentage(2));
    }

    @Test
    void eachPointOfAGroupGetsAHoleAlsoBesideAGateOfCells() {
        Case setup = square(0.8, 0.5, 0.0, 1.0, 1.0, 0.0, 0.8, 0.5, 0.0)
                .with(Boundary.vent("gate"))
                .with(Boundary.inlet("ports", 1).withRadius(0.1));
        assertThat(measure(setup, 1)).isCloseTo(1.25 * 0.2 * Math.PI, withinPercentage(0.2));
        Case solid = on(box(0, 0, 0, 1, 1, 1), 0.5, box(0, 0, 0, 0.5, 0.5, 0.5), 1.0, 1.0, 1.0)
                .with(Boundary.inlet("ports", 1).withRadius(0.5));
        assertThat(measure(solid, 0)).isCloseTo(Math.PI / 8, withinPercentage(1));
    }

    @Test
    void namesWhatIsWrongWithAGate() {
        Case setup = square(5.0, 5.0, 0.0);
        assertRefused(setup.with(Boundary.inlet("ports", 1)), "boundary.0.radius: is needed");
        assertRefused(setup.with(Boundary.inlet("ports", 1).withRadius(0.1)), "point 1\" removes nothing");
        assertRefused(setup.with(Boundary.inlet("gate", 1).withRadius(0.1)), "the groups of points are ports");
        assertRefused(setup.with(Boundary.inlet("all", 1)), "holds all the cells");
        assertRefused(setup.with(Boundary.inlet("gat", 1)), "the groups of cells are gate (7), all");
        assertRefused(
                Recording.square(PLAIN, 1).with(Boundary.inlet("xmin", 1).withRadius(1)), "make the gate a [[hole]]");
    }

    private static void assertRefused(Case setup, String message) {
        assertThatThrownBy(() -> Simulation.of(setup))
                .isInstanceOf(InvalidCaseException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aPartThatNoInletReachesIsToldWithItsPlace(int axes) {
        Case channel = Recording.channel(axes, PLAIN, 0.001);
        Hole cut = new Hole("cut", axes == 2 ? box(0.6, -1, 0.8, 1) : box(0.6, -1, -1, 0.8, 1, 1));
        Case parted = Case.of(LIQUID, PLAIN, channel.domain().withHoles(cut), channel.timing())
                .with(Boundary.inlet("xmin", 1));
        Simulation simulation = Simulation.of(parted.with(Boundary.vent("xmax")));
        assertThat(simulation.warnings())
                .singleElement()
                .asString()
                .startsWith("25 % of the pore volume is not joined to any inlet")
                .endsWith(axes == 2 ? "from [0.8, 0] to [1, 0.1] m" : "from [0.8, 0, 0] to [1, 0.1, 0.1] m");
        List<String> heard = new ArrayList<>();
        Summary summary = simulation.run(new Observer() {
            @Override
            public void warning(String message) {
                heard.add(message);
            }
        });
        assertThat(heard).isEqualTo(summary.warnings()).isEqualTo(simulation.warnings());
        assertThat(Simulation.of(parted.with(Boundary.inlet("xmax", 1))).warnings())
                .isEmpty();
        if (axes == 2) {
            assertThat(Simulation.of(parted.withInitial(disc(0.9, 0.05, 0.03))).warnings())
                    .isEmpty();
        }
    }
}
