package wetfront.cases.verify;

import java.util.Arrays;
import java.util.List;
import wetfront.core.ContactAngleLaw;
import wetfront.core.Fluid;
import wetfront.core.Medium;
import wetfront.core.Pores;
import wetfront.core.Threshold;
import wetfront.fem.Timing;
import wetfront.mesh.Box;

/**
 * A liquid, a medium and a gravity in which to pose the paper's problems, whose lengths are in h₀ = 2σ/(ρga) and times
 * in T₀ = h₀μφ/(ρgK).
 */
record Units(Fluid fluid, double permeability, double porosity, double poreRadius, double gravity) {
    /** h₀ = 1 m and T₀ = 1 s. */
    static final Units SCALED = new Units(new Fluid(1, 1, 0.5), 1, 1, 1, 1);

    /** Water in fine sand: h₀ = 29 cm and T₀ = 20 min. */
    static final Units SAND = new Units(new Fluid(1e-3, 1000, 0.072), 1e-11, 0.4, 5e-5, 9.81);

    /** Oil in a membrane in a centrifuge: h₀ = 17 µm and T₀ = 1.1 ms. */
    static final Units MEMBRANE = new Units(new Fluid(0.02, 900, 0.03), 6e-14, 0.7, 1e-6, 4e6);

    double length() {
        return 2 * fluid.surfaceTension() / (fluid.density() * gravity * poreRadius);
    }

    double time() {
        return length() * fluid.viscosity() * porosity / (fluid.density() * gravity * permeability);
    }

    /** The paper's material: θs = 0, U_cl = 100 h₀/T₀ and a surface density of 0.6. */
    Medium medium(double thresholdAngle, double wettingFraction) {
        ContactAngleLaw law = new ContactAngleLaw.InterfaceFormation(100 * length() / time(), 0.6);
        List<Threshold> thresholds =
                wettingFraction < 1 ? List.of(new Threshold(thresholdAngle, 1 - wettingFraction)) : List.of();
        return Medium.of(permeability).withPorosity(porosity).withPores(new Pores(poreRadius, 0, thresholds, law));
    }

    /** Washburn's material: θd = 0 at any speed. */
    Medium washburn() {
        return Medium.of(permeability)
                .withPorosity(porosity)
                .withPores(new Pores(poreRadius, 0, List.of(), new ContactAngleLaw.Static()));
    }

    /** Gravity against the last of so many axes. */
    double[] down(int axes) {
        double[] down = new double[axes];
        down[axes - 1] = -gravity;
        return down;
    }

    /** A box from the origin, with this width on all axes but the last. */
    Box column(int axes, double width, double height) {
        double[] upper = filled(axes, width * length());
        upper[axes - 1] = height * length();
        return new Box(new double[axes], upper);
    }

    /** A cube about the origin. */
    Box cube(int axes, double halfSide) {
        return new Box(filled(axes, -halfSide * length()), filled(axes, halfSide * length()));
    }

    /** Frames at the times in one column of a table. */
    Timing timing(List<double[]> rows, int column) {
        return Timing.at(rows.stream()
                .mapToDouble(row -> row[column] * time())
                .distinct()
                .toArray());
    }

    /** The name of the side of a box that is at the bottom. */
    static String bottom(int axes) {
        return "xyz".charAt(axes - 1) + "min";
    }

    private static double[] filled(int count, double value) {
        double[] values = new double[count];
        Arrays.fill(values, value);
        return values;
    }
}
