package wetfront.fem.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wetfront.core.Medium;
import wetfront.fem.Blocks;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.front.FrontSpeed;
import wetfront.fem.front.MovingFront;
import wetfront.fem.front.NarrowBand;
import wetfront.fem.pressure.PressureField;

/** A flat front at x = 0.42 behind a unit pressure moves at 1 / 0.42, and takes that flow. */
class StepLimitTest {
    private static final double FRONT = 0.42;

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aStepCrossesOneCell(int axes) {
        State state = Blocks.wetUpTo(Blocks.block(axes, 0.1, Medium.of(1)), FRONT);
        assertThat(StepLimit.courant(state, front(state))).isCloseTo(0.1 * FRONT, withinPercentage(1));
    }

    @Test
    void aStepDoesNotTakeMoreThanAnInletHas() {
        Case block = Blocks.block(2, 0.1, Medium.of(1));
        State state = Blocks.wetUpTo(
                Case.of(block.fluid(), Medium.of(1), block.domain(), block.timing())
                        .with(Boundary.inlet("xmin", 1).withVolume(0.01)),
                FRONT);
        assertThat(Event.SPENT_INLET.timeLeft(state, front(state))).isCloseTo(0.01 * FRONT, withinPercentage(0.1));
    }

    /** The Courant number allows 0.042. */
    @ParameterizedTest
    @CsvSource({"0.03, 0.03", "0.045, 0.045", "0.06, 0.03", "0.09, 0.045", "0.12, 0.04"})
    void theTimeToADeadlineIsDividedEvenly(double left, double step) {
        State state = Blocks.wetUpTo(Blocks.block(2, 0.1, Medium.of(1)), FRONT);
        assertThat(StepLimit.longest(state, front(state), left)).isCloseTo(step, withinPercentage(1e-6));
    }

    private static MovingFront front(State state) {
        PressureField p = Blocks.solve(state);
        return MovingFront.extend(
                FrontSpeed.of(p), NarrowBand.prepare(p.problem()).apply(p), state.fields());
    }
}
