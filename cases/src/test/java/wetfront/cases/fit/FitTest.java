package wetfront.cases.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static wetfront.cases.fit.Rise.ANGLE;
import static wetfront.cases.fit.Rise.PERMEABILITY;
import static wetfront.cases.fit.Rise.TRUTH;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wetfront.cases.fit.Estimate.Precision;
import wetfront.io.casefile.CaseFile;
import wetfront.io.data.Series;
import wetfront.io.text.Quantity;

class FitTest {
    private static final String RADIUS = "medium.pore_radius";

    /** A level strip, whose front is at √(4Kσt / (μφa)). */
    private static final CaseFile STRIP = CaseFile.parse("""
            fluid = { viscosity = 1e-3, surface_tension = 0.05 }
            medium = { permeability = 1e-12, porosity = 0.5, pore_radius = 1e-5 }
            domain = { box = [[0], [1]] }
            boundary = [{ on = "xmin", pressure = 0 }]
            time = { end = 1 }
            """, Path.of("strip.toml"));

    private static Series strip(double factor, double offset) {
        double[] times = Rise.times(60);
        return Rise.noisy(
                times,
                Arrays.stream(times)
                        .map(t -> Math.sqrt(factor * 4e-5 * Math.max(0, t - offset)))
                        .toArray(),
                1);
    }

    private static double value(Fit fit, int index) {
        assertThat(fit.estimates().get(index).precision())
                .as("%s", fit.warnings())
                .isPresent();
        return fit.estimates().get(index).value();
    }

    @ParameterizedTest
    @CsvSource({"4e-12, 12", "1e-10, 120"})
    void recoversPermeabilityAndThresholdFromAFarStart(double permeability, double angle) {
        Fit fit = Rise.fit(
                TRUTH.with(PERMEABILITY, permeability).with(ANGLE, angle),
                Rise.measured(TRUTH, 300, 1),
                PERMEABILITY,
                ANGLE);
        assertThat(value(fit, 0)).isCloseTo(2e-11, withinPercentage(3));
        assertThat(value(fit, 1)).isCloseTo(60, within(0.5));
        assertThat(fit.warnings()).isEmpty();
        assertThat(fit.washburn().rms()).isGreaterThan(10 * fit.best().rms());
    }

    @Test
    void intervalsCoverTheTruth() {
        double[] times = Rise.times(300);
        double[] heights = Rise.heights(TRUTH, times);
        double[] truth = {2e-11, 60};
        int[] covered = new int[2];
        for (int seed = 1; seed <= 100; seed++) {
            Observations data = new TimeSeries(Rise.HEIGHT, Rise.noisy(times, heights, seed));
            ParametricCase model = new ParametricCase(
                    TRUTH,
                    FreeKeys.parameters(TRUTH, List.of(PERMEABILITY, ANGLE), Offsets.NONE, data),
                    Offsets.NONE,
                    false);
            Misfit misfit = new Misfit(model, data, rms -> {});
            Misfit.Point minimum =
                    Search.local(misfit, misfit.at(model.start()), Search.NONE).point();
            Uncertainty errors = new Uncertainty(misfit, minimum);
            for (int j = 0; j < 2; j++) {
                Precision interval = Estimate.of(
                                model.parameters().get(j), minimum.x()[j], errors.error(j), errors.quantile)
                        .precision()
                        .orElseThrow();
                if (interval.low() <= truth[j] && truth[j] <= interval.high()) covered[j]++;
            }
        }
        System.out.println(
                "95 % intervals that cover the permeability and the threshold angle: " + Arrays.toString(covered));
        assertThat(Arrays.stream(covered).min().orElseThrow()).isBetween(88, 99);
    }

    @Test
    void aRiseThatNeverNearsItsHaltLeavesTheThresholdOpen() {
        Fit fit = Rise.fit(TRUTH.with(ANGLE, 45), Rise.measured(TRUTH, 10, 1), PERMEABILITY, ANGLE);
        assertThat(fit.estimates().get(1).precision()).isEmpty();
        assertThat(fit.estimates().get(1).text()).isEqualTo("not determined");
        assertThat(fit.warnings())
                .anyMatch(warning -> warning.startsWith(ANGLE) && warning.contains("never near the halt"));
    }

    @Test
    void rootTimeDataGiveOnlyTheRatioOfPermeabilityToPoreRadius() {
        Fit fit = Rise.fit(STRIP, strip(3, 0), PERMEABILITY, RADIUS);
        assertThat(fit.estimates()).allMatch(estimate -> estimate.precision().isEmpty());
        assertThat(fit.warnings()).anyMatch(warning -> warning.startsWith(PERMEABILITY) && warning.contains(RADIUS));
        assertThat(fit.correlations()[0][1]).isGreaterThan(0.999);
        assertThat(fit.estimates().get(0).value() / fit.estimates().get(1).value())
                .isCloseTo(3e-7, withinPercentage(0.5));
    }

    @Test
    void findsALateStart() {
        Fit fit = Rise.fit(STRIP, strip(5, 7.5), PERMEABILITY, Offsets.TIME);
        assertThat(value(fit, 0)).isCloseTo(5e-12, withinPercentage(0.5));
        assertThat(value(fit, 1)).isCloseTo(7.5, within(0.05));
    }

    @Test
    void fitsKeysThatStartAtZero() {
        assertThat(value(Rise.fit(STRIP, strip(0.5, 0), "medium.static_angle"), 0))
                .isCloseTo(60, within(0.2));
        assertThat(value(Rise.fit(STRIP, strip(0.5, 0), "boundary.0.pressure"), 0))
                .isCloseTo(-5000, withinPercentage(0.5));
    }

    @Test
    void staysWithinBoundsAndSaysSo() {
        Fit fit = Rise.fit(STRIP, strip(0.4, 0), "medium.porosity");
        assertThat(fit.estimates().get(0).value()).isEqualTo(1);
        assertThat(fit.warnings())
                .anyMatch(warning -> warning.contains("bound"))
                .anyMatch(warning -> warning.contains("not random"));
    }

    @Test
    void convergesOnExactData() {
        Series exact = new Series(Rise.times(300), Rise.heights(TRUTH, Rise.times(300)), "", List.of());
        String fraction = "medium.wetting_fraction";
        Fit fit = Rise.fit(
                TRUTH.with(PERMEABILITY, 1e-11).with(ANGLE, 40).with(fraction, 0.9),
                exact,
                PERMEABILITY,
                ANGLE,
                fraction);
        assertThat(value(fit, 2)).isCloseTo(0.5, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"y_span, LENGTH", "z_min, LENGTH", "pressure_x_max, PRESSURE", "flow_second, FLOW_RATE", "other, NUMBER"
    })
    void onlyExtentsAreLengths(String column, Quantity quantity) {
        assertThat(new Measure(column).quantity()).isEqualTo(quantity);
    }
}
