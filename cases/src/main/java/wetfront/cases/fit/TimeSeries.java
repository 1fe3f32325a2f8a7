package wetfront.cases.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import wetfront.fem.Case;
import wetfront.io.InputException;
import wetfront.io.data.Series;
import wetfront.io.report.Chart;
import wetfront.io.report.Figures;
import wetfront.io.text.Quantity;

/** One quantity of the history, measured against time. */
record TimeSeries(Measure measure, Series series) implements Observations {
    /** Most steps that are made to land on times of the data; the other times are interpolated. */
    private static final int COLUMN_LANDINGS = 600;

    private static final int MESH_LANDINGS = 20;
    /** A whole pulse can pass a probe within one step of the front. */
    private static final int SOLUTE_LANDINGS = 200;

    private static final int CURVE_POINTS = 400;

    @Override
    public String name() {
        return measure.name();
    }

    @Override
    public Quantity quantity() {
        return measure.quantity();
    }

    @Override
    public double range(Offsets offsets) {
        return StatUtils.max(series.values()) - StatUtils.min(series.values());
    }

    @Override
    public void requireEnough(int keys, Offsets offsets) {
        int times = timesOfTheRun(offsets).length;
        if (times <= keys) {
            throw new InputException("the data have " + times + " different time(s) after the start at "
                    + Figures.of(offsets.time()) + " s; a fit of " + keys + " key(s) needs at least " + (keys + 1));
        }
        if (range(offsets) == 0) {
            throw new InputException("every value in the data is the same; choose the measured column with --value");
        }
    }

    private double[] timesOfTheRun(Offsets offsets) {
        return Arrays.stream(series.times())
                .map(time -> time - offsets.time())
                .filter(time -> time > 0)
                .distinct()
                .toArray();
    }

    @Override
    public Prediction run(Case setup, Offsets offsets) {
        int onMesh = measure.isOfSolute() ? SOLUTE_LANDINGS : MESH_LANDINGS;
        int most = ParametricCase.isColumn(setup) ? COLUMN_LANDINGS : onMesh;
        return Prediction.of(setup, offsets, thinned(timesOfTheRun(offsets), most));
    }

    /** At most this many of the times, densest at the start, and the last among them. */
    private static double[] thinned(double[] times, int most) {
        if (times.length <= most) return times;
        return IntStream.range(0, most)
                .mapToDouble(i -> times[(int) Math.round((times.length - 1) * Math.pow(i / (most - 1.0), 2))])
                .distinct()
                .toArray();
    }

    @Override
    public double[] modelled(Prediction run) {
        return run.at(measure, series.times());
    }

    @Override
    public List<String> doubts(Prediction run, double rms) {
        List<String> doubts = new ArrayList<>();
        if (run.endsTooSoon(measure, series.lastTime())) {
            doubts.add(
                    "the fitted case is full after " + Figures.of(run.summary().time()) + " s, where its run ends, and "
                            + name() + " is held at its last value from then on; leave out the later data");
        }
        if (rms <= Math.sqrt(StatUtils.populationVariance(series.values())) / 2) return doubts;
        doubts.add("the fitted case does not follow the data; check their unit, what they measure (" + name()
                + "), where they are measured from (" + Offsets.VALUE + ") and the starting values");
        return doubts;
    }

    @Override
    public List<String> labels() {
        return Stream.concat(Stream.of("time"), Arrays.stream(series.times()).mapToObj(Double::toString))
                .toList();
    }

    @Override
    public Chart chart(Prediction fitted, Prediction washburn) {
        double first = Math.min(series.times()[0], Math.max(0, fitted.offsets().time()));
        double span = series.lastTime() - first;
        double[] clock = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(i -> first + span * Math.pow((double) i / CURVE_POINTS, 2))
                .toArray();
        Chart chart = new Chart("Data and model", "time (s)", label()).line("fitted", clock, fitted.at(measure, clock));
        if (!washburn.equals(fitted)) chart.dashed("Washburn", clock, washburn.at(measure, clock));
        return chart.points("measured", series.times(), series.values());
    }
}
