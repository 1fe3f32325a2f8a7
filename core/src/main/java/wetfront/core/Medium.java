package wetfront.core;

import org.jspecify.annotations.Nullable;

/**
 * A porous material.
 *
 * @param permeability K
 * @param porosity φ, in (0, 1]
 * @param pores the pore-scale description, or null for no capillarity
 * @param thickness of a sheet or shell [m]
 * @param evaporation liquid lost per wet bulk volume [1/s]
 * @param disorder random fields; their means must be the values given by the other components
 */
public record Medium(
        Permeability permeability,
        double porosity,
        @Nullable Pores pores,
        double thickness,
        double evaporation,
        Disorder disorder) {
    public Medium {
        Require.that(porosity > 0 && porosity <= 1, "porosity must be in (0, 1]", porosity);
        Require.positive("thickness", thickness);
        Require.nonNegative("evaporation", evaporation);
        requireMean("permeability", disorder.permeability(), permeability.mean());
        requireMean("pore_radius", disorder.poreRadius(), pores == null ? 0 : pores.radius());
        if (disorder.thresholdAngle() != null) {
            if (pores == null || pores.thresholds().size() != 1) {
                throw new IllegalArgumentException(
                        "threshold_angle can be a random field only with pore_radius and one kind of threshold");
            }
            requireMean(
                    "threshold_angle",
                    disorder.thresholdAngle(),
                    pores.thresholds().get(0).angle());
        }
    }

    private static void requireMean(String key, @Nullable RandomField field, double value) {
        if (field == null) return;
        Require.that(
                Math.abs(field.mean() - value) <= 1e-9 * field.mean(),
                key + " must equal the mean of its random field, " + Require.plain(field.mean()),
                value);
    }

    /** A uniform isotropic medium of this permeability [m²], with porosity 1, thickness 1 m and no capillarity. */
    public static Medium of(double permeability) {
        return new Medium(Permeability.isotropic(permeability), 1, null, 1, 0, Disorder.NONE);
    }

    public Medium withPermeability(Permeability permeability) {
        return new Medium(permeability, porosity, pores, thickness, evaporation, disorder);
    }

    public Medium withPorosity(double porosity) {
        return new Medium(permeability, porosity, pores, thickness, evaporation, disorder);
    }

    public Medium withPores(@Nullable Pores pores) {
        return new Medium(permeability, porosity, pores, thickness, evaporation, disorder);
    }

    public Medium withThickness(double thickness) {
        return new Medium(permeability, porosity, pores, thickness, evaporation, disorder);
    }

    public Medium withEvaporation(double evaporation) {
        return new Medium(permeability, porosity, pores, thickness, evaporation, disorder);
    }

    public Medium withDisorder(Disorder disorder) {
        return new Medium(permeability, porosity, pores, thickness, evaporation, disorder);
    }

    /** The local permeability over the mean one. */
    public double permeabilityFactorAt(double x, double y, double z) {
        RandomField field = disorder.permeability();
        return field == null ? 1 : field.logNormalAt(x, y, z) / field.mean();
    }

    /** The local a [m], or 0 with no capillarity. */
    public double poreRadiusAt(double x, double y, double z) {
        RandomField field = disorder.poreRadius();
        if (field != null) return field.logNormalAt(x, y, z);
        return pores == null ? 0 : pores.radius();
    }

    /** The local θ* [degrees]: the highest if there are several kinds, and 0 if there is none. */
    public double thresholdAngleAt(double x, double y, double z) {
        RandomField field = disorder.thresholdAngle();
        if (field != null) return field.boundedAt(x, y, z);
        return pores == null ? 0 : pores.thresholdAngle();
    }
}
