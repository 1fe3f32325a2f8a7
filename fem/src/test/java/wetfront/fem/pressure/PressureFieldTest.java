package wetfront.fem.pressure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wetfront.core.ContactAngleLaw;
import wetfront.core.Medium;
import wetfront.core.Pores;
import wetfront.fem.Blocks;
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

    /** Coarse pores would take liquid at rest, but fine ones beside them draw the pressure below that, through a tight slab. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void finePoresKeepTheFlowFromCoarseOnesInALongStep(int axes) {
        Medium fine = withPores(1, 0.1), coarse = withPores(1, 1), tight = withPores(1e-3, 0.1);
        Case setup = Blocks.block(axes, 0.1, fine)
                .with(Region.of(box(axes, 0, 0.2, 1), tight))
                .with(Region.of(box(axes, 0.4, 1, 0.7), coarse));
        State state = Blocks.wetUpTo(setup, 0.47);
        StagnationField stagnation = StagnationField.solve(state.remesh(null), state.fields());
        ImplicitTerms implicit = ImplicitTerms.none(stagnation.problem().front().size());
        Arrays.fill(implicit.quadratics(), 2);
        PressureField stage = PressureField.solve(
                stagnation, state.fields().head(), state.fields().speed(), implicit);
        // The slab resists 200 times as much as the rest, and takes the inlet's 1 and the suction of 10.
        assertThat(stage.frontFlow()).isCloseTo(11 * 1e-3 / 0.2, withinPercentage(2));
    }

    private static Medium withPores(double permeability, double radius) {
        return Medium.of(permeability).withPores(new Pores(radius, 0, List.of(), new ContactAngleLaw.Static()));
    }

    private static Box box(int axes, double from, double to, double height) {
        return new Box(
                Arrays.copyOf(new double[] {from, 0, 0}, axes), Arrays.copyOf(new double[] {to, height, 1}, axes));
    }
}
