package wetfront.fem;

import org.jspecify.annotations.Nullable;
import wetfront.core.Medium;
import wetfront.mesh.Shape;

/**
 * A ply that is stacked on a 2D domain or a shell. It lies on those before it, and on the domain where there are none.
 *
 * @param medium its material, whose thickness is that of the ply. On a shell, k₃ is along the normal
 * @param shape the part of the domain that it covers, or null for all of it
 */
public record Layer(Medium medium, @Nullable Shape shape) {
    /** A ply of this thickness [m] that covers the whole domain. */
    public static Layer of(Medium medium, double thickness) {
        return new Layer(medium.withThickness(thickness), null);
    }

    public Layer onlyWithin(Shape covered) {
        return new Layer(medium, covered);
    }
}
