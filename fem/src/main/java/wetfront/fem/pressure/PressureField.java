package wetfront.fem.pressure;

import java.util.Arrays;
import wetfront.fem.model.NodalFields;
import wetfront.mesh.front.Indices;

/**
 * The pressure p, which solves the main problem, and the flows that go with it.
 *
 * @param head on the wet mesh [Pa]
 * @param speeds each front node's consistent flux over its pore area [m/s]
 * @param inflows into the wet region through each boundary [m³/s]
 */
public record PressureField(
        StagnationField stagnation, double[] head, double[] speeds, boolean[] moving, double[] inflows) {
    /** Solves the main problem with the closure as it is at one instant, starting from the guess. */
    public static PressureField solve(StagnationField stagnation, NodalFields guess) {
        return solve(
                stagnation,
                guess.head(),
                guess.speed(),
                ImplicitTerms.none(stagnation.problem().front().size()));
    }

    /** The same for a stage of an implicit step. */
    public static PressureField solve(
            StagnationField stagnation, double[] guessedHead, double[] guessedSpeeds, ImplicitTerms implicit) {
        WetProblem problem = stagnation.problem();
        double[] head = problem.cut().restrict(guessedHead);
        FrontCondition front = condition(stagnation, implicit, guessedSpeeds);
        double[] inflows = problem.solver()
                .main(head, front, problem.system().correction().pressure().on(problem.cut()));
        return new PressureField(stagnation, head, front.speeds, front.moving, inflows);
    }

    private static FrontCondition condition(
            StagnationField stagnation, ImplicitTerms implicit, double[] guessedSpeeds) {
        WetProblem problem = stagnation.problem();
        FrontCondition front = new FrontCondition(
                problem.front(),
                problem.bodies(),
                problem.fit(),
                stagnation.atFront(),
                stagnation.standing(),
                implicit);
        front.prepare(problem::datum, guessedSpeeds);
        return front;
    }

    /** The Newton step about these speeds of the background, taken from zero head: a real system to time solvers on. */
    public PressureSystem linearised(double[] guessedSpeeds) {
        return problem().solver().linearised(condition(stagnation, ImplicitTerms.none(speeds.length), guessedSpeeds));
    }

    public WetProblem problem() {
        return stagnation.problem();
    }

    /** What an inlet at a given rate turns away at its limit of pressure [m³/s]; 0 for any other boundary. */
    public double refused(int boundary) {
        return problem().domain().model.boundary(boundary).control().isRate()
                ? problem().bodies().rates()[boundary] - inflows[boundary]
                : 0;
    }

    /** How far the pressure of an inlet is below its limit, where it comes nearest [Pa]; infinite if it is shut. */
    public double headroom(int boundary) {
        BoundaryConditions conditions = problem().conditions();
        return Arrays.stream(conditions.limited)
                .filter(node -> conditions.ports[node] == boundary)
                .mapToDouble(node -> conditions.heads[node] - head[node])
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** [m³/s] */
    public double evaporation() {
        double lost = 0;
        for (double sink : problem().bodies().sinks()) lost += sink;
        return lost;
    }

    /** Through the front [m³/s]. */
    public double frontFlow() {
        double through = 0;
        double[] areas = problem().front().poreAreas;
        for (int k = 0; k < speeds.length; k++) through += areas[k] * speeds[k];
        return through;
    }

    public double netInflow() {
        return Arrays.stream(inflows).sum();
    }

    public boolean isStill() {
        return Indices.count(moving) == 0;
    }
}
