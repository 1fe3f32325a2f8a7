package wetfront.core;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static wetfront.core.Scaled.FORMING;
import static wetfront.core.Scaled.STATIC;
import static wetfront.core.Scaled.closure;
import static wetfront.core.Scaled.cos;

import java.util.List;
import java.util.Random;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClosureTest {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(16, 0, 1);
    private final Meniscus point = new Meniscus();

    @ParameterizedTest
    @CsvFileSource(resources = "/closure.csv", numLinesToSkip = 1)
    void matchesThePapersFormulasAtFortyDigits(
            double staticAngle,
            double thresholdAngle,
            double wettingFraction,
            double density,
            double angle,
            double stagnation,
            double wettingSpeed,
            double speed,
            double pressure,
            double weight) {
        Closure closure = closure(
                staticAngle,
                new ContactAngleLaw.InterfaceFormation(1, density),
                new Threshold(thresholdAngle, 1 - wettingFraction));
        for (Runnable route : List.<Runnable>of(
                () -> closure.atAngle(angle, stagnation, point),
                () -> closure.atSpeed(speed, stagnation, point),
                () -> closure.balance(pressure + 1e6 * speed, 1e6, stagnation, point))) {
            route.run();
            assertThat(point.wettingSpeed()).isCloseTo(wettingSpeed, withinPercentage(1e-6));
            assertThat(point.speed()).isCloseTo(speed, withinPercentage(1e-6));
            assertThat(point.pressure()).isCloseTo(pressure, withinPercentage(1e-6));
            assertThat(point.thresholdWeight()).isCloseTo(weight, within(1e-8 * weight));
            assertThat(point.state()).isEqualTo(weight > 0 ? FrontState.MIXED : FrontState.WETTING);
        }
    }

    /** The stagnation pressures straddle each switch between the three ways of computing I. */
    @ParameterizedTest
    @ValueSource(doubles = {-0.9, -0.5001, -0.4999, -0.1, 0, 0.3, 0.4999, 0.5001, 0.999, 1, 1.001, 7, 900, 5e3, 1e5})
    void thresholdsInSeriesMatchDirectQuadrature(double stagnation) {
        double top = Math.min(179, Math.toDegrees(Math.acos(Math.max(-1, 0.02 - stagnation))));
        Threshold[] kinds = {new Threshold(top, 0.3), new Threshold(0.6 * top, 0.2), new Threshold(0.2 * top, 0.4)};
        for (double share : new double[] {0.01, 0.4, 0.9, 0.9999}) {
            double angle = share * top;
            double time = 1; // Σ sᵢ u₁/uᵢ
            double pressureTime = -cos(angle);
            for (Threshold kind : kinds) {
                if (kind.angle() <= angle) continue;
                double j = weighted(angle, kind.angle(), theta -> 1);
                double i = weighted(angle, kind.angle(), theta -> 1 / (stagnation + Math.cos(theta)));
                double spent = kind.fraction() * (stagnation + cos(angle)) * i / j;
                time += spent - kind.fraction();
                pressureTime += spent * (stagnation - j / i) + kind.fraction() * cos(angle);
            }
            closure(0, FORMING, kinds).atAngle(angle, stagnation, point);
            assertThat(point.wettingSpeed() / point.speed()).isCloseTo(time, withinPercentage(1e-8));
            assertThat(point.pressure()).isCloseTo(pressureTime / time, within(1e-9));
        }
    }

    @Test
    void infiniteStagnationPressureAveragesThePressureAndKeepsTheSpeed() {
        closure(10, FORMING, new Threshold(120, 0.7)).atAngle(25, POSITIVE_INFINITY, point);
        double mean = weighted(25, 120, theta -> -Math.cos(theta)) / weighted(25, 120, theta -> 1);
        assertThat(point.pressure()).isCloseTo(0.7 * mean - 0.3 * cos(25), within(1e-13));
        assertThat(point.speed()).isEqualTo(point.wettingSpeed());
        assertThat(point.thresholdWeight()).isEqualTo(0.7);
    }

    @Test
    void twoIdenticalThresholdsActAsOne() {
        Meniscus split = new Meniscus();
        closure(20, FORMING, new Threshold(70, 0.2), new Threshold(70, 0.4)).balance(0.1, 0.3, 0.2, split);
        closure(20, FORMING, new Threshold(70, 0.6)).balance(0.1, 0.3, 0.2, point);
        assertThat(split.state()).isEqualTo(FrontState.MIXED);
        assertThat(split.speed()).isCloseTo(point.speed(), within(1e-14));
        assertThat(split.pressure()).isCloseTo(point.pressure(), within(1e-14));
    }

    static List<ContactAngleLaw> dynamicLaws() {
        return List.of(
                FORMING,
                new ContactAngleLaw.CoxVoinov(1e4),
                new ContactAngleLaw.MolecularKinetic(1e9, 3e-10, 300),
                new ContactAngleLaw.Table(new double[] {1, 3}, new double[] {110, 150}));
    }

    @ParameterizedTest
    @MethodSource("dynamicLaws")
    void everyLawTendsToTheStaticOne(ContactAngleLaw law) {
        for (double staticAngle : new double[] {0, 35, 100}) {
            Threshold kind = new Threshold(120, 0.5);
            Meniscus fixed = new Meniscus();
            closure(staticAngle, STATIC, kind).balance(0.9, 1e30, 0.9, fixed);
            closure(staticAngle, law, kind).balance(0.9, 1e30, 0.9, point);
            assertThat(point.dynamicAngle()).isCloseTo(staticAngle, within(1e-6));
            assertThat(point.pressure()).isCloseTo(fixed.pressure(), within(1e-8));
            assertThat(point.speed()).isCloseTo(fixed.speed(), withinPercentage(1e-6));
        }
    }

    @Test
    void lawsFollowTheirFormulas() {
        Fluid oil = new Fluid(0.1, 0, 0.02);
        Closure.of(oil, Scaled.medium(30, new ContactAngleLaw.CoxVoinov(1e4))).atSpeed(1e-3, 0, point);
        double cube = Math.pow(Math.toRadians(30), 3) + 9 * (0.1 * 1e-3 / 0.02) * Math.log(1e4);
        assertThat(point.dynamicAngle()).isCloseTo(Math.toDegrees(Math.cbrt(cube)), within(1e-8));

        Closure.of(oil, Scaled.medium(30, new ContactAngleLaw.MolecularKinetic(1e6, 1e-9, 293)))
                .atAngle(80, 0, point);
        double sinh = Math.sinh(0.02 * 1e-18 * (cos(30) - cos(80)) / (2 * 1.380649e-23 * 293));
        assertThat(point.speed()).isCloseTo(2e-3 * sinh, withinPercentage(1e-10));

        Closure measured = closure(30, new ContactAngleLaw.Table(new double[] {1, 3}, new double[] {50, 90}));
        double[][] speedAndAngle = {{0.5, 40}, {2.5, 80}, {30, 90}};
        for (double[] expected : speedAndAngle) {
            measured.atSpeed(expected[0], 0, point);
            assertThat(point.dynamicAngle()).isCloseTo(expected[1], within(1e-8));
        }
        assertThat(point.slope()).isInfinite();
    }

    @Test
    void standsBelowTheEntryPressureAndAtTheThreshold() {
        Closure closure = closure(100, STATIC, new Threshold(120, 0.5));
        assertThat(closure.stopPressure()).isCloseTo(0.5, within(1e-15));
        double j = weighted(100, 120, theta -> 1);
        double i = weighted(100, 120, theta -> 1 / (0.6 + Math.cos(theta)));
        double entry = 0.6 - 1 / (0.5 / (0.6 + cos(100)) + 0.5 * i / j);

        closure.balance(entry + 0.01, 2, 0.6, point);
        assertThat(point.speed()).isCloseTo(0.005, within(1e-12));
        assertThat(point.slope()).isInfinite();

        closure.balance(entry - 1e-9, 2, 0.6, point);
        assertStanding(FrontState.RESTING, entry - 1e-9);
        closure.balance(5, 2, closure.stopPressure(), point);
        assertStanding(FrontState.PINNED, 5);
    }

    @Test
    void theAnswerDoesNotDependOnThePointThatItStartsFrom() {
        Closure closure = closure(30, new ContactAngleLaw.InterfaceFormation(100, 0.6), new Threshold(60, 0.5));
        Random random = new Random(1);
        double drive = 0;
        for (int i = 0; i < 2000; i++) {
            // Small moves, as between neighbours, and leaps across all the branches.
            drive = i % 5 == 0 ? -1 + Math.pow(10, 4 * random.nextDouble() - 2) : drive + 0.01 * random.nextGaussian();
            double stagnation = -0.6 + 2 * random.nextDouble(), impedance = i % 500 < 250 ? 0.01 : 1;
            Meniscus fresh = new Meniscus();
            closure.balance(drive, impedance, stagnation, fresh);
            closure.balance(drive, impedance, stagnation, point);
            assertThat(point.state()).isEqualTo(fresh.state());
            assertThat(point.speed()).isCloseTo(fresh.speed(), within(1e-9 * (1 + fresh.speed())));
        }
    }

    private void assertStanding(FrontState state, double pressure) {
        assertThat(point.state()).isEqualTo(state);
        assertThat(point.pressure()).isEqualTo(pressure);
        assertThat(point.speed()).isZero();
        assertThat(point.slope()).isZero();
    }

    @Test
    void thresholdsBelowTheStaticAngleOrWithNoPathDoNothing() {
        Closure closure = closure(40, FORMING, new Threshold(40, 0.5), new Threshold(80, 0));
        assertThat(closure.pins()).isFalse();
        assertThat(closure.stopPressure()).isCloseTo(-cos(40), within(1e-15));
    }

    @Test
    void withNoCapillarityThePressureIsThatOfTheGas() {
        Closure closure = Closure.of(new Fluid(1, 0, 0), Medium.of(1)).with(0, 0);
        closure.balance(6, 2, -100, point);
        assertThat(point.speed()).isEqualTo(3);
        assertThat(point.pressure()).isZero();
        assertThat(point.slope()).isInfinite();
        closure.balance(-1, 2, 100, point);
        assertStanding(FrontState.RESTING, -1);
    }

    @Test
    void aPointOfARandomMediumHasItsOwnThreshold() {
        Closure local = closure(40, FORMING, new Threshold(30, 0.5)).with(0.25, 60);
        assertThat(local.pins()).isTrue();
        assertThat(local.stopPressure()).isCloseTo(-2, within(1e-14));
    }

    @Test
    void capillarityNeedsASurfaceTension() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Closure.of(new Fluid(1, 0, 0), Scaled.medium(0, STATIC)))
                .withMessageStartingWith("surface_tension");
    }

    /** ∫ f(θ) / (1 + sin θ)² dθ between two angles in degrees. */
    private static double weighted(double from, double to, UnivariateFunction f) {
        int panels = 200;
        double width = Math.toRadians(to - from) / panels;
        double sum = 0;
        for (int panel = 0; panel < panels; panel++) {
            double start = Math.toRadians(from) + panel * width;
            sum += width
                    * RULE.integrate(x -> f.value(start + x * width) / Math.pow(1 + Math.sin(start + x * width), 2));
        }
        return sum;
    }
}
