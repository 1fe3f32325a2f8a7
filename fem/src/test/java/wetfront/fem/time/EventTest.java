package wetfront.fem.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wetfront.core.ContactAngleLaw;
import wetfront.core.Medium;
import wetfront.core.Pores;
import wetfront.core.Threshold;
import wetfront.fem.Blocks;
import wetfront.fem.Observer;
import wetfront.fem.Simulation;
import wetfront.fem.Summary;

class EventTest {
    /** The gas brings p̄ down to the threshold, so no obstacle shows the halt in advance. The column solves an ODE. */
    @ParameterizedTest
    @CsvSource({"2, 10", "2, 300", "3, 30"})
    void aHaltAgainstGasIsLocated(int axes, double gasPressure) {
        Summary column = halt(1, gasPressure), mesh = halt(axes, gasPressure);
        assertThat(mesh.status()).isEqualTo(Summary.Status.HALTED);
        assertThat(mesh.time()).isCloseTo(column.time(), withinPercentage(3));
        // Boyle's law, with the inlet's 1 and the threshold's 0.5, to the tolerance of events.
        assertThat(mesh.wetVolume()).isCloseTo(1.5 / (gasPressure + 1.5), withinPercentage(0.05));
    }

    private static Summary halt(int axes, double gasPressure) {
        Medium medium =
                Medium.of(1).withPores(new Pores(1, 0, List.of(new Threshold(60, 0.5)), new ContactAngleLaw.Static()));
        return Simulation.of(Blocks.block(axes, axes == 1 ? 0 : 0.1, medium).withGas(gasPressure))
                .run(new Observer() {});
    }
}
