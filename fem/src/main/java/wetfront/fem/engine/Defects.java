package wetfront.fem.engine;

import org.jspecify.annotations.Nullable;
import wetfront.mesh.front.Interior;

/** The {@link Defect} of each pressure problem at the start of a step. It serves all stages of that step. */
final class Defects {
    final Defect pressure;

    private final Terrain terrain;
    private final Fields fields;
    private final Interior interior;
    private @Nullable Defect stagnation;

    Defects(Terrain terrain, Interior interior, Fields fields) {
        this.terrain = terrain;
        this.fields = fields;
        this.interior = interior;
        pressure = Defect.of(terrain, interior, fields.head());
    }

    /** Found when it is first asked for, as p̄ often needs no solve. */
    Defect stagnation() {
        if (stagnation == null) stagnation = Defect.of(terrain, interior, fields.stagnation());
        return stagnation;
    }
}
