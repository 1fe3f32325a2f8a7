package wetfront.fem.pressure;

import java.util.Arrays;
import wetfront.fem.assembly.WetSystem;
import wetfront.fem.model.MaterialMesh;
import wetfront.fem.model.MeshedCase;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.CornerFit;
import wetfront.mesh.front.Cut;

/**
 * The wet mesh at one position of the front and one time, with all the conditions of both pressure problems.
 *
 * @param gasPressures ahead of each front node, above the ambient pressure [Pa]
 * @param solver shared by both problems, so that they can share its set-up
 */
public record WetProblem(
        WetSystem system,
        BoundaryConditions conditions,
        WetBodies bodies,
        FrontNodes front,
        CornerFit fit,
        double[] gasPressures,
        NewtonSolver solver) {
    /**
     * Sets the conditions on a wet mesh.
     *
     * @param open whether each boundary is an open inlet
     * @param gas the gas pressure at each dry node of the background [Pa]
     */
    public static WetProblem of(WetSystem system, boolean[] open, double[] gas) {
        Cut cut = system.cut();
        BoundaryConditions conditions = BoundaryConditions.of(system.coefficients(), cut, open);
        double[] gasPressures = new double[cut.front().size()];
        Arrays.setAll(gasPressures, k -> gas[cut.front().dryEnd(k)]);
        MeshedCase model = system.coefficients().domain().model;
        return Parallel.both(
                () -> WetBodies.of(system, conditions),
                () -> FrontNodes.of(system.coefficients(), cut),
                (bodies, front) -> new WetProblem(
                        system,
                        conditions,
                        bodies,
                        front,
                        new CornerFit(cut),
                        gasPressures,
                        new NewtonSolver(model, system.stiffness(), conditions, bodies)));
    }

    public MaterialMesh domain() {
        return system.coefficients().domain();
    }

    public Cut cut() {
        return system.cut();
    }

    /** The head at which a front node has the pressure of the gas ahead of it [Pa]. */
    public double datum(int k) {
        return gasPressures[k]
                - domain().model.hydrostatic(cut().points(), cut().front().nodes()[k]);
    }

    public boolean isFed(int k) {
        return bodies.feedAt(cut().front().nodes()[k]) != WetBodies.Feed.NONE;
    }

    /** Frees much of its memory. It can still be solved again. */
    public void releaseSolver() {
        solver.releaseSolver();
    }
}
