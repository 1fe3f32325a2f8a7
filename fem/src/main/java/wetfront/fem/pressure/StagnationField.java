package wetfront.fem.pressure;

import java.util.Arrays;
import wetfront.core.Closure;
import wetfront.fem.assembly.Defect;
import wetfront.fem.model.Material;
import wetfront.fem.model.NodalFields;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.Cut;

/**
 * The stagnation pressure p̄, which solves the conjugate problem, and the front nodes that it holds still.
 *
 * @param head on the wet mesh [Pa]; left unbounded if it is not solved
 * @param solved false if nothing depends on it and it would have needed a solve
 * @param atFront p̄ at each front node, above the gas pressure there; no more than the stop pressure where it only creeps [Pa]
 * @param cornerHeads at the corners of crossed cells
 * @param gasStiffness at those corners: the rise of the gas pressure for each unit that the level set falls [Pa/m]
 * @param materials at those corners: the material ahead
 * @param maxFall at those corners: how far the level set may fall before the {@link Obstacle} [m]
 * @param standing whether each front node is held still by p̄, or by having no supply
 */
public record StagnationField(
        WetProblem problem,
        double[] head,
        boolean solved,
        double[] atFront,
        CornerHeads cornerHeads,
        double[] gasStiffness,
        int[] materials,
        double[] maxFall,
        boolean[] standing) {
    /** The head where it has no bound. It is finite so that fields of it can be averaged and stored. */
    public static final double UNBOUNDED = NewtonSolver.UNBOUNDED;

    /** Solves the conjugate problem, starting from the guess. */
    public static StagnationField solve(WetProblem problem, NodalFields guess) {
        double[] head = problem.solver().hydrostatic();
        if (head != null) return of(problem, head, true);
        head = problem.cut().restrict(guess.stagnation());
        boolean needed = problem.domain().model.materials.stream().anyMatch(Material::needsStagnation);
        if (needed) {
            problem.solver()
                    .conjugate(head, problem.system().correction().stagnation().on(problem.cut()));
        } else {
            Arrays.fill(head, UNBOUNDED);
        }
        return of(problem, head, needed);
    }

    private static StagnationField of(WetProblem problem, double[] head, boolean solved) {
        FrontNodes front = problem.front();
        Cut cut = problem.cut();
        double[] atFront = new double[front.size()];
        for (int k = 0; k < atFront.length; k++) {
            double own = head[cut.front().nodes()[k]];
            atFront[k] = own < UNBOUNDED ? own - problem.datum(k) : Double.POSITIVE_INFINITY;
        }
        CornerHeads cornerHeads = CornerHeads.of(problem, head);
        int[] materials = front.cornerMaterials();
        double[] gasStiffness = Obstacle.gasStiffness(problem, atFront);
        double[] maxFall = Obstacle.ways(
                problem.domain(), cut.front().corners(), cut.level(), cornerHeads, gasStiffness, materials);
        for (int node : cut.front().corners()) maxFall[node] = Math.max(0, maxFall[node]);
        boolean[] standing = new boolean[front.size()];
        Parallel.forRange(front.size(), (from, to) -> {
            for (int k = from; k < to; k++) {
                Closure closure = front.closures[k];
                boolean stopped = isStopped(problem, k, atFront[k], maxFall),
                        creeps = stopped && closure.creeps() && atFront[k] > closure.restPressure();
                if (creeps) atFront[k] = Math.min(atFront[k], closure.stopPressure());
                standing[k] = !problem.isFed(k) || (stopped && !creeps);
            }
        });
        return new StagnationField(
                problem, head, solved, atFront, cornerHeads, gasStiffness, materials, maxFall, standing);
    }

    /** The second test agrees with the step, so that no flow goes to a node that the step will not move. */
    private static boolean isStopped(WetProblem problem, int k, double stagnation, double[] maxFall) {
        FrontNodes front = problem.front();
        double near = Obstacle.REACHED * front.cellSize(k);
        return stagnation <= front.closures[k].stopPressure() + near * problem.domain().model.weightNorm
                || Math.max(maxFall[front.crossings.wetEnd(k)], maxFall[front.crossings.dryEnd(k)])
                        <= near * front.stretch(k);
    }

    /** How far p̄ is above the stop pressure at a front node [Pa]. */
    public double margin(int k) {
        return atFront[k] - problem.front().closures[k].stopPressure();
    }

    /** Whether a threshold holds a front node, which may still creep. */
    public boolean isPinned(int k) {
        Closure closure = problem.front().closures[k];
        return (standing[k] || atFront[k] <= closure.stopPressure()) && closure.pins() && problem.isFed(k);
    }

    /**
     * Its head for output. A solve that the run did not need has a solver of its own, so it leaves no trace.
     *
     * @param pressureHead that of p, which it equals in a body that nothing feeds
     */
    public double[] headForOutput(double[] pressureHead) {
        double[] result = (solved ? head : pressureHead).clone();
        if (!solved) {
            problem.freshSolver().conjugate(result, Defect.none(result.length));
        }
        for (int node = 0; node < result.length; node++) {
            if (problem.bodies().feedAt(node) == WetBodies.Feed.NONE) result[node] = pressureHead[node];
        }
        return result;
    }
}
