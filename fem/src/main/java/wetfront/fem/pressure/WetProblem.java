package wetfront.fem.pressure;

import wetfront.fem.assembly.Stiffness;
import wetfront.fem.assembly.WetSystem;
import wetfront.fem.model.MaterialMesh;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.CornerFit;
import wetfront.mesh.front.Cut;
import wetfront.mesh.front.DisjointSets;

/**
 * The wet mesh at one position of the front and one time, with all the conditions of both pressure problems.
 *
 * @param pieces the connected piece of front at each corner of a crossed cell
 * @param solver shared by both problems, so that they can share its set-up
 */
public record WetProblem(
        WetSystem system,
        BoundaryConditions conditions,
        WetBodies bodies,
        FrontNodes front,
        CornerFit fit,
        DisjointSets.Labels pieces,
        Gas gas,
        NewtonSolver solver) {
    /**
     * Sets the conditions on a wet mesh.
     *
     * @param open whether each boundary is open
     */
    public static WetProblem of(WetSystem system, boolean[] open, Gas gas) {
        Cut cut = system.cut();
        BoundaryConditions conditions = BoundaryConditions.of(system.coefficients(), cut, open);

        record Parts(WetBodies bodies, DisjointSets.Labels pieces, CornerFit fit) {}
        return Parallel.both(
                () -> new Parts(WetBodies.of(system, conditions), cut.pieces(), new CornerFit(cut)),
                () -> FrontNodes.of(system.coefficients(), cut, FrontFacets.of(system.coefficients(), cut)),
                (parts, front) -> new WetProblem(
                        system,
                        conditions,
                        parts.bodies(),
                        front,
                        parts.fit(),
                        parts.pieces(),
                        gas,
                        solver(system, conditions, parts.bodies(), front, parts.pieces())));
    }

    private static NewtonSolver solver(
            WetSystem system,
            BoundaryConditions conditions,
            WetBodies bodies,
            FrontNodes front,
            DisjointSets.Labels pieces) {
        Stiffness stiffness = system.stiffness();
        return new NewtonSolver(
                front.domain.model, stiffness, conditions, bodies, new FlowScales(stiffness, bodies, front, pieces));
    }

    /** A solver with no history, whose use leaves no trace. */
    NewtonSolver freshSolver() {
        return solver(system, conditions, bodies, front, pieces);
    }

    public MaterialMesh domain() {
        return system.coefficients().domain();
    }

    public Cut cut() {
        return system.cut();
    }

    /** The head at which a front node has the pressure of the gas ahead of it [Pa]. */
    public double datum(int k) {
        return gas.pressureAt(front.crossings.dryEnd(k))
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
