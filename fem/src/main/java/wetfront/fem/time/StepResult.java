package wetfront.fem.time;

import java.util.List;

/**
 * What a step leaves.
 *
 * @param state whose mesh and dry regions are still those of the start
 * @param step its length [s]
 * @param curvatures of the head where the front closed in on each of those regions [Pa/m²]
 */
public record StepResult(State state, double step, double[] curvatures, List<String> warnings) {}
