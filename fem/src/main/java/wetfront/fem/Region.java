package wetfront.fem;

import org.jspecify.annotations.Nullable;
import wetfront.core.Medium;
import wetfront.mesh.Shape;

/**
 * A part of the domain with a medium of its own, chosen by exactly one of a shape and a group.
 *
 * @param group the name or number of a group of cells in an imported mesh
 */
public record Region(@Nullable Shape shape, @Nullable String group, Medium medium) {
    public Region {
        if ((shape == null) == (group == null)) {
            throw new InvalidCaseException("region", "needs either a shape or a group, and not both");
        }
    }

    public static Region of(Shape shape, Medium medium) {
        return new Region(shape, null, medium);
    }

    public static Region of(String group, Medium medium) {
        return new Region(null, group, medium);
    }
}
