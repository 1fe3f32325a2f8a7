package wetfront.core;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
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
 * @param fields properties that are given from place to place. Each overrides its value in the other components
 */
public record Medium(
        Permeability permeability,
        double porosity,
        @Nullable Pores pores,
        double thickness,
        double evaporation,
        Disorder disorder,
        Map<Property, Field> fields) {
    public Medium {
        fields = Map.copyOf(fields);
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
        Require.that(
                !fields.containsKey(Property.PERMEABILITY)
                        || (permeability.isotropic() && disorder.permeability() == null),
                "permeability can be a field only in place of one plain value");
        Require.that(
                !fields.containsKey(Property.PORE_RADIUS) || (pores != null && disorder.poreRadius() == null),
                "pore_radius can be a field only in place of a plain value");
        Require.that(
                !fields.containsKey(Property.THRESHOLD_ANGLE)
                        || (pores != null && pores.thresholds().size() == 1 && disorder.thresholdAngle() == null),
                "threshold_angle can be a field only with pore_radius and one kind of threshold");
    }

    /** A medium with no property that is given from place to place. */
    public Medium(
            Permeability permeability,
            double porosity,
            @Nullable Pores pores,
            double thickness,
            double evaporation,
            Disorder disorder) {
        this(permeability, porosity, pores, thickness, evaporation, disorder, Map.of());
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
        return new Medium(permeability, porosity, pores, thickness, evaporation, disorder, fields);
    }

    public Medium withPorosity(double porosity) {
        return new Medium(permeability, porosity, pores, thickness, evaporation, disorder, fields);
    }

    public Medium withPores(@Nullable Pores pores) {
        return new Medium(permeability, porosity, pores, thickness, evaporation, disorder, fields);
    }

    public Medium withThickness(double thickness) {
        return new Medium(permeability, porosity, pores, thickness, evaporation, disorder, fields);
    }

    public Medium withEvaporation(double evaporation) {
        return new Medium(permeability, porosity, pores, thickness, evaporation, disorder, fields);
    }

    public Medium withDisorder(Disorder disorder) {
        return new Medium(permeability, porosity, pores, thickness, evaporation, disorder, fields);
    }

    /** The same with no thickness, which a part of a solid does not have. */
    public Medium inSolid() {
        Map<Property, Field> others = new HashMap<>(fields);
        others.remove(Property.THICKNESS);
        return new Medium(permeability, porosity, pores, 1, evaporation, disorder, others);
    }

    public Medium withField(Property property, Field field) {
        Map<Property, Field> all = new HashMap<>(fields);
        all.put(property, field);
        return new Medium(permeability, porosity, pores, thickness, evaporation, disorder, all);
    }

    /** With the permeability at which a level strip wets so far [m] in that time [s], under the static law and at the liquid's first viscosity. */
    public Medium withWicking(Fluid fluid, double distance, double time) {
        Require.positive("wicking.distance", distance);
        Require.positive("wicking.time", time);
        return absorbing("wicking", fluid, porosity * distance / Math.sqrt(time));
    }

    /** Likewise, from the volume that a unit area absorbs over √t [m/√s]. */
    public Medium withSorptivity(Fluid fluid, double sorptivity) {
        Require.positive("sorptivity", sorptivity);
        return absorbing("sorptivity", fluid, sorptivity);
    }

    /** Washburn's law gives S² = 2φK p/μ, with the suction p. */
    private Medium absorbing(String key, Fluid fluid, double sorptivity) {
        if (pores == null || pores.staticAngle() >= 90 || fluid.surfaceTension() == 0) {
            throw new IllegalArgumentException(
                    key + " needs surface_tension, a pore_radius and a static_angle below 90°, which give the suction");
        }
        Require.that(
                !fields.containsKey(Property.POROSITY) && !fields.containsKey(Property.PORE_RADIUS),
                key + " needs one porosity and one pore_radius, and not a field of them");
        double suction = 2 * fluid.surfaceTension() * Math.cos(Math.toRadians(pores.staticAngle())) / pores.radius();
        return withPermeability(
                Permeability.isotropic(sorptivity * sorptivity * fluid.viscosity() / (2 * porosity * suction)));
    }

    /** Internal: with a typical value in place of each that a field overrides, to take scales from. */
    public Medium withTypical(ToDoubleFunction<Property> typical) {
        Map<Property, Double> values = new HashMap<>();
        fields.keySet().forEach(property -> values.put(property, typical.applyAsDouble(property)));
        Double k = values.get(Property.PERMEABILITY), angle = values.get(Property.THRESHOLD_ANGLE);
        Pores local = pores == null
                ? null
                : new Pores(
                        values.getOrDefault(Property.PORE_RADIUS, pores.radius()),
                        pores.staticAngle(),
                        angle == null
                                ? pores.thresholds()
                                : List.of(new Threshold(
                                        angle, pores.thresholds().get(0).fraction())),
                        pores.law(),
                        pores.creep());
        return new Medium(
                k == null ? permeability : Permeability.isotropic(k),
                values.getOrDefault(Property.POROSITY, porosity),
                local,
                values.getOrDefault(Property.THICKNESS, thickness),
                evaporation,
                disorder,
                fields);
    }

    /** Whether the pore radius or the threshold angle differs from place to place. */
    public boolean poresVary() {
        return thresholdVaries() || disorder.poreRadius() != null || fields.containsKey(Property.PORE_RADIUS);
    }

    public boolean thresholdVaries() {
        return disorder.thresholdAngle() != null || fields.containsKey(Property.THRESHOLD_ANGLE);
    }

    public double porosityAt(double x, double y, double z) {
        Field given = fields.get(Property.POROSITY);
        return given == null ? porosity : given.at(x, y, z);
    }

    /** [m] */
    public double thicknessAt(double x, double y, double z) {
        Field given = fields.get(Property.THICKNESS);
        return given == null ? thickness : given.at(x, y, z);
    }

    /** The local permeability over the mean one. */
    public double permeabilityFactorAt(double x, double y, double z) {
        Field given = fields.get(Property.PERMEABILITY);
        if (given != null) return given.at(x, y, z) / permeability.mean();
        RandomField field = disorder.permeability();
        return field == null ? 1 : field.logNormalAt(x, y, z) / field.mean();
    }

    /** The local a [m], or 0 with no capillarity. */
    public double poreRadiusAt(double x, double y, double z) {
        Field given = fields.get(Property.PORE_RADIUS);
        if (given != null) return given.at(x, y, z);
        RandomField field = disorder.poreRadius();
        if (field != null) return field.logNormalAt(x, y, z);
        return pores == null ? 0 : pores.radius();
    }

    /** The local θ* [degrees]: the highest if there are several kinds, and 0 if there is none. */
    public double thresholdAngleAt(double x, double y, double z) {
        Field given = fields.get(Property.THRESHOLD_ANGLE);
        if (given != null) return given.at(x, y, z);
        RandomField field = disorder.thresholdAngle();
        if (field != null) return field.boundedAt(x, y, z);
        return pores == null ? 0 : pores.thresholdAngle();
    }
}
