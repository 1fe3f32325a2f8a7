package wetfront.fem.solute;

import wetfront.fem.Case;
import wetfront.fem.Solute;

/** The concentrations in the liquid that enters. */
public final class Dosing {
    private Dosing() {}

    /** The first time after this one at which any of them has a knot [s], or infinity. */
    public static double nextBreak(Case setup, double time) {
        return setup.boundaries().stream()
                .flatMap(port -> port.concentrations().values().stream())
                .mapToDouble(c -> c.nextBreak(time))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Of a solute, for each boundary [mol/m³]. */
    static double[] at(Case setup, Solute solute, double time) {
        return setup.boundaries().stream()
                .map(port -> port.concentrations().get(solute.name()))
                .mapToDouble(c -> c == null ? 0 : c.at(time))
                .toArray();
    }
}
