package wetfront.core;

/**
 * The invading liquid.
 *
 * @param viscosity μ [Pa s]
 * @param density ρ [kg/m³], or 0 if not given; needed only with gravity
 * @param surfaceTension σ [N/m], or 0 if not given; needed only with capillarity
 */
public record Fluid(double viscosity, double density, double surfaceTension) {
    public Fluid {
        Require.positive("viscosity", viscosity);
        Require.nonNegative("density", density);
        Require.nonNegative("surface_tension", surfaceTension);
    }
}
