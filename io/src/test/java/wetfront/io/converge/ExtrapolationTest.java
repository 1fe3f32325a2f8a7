package wetfront.io.converge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sequences whose limit is 10, at cell sizes that fall from 1 by √2. */
class ExtrapolationTest {
    private static final double NOISE = 1e-4;

    private static Estimate of(double... values) {
        return new Extrapolation(Math.sqrt(2), 2).of(values, NOISE, 0.1);
    }

    private static Estimate ofError(DoubleUnaryOperator error) {
        return of(IntStream.range(0, 4)
                .mapToDouble(k -> 10 + error.applyAsDouble(Math.pow(2, -k / 2.0)))
                .toArray());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.7, 1, 1.5, 2})
    void aPowerLawGivesItsLimitAndOrder(double order) {
        Estimate estimate = ofError(h -> -0.3 * Math.pow(h, order));
        assertThat(estimate.value()).isCloseTo(10, within(1e-12));
        assertThat(estimate.order()).isCloseTo(order, within(1e-9));
        double finestError = 0.3 * Math.pow(2, -1.5 * order);
        assertThat(estimate.error()).isBetween(1.1 * finestError, 1.5 * finestError);
    }

    @Test
    void anOrderAboveTheMethodsIsToldButNotTrusted() {
        Estimate estimate = ofError(h -> Math.pow(h, 6) + 0.05 * h);
        assertThat(estimate.order()).isGreaterThan(4);
        assertThat(estimate.value()).isCloseTo(10, within(estimate.error()));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1e-9, 0, 1e-9})
    void twoRunsThatAgreeByAccidentDoNotNarrowTheBar(double change) {
        Estimate estimate = of(9.2, 9.6, 9.8, 9.8 + change);
        assertThat(estimate.value()).isCloseTo(10, within(estimate.error()));
    }

    @Test
    void threeRunsThatShareAnErrorAtAPointDoNotNarrowItsBar() {
        Extrapolation extrapolation = new Extrapolation(Math.sqrt(2), 2);
        for (double last : new double[] {9.848, 9.85}) {
            Estimate estimate = extrapolation.atPoint(new double[] {10.04, 9.85, 9.849, last}, NOISE, 0.1);
            assertThat(estimate.value()).isCloseTo(10, within(estimate.error()));
        }
        double[] secondOrder = {10.8, 10.4, 10.2, 10.1};
        assertThat(extrapolation.atPoint(secondOrder, NOISE, 0.1).error()).isCloseTo(0.125, within(1e-9));
    }

    @Test
    void aDriftOrAGrowingSwingGetsNoBar() {
        for (Estimate estimate : new Estimate[] {
            ofError(Math::log), ofError(h -> 0.1 / h), of(10, 10.1, 9.9, 10.3), ofError(h -> Math.pow(h, 0.4))
        }) {
            assertThat(estimate.isSettled()).isFalse();
            assertThat(estimate.isWithin(0.1)).isFalse();
        }
    }

    @Test
    void aWobbleNearTheNoiseOrFarBelowTheBarWantedGetsThreeTimesItsRange() {
        assertThat(of(10, 10.0002, 9.9998, 10.0008).error()).isCloseTo(0.003 + NOISE, within(1e-9));
        assertThat(of(10, 10.001, 9.999, 10.003).error()).isCloseTo(0.012 + NOISE, within(1e-9));
    }

    @Test
    void unevenStepsThatShrinkOnTheWholeAreBounded() {
        Estimate estimate = of(9, 9.5, 9.55, 9.7);
        assertThat(estimate.value()).isCloseTo(10, within(estimate.error()));
    }

    @Test
    void aSwingThatDiesDownIsBoundedAndHasNoOrder() {
        Estimate estimate = of(10.4, 9.8, 10.1, 9.95);
        assertThat(estimate.value()).isEqualTo(9.95);
        assertThat(estimate.error()).isCloseTo(3 * 0.3 + NOISE, within(1e-9));
        assertThat(estimate.order()).isNaN();
    }

    @Test
    void runsThatAllAgreeKeepTheNoiseAsTheirBar() {
        assertThat(of(10, 10, 10, 10)).isEqualTo(new Estimate(10, NOISE, Double.NaN, ""));
    }

    @Test
    void theBarHoldsWhenEachErrorScattersByAFifth() {
        Random random = new Random(1);
        int bars = 0, held = 0;
        for (int trial = 0; trial < 2000; trial++) {
            double order = 1.3 + 0.9 * random.nextDouble();
            Estimate estimate = ofError(h -> Math.pow(h, order) * (0.8 + 0.4 * random.nextDouble()));
            if (!estimate.isSettled()) continue;
            bars++;
            if (Math.abs(estimate.value() - 10) <= estimate.error()) held++;
            assertThat(estimate.value()).isCloseTo(10, within(2 * estimate.error()));
        }
        assertThat(bars).isGreaterThan(1500);
        assertThat(held).isGreaterThan((int) (0.95 * bars));
    }
}
