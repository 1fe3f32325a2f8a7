package wetfront.fem.assembly;

import org.jspecify.annotations.Nullable;
import wetfront.fem.model.Coefficients;
import wetfront.fem.model.NodalFields;
import wetfront.mesh.front.Cut;
import wetfront.mesh.front.Interior;

/**
 * The discrete Darcy problem on one wet mesh, before any condition is set.
 *
 * @param interior the cells that were wet throughout at the start of the step
 */
public record WetSystem(
        Coefficients coefficients, Cut cut, Interior interior, Stiffness stiffness, DeferredCorrection correction) {
    /**
     * Remeshes and assembles at the start of a step, where the fields hold the last solution.
     *
     * @param earlier that of the step before, if it is at hand
     */
    public static WetSystem assemble(Coefficients coefficients, NodalFields fields, @Nullable WetSystem earlier) {
        Interior interior = Interior.of(coefficients.domain().mesh, fields.levelSet());
        DeferredCorrection correction = DeferredCorrection.of(coefficients, interior, fields);
        Cut cut = coefficients.domain().cut(fields.levelSet());
        return new WetSystem(coefficients, cut, interior, Assembly.of(coefficients, cut, earlier), correction);
    }

    /** For a front that has moved on within the step. */
    public WetSystem advancedTo(double[] levelSet, double time) {
        Coefficients later = coefficients.atEndOfStep(time);
        Cut next = later.domain().cut(levelSet);
        return new WetSystem(later, next, interior, Assembly.of(later, next, this), correction);
    }
}
