package wetfront.fem.assembly;

import java.util.function.Supplier;
import wetfront.fem.model.Coefficients;
import wetfront.fem.model.NodalFields;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.Interior;

/** The {@link Defect} of each pressure problem at the start of a step. It serves all stages of that step. */
public final class DeferredCorrection {
    private final Supplier<Defect[]> defects;

    private DeferredCorrection(Supplier<Defect[]> defects) {
        this.defects = defects;
    }

    /** Starts to find them for the last solution, which the fields hold. */
    public static DeferredCorrection of(Coefficients coefficients, Interior interior, NodalFields fields) {
        double[] head = fields.head(), stagnation = fields.stagnation();
        return new DeferredCorrection(Parallel.meanwhile(() -> isLevel(interior, stagnation)
                ? new Defect[] {Defect.of(coefficients, interior, head)[0], Defect.none(head.length)}
                : Defect.of(coefficients, interior, head, stagnation)));
    }

    /** As p̄ is wherever it needs no solve. */
    private static boolean isLevel(Interior interior, double[] head) {
        double level = Double.NaN;
        for (int node = 0; node < head.length; node++) {
            if (!interior.surrounds()[node]) continue;
            if (!Double.isNaN(level) && head[node] != level) return false;
            level = head[node];
        }
        return true;
    }

    public Defect pressure() {
        return defects.get()[0];
    }

    public Defect stagnation() {
        return defects.get()[1];
    }
}
