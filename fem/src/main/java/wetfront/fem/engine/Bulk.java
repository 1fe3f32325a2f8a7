package wetfront.fem.engine;

import wetfront.fem.engine.Profile.Phase;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.Cut;
import wetfront.mesh.front.Interior;

/** The discrete Darcy problem on one wet mesh, before any condition is set. */
record Bulk(Cut cut, Stiffness stiffness, Defects defects) {
    /** At the start of a step, where the fields hold the last solution. */
    static Bulk of(Terrain terrain, Cut cut, Fields fields, Profile profile) {
        profile.enter(Phase.ASSEMBLY);
        return Parallel.both(
                () -> Stiffness.of(terrain, cut),
                () -> new Defects(terrain, Interior.of(cut), fields),
                (stiffness, defects) -> new Bulk(cut, stiffness, defects));
    }

    /** For a front that has moved on within the step. */
    Bulk advancedTo(Terrain terrain, double[] level, Profile profile) {
        Cut next = terrain.cut(level, profile);
        profile.enter(Phase.ASSEMBLY);
        return new Bulk(next, Stiffness.of(terrain, next), defects);
    }
}
