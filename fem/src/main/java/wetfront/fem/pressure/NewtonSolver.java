package wetfront.fem.pressure;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import wetfront.fem.assembly.Defect;
import wetfront.fem.assembly.Stiffness;
import wetfront.fem.linear.NotConvergedException;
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

    /** Two or three are usual. After this many a shorter step is the better way on. */
    private static final int MOST_ITERATIONS = 60;

    /** A solve is repeated if its tolerance came from a flow that was this many times too large. */
    private static final double OVERESTIMATE = 3;

    private final MeshedCase model;
    private final Stiffness stiffness;
    private final BoundaryConditions conditions;
    private final NewtonStep step;
    private final FlowScales scales;
    private final PressureLimits limits;

    /** Those of the last linear solve of the main problem. */
    private RobinData last = new RobinData(0);

    private final WetBodies bodies;

    NewtonSolver(
            MeshedCase model, Stiffness stiffness, BoundaryConditions conditions, WetBodies bodies, FlowScales scales) {
        this.scales = scales;
        this.model = model;
        this.stiffness = stiffness;
        this.conditions = conditions;
        this.bodies = bodies;
        step = new NewtonStep(stiffness, conditions, bodies);
        limits = new PressureLimits(conditions, bodies);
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
        if (!limits.boundLevels(levels, 1e-12 * model.pressureScale)) return null;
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

    /** Turns a guess into the head of p̄. It is unbounded in a body with no given pressure, outlet or limit. */
    void conjugate(double[] head, Defect defect) {
        step.correctBy(defect);
        RobinData robin = dirichletData(head);
        limits.start(head, true, robin);
        boolean[] bounded = new boolean[bodies.count()];
        for (int node : conditions.limited) bounded[bodies.labels()[node]] |= bodies.feedAt(node) == Feed.RATE;
        for (int node : conditions.fixed) bounded[bodies.labels()[node]] = true;
        for (int node : conditions.outlets) bounded[bodies.labels()[node]] |= bodies.feedAt(node) == Feed.RATE;
        for (int node = 0; node < head.length; node++) {
            if (!bounded[bodies.labels()[node]]) robin.hold(node, 0);
        }

        iterate(head, robin, null, model.tolerances.solveTolerance());
        for (int node = 0; node < head.length; node++) {
            if (!bounded[bodies.labels()[node]]) head[node] = UNBOUNDED;
        }
    }

    /** Turns a guess into the head of p, and returns the flow into the wet region through each boundary [m³/s]. */
    double[] main(double[] head, FrontCondition front, Defect defect) {
        step.correctBy(defect);
        RobinData robin = dirichletData(head);
        // A front that stands leaves a rate nowhere to go but past the limit.
        limits.start(head, front.anyStands(), robin);
        front.start(head, robin);
        boolean[] anchored = new boolean[bodies.count()];
        for (int node = 0; node < head.length; node++) {
            // An unfed body floats: hold one node now, and let the front set the level afterwards. One that is
            // full has no solution with its inlets open, and keeps the pressure with which it filled.
            int body = bodies.labels()[node];
            if (bodies.isChoked(body)) {
                robin.hold(node, head[node]);
            } else if (bodies.feeds()[body] == Feed.NONE && !anchored[body] && !conditions.isTied(node)) {
                robin.hold(node, head[node]);
                anchored[body] = true;
            }
        }
        iterate(head, robin, front, front.tolerance());
        front.settle(head);
        last = robin;
        step.update(head, robin);
        double[] inflows = bodies.rates().clone();
        for (int node : conditions.fixed) inflows[conditions.ports[node]] -= robin.outflow[node];
        for (int node : conditions.outlets) inflows[conditions.ports[node]] -= robin.outflow[node];
        for (int node : conditions.limited) {
            if (bodies.feedAt(node) != Feed.NONE) inflows[conditions.ports[node]] -= robin.outflow[node];
        }
        return inflows;
    }

    /**
     * Where volumes that are put in at the nodes leave the wet region, by the tangent of the main problem as it was last
     * solved [m³].
     *
     * @param excess by which the time integral of the pressure at each node is too high [Pa s]
     * @param volumes what each front node takes anyway, which sets the precision
     */
    public double[] distribute(double[] loads, double[] excess, double[] volumes) {
        double[] sources = loads.clone();
        for (int node = 0; node < sources.length; node++) {
            if (!last.isHeld(node)) sources[node] -= last.conductance[node] * excess[node];
        }
        double[] out = step.respond(
                sources, last, scales.imbalances(scales.byBody(volumes), 0, model.tolerances.solveTolerance()));
        for (int node = 0; node < out.length; node++) out[node] += loads[node] - sources[node];
        return out;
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
        for (int node : conditions.fixed) head[node] = conditions.heads[node];
        double pressure = scales.pressure(head);
        double[] flows = bodyFlows(head, front, pressure);
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double[] assumed = flows;
            boolean solved = step.solve(head, robin, scales.imbalances(assumed, pressure, tolerance));
            pressure = scales.pressure(head);
            boolean balanced = front == null
                    || scales.areSmall(
                            front.project(head, robin), scales.atFront(front.speeds, pressure), pressure, tolerance);
            double[] switched = switchOutlets(head, robin);
            limits.update(head, robin, stiffness, switched);

            if (front != null) front.keepRegular(head, robin);
            flows = bodyFlows(head, front, pressure);
            for (int b = 0; b < flows.length; b++) {
                balanced &= switched[b] <= tolerance * flows[b] && assumed[b] <= OVERESTIMATE * flows[b];
            }
            boolean refitted = step.fitDefect(head);
            if (solved && balanced && !refitted) return;
        }
        throw new NotConvergedException("the " + (front == null ? "stagnation pressure" : "pressure at the front")
                + " did not converge in " + MOST_ITERATIONS + " Newton steps");
    }

    /** The flow that matters in each body. The conjugate problem has none through the front, so there it is the inflow. */
    private double[] bodyFlows(double[] head, @Nullable FrontCondition front, double pressure) {
        double[] inflows = new double[bodies.count()];
        for (int node : conditions.fixed) inflows[bodies.labels()[node]] += Math.abs(step.flowIn(node, head));
        for (int node = 0; node < head.length; node++) {
            double exchange = bodies.sources()[node] + bodies.sinks()[node];
            if (exchange != 0) inflows[bodies.labels()[node]] += exchange;
        }
        return scales.ofBodies(inflows, front == null ? null : front.speeds, pressure);
    }

    /** An outlet lets liquid out at its own pressure, and is a wall below that. Returns the flow that this changes in each body. */
    private double[] switchOutlets(double[] head, RobinData robin) {
        double[] mismatch = new double[bodies.count()];
        for (int node : conditions.outlets) {
            if (robin.isHeld(node) && robin.outflow[node] < 0) {
                mismatch[bodies.labels()[node]] -= robin.outflow[node];
                robin.set(node, head[node], 0, 0);
            } else if (!robin.isHeld(node) && head[node] > conditions.heads[node] && bodies.feedAt(node) != Feed.NONE) {
                mismatch[bodies.labels()[node]] += stiffness.diagonal(node) * (head[node] - conditions.heads[node]);
                robin.hold(node, conditions.heads[node]);
            }
        }
        return mismatch;
    }
}
