package wetfront.fem.engine;

import org.jspecify.annotations.Nullable;
import wetfront.fem.engine.Profile.Phase;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.Cut;
import wetfront.mesh.front.Interior;

/**
 * The discrete Darcy problem on one wet mesh, before any condition is set.
 *
 * @param interior the cells that were wet throughout at the start of the step
 */
record Bulk(Cut cut, Interior interior, Stiffness stiffness, Defects defects) {
    /**
     * At the start of a step, where the fields hold the last solution.
     *
     * @param earlier that of the step before, if it had the same background
     */
    static Bulk of(Terrain terrain, Cut cut, Fields fields, @Nullable Bulk earlier, Profile profile) {
        profile.enter(Phase.ASSEMBLY);
        Interior interior = Interior.of(cut);
        return Parallel.both(
                () -> Assembly.of(terrain, cut, earlier),
                () -> new Defects(terrain, interior, fields),
                (stiffness, defects) -> new Bulk(cut, interior, stiffness, defects));
    }

    /** For a front that has moved on within the step. */
    Bulk advancedTo(Terrain terrain, double[] level, Profile profile) {
        Cut next = terrain.cut(level, profile);
        profile.enter(Phase.ASSEMBLY);
        return new Bulk(next, interior, Assembly.of(terrain, next, this), defects);
    }
}
