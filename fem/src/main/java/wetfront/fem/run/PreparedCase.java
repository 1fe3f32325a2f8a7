package wetfront.fem.run;

import java.util.List;
import java.util.stream.Stream;
import wetfront.fem.Case;
import wetfront.fem.Checkpoint;
import wetfront.fem.Observer;
import wetfront.fem.Preview;
import wetfront.fem.Summary;
import wetfront.fem.front.FrontSpeed;
import wetfront.fem.meshing.CaseMesher;
import wetfront.fem.meshing.UnreachedParts;
import wetfront.fem.model.MeshedCase;
import wetfront.fem.model.PortChecks;
import wetfront.fem.pressure.PressureSystem;

/** A 2D or 3D case that is ready to run, any number of times. */
public record PreparedCase(MeshedCase model, Preview preview) {
    /** Checks and meshes the case, and refuses it if it surely cannot fit in the heap. */
    public static PreparedCase of(Case setup) {
        MeshedCase model = CaseMesher.mesh(setup);
        Preview preview = MemoryEstimate.of(model);
        InitialState.check(model);
        return new PreparedCase(model, preview);
    }

    /** What is valid, but may not be meant or may not fit. */
    public List<String> warnings() {
        return Stream.of(
                        PortChecks.warnings(model.setup),
                        UnreachedParts.warnings(model),
                        MemoryEstimate.warnings(preview))
                .flatMap(List::stream)
                .toList();
    }

    public Summary run(Observer observer) {
        List<String> warnings = warnings();
        warnings.forEach(observer::warning);
        return new TimeLoop(InitialState.dry(model), observer, warnings).start();
    }

    public Summary resume(Checkpoint checkpoint, Observer observer) {
        return new TimeLoop(Checkpoints.load(model, checkpoint), observer, checkpoint.warnings()).resume();
    }

    /** The last Newton step of the main problem at t = 0, taken from zero head: a real system to time solvers on. */
    public PressureSystem firstSystem() {
        FrontSpeed speed = InitialState.solve(InitialState.fitMesh(InitialState.openInlets(InitialState.dry(model))));
        return speed.pressure().linearised(speed.values());
    }
}
