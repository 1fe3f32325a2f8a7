package wetfront.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class ParametersTest {
    private static double[] of(double... values) {
        return values;
    }

    private static void refused(String start, ThrowingCallable build) {
        assertThatIllegalArgumentException().isThrownBy(build).withMessageStartingWith(start);
    }

    @Test
    void tensorsTurnWithTheirDirections() {
        double[] k = new double[9];
        Permeability.principal(of(3, 1), of(1, 1, 5), null).tensor(of(0, 0, 1), k);
        assertThat(k).containsExactly(of(2, 1, 0, 1, 2, 0, 0, 0, 0), within(1e-14));
        Permeability.principal(of(3, 1, 9), of(0, 2, 0), of(0, 1, 1)).tensor(of(0, 0, 0), k);
        assertThat(k).containsExactly(of(9, 0, 0, 0, 3, 0, 0, 0, 1), within(1e-14));
        Permeability.isotropic(2).tensor(of(0, 1, 0), k);
        assertThat(k).containsExactly(of(2, 0, 0, 0, 0, 0, 0, 0, 2), within(1e-14));
        assertThat(Permeability.principal(of(8, 1, 1), of(1, 0), null).mean()).isCloseTo(2, within(1e-14));
    }

    @Test
    void schedulesAreLinearBetweenKnotsAndConstantOutside() {
        Schedule schedule = Schedule.of(of(1, 3, 5), of(10, 20, 20));
        assertThat(of(schedule.at(0), schedule.at(1.5), schedule.at(3), schedule.at(9)))
                .containsExactly(10, 12.5, 20, 20);
        assertThat(of(schedule.nextBreak(0), schedule.nextBreak(3), schedule.nextBreak(5)))
                .containsExactly(1, 5, Double.POSITIVE_INFINITY);
        assertThat(schedule.constantAfter(2.9)).isFalse();
        assertThat(schedule.constantAfter(3)).isTrue();
    }

    @Test
    void faultsAreNamedByTheirKey() {
        refused("porosity must be in (0, 1], got 35", () -> Medium.of(1).withPorosity(35));
        refused("viscosity", () -> new Fluid(Double.NaN, 0, 0));
        refused("static_angle", () -> Scaled.medium(180, Scaled.STATIC));
        refused("thresholds", () -> Scaled.medium(0, Scaled.STATIC, new Threshold(30, 0.6), new Threshold(50, 0.6)));
        refused("angles must increase, but 40 follows 50", () -> new ContactAngleLaw.Table(of(1, 2), of(50, 40)));
        refused("contact_angle.angles", () -> Scaled.medium(60, new ContactAngleLaw.Table(of(1, 2), of(50, 70))));
        refused("times must increase", () -> Schedule.of(of(1, 1), of(0, 1)));
        refused("direction2 is needed", () -> Permeability.principal(of(1, 2, 3), of(1, 0, 0), null));
        refused(
                "direction must not be normal",
                () -> Permeability.principal(of(1, 2), of(0, 0, 1), null).tensor(of(0, 0, 1), new double[9]));
        refused("threshold_angle varies", () -> new Disorder(null, null, new RandomField(30, 20, 1, 0)));
        refused(
                "permeability must equal the mean",
                () -> Medium.of(1).withDisorder(new Disorder(new RandomField(2, 1, 1, 0), null, null)));
    }
}
