package wetfront.io.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import wetfront.fem.Case;
import wetfront.fem.Summary;
import wetfront.io.casefile.NamedColumns;
import wetfront.io.results.Layout;
import wetfront.io.results.Table;

/** The part of a run's page about its named boundaries. */
final class BoundarySection {
    private static final int POINTS_OF_A_CHART = 4000;

    private BoundarySection() {}

    /** Adds nothing if no boundary has a name. */
    static void addTo(Page page, Case setup, Summary summary, Table history) {
        List<String> names = Arrays.stream(setup.namedBoundaries())
                .mapToObj(b -> setup.boundaries().get(b).name())
                .limit(Report.MOST_SERIES)
                .toList();
        if (names.isEmpty()) return;
        double[] time = history.column("time");
        Chart flows = HistoryCharts.chart("Flow inwards", "m³/s").sharing(POINTS_OF_A_CHART, names.size());
        Chart pressures = HistoryCharts.chart("Mean pressure", "Pa").sharing(POINTS_OF_A_CHART, names.size());
        for (String name : names) {
            flows.line(name, time, HistoryCharts.afterFirstInstants(time, history.column(NamedColumns.flow(name))));
            pressures.line(name, time, history.column(NamedColumns.pressure(name)));
        }
        page.heading("Boundaries").charts(flows, pressures);
        List<List<String>> rows = new ArrayList<>();
        summary.boundaries()
                .forEach((name, port) ->
                        rows.add(List.of(name, Figures.of(port.peakPressure()), Figures.of(port.volume()))));
        if (rows.isEmpty()) return;
        page.table(
                List.of("boundary", "peak pressure [Pa]", "volume inwards [m³]"),
                Report.firstRows(rows, List.of("… and more in " + Layout.SUMMARY)));
    }
}
