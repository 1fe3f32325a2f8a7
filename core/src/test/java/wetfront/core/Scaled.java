package wetfront.core;

import java.util.List;

/** The paper's units: pressure in 2σ/a, length in h₀ and time in T₀. */
final class Scaled {
    static final Fluid FLUID = new Fluid(1, 1, 0.5);
    static final ContactAngleLaw STATIC = new ContactAngleLaw.Static();
    static final ContactAngleLaw FORMING = new ContactAngleLaw.InterfaceFormation(100, 0.6);

    private Scaled() {}

    static Medium medium(double staticAngle, ContactAngleLaw law, Threshold... thresholds) {
        return Medium.of(1).withPores(new Pores(1, staticAngle, List.of(thresholds), law));
    }

    static Closure closure(double staticAngle, ContactAngleLaw law, Threshold... thresholds) {
        return Closure.of(FLUID, medium(staticAngle, law, thresholds));
    }

    static double cos(double degrees) {
        return Math.cos(Math.toRadians(degrees));
    }
}
