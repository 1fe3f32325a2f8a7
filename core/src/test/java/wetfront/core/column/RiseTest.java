package wetfront.core.column;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wetfront.core.ContactAngleLaw;
import wetfront.core.Fluid;
import wetfront.core.Medium;
import wetfront.core.Pores;
import wetfront.core.Schedule;
import wetfront.core.Threshold;
import wetfront.core.column.Imbibition.Ending;

/** The curves of the paper's figure 2, in its units. */
class RiseTest {
    private static final Feed RESERVOIR =
            new Feed(false, Schedule.constant(0), 0, POSITIVE_INFINITY, POSITIVE_INFINITY, POSITIVE_INFINITY);
    private static final Pores WASHBURN = new Pores(1, 0, List.of(), new ContactAngleLaw.Static());
    private final List<Reading> readings = new ArrayList<>();

    private Ending rise(Pores pores, double gravity, double length, double end, double... outputs) {
        var strata = List.of(new Column.Stratum(length, Medium.of(1).withPores(pores)));
        Column column = new Column(new Fluid(1, 1, 0.5), strata, 0, 1, gravity, 0, 0);
        return Imbibition.run(
                new Profile(column),
                (time, inflow, drained) -> new Ends(RESERVOIR, null, null, POSITIVE_INFINITY),
                new Imbibition.Request(end, outputs, new double[0], 1e-9),
                readings::add);
    }

    private double heightAt(double time) {
        return readings.stream()
                .filter(reading -> reading.time() == time)
                .findFirst()
                .orElseThrow()
                .height();
    }

    private Reading last() {
        return readings.get(readings.size() - 1);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/rise.csv", numLinesToSkip = 1)
    void followsTheReferenceCurves(int curve, double wettingFraction, double angle, double height, double time) {
        var law = new ContactAngleLaw.InterfaceFormation(100, 0.6);
        Ending ending = rise(new Pores(1, 0, List.of(new Threshold(angle, 1 - wettingFraction)), law), -1, 2, 10, time);
        assertThat(ending).isEqualTo(curve == 2 ? Ending.FINISHED : Ending.HALTED);
        double halt = Math.cos(Math.toRadians(angle));
        if (Math.abs(height - halt) < 1e-8) {
            assertThat(last().time()).isCloseTo(time, withinPercentage(1e-4));
            assertThat(last().height()).isCloseTo(halt, within(1e-14));
            assertThat(last().pinned()).isTrue();
        } else {
            assertThat(heightAt(time)).isCloseTo(height, withinPercentage(1e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 1e4})
    void washburnWithoutGravityGrowsAsTheRootOfTimeFromTheFirstInstant(double length) {
        double[] times = {1e-14, 1e-8, 1e-3, 1, 20};
        assertThat(rise(WASHBURN, 0, length, 20, times)).isEqualTo(Ending.FINISHED);
        for (double time : times) assertThat(heightAt(time)).isCloseTo(Math.sqrt(2 * time), withinPercentage(1e-4));
        assertThat(readings.get(0).height()).isZero();
        assertThat(readings.get(0).inflowRate()).isZero();
    }

    /** A column just as long as the height of rest is never filled. */
    @ParameterizedTest
    @CsvSource({"1, 100", "3, 1e12", "1e5, 1000"})
    void washburnWithGravityApproachesItsRestForEver(double length, double end) {
        double[] heights = {1e-4, 0.1, 0.5, 0.99, 0.99999};
        double[] times = Arrays.stream(heights).map(h -> -h - Math.log1p(-h)).toArray();
        assertThat(rise(WASHBURN, -1, length, end, times)).isEqualTo(Ending.FINISHED);
        for (int i = 0; i < times.length; i++) {
            assertThat(heightAt(times[i])).isCloseTo(heights[i], withinPercentage(1e-4));
        }
        assertThat(last().time()).isEqualTo(end);
        assertThat(last().height()).isCloseTo(1, within(1e-12));
        assertThat(readings).hasSizeLessThan(300);
    }
}
