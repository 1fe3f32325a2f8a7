package wetfront.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CreepTest {
    private static final Fluid LIQUID = new Fluid(1, 1, 0.5);
    private static final Pores PORES =
            new Pores(1, 0, List.of(new Threshold(60, 0.5)), new ContactAngleLaw.InterfaceFormation(100, 0.6));

    private static Closure closure(Pores pores) {
        return Closure.of(LIQUID, Medium.of(1).withPores(pores));
    }

    /** p_c = −1 and p* = −0.5. */
    private static double law(double pressure, double exponent) {
        return 2 * Math.pow(Math.max(0, Math.min(1, (pressure + 1) / 0.5)), exponent);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1, 4})
    void addsItsSpeedToThePapersAtTheSamePressure(double exponent) {
        Closure plain = closure(PORES), creeping = closure(PORES.withCreep(new Creep(2, exponent, 0)));
        Meniscus point = new Meniscus(), paper = new Meniscus();
        for (double stagnation : new double[] {-0.7, -0.3, 2}) {
            for (double drive = -1.1; drive < stagnation; drive += 0.037) {
                creeping.balance(drive, 0.3, stagnation, point);
                plain.balance(drive - 0.3 * law(point.pressure(), exponent), 0.3, stagnation, paper);
                assertThat(point.pressure() + 0.3 * point.speed()).isCloseTo(drive, within(1e-9));
                assertThat(point.speed()).isCloseTo(paper.speed() + law(point.pressure(), exponent), within(1e-8));
                assertThat(point.state() == FrontState.CREEPING).isEqualTo(paper.speed() == 0 && point.speed() > 0);
                if (point.speed() == 0) continue;
                creeping.atSpeed(point.speed(), stagnation, paper);
                assertThat(paper.pressure()).isCloseTo(point.pressure(), within(1e-7));
            }
        }
    }

    @Test
    void needsAThresholdAboveItsAngle() {
        assertThatThrownBy(() -> PORES.withCreep(new Creep(1, 4, 60)))
                .hasMessageContaining("below the threshold angle");
        assertThatThrownBy(() -> new Pores(1, 0, List.of(), new ContactAngleLaw.Static(), new Creep(1, 4, 0)))
                .hasMessageContaining("needs a threshold");
    }

    /** The creep then carries all that viscosity lets through, at p = p_c. */
    @Test
    void aSteepLawStillMeetsTheLine() {
        Meniscus point = new Meniscus();
        closure(PORES.withCreep(new Creep(2, 0.1, 0))).balance(-1 + 1e-3, 1, -0.7, point);
        assertThat(point.speed()).isCloseTo(1e-3, within(1e-12));
    }
}
