package wetfront.fem.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wetfront.core.ContactAngleLaw;
import wetfront.core.Medium;
import wetfront.core.Pores;
import wetfront.core.Schedule;
import wetfront.core.Threshold;
import wetfront.fem.Blocks;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.pressure.FrontNodes;
import wetfront.fem.pressure.ImplicitTerms;
import wetfront.fem.pressure.StagnationField;

class StiffTermTest {
    private static final Case BLOCK = Blocks.block(2, 0.1, Medium.of(1));

    @ParameterizedTest
    @CsvSource({"-3, 0, 3", "3, 0, 0", "0, -3, 0"})
    void aFrontLosesPressureToGravityOnlyAsItClimbs(double gx, double gy, double loss) {
        Case setup = Case.of(BLOCK.fluid(), Medium.of(1), BLOCK.domain().withGravity(gx, gy), BLOCK.timing())
                .with(Boundary.inlet("xmin", 1));
        FrontNodes front = Blocks.wetUpTo(setup, 0.42).remesh(null).front();
        assertThat(StiffTerm.GRAVITY.loss(front, 1, 1e12)).isCloseTo(loss, within(1e-9));
    }

    /** With μφ/K = 1 and a speed of 4, the pressure falls by 4 − gₓ over each metre behind the front. */
    @ParameterizedTest
    @CsvSource({"3, 1", "5, 0", "-3, 4"})
    void theWeightOfASweptLayerHelpsAFrontThatFalls(double gx, double gradient) {
        Case setup = Case.of(BLOCK.fluid(), Medium.of(1), BLOCK.domain().withGravity(gx, 0), BLOCK.timing())
                .with(Boundary.inlet("xmin", 1));
        State state = Blocks.wetUpTo(setup, 0.42);
        double[] speeds = Blocks.sample(state.domain().mesh.points(), x -> 4);
        ImplicitTerms terms =
                StiffTerm.sum(List.of(), state.remesh(null).front(), speeds, new double[speeds.length], 0.01);
        assertThat(terms.quadratics()[1] * 4 * 4).isCloseTo(gradient * 0.04 / 2, within(1e-12));
    }

    @Test
    void trappedGasStiffensByBoylesLaw() {
        State state = Blocks.wetUpTo(BLOCK.withGas(5), 0.42);
        assertThat(gasLoss(state)).isCloseTo(5 / 0.58, within(1e-5));
    }

    @Test
    void aPinnedPartOfTheFrontCompressesNoGas() {
        // p̄ = 1 − 3y falls to the threshold's −0.5 at y = 0.5, so the upper half of the front is pinned.
        Medium medium =
                Medium.of(1).withPores(new Pores(1, 0, List.of(new Threshold(60, 0.5)), new ContactAngleLaw.Static()));
        Case setup = Case.of(
                        BLOCK.fluid(),
                        medium,
                        Blocks.block(2, 0.02, medium).domain().withGravity(0, -3),
                        BLOCK.timing())
                .with(Boundary.inlet("xmin", Boundary.Control.LEVEL, Schedule.constant(1.0 / 3)))
                .withGas(5);
        assertThat(gasLoss(Blocks.wetUpTo(setup, 0.41))).isCloseTo(0.5 * 5 / 0.59, withinPercentage(3));
    }

    private static double gasLoss(State state) {
        StagnationField stagnation = StagnationField.solve(state.remesh(null), state.fields());
        return GasCompression.of(stagnation, false, state.regions(), state.regions())
                .loss(stagnation.problem().front(), 0, 1);
    }

    @Test
    void lossesAddUpInTheFrontCondition() {
        State state = Blocks.wetUpTo(BLOCK, 0.42);
        double[] advanced = Blocks.sample(state.domain().mesh.points(), x -> 0.01);
        ImplicitTerms sum = StiffTerm.sum(
                List.of((front, k, step) -> 2, (front, k, step) -> 3),
                state.remesh(null).front(),
                advanced,
                advanced,
                0.1);
        assertThat(sum.impedances()[0]).isCloseTo(StiffTerm.GAMMA * 0.5, within(1e-12));
        // The swept layer of 0.01 has μφ/K = 1.
        assertThat(sum.quadratics()[0]).isCloseTo(0.05, within(1e-12));
        assertThat(sum.offsets()[0]).isCloseTo(-StiffTerm.GAMMA * 0.1 - 1e-3, within(1e-12));
    }
}
