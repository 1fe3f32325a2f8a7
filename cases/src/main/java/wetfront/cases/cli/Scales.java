package wetfront.cases.cli;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import wetfront.cases.console.Words;
import wetfront.core.Closure;
import wetfront.core.Medium;
import wetfront.core.Pores;
import wetfront.fem.Boundary;
import wetfront.fem.Case;

/** What can be worked out by hand for a case, as rows of a name and a value. */
final class Scales {
    private Scales() {}

    static Map<String, String> of(Case setup, Medium medium) {
        Pores pores = medium.pores();
        double weight = specificWeight(setup);
        double mobility = medium.permeability().mean() / (setup.fluid().viscosity() * medium.porosity());
        Map<String, String> rows = new LinkedHashMap<>();
        if (!setup.fluid().viscosityInTime().constantAfter(0)) {
            rows.put("viscosity μ, at t = 0", show(setup.fluid().viscosity(), "Pa s"));
        }
        rows.put("mobility K/(μφ)", show(mobility, "m²/(Pa s)"));
        if (weight > 0) rows.put("speed of free fall Kρg/(μφ)", show(mobility * weight, "m/s"));
        double pull = -vacuum(setup).orElse(0);
        if (pull > 0) {
            double reach = Math.sqrt(2 * mobility * pull * setup.timing().end());
            rows.put("reach by time.end, under the vacuum alone", show(reach, "m"));
        }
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
        Closure closure = Closure.of(setup.fluid(), medium);
        if (closure.creeps()) {
            rows.put("pressure p* below which it only creeps", show(closure.stopPressure(), "Pa"));
            rows.put("pressure p_c at which creep dies out", show(closure.restPressure(), "Pa"));
        }
        return rows;
    }

    /** For each inlet, the height at which its hydrostatic pressure has fallen to where the front stops. */
    static Map<String, String> haltHeights(Case setup, Medium medium) {
        double weight = specificWeight(setup);
        if (weight == 0) return Map.of("none", "there is no gravity");
        Closure closure = Closure.of(setup.fluid(), medium);
        double gas = vacuum(setup).orElse(0);
        Map<String, String> rows = new LinkedHashMap<>();
        for (int i = 0; i < setup.boundaries().size(); i++) {
            Boundary inlet = setup.boundaries().get(i);
            if (inlet.type() != Boundary.Type.INLET) continue;
            rows.put("boundary." + i + " (" + inlet.on() + ")", haltHeight(inlet, closure, gas, weight));
        }
        return rows.isEmpty() ? Map.of("none", "there is no inlet") : rows;
    }

    private static String haltHeight(Boundary inlet, Closure closure, double gas, double weight) {
        boolean rate = inlet.control().isRate();
        if (rate && Double.isInfinite(inlet.maxPressure())) return "none, as the rate is given";
        boolean level = inlet.control() == Boundary.Control.LEVEL;
        double most = rate ? inlet.maxPressure() : inlet.value().max();
        double head = (level ? most : most / weight) - gas / weight;
        String height = show(head - closure.stopPressure() / weight, "m above the " + (level ? "origin" : "inlet"))
                + (rate ? " at max_pressure" : "")
                + (gas == 0 ? "" : " under the vacuum");
        if (closure.creeps()) {
            return height + ", from where it creeps towards " + show(head - closure.restPressure() / weight, "m");
        }
        return height + (closure.pins() ? ", where it pins" : ", approached but never reached");
    }

    /** The pressure of the deepest vacuum port [Pa]. */
    private static OptionalDouble vacuum(Case setup) {
        return setup.boundaries().stream()
                .filter(port -> port.type() == Boundary.Type.VACUUM)
                .mapToDouble(port -> port.value().min())
                .min();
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
