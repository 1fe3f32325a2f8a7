package wetfront.cases.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import wetfront.fem.Case;
import wetfront.fem.Probe;
import wetfront.fem.Solute;
import wetfront.io.InputException;
import wetfront.io.casefile.NamedColumns;
import wetfront.io.results.Table;
import wetfront.io.text.Quantity;
import wetfront.io.text.Spelling;

/**
 * What the data measure.
 *
 * @param name a column of the history, or {@code x_span} and its like: the greatest wet coordinate less the least
 */
record Measure(String name, Quantity quantity) {
    private static final String SPAN = "_span";

    /** One that has nothing to do with solutes. */
    Measure(String name) {
        this(name, quantityOf(name));
    }

    static Measure named(String name, Case setup, Table history) {
        List<String> names = new ArrayList<>(history.columns());
        names.removeAll(List.of("time", "pockets"));
        for (String axis : axes(history)) names.add(axis + SPAN);
        if (!names.contains(name)) throw new InputException("--as " + name + ": " + Spelling.hint(name, names));
        // A solute may be called anything, so the name of its column does not tell.
        for (Solute solute : setup.chemistry().solutes()) {
            if (name.equals(NamedColumns.amount(solute.name()))) return new Measure(name, Quantity.AMOUNT);
            for (Probe probe : setup.probes()) {
                if (name.equals(NamedColumns.concentration(solute.name(), probe.name()))) {
                    return new Measure(name, Quantity.CONCENTRATION);
                }
            }
        }
        return new Measure(name);
    }

    /** The front's position along the last axis; or, if the liquid only moves down that axis, how far it has come. */
    static Measure byDefault(Table history) {
        List<String> axes = axes(history);
        String axis = axes.get(axes.size() - 1);
        boolean descends = change(history.column(axis + "_max")) < 1e-6 * change(history.column(axis + "_min"));
        return new Measure(axis + (descends ? SPAN : "_max"));
    }

    private static List<String> axes(Table history) {
        return List.of("x", "y", "z").stream()
                .filter(axis -> history.columns().contains(axis + "_max"))
                .toList();
    }

    private static double change(double[] values) {
        return Math.abs(values[values.length - 1] - values[0]);
    }

    private static Quantity quantityOf(String name) {
        if (name.startsWith(NamedColumns.PROBE_PREFIX)) return Quantity.PRESSURE;
        if (name.startsWith("flow_")) return Quantity.FLOW_RATE;
        if (name.matches("[xyz]_(min|max|span)")) return Quantity.LENGTH;
        return switch (name) {
            case "wet_volume", "inflow", "evaporated" -> Quantity.VOLUME;
            case "inflow_rate" -> Quantity.FLOW_RATE;
            case "front_area" -> Quantity.AREA;
            default -> Quantity.NUMBER;
        };
    }

    boolean isOfSolute() {
        return quantity == Quantity.AMOUNT || quantity == Quantity.CONCENTRATION;
    }

    boolean isSpan() {
        return name.matches("[xyz]" + SPAN);
    }

    /** Whether it goes on growing at the inflow rate behind a halted front. */
    boolean feedsEvaporation() {
        return name.equals("inflow") || name.equals("evaporated");
    }

    double[] of(Table history) {
        if (!isSpan()) return history.column(name);
        double[] least = history.column(name.replace(SPAN, "_min"));
        double[] greatest = history.column(name.replace(SPAN, "_max"));
        return IntStream.range(0, least.length)
                .mapToDouble(row -> greatest[row] - least[row])
                .toArray();
    }
}
