package wetfront.fem.pressure;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import wetfront.fem.assembly.Defect;
import wetfront.fem.assembly.Stiffness;
import wetfront.fem.linear.NotConvergedException;
import wetfront.fem.model.Material;
import wetfront.fem.model.MeshedCase;
import wetfront.fem.pressure.WetBodies.Feed;

/**
 * The two pressure problems on one wet mesh. They differ only at the front, which is a wall in the conjugate problem
 * and obeys the closure in the main one. Both are solved by a semi-smooth Newton method: solve with linear Robin data, move
 * each node back to its true curve, and take the tangent there.
 */
public final class NewtonSolver {
    /** The head of p̄ where it has no bound. It is finite so that fields of it can be averaged and stored. */
    public static final double UNBOUNDED = 1e150;

    private static final int MOST_ITERATIONS = 60;

    private final MeshedCase model;
    private final Stiffness stiffness;
    private final BoundaryConditions conditions;
    private final NewtonStep step;
    private final WetBodies bodies;

    NewtonSolver(MeshedCase model, Stiffness stiffness, BoundaryConditions conditions, WetBodies bodies) {
        this.model = model;
        this.stiffness = stiffness;
        this.conditions = conditions;
        this.bodies = bodies;
        step = new NewtonStep(stiffness, conditions, bodies);
    }

    /** The head of p̄ if it is constant in each body, which needs no solve; otherwise null. */
    public double @Nullable [] hydrostatic() {
        int[] body = bodies.labels();
        double[] levels = new double[bodies.count()];
        Arrays.fill(levels, UNBOUNDED);
        for (int node : conditions.fixed) levels[body[node]] = conditions.heads[node];
        for (int node : conditions.fixed) {
            if (Math.abs(conditions.heads[node] - levels[body[node]]) > 1e-12 * model.pressureScale) return null;
        }
        for (int node : conditions.outlets) {
            if (bodies.feedAt(node) != Feed.NONE && conditions.heads[node] < levels[body[node]]) return null;
        }
        double[] head = new double[body.length];
        for (int node = 0; node < head.length; node++) {
            if (bodies.feedAt(node) == Feed.PRESSURE && bodies.sources()[node] + bodies.sinks()[node] > 0) return null;
            head[node] = levels[body[node]];
        }
        return head;
    }

    /** Turns a guess into the head of p̄. It is unbounded in a body with no given pressure and no outlet. */
    void conjugate(double[] head, Defect defect) {
        step.correctBy(defect);
        RobinData robin = dirichletData(head);
        boolean[] bounded = new boolean[bodies.count()];
        for (int node : conditions.fixed) bounded[bodies.labels()[node]] = true;
        for (int node : conditions.outlets) bounded[bodies.labels()[node]] |= bodies.feedAt(node) == Feed.RATE;
        for (int node = 0; node < head.length; node++) {
            if (!bounded[bodies.labels()[node]]) robin.hold(node, 0);
        }
        // Speeds depend only weakly on p̄, except that it alone decides how far an evaporating body reaches.
        iterate(head, robin, null, model.tolerances.solveTolerance() * (model.evaporates() ? 1 : 4));
        for (int node = 0; node < head.length; node++) {
            if (!bounded[bodies.labels()[node]]) head[node] = UNBOUNDED;
        }
    }

    /** Turns a guess into the head of p, and returns the flow into the wet region through each boundary [m³/s]. */
    double[] main(double[] head, FrontCondition front, Defect defect) {
        step.correctBy(defect);
        RobinData robin = dirichletData(head);
        front.start(head, robin);
        boolean[] anchored = new boolean[bodies.count()];
        for (int node = 0; node < head.length; node++) {
            // An unfed body floats: hold one node now, and let the front set the level afterwards.
            int body = bodies.labels()[node];
            if (bodies.feeds()[body] == Feed.NONE && !anchored[body] && !conditions.isTied(node)) {
                robin.hold(node, head[node]);
                anchored[body] = true;
            }
        }
        iterate(head, robin, front, model.tolerances.solveTolerance());
        front.settle(head);
        double[] inflows = bodies.rates().clone();
        for (int node : conditions.fixed) inflows[conditions.ports[node]] -= robin.outflow[node];
        for (int node : conditions.outlets) inflows[conditions.ports[node]] -= robin.outflow[node];
        return inflows;
    }

    /** The main problem, linearised about the guessed speeds, for the change from zero head. */
    public PressureSystem linearised(FrontCondition front) {
        double[] head = new double[conditions.ports.length];
        RobinData robin = dirichletData(head);
        front.start(head, robin);
        return step.assemble(head, robin);
    }

    public void releaseSolver() {
        step.release();
    }

    private RobinData dirichletData(double[] head) {
        RobinData robin = new RobinData(head.length);
        for (int node : conditions.fixed) robin.hold(node, conditions.heads[node]);
        for (int node : conditions.outlets) {
            if (bodies.feedAt(node) != Feed.NONE) robin.hold(node, conditions.heads[node]);
        }
        return robin;
    }

    private void iterate(double[] head, RobinData robin, @Nullable FrontCondition front, double tolerance) {
        if (head.length == 0) return;
        double least = leastFlow(), noise = noise(head), through = least;
        for (int node : conditions.fixed) head[node] = conditions.heads[node];
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double allowed = tolerance * (iteration == 0 ? throughflow(head) + least : through);
            step.solve(head, robin, allowed);

            through = throughflow(head) + least;
            double mismatch = switchOutlets(head, robin) + (front == null ? 0 : front.project(head, robin, iteration));
            boolean balanced = mismatch <= tolerance * through + noise && allowed <= 3 * tolerance * through + noise;
            boolean refitted = step.fitDefect(head);
            if (balanced && !refitted) return;
        }
        throw new NotConvergedException("the " + (front == null ? "stagnation pressure" : "pressure at the front")
                + " did not converge in " + MOST_ITERATIONS + " Newton steps");
    }

    /** An outlet lets liquid out at its own pressure, and is a wall below that. Returns the flow that this changes. */
    private double switchOutlets(double[] head, RobinData robin) {
        double mismatch = 0;
        for (int node : conditions.outlets) {
            if (robin.isHeld(node) && robin.outflow[node] < 0) {
                mismatch -= robin.outflow[node];
                robin.set(node, head[node], 0, 0);
            } else if (!robin.isHeld(node) && head[node] > conditions.heads[node] && bodies.feedAt(node) != Feed.NONE) {
                mismatch += stiffness.diagonal(node) * (head[node] - conditions.heads[node]);
                robin.hold(node, conditions.heads[node]);
            }
        }
        return mismatch;
    }

    private double throughflow(double[] head) {
        double total = 0;
        for (int node : conditions.fixed) total += Math.abs(step.flowIn(node, head));
        for (double rate : bodies.rates()) total += rate;
        return total;
    }

    /** A flow that counts as none: a millionth of what the pressures could drive through the tightest material. */
    private double leastFlow() {
        double resistance = 0;
        for (Material material : model.materials) resistance = Math.max(resistance, material.resistance());
        return 1e-6 * model.pressureScale * model.poreVolume / (resistance * model.length * model.length);
    }

    /** The flow that the rounding errors of the head amount to. */
    private double noise(double[] head) {
        double sum = 0;
        for (int node = 0; node < head.length; node++) {
            sum += stiffness.diagonal(node) * (Math.abs(head[node]) + model.pressureScale);
        }
        return 1e-15 * sum;
    }
}
