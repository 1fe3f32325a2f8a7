package wetfront.io.report;

import java.util.ArrayList;
import java.util.List;
import wetfront.fem.Case;
import wetfront.fem.Probe;
import wetfront.fem.Solute;
import wetfront.fem.Summary;
import wetfront.io.casefile.NamedColumns;
import wetfront.io.results.Layout;
import wetfront.io.results.Table;

/** The part of a run's page about its solutes: their amounts, what the probes read, and their accounts. */
final class SoluteSection {
    private static final int POINTS_OF_ALL_CHARTS = 20_000;
    private static final List<String> ACCOUNT = List.of(
            "solute",
            "entered [mol]",
            "dissolved [mol]",
            "produced [mol]",
            "left [mol]",
            "held at the end [mol]",
            "relative mismatch");

    private SoluteSection() {}

    /** The solutes that are charted and mapped. */
    static List<String> shown(Case setup) {
        return setup.chemistry().solutes().stream()
                .map(Solute::name)
                .limit(Report.MOST_SERIES)
                .toList();
    }

    /** Adds nothing if the case has no solutes. */
    static void addTo(Page page, Case setup, Summary summary, Table history) {
        List<String> solutes = shown(setup);
        if (solutes.isEmpty()) return;
        List<String> probes = setup.probes().stream()
                .map(Probe::name)
                .limit(Report.MOST_SERIES)
                .toList();
        page.heading("Solutes").charts(charts(solutes, probes, history));
        List<List<String>> rows = new ArrayList<>();
        summary.solutes().forEach((name, account) -> rows.add(row(name, account)));
        if (!rows.isEmpty()) page.table(ACCOUNT, Report.firstRows(rows, List.of("… and more in " + Layout.SUMMARY)));
    }

    private static Chart[] charts(List<String> solutes, List<String> probes, Table history) {
        double[] time = history.column("time");
        int series = solutes.size() * (1 + probes.size());
        Chart amounts = HistoryCharts.chart("Amounts in the wet region", "mol").sharing(POINTS_OF_ALL_CHARTS, series);
        List<Chart> charts = new ArrayList<>(List.of(amounts));
        for (String solute : solutes) {
            amounts.line(solute, time, history.column(NamedColumns.amount(solute)));
            if (probes.isEmpty()) continue;
            Chart readings =
                    HistoryCharts.chart(solute + " at the probes", "mol/m³").sharing(POINTS_OF_ALL_CHARTS, series);
            for (String probe : probes) {
                readings.line(probe, time, history.column(NamedColumns.concentration(solute, probe)));
            }
            charts.add(readings);
        }
        return charts.toArray(Chart[]::new);
    }

    private static List<String> row(String name, Summary.Species account) {
        return List.of(
                name,
                Figures.of(account.entered()),
                Figures.of(account.dissolved()),
                Figures.of(account.produced()),
                Figures.of(account.left()),
                Figures.of(account.amount()),
                Figures.of(account.error()));
    }
}
