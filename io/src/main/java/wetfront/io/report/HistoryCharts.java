package wetfront.io.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import wetfront.fem.Case;
import wetfront.io.casefile.NamedColumns;
import wetfront.io.results.Table;

/** The charts of a run's history. One that would show nothing, such as pinning where none occurs, is left out. */
final class HistoryCharts {
    private static final int THEORY_POINTS = 300;
    private static final double FIRST_INSTANTS = 1e-4;

    private final Table history;
    private final double[] time;

    /** The history has at least one row. */
    HistoryCharts(Table history) {
        this.history = history;
        time = history.column("time");
    }

    Chart[] progress(Case setup) {
        List<Chart> charts = new ArrayList<>();
        Washburn washburn = Washburn.of(setup);
        charts.add(washburn == null ? extent() : position(washburn));
        charts.add(inflowRate());
        if (isAnywhere("pinned_fraction")) {
            double[] pinned = history.column("pinned_fraction");
            charts.add(chart("Pinned part of the front", "%").line("pinned", time, byRow(row -> 100 * pinned[row])));
        }
        if (isAnywhere("pockets")) {
            charts.add(chart("Dry pockets", "number").line("pockets", time, history.column("pockets")));
        }
        if (!setup.probes().isEmpty()) {
            Chart probes = chart("Pressure at the probes", "Pa");
            setup.probes().stream()
                    .limit(Report.MOST_SERIES)
                    .forEach(probe ->
                            probes.line(probe.name(), time, history.column(NamedColumns.PROBE_PREFIX + probe.name())));
            charts.add(probes);
        }
        return charts.toArray(Chart[]::new);
    }

    private Chart position(Washburn washburn) {
        double[] times = IntStream.rangeClosed(0, THEORY_POINTS)
                .mapToDouble(i -> time[time.length - 1] * Math.pow((double) i / THEORY_POINTS, 2))
                .toArray();
        return chart("Distance of the front from the inlet", "m")
                .line("simulated", time, washburn.simulated(history))
                .dashed(
                        "Washburn",
                        times,
                        Arrays.stream(times).map(washburn::distance).toArray());
    }

    /** From an empty start a rate falls like 1/√t. Its first instants would flatten all the rest. */
    static double[] afterFirstInstants(double[] time, double[] rate) {
        return IntStream.range(0, time.length)
                .mapToDouble(row -> time[row] >= FIRST_INSTANTS * time[time.length - 1] ? rate[row] : Double.NaN)
                .toArray();
    }

    private Chart inflowRate() {
        double[] rate = history.column("inflow_rate");
        double[] area = history.column("front_area");
        // What comes into a full part leaves it again, and the rounding that remains would stretch the axis.
        boolean keepsAll = !history.columns().contains("evaporated");
        double[] shown = afterFirstInstants(time, byRow(row -> keepsAll && isFull(area, row) ? 0 : rate[row]));
        Chart chart = chart("Inflow rate", "m³/s").line("inflow rate", time, shown);
        return Arrays.stream(shown).anyMatch(value -> value < 0) ? chart : chart.logarithmic();
    }

    private static boolean isFull(double[] frontArea, int row) {
        return row > 0 && frontArea[row - 1] == 0 && frontArea[row] == 0;
    }

    private Chart extent() {
        Chart chart = chart("Extent of the wet region", "m");
        for (String name : history.columns()) {
            if (name.matches("[xyz]_(min|max)")) chart.line(name, time, history.column(name));
        }
        return chart;
    }

    Chart[] balance() {
        boolean evaporates = history.columns().contains("evaporated");
        double[] wet = history.column("wet_volume");
        double[] inflow = history.column("inflow");
        double[] lost = evaporates ? history.column("evaporated") : new double[time.length];
        double[] expected = byRow(row -> wet[0] + inflow[row] - lost[row]);
        Chart volumes = chart("Liquid held and supplied", "m³")
                .line("wet volume", time, wet)
                .dashed(
                        (wet[0] > 0 ? "initial + " : "") + "inflow" + (evaporates ? " − evaporated" : ""),
                        time,
                        expected);
        if (evaporates) volumes.line("evaporated", time, lost);
        Chart mismatch = chart("Their difference", "fraction of the final wet volume")
                .line("difference", time, byRow(row -> (wet[row] - expected[row]) / wet[wet.length - 1]));
        return new Chart[] {volumes, mismatch};
    }

    private boolean isAnywhere(String column) {
        return Arrays.stream(history.column(column)).anyMatch(value -> value > 0);
    }

    private double[] byRow(IntToDoubleFunction value) {
        return IntStream.range(0, time.length).mapToDouble(value).toArray();
    }

    static Chart chart(String title, String unit) {
        return new Chart(title, "time [s]", unit).followingSlider();
    }
}
