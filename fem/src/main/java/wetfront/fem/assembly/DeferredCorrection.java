package wetfront.fem.assembly;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import wetfront.fem.model.Coefficients;
import wetfront.fem.model.NodalFields;
import wetfront.mesh.front.Interior;

/** The {@link Defect} of each pressure problem at the start of a step. It serves all stages of that step. */
public final class DeferredCorrection {
    private final Defect pressure;
    private final Supplier<Defect> findStagnation;
    private @Nullable Defect stagnation;

    private DeferredCorrection(Defect pressure, Supplier<Defect> findStagnation) {
        this.pressure = pressure;
        this.findStagnation = findStagnation;
    }

    /** For the last solution, which the fields hold. */
    public static DeferredCorrection of(Coefficients coefficients, Interior interior, NodalFields fields) {
        return new DeferredCorrection(
                Defect.of(coefficients, interior, fields.head()),
                () -> Defect.of(coefficients, interior, fields.stagnation()));
    }

    public Defect pressure() {
        return pressure;
    }

    /** Found when it is first asked for, as p̄ often needs no solve. */
    public Defect stagnation() {
        if (stagnation == null) stagnation = findStagnation.get();
        return stagnation;
    }
}
