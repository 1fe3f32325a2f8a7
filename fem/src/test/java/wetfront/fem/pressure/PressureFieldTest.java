package wetfront.fem.pressure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wetfront.core.Medium;
import wetfront.fem.Blocks;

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
}
