package wetfront.cases.fit;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import wetfront.io.casefile.CaseFile;
import wetfront.io.data.Series;

/** The bundled example, and synthetic data from it. Its front halts after about three minutes. */
final class Rise {
    static final Path CASE = Path.of("examples/fit-rise.toml");
    static final Path DATA = Path.of("examples/fit-rise.csv");
    static final String PERMEABILITY = "medium.permeability";
    static final String ANGLE = "medium.threshold_angle";
    static final Measure HEIGHT = new Measure("x_max");
    static final CaseFile TRUTH = CaseFile.read(CASE).with(PERMEABILITY, 2e-11).with(ANGLE, 60);

    private Rise() {}

    static double[] times(double end) {
        return IntStream.rangeClosed(1, 60).mapToDouble(i -> end * i / 60).toArray();
    }

    static double[] heights(CaseFile truth, double[] times) {
        return Prediction.of(truth.toCase(), Offsets.NONE, times).at(HEIGHT, times);
    }

    /** The values with random errors of 0.3 % of each. */
    static Series noisy(double[] times, double[] values, long seed) {
        Random random = new Random(seed);
        return new Series(
                times,
                Arrays.stream(values)
                        .map(v -> v * (1 + 0.003 * random.nextGaussian()))
                        .toArray(),
                "",
                List.of());
    }

    static Series measured(CaseFile truth, double end, long seed) {
        return noisy(times(end), heights(truth, times(end)), seed);
    }

    static Fit fit(CaseFile start, Series data, String... keys) {
        return Fit.of(start, List.of(keys), Offsets.NONE, new TimeSeries(HEIGHT, data), rms -> {});
    }
}
