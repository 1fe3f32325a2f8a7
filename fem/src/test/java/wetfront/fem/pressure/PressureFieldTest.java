package wetfront.fem.pressure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wetfront.core.ContactAngleLaw;
import wetfront.core.Creep;
import wetfront.core.Medium;
import wetfront.core.Pores;
import wetfront.core.Threshold;
import wetfront.fem.Blocks;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.Region;
import wetfront.fem.time.State;
import wetfront.mesh.Box;

class PressureFieldTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aFlatFrontTakesDarcysFlow(int axes) {
        PressureField pressure = Blocks.solve(Blocks.wetUpTo(Blocks.block(axes, 0.2, Medium.of(3)), 0.47));
        assertThat(pressure.frontFlow()).isCloseTo(3 / 0.47, withinPercentage(0.05));
        assertThat(pressure.netInflow()).isCloseTo(3 / 0.47, withinPercentage(0.05));
        double[] exact = Blocks.sample(pressure.problem().cut().points(), x -> 1 - x[0] / 0.47);
        assertThat(pressure.head()).containsExactly(exact, within(5e-4));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void anUnfedBodyAcrossACellLeavesTheStagnationHeadOfAFrontAlone(int axes) {
        State state = Blocks.wetUpTo(Blocks.block(axes, 0.1, Medium.of(1)), 0.47);
        double[] points = state.domain().mesh.points(), level = state.fields().levelSet();
        Arrays.setAll(level, node -> Math.min(level[node], Math.abs(points[3 * node] - 0.6) - 0.03));
        double[] heads = StagnationField.solve(state.remesh(null), state.fields())
                .cornerHeads()
                .values();
        int[] between = IntStream.range(0, heads.length)
                .filter(node -> Math.abs(points[3 * node] - 0.5) < 0.01)
                .toArray();
        assertThat(Arrays.stream(between).mapToDouble(node -> heads[node]).toArray())
                .containsOnly(1);
    }

    /** Coarse pores would take liquid at rest, but fine ones beside them draw the pressure below that, through a tight slab. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void finePoresKeepTheFlowFromCoarseOnesInALongStep(int axes) {
        assertThat(behindTightSlab(axes, withPores(1, 1), 2, 0, 1).frontFlow())
                .isCloseTo(11 * 1e-3 / 0.2, withinPercentage(2));
    }

    /** At its greatest speed creep does not depend on the pressure, so no solve along that tangent takes the flow away. */
    @Test
    void creepStopsWhereFinePoresDrawThePressureDown() {
        Pores creeping = new Pores(1, 0, List.of(new Threshold(179, 0.5)), new ContactAngleLaw.Static())
                .withCreep(new Creep(1e-3, 2, 60));
        PressureField stage = behindTightSlab(2, Medium.of(1).withPores(creeping), 0, 1, 0.5);
        assertThat(stage.frontFlow()).isCloseTo(10.5 * 1e-3 / 0.2, withinPercentage(2));
    }

    /** The slab resists 200 times as much as the rest, and so takes the inlet's pressure and the suction of 10. */
    private static PressureField behindTightSlab(
            int axes, Medium coarse, double quadratic, double guessedSpeed, double inlet) {
        Case block = Blocks.block(axes, 0.1, withPores(1, 0.1));
        Case setup = Case.of(block.fluid(), block.medium(), block.domain(), block.timing())
                .with(Boundary.inlet("xmin", inlet))
                .with(Region.of(box(axes, 0, 0.2, 1), withPores(1e-3, 0.1)))
                .with(Region.of(box(axes, 0.4, 1, 0.7), coarse));
        State state = Blocks.wetUpTo(setup, 0.47);
        StagnationField stagnation = StagnationField.solve(state.remesh(null), state.fields());
        ImplicitTerms implicit = ImplicitTerms.none(stagnation.problem().front().size());
        Arrays.fill(implicit.quadratics(), quadratic);
        double[] speeds = Blocks.sample(state.domain().mesh.points(), x -> guessedSpeed);
        return PressureField.solve(stagnation, state.fields().head(), speeds, implicit);
    }

    private static Medium withPores(double permeability, double radius) {
        return Medium.of(permeability).withPores(new Pores(radius, 0, List.of(), new ContactAngleLaw.Static()));
    }

    private static Box box(int axes, double from, double to, double height) {
        return new Box(
                Arrays.copyOf(new double[] {from, 0, 0}, axes), Arrays.copyOf(new double[] {to, height, 1}, axes));
    }
}
