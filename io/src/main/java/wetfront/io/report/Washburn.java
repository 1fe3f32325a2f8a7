package wetfront.io.report;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import wetfront.core.Medium;
import wetfront.core.Pores;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.io.results.Table;
import wetfront.mesh.Box;

/**
 * Washburn's law for a flat front that leaves one side of a uniform box: dh/dt = M (Δp − Gh) / h, with the contact angle
 * at its static value and no threshold.
 *
 * @param axis along which the front moves
 * @param forward whether it moves towards greater coordinates
 * @param inlet the coordinate that it starts from [m]
 * @param length of the box along that axis [m]
 * @param mobility M = K / (φμ) [m²/(Pa s)]
 * @param drive Δp, inlet plus capillary pressure [Pa]
 * @param weight G, the rise in hydrostatic head per distance travelled [Pa/m]
 */
record Washburn(int axis, boolean forward, double inlet, double length, double mobility, double drive, double weight) {
    /** The law for a case, or null where it does not apply. */
    static @Nullable Washburn of(Case setup) {
        if (!(setup.domain().geometry() instanceof Box box) || !isPlain(setup)) return null;
        Boundary[] inlets = setup.boundaries().stream()
                .filter(b -> b.type() == Boundary.Type.INLET)
                .toArray(Boundary[]::new);
        if (inlets.length != 1 || !isSteadySide(inlets[0])) return null;
        int axis = inlets[0].on().charAt(0) - 'x';
        boolean forward = inlets[0].on().endsWith("min");
        double[] gravity = Arrays.copyOf(setup.domain().gravity(), 3);
        for (int other = 0; other < 3; other++) {
            if (other != axis && gravity[other] != 0) return null;
        }
        if (setup.domain().axisymmetric() && axis == 0) return null;
        double inlet = forward ? box.lower()[axis] : box.upper()[axis];
        double rhoG = setup.fluid().density() * gravity[axis];
        double value = inlets[0].value().at(0);
        double drive = inlets[0].control() == Boundary.Control.LEVEL ? Math.abs(rhoG) * value + rhoG * inlet : value;
        Medium medium = setup.medium();
        Pores pores = medium.pores();
        if (pores != null) {
            drive +=
                    2 * setup.fluid().surfaceTension() * Math.cos(Math.toRadians(pores.staticAngle())) / pores.radius();
        }
        double mobility = medium.permeability().mean()
                / (medium.porosity() * setup.fluid().viscosity());
        return drive > 0
                ? new Washburn(axis, forward, inlet, box.side(axis), mobility, drive, forward ? -rhoG : rhoG)
                : null;
    }

    private static boolean isPlain(Case setup) {
        Medium medium = setup.medium();
        return setup.domain().holes().isEmpty()
                && setup.regions().isEmpty()
                && setup.layers().isEmpty()
                && medium.fields().isEmpty()
                && setup.fluid().viscosityInTime().constantAfter(0)
                && setup.boundaries().stream().noneMatch(Washburn::isVacuumOrTriggered)
                && setup.initial() == null
                && setup.gasPressure() == 0
                && medium.permeability().isotropic()
                && medium.evaporation() == 0
                && medium.disorder().isNone();
    }

    private static boolean isVacuumOrTriggered(Boundary port) {
        return port.type() == Boundary.Type.VACUUM || port.opensOn() != null || port.closesOn() != null;
    }

    private static boolean isSteadySide(Boundary inlet) {
        return inlet.on().matches("[xyz](min|max)")
                && inlet.within() == null
                && !inlet.control().isRate()
                && inlet.value().constantAfter(0)
                && inlet.opens() == 0
                && inlet.closes() == Double.POSITIVE_INFINITY
                && inlet.volume() == Double.POSITIVE_INFINITY;
    }

    /** How far the simulated front is from the inlet in each row [m]. */
    double[] simulated(Table history) {
        double[] extent = history.column((char) ('x' + axis) + (forward ? "_max" : "_min"));
        return Arrays.stream(extent).map(x -> Math.abs(x - inlet)).toArray();
    }

    /** The distance h at a time [m], no further than the end of the box. */
    double distance(double time) {
        double low = 0;
        double high = weight > 0 ? Math.min(length, drive / weight) : length;
        for (int halving = 0; halving < 50; halving++) {
            double middle = (low + high) / 2;
            if (timeAt(middle) < time) low = middle;
            else high = middle;
        }
        return low;
    }

    /** t = h² / (M Δp) · (−s − ln(1 − s)) / s², with s = Gh / Δp. */
    private double timeAt(double h) {
        double s = weight * h / drive;
        double shape = Math.abs(s) < 1e-4 ? 0.5 + s / 3 + s * s / 4 : (-s - Math.log1p(-s)) / (s * s);
        return h * h / (mobility * drive) * shape;
    }
}
