package wetfront.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bounds are about four standard errors of 40 000 independent samples. */
class RandomFieldTest {
    private static final double LENGTH = 2e-3;

    private static Medium medium(long permeabilitySeed, long radiusSeed) {
        return Medium.of(1e-11)
                .withPores(
                        Scaled.medium(0, Scaled.STATIC, new Threshold(60, 0.5)).pores())
                .withDisorder(new Disorder(
                        new RandomField(1e-11, 5e-12, LENGTH, permeabilitySeed),
                        new RandomField(1, 0.2, LENGTH, radiusSeed),
                        new RandomField(60, 12, LENGTH, 3)));
    }

    private static double[] along(DoubleUnaryOperator field) {
        return IntStream.range(-20_000, 20_000)
                .mapToDouble(i -> field.applyAsDouble(Math.PI * LENGTH * i))
                .toArray();
    }

    private static double logCorrelation(double[] a, double[] b) {
        return new PearsonsCorrelation()
                .correlation(
                        Arrays.stream(a).map(Math::log).toArray(),
                        Arrays.stream(b).map(Math::log).toArray());
    }

    @Test
    void samplesRecoverTheMeanAndDeviationOfTheQuantityItself() {
        Medium medium = medium(1, 2);
        var factor = new DescriptiveStatistics(along(x -> medium.permeabilityFactorAt(x, 0, 0)));
        assertThat(factor.getMean()).isCloseTo(1, withinPercentage(1));
        assertThat(factor.getStandardDeviation()).isCloseTo(0.5, withinPercentage(3));
        assertThat(factor.getPercentile(50)).isCloseTo(1 / Math.sqrt(1.25), withinPercentage(1.2));

        var radius = new DescriptiveStatistics(along(y -> medium.poreRadiusAt(0.01, y, 0)));
        assertThat(radius.getMean()).isCloseTo(1, withinPercentage(0.4));
        assertThat(radius.getStandardDeviation()).isCloseTo(0.2, withinPercentage(1.6));

        var angle = new DescriptiveStatistics(along(z -> medium.thresholdAngleAt(z, -z, z)));
        assertThat(angle.getMean()).isCloseTo(60, within(0.24));
        assertThat(angle.getStandardDeviation()).isCloseTo(12, withinPercentage(1));
        assertThat(Math.max(60 - angle.getMin(), angle.getMax() - 60)).isLessThanOrEqualTo(12 * Math.sqrt(3));
    }

    @ParameterizedTest
    @CsvSource({"1,0,0", "0,1,0", "0,0,1", "0.6,0.8,0", "0.48,0.6,0.64", "0.5,0,0", "0,2,0"})
    void correlationFallsAsAGaussianInEveryDirection(double dx, double dy, double dz) {
        Medium medium = medium(7, 8);
        double[] here = along(s -> medium.permeabilityFactorAt(s, 0.7 * s, 0.3 * s));
        double[] there =
                along(s -> medium.permeabilityFactorAt(s + dx * LENGTH, 0.7 * s + dy * LENGTH, 0.3 * s + dz * LENGTH));
        assertThat(logCorrelation(here, there)).isCloseTo(Math.exp(-dx * dx - dy * dy - dz * dz), within(0.02));
    }

    @ParameterizedTest
    @CsvSource({"5,5,1", "5,6,0"})
    void keysThatShareASeedVaryTogether(long first, long second, double expected) {
        Medium medium = medium(first, second);
        assertThat(logCorrelation(
                        along(x -> medium.permeabilityFactorAt(x, 0, 0)), along(x -> medium.poreRadiusAt(x, 0, 0))))
                .isCloseTo(expected, within(0.02));
    }
}
