package wetfront.cases.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import wetfront.fem.Case;
import wetfront.fem.Summary;
import wetfront.io.InputException;
import wetfront.io.data.Series;
import wetfront.io.report.Chart;
import wetfront.io.report.Figures;
import wetfront.io.text.Csv;
import wetfront.io.text.Quantity;

/**
 * The times at which the front reached probes.
 *
 * @param probes the name for each point of the series
 */
record ArrivalTimes(List<String> probes, Series series) implements Observations {
    /** How long runs last, in durations of the data. Each is tried only if the one before left a probe dry. */
    private static final double[] DURATIONS = {1.25, 10, 80, 640};

    @Override
    public String name() {
        return "arrival_time";
    }

    @Override
    public Quantity quantity() {
        return Quantity.TIME;
    }

    @Override
    public double range(Offsets offsets) {
        return series.lastTime() - offsets.time();
    }

    @Override
    public void requireEnough(int keys, Offsets offsets) {
        if (series.times()[0] < offsets.time() || range(offsets) <= 0) {
            throw new InputException("the front reaches \"" + probes.get(0) + "\" at " + Figures.of(series.times()[0])
                    + " s, which is not after the start at " + Figures.of(offsets.time())
                    + " s; give the start with --time-offset");
        }
        long count = probes.stream().distinct().count();
        if (count <= keys) {
            throw new InputException("the data have arrivals at " + count + " probe(s); a fit of " + keys
                    + " key(s) needs at least " + (keys + 1));
        }
    }

    @Override
    public Prediction run(Case setup, Offsets offsets) {
        for (int i = 0; ; i++) {
            Prediction run = Prediction.of(setup, offsets, DURATIONS[i] * range(offsets));
            boolean cutShort = run.summary().status() == Summary.Status.FINISHED && !dry(run).isEmpty();
            if (!cutShort || i == DURATIONS.length - 1) return run;
        }
    }

    /** A probe that stays dry counts as reached at the end of the longest run. */
    @Override
    public double[] modelled(Prediction run) {
        double never = DURATIONS[DURATIONS.length - 1] * range(run.offsets());
        return probes.stream()
                .mapToDouble(probe -> run.offsets().time() + arrival(run, probe).orElse(never))
                .toArray();
    }

    private static OptionalDouble arrival(Prediction run, String probe) {
        return Objects.requireNonNull(run.summary().probes().get(probe));
    }

    private List<String> dry(Prediction run) {
        return probes.stream()
                .distinct()
                .filter(probe -> arrival(run, probe).isEmpty())
                .toList();
    }

    @Override
    public List<String> doubts(Prediction run, double rms) {
        List<String> doubts = new ArrayList<>();
        if (!dry(run).isEmpty()) {
            doubts.add("in the fitted case the front never reaches " + String.join(", ", dry(run))
                    + "; start from values with which it does");
        }
        double mean = Arrays.stream(series.times()).average().orElseThrow()
                - run.offsets().time();
        if (rms > mean / 5) {
            doubts.add("the fitted case does not follow the data; check the probes' positions, the start ("
                    + Offsets.TIME + ") and the starting values");
        }
        return doubts;
    }

    @Override
    public List<String> labels() {
        return Stream.concat(Stream.of("probe"), probes.stream().map(Csv::text)).toList();
    }

    @Override
    public Chart chart(Prediction fitted, Prediction washburn) {
        Chart chart = new Chart("Data and model", "measured arrival (s)", "modelled arrival (s)")
                .dashed("equal", series.times(), series.times())
                .points("fitted", series.times(), modelled(fitted));
        return washburn.equals(fitted) ? chart : chart.points("Washburn", series.times(), modelled(washburn));
    }
}
