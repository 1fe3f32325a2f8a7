package wetfront.fem.model;

import java.util.List;
import wetfront.core.Closure;
import wetfront.core.Fluid;
import wetfront.core.Medium;

/**
 * A medium with the case's liquid in it.
 *
 * @param resistance μφ/K, the gradient of head that drives a front at unit speed [Pa s/m²]
 */
public record Material(Medium medium, Closure closure, double resistance) {
    public static Material of(Fluid fluid, Medium medium) {
        double resistance =
                fluid.viscosity() * medium.porosity() / medium.permeability().mean();
        return new Material(medium, Closure.of(fluid, medium), resistance);
    }

    /** The stagnation pressure that a front needs to move in it, at the means of any random fields [Pa]. */
    public double stop() {
        return closure.stopPressure();
    }

    /** Whether some of these are harder to enter than others. */
    static boolean differInEntry(List<Material> materials) {
        return materials.stream()
                .anyMatch(material -> material.stop() != materials.get(0).stop());
    }

    public boolean hasRandomPores() {
        return medium.disorder().poreRadius() != null || medium.disorder().thresholdAngle() != null;
    }

    /** Whether p̄ decides where a front stops in it: at a threshold, or where evaporation takes all that comes. */
    public boolean needsStagnation() {
        return closure.pins() || medium.disorder().thresholdAngle() != null || medium.evaporation() > 0;
    }
}
