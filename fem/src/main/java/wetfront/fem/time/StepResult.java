package wetfront.fem.time;

import java.util.List;
import org.jspecify.annotations.Nullable;
import wetfront.fem.pressure.PressureField;

/**
 * What a step leaves.
 *
 * @param state whose mesh, dry regions and solutes are still those of the start
 * @param flow a solution within it, which says how its volumes are spread over the boundaries. It is large, and null unless solutes need it
 * @param step its length [s]
 * @param curvatures of the head where the front closed in on each of those regions [Pa/m²]
 */
public record StepResult(
        State state, @Nullable PressureField flow, double step, double[] curvatures, List<String> warnings) {}
