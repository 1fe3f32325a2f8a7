package wetfront.core;

/**
 * The invading liquid.
 *
 * @param viscosity μ at t = 0 [Pa s]
 * @param density ρ [kg/m³], or 0 if not given; needed only with gravity
 * @param surfaceTension σ [N/m], or 0 if not given; needed only with capillarity
 * @param viscosityInTime μ at any time, the same everywhere, as for a resin that cures [Pa s]
 */
public record Fluid(double viscosity, double density, double surfaceTension, Schedule viscosityInTime) {
    public Fluid {
        Require.positive("viscosity", viscosityInTime.min());
        Require.that(
                viscosity == viscosityInTime.at(0), "viscosity must be the first value of its schedule", viscosity);
        Require.nonNegative("density", density);
        Require.nonNegative("surface_tension", surfaceTension);
    }

    /** A liquid whose viscosity stays the same. */
    public Fluid(double viscosity, double density, double surfaceTension) {
        this(viscosity, density, surfaceTension, steady(viscosity));
    }

    private static Schedule steady(double viscosity) {
        Require.positive("viscosity", viscosity);
        return Schedule.constant(viscosity);
    }

    public Fluid withViscosity(Schedule inTime) {
        return new Fluid(inTime.at(0), density, surfaceTension, inTime);
    }

    /** The liquid as it is at one time. */
    public Fluid at(double time) {
        return new Fluid(viscosityInTime.at(time), density, surfaceTension);
    }

    /** μ at a time over μ at t = 0. */
    public double relativeViscosity(double time) {
        return viscosityInTime.at(time) / viscosity;
    }
}
