package wetfront.cases.cli;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import wetfront.cases.console.Words;
import wetfront.core.Closure;
import wetfront.core.Medium;
import wetfront.core.Pores;
import wetfront.fem.Boundary;
import wetfront.fem.Case;

/** What can be worked out by hand for a case, as rows of a name and a value. */
final class Scales {
    private Scales() {}

    static Map<String, String> of(Case setup) {
        Medium medium = setup.medium();
        Pores pores = medium.pores();
        double weight = specificWeight(setup);
        double mobility = medium.permeability().mean() / (setup.fluid().viscosity() * medium.porosity());
        Map<String, String> rows = new LinkedHashMap<>();
        rows.put("mobility K/(μφ)", show(mobility, "m²/(Pa s)"));
        if (weight > 0) rows.put("speed of free fall Kρg/(μφ)", show(mobility * weight, "m/s"));
        if (pores == null) return rows;
        double capillary = 2 * setup.fluid().surfaceTension() / pores.radius();
        rows.put("pressure 2σ/a", show(capillary, "Pa"));
        if (weight > 0) {
            rows.put("length h0 = 2σ/(ρga)", show(capillary / weight, "m"));
            rows.put("time T0 = 2σμφ/((ρg)²aK)", show(capillary / (mobility * weight * weight), "s"));
        }
        double suction = capillary * Math.cos(Math.toRadians(pores.staticAngle()));
        if (pores.staticAngle() < 90) {
            double reach = Math.sqrt(2 * mobility * suction * setup.timing().end());
            rows.put("Washburn's reach by time.end, without gravity", show(reach, "m"));
        }
        return rows;
    }

    /** For each inlet, the height at which its hydrostatic pressure has fallen to where the front stops. */
    static Map<String, String> haltHeights(Case setup) {
        double weight = specificWeight(setup);
        if (weight == 0) return Map.of("none", "there is no gravity");
        Closure closure = Closure.of(setup.fluid(), setup.medium());
        String manner = closure.pins() ? ", where it pins" : ", approached but never reached";
        Map<String, String> rows = new LinkedHashMap<>();
        for (int i = 0; i < setup.boundaries().size(); i++) {
            Boundary inlet = setup.boundaries().get(i);
            if (inlet.type() != Boundary.Type.INLET) continue;
            double rise = -closure.stopPressure() / weight;
            String height = switch (inlet.control()) {
                case PRESSURE -> show(rise + inlet.value().max() / weight, "m above the inlet") + manner;
                case LEVEL -> show(rise + inlet.value().max(), "m above the origin") + manner;
                case FLOW_RATE, FLUX -> "none, as the rate is given";
            };
            rows.put("boundary." + i + " (" + inlet.on() + ")", height);
        }
        return rows.isEmpty() ? Map.of("none", "there is no inlet") : rows;
    }

    /** ρg [Pa/m]. */
    private static double specificWeight(Case setup) {
        return setup.fluid().density()
                * Math.sqrt(
                        Arrays.stream(setup.domain().gravity()).map(g -> g * g).sum());
    }

    private static String show(double value, String unit) {
        return Words.number(value, 6) + " " + unit;
    }
}
