package wetfront.cases.fit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import wetfront.fem.Case;
import wetfront.fem.Probe;
import wetfront.io.InputException;
import wetfront.io.data.Arrivals;
import wetfront.io.data.DataFile;
import wetfront.io.data.DataFile.Choice;
import wetfront.io.data.DataSource;
import wetfront.io.data.Series;
import wetfront.io.report.Figures;
import wetfront.io.results.Table;
import wetfront.io.text.FileNames;
import wetfront.io.text.Quantity;
import wetfront.io.text.Units;
import wetfront.mesh.Box;

/** The part of a fit's command line that says what was measured, and where it is. */
final class DataOptions {
    @Parameters(
            index = "0+", // after the case
            arity = "0..1",
            paramLabel = "DATA",
            description = "A table of times and measured values, as text or an .xlsx workbook.")
    private @Nullable Path seriesFile;

    @Option(
            names = "--arrivals",
            paramLabel = "FILE",
            description = "In place of DATA, a table of probe names and the times when the front reached them.")
    private @Nullable Path arrivalsFile;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The sheet of a workbook, by name or number. Default: the first with data.")
    private @Nullable String sheet;

    @Option(
            names = "--time",
            paramLabel = "COL",
            description = "The column of times, by name or number. Default: told by the header, or else the first.")
    private @Nullable String timeColumn;

    @Option(
            names = "--value",
            paramLabel = "COL",
            description = "The column of values. Default: told by the header, or else the next.")
    private @Nullable String valueColumn;

    @Option(
            names = "--unit",
            paramLabel = "U",
            description = "The unit of the values. Default: the header's, or else SI.")
    private @Nullable String valueUnit;

    @Option(names = "--time-unit", paramLabel = "U", description = "The same for the times.")
    private @Nullable String timeUnit;

    @Option(
            names = "--as",
            paramLabel = "HISTORY_COLUMN",
            description = "What the values are, such as wet_volume. Default: the wet extent along the last axis.")
    private @Nullable String measured;

    @Option(
            names = "--time-offset",
            paramLabel = "T",
            description = "The time in the data at which the run begins, or the first guess of it. Default: 0.")
    private String timeOffset = "0";

    @Option(
            names = "--value-offset",
            paramLabel = "V",
            description = "What the data show where the model has zero, or the first guess of it. Default: 0.")
    private @Nullable String valueOffset;

    Path file() {
        if (seriesFile != null && arrivalsFile == null) return seriesFile;
        if (arrivalsFile != null && seriesFile == null) return arrivalsFile;
        throw new InputException("give one table to fit: either DATA, or --arrivals FILE");
    }

    /** Reads the data for a case with these free keys. */
    Observations read(Case setup, List<String> keys) {
        DataSource source = DataSource.of(file(), sheet);
        Choice time = new Choice(timeColumn, timeUnit);
        if (arrivalsFile != null) return arrivals(source, time, setup, keys);
        Measure measure = measure(setup);
        Choice value = new Choice(valueColumn, valueUnit);
        Series series = DataFile.read(
                source,
                new DataFile.Request(
                        time,
                        value,
                        measure.name(),
                        measure.quantity(),
                        setup.fluid().density()));
        if (measure.quantity() == Quantity.LENGTH
                && keys.stream().noneMatch(key -> key.contains("domain.box"))
                && setup.domain().geometry() instanceof Box box) {
            requireInside(box, measure, series, keys.contains(Offsets.VALUE) ? null : valueOffset(Quantity.LENGTH, 0));
        }
        return new TimeSeries(measure, series);
    }

    private Observations arrivals(DataSource source, Choice time, Case setup, List<String> keys) {
        boolean values = valueColumn != null || valueUnit != null || measured != null || valueOffset != null;
        if (values || keys.contains(Offsets.VALUE)) {
            throw new InputException("--arrivals has only times, so it takes none of --value, --unit, --as,"
                    + " --value-offset and " + Offsets.VALUE + "; use --time, --time-unit and " + Offsets.TIME);
        }
        if (setup.probes().isEmpty()) throw new InputException("--arrivals needs a [[probe]] in the case for each row");
        Arrivals arrivals = Arrivals.read(
                source, time, setup.probes().stream().map(Probe::name).toList());
        return new ArrivalTimes(arrivals.probes(), arrivals.series());
    }

    /** A run shows which way the liquid goes; its first instant shows which columns there are. */
    private Measure measure(Case setup) {
        double end = setup.timing().end() * (measured == null ? 1 : 1e-6);
        Table history = Prediction.of(setup, Offsets.NONE, end).history();
        return measured == null ? Measure.byDefault(history) : Measure.named(measured, setup, history);
    }

    /** Positions far outside the domain usually lack a unit. With an unknown offset, only their spread can tell. */
    private void requireInside(Box box, Measure measure, Series series, @Nullable Double offset) {
        int axis = measure.name().charAt(0) - 'x';
        double least = measure.isSpan() ? 0 : box.lower()[axis];
        double side = box.side(axis);
        double lowest = StatUtils.min(series.values());
        double highest = StatUtils.max(series.values());
        double start = offset == null ? lowest : least + offset;
        if (lowest >= start - 0.1 * side && highest <= start + 1.1 * side) return;
        throw new InputException(FileNames.text(file()) + ": " + series.source() + ": the values run from "
                + Figures.of(lowest) + " to " + Figures.of(highest) + " m, but in this domain " + measure.name()
                + " lies between " + Figures.of(least) + " and " + Figures.of(least + side)
                + " m; give their unit with --unit, what they are with --as or their origin with --value-offset, or"
                + " enlarge domain.box");
    }

    /** A free offset of the values with no first guess starts where the case meets the first point of the data. */
    Offsets offsets(Case setup, List<String> keys, Observations data) {
        Offsets given = new Offsets(
                parse("--time-offset", timeOffset, Quantity.TIME),
                valueOffset(data.quantity(), setup.fluid().density()));
        if (valueOffset != null || !keys.contains(Offsets.VALUE)) return given;
        data.requireEnough(keys.size(), given);
        return new Offsets(given.time(), data.series().values()[0] - data.modelled(data.run(setup, given))[0]);
    }

    private double valueOffset(Quantity quantity, double density) {
        if (valueOffset == null) return 0;
        String unit = valueOffset.replaceFirst("^\\P{L}*(?:[eE][-+]?\\d+)?", "");
        boolean weighed = quantity == Quantity.VOLUME && Units.quantityOf(unit).equals(Optional.of(Quantity.MASS));
        if (!weighed) return parse("--value-offset", valueOffset, quantity);
        if (density == 0) throw new InputException("--value-offset is a mass, so the case needs fluid.density");
        return parse("--value-offset", valueOffset, Quantity.MASS) / density;
    }

    private static double parse(String option, String text, Quantity quantity) {
        try {
            return Units.parse(text, quantity);
        } catch (InputException fault) {
            throw new InputException(option + ": " + fault.getMessage(), fault);
        }
    }
}
