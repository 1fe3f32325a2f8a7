package wetfront.io.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import wetfront.fem.Case;
import wetfront.fem.Pocket;
import wetfront.fem.Probe;
import wetfront.fem.Step;
import wetfront.io.casefile.NamedColumns;

/** Internal: how steps become the rows of {@code history.csv} and {@code pockets.csv}. */
public final class HistoryRows {

    static final List<String> POCKET_COLUMNS =
            List.of("time", "pocket", "parent", "formed_at", "x", "y", "z", "volume", "pressure");

    private static final List<String> TOTALS =
            List.of("time", "wet_volume", "inflow", "inflow_rate", "front_area", "pinned_fraction", "pockets");
    private static final List<String> EXTENT = List.of("x_min", "x_max", "y_min", "y_max", "z_min", "z_max");

    private final Case setup;
    private final boolean evaporates;

    public HistoryRows(Case setup) {
        this.setup = setup;
        this.evaporates = setup.media().stream().anyMatch(medium -> medium.evaporation() > 0);
    }

    /** The history that a run with these steps, at least one, would write. */
    public Table of(List<Step> steps) {
        return new Table(columns(steps.get(0)), steps.stream().map(this::row).toList());
    }

    List<String> columns(Step any) {
        List<String> columns = new ArrayList<>(TOTALS);
        columns.addAll(EXTENT.subList(0, any.extent().length));
        for (Probe probe : setup.probes()) columns.add(NamedColumns.PROBE_PREFIX + probe.name());
        if (evaporates) columns.add("evaporated");
        columns.addAll(NamedColumns.ofPortsAndSolutes(setup));
        return columns;
    }

    double[] row(Step step) {
        double[] totals = {
            step.time(),
            step.wetVolume(),
            step.inflow(),
            step.inflowRate(),
            step.frontArea(),
            step.pinnedFraction(),
            step.pockets().size()
        };
        double[] row = join(join(totals, step.extent()), step.probePressures());
        if (evaporates) row = join(row, step.evaporated());
        for (Step.Port port : step.boundaries()) row = join(row, port.flow(), port.pressure());
        for (Step.Species solute : step.solutes()) row = join(join(row, solute.amount()), solute.atProbes());
        return row;
    }

    static double[] row(double time, Pocket pocket) {
        double[] origin = {time, pocket.id(), pocket.parent(), pocket.formedAt()};
        return join(join(origin, pocket.position()), pocket.volume(), pocket.pressure());
    }

    private static double[] join(double[] first, double... second) {
        double[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }
}
