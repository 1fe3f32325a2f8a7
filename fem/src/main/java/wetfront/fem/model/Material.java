package wetfront.fem.model;

import java.util.List;
import wetfront.core.Closure;
import wetfront.core.Field;
import wetfront.core.Fluid;
import wetfront.core.Medium;
import wetfront.core.Property;
import wetfront.fem.Case;
import wetfront.fem.InvalidCaseException;

/**
 * A medium with the case's liquid in it.
 *
 * @param resistance μφ/K, the gradient of head that drives a front at unit speed, at t = 0 [Pa s/m²]
 * @param source the index of its medium among those of the case
 * @param key the table of a case file that gives it
 */
public record Material(Medium medium, Closure closure, double resistance, int source, String key) {
    public static Material of(Case setup, int source, Medium medium) {
        Fluid fluid = setup.fluid();
        double resistance =
                fluid.viscosity() * medium.porosity() / medium.permeability().mean();
        return new Material(medium, Closure.of(fluid, medium), resistance, source, setup.mediumKey(source));
    }

    /** What a field gives at a point, which must be in range; or the plain value if there is no field. */
    double valueAt(Property property, double plain, double[] at) {
        Field field = medium.fields().get(property);
        if (field == null) return plain;
        double value = field.at(at[0], at[1], at[2]);
        if (property.allows(value)) return value;
        throw new InvalidCaseException(key + "." + property.key(), property.complaint(value, at));
    }

    /** The stagnation pressure that a front needs to move in it, at the means of any random fields [Pa]. */
    public double stop() {
        return closure.stopPressure();
    }

    /** Whether some of these are harder to enter than others. */
    public static boolean differInEntry(List<Material> materials) {
        return materials.stream()
                .anyMatch(material -> material.stop() != materials.get(0).stop());
    }

    /** Whether p̄ decides where a front stops in it: at a threshold, or where evaporation takes all that comes. */
    public boolean needsStagnation() {
        return closure.pins() || medium.thresholdVaries() || medium.evaporation() > 0;
    }
}
