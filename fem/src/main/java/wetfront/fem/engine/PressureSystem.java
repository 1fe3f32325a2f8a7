package wetfront.fem.engine;

import org.ejml.data.DMatrixSparseCSC;

/** A symmetric positive definite system A x = b for the change in head. */
public record PressureSystem(DMatrixSparseCSC matrix, double[] rhs) {
    /** The last Newton step of the main problem at t = 0, taken from zero head: a real system to time solvers on. */
    public static PressureSystem atStart(Model model) {
        State state = Start.of(model);
        Start.openInlets(state);
        Start.fitMesh(state, new Profile());
        Flow flow = state.solve(new Profile());
        return flow.scene.linearised(flow.speeds);
    }
}
