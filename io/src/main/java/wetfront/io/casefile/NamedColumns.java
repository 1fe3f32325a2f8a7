package wetfront.io.casefile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import wetfront.fem.Case;
import wetfront.fem.Probe;
import wetfront.fem.Solute;

/** Internal: the columns of a history that are named after the probes, boundaries and solutes of a case. */
public final class NamedColumns {
    /** What comes before a probe's name in its column, so that no name can pass for another column or a formula. */
    public static final String PROBE_PREFIX = "pressure_";

    private NamedColumns() {}

    public static String flow(String boundary) {
        return "flow_" + boundary;
    }

    public static String pressure(String boundary) {
        return "pressure_at_" + boundary;
    }

    public static String amount(String solute) {
        return "amount_" + solute;
    }

    public static String concentration(String solute, String probe) {
        return solute + "_at_" + probe;
    }

    /** The flow and pressure of each named boundary, then the amount of each solute and its concentration at each probe. */
    public static List<String> ofPortsAndSolutes(Case setup) {
        List<String> columns = new ArrayList<>();
        for (int b : setup.namedBoundaries()) {
            columns.add(flow(setup.boundaries().get(b).name()));
            columns.add(pressure(setup.boundaries().get(b).name()));
        }
        for (Solute solute : setup.chemistry().solutes()) {
            columns.add(amount(solute.name()));
            for (Probe probe : setup.probes()) columns.add(concentration(solute.name(), probe.name()));
        }
        return columns;
    }

    /** With those of the probes' pressures. A name that two boundaries or two solutes share is told of elsewhere. */
    static List<String> all(Case setup) {
        boolean distinct = Arrays.stream(setup.namedBoundaries())
                                .mapToObj(b -> setup.boundaries().get(b).name())
                                .distinct()
                                .count()
                        == setup.namedBoundaries().length
                && setup.chemistry().solutes().stream()
                                .map(Solute::name)
                                .distinct()
                                .count()
                        == setup.chemistry().solutes().size();
        return Stream.concat(
                        setup.probes().stream().map(probe -> PROBE_PREFIX + probe.name()),
                        distinct ? ofPortsAndSolutes(setup).stream() : Stream.empty())
                .toList();
    }
}
