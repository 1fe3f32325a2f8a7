package wetfront.fem.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import wetfront.fem.engine.Supply.Feed;
import wetfront.fem.linear.NotConvergedException;

/**
 * The two pressure problems on one wet mesh. They differ only at the front, which is a wall in the conjugate problem
 * and obeys the closure in the main one. Both are solved by a semi-smooth Newton method: solve with linear exits, move
 * each exit back to its true curve, and take the tangent there.
 */
final class Pressures {
    /** The head of p̄ where it has no bound. It is finite so that fields of it can be averaged and stored. */
    static final double UNBOUNDED = 1e150;

    private static final int MOST_ITERATIONS = 60;

    private final Model model;
    private final Stiffness stiffness;
    private final Supply supply;
    private final LinearStep step;
    private final Profile profile;

    Pressures(Model model, Stiffness stiffness, Supply supply, Profile profile) {
        this.model = model;
        this.stiffness = stiffness;
        this.supply = supply;
        this.profile = profile;
        step = new LinearStep(stiffness, supply, profile);
    }

    /** The head of p̄ if it is constant in each body, which needs no solve; otherwise null. */
    double @Nullable [] hydrostatic() {
        int[] body = supply.bodies.of();
        double[] levels = new double[supply.feeds.length];
        Arrays.fill(levels, UNBOUNDED);
        for (int node : supply.fixed) levels[body[node]] = supply.heads[node];
        for (int node : supply.fixed) {
            if (Math.abs(supply.heads[node] - levels[body[node]]) > 1e-12 * model.pressureScale) return null;
        }
        for (int node : supply.outlets) {
            if (supply.feedAt(node) != Feed.NONE && supply.heads[node] < levels[body[node]]) return null;
        }
        double[] head = new double[body.length];
        for (int node = 0; node < head.length; node++) {
            if (supply.feedAt(node) == Feed.PRESSURE && supply.sources[node] + supply.sinks[node] > 0) return null;
            head[node] = levels[body[node]];
        }
        return head;
    }

    /** Turns a guess into the head of p̄. It is unbounded in a body with no given pressure and no outlet. */
    void conjugate(double[] head, Defect defect) {
        step.correctBy(defect);
        Exits exits = fixedExits(head);
        boolean[] bounded = new boolean[supply.feeds.length];
        for (int node : supply.fixed) bounded[supply.bodies.of()[node]] = true;
        for (int node : supply.outlets) bounded[supply.bodies.of()[node]] |= supply.feedAt(node) == Feed.RATE;
        for (int node = 0; node < head.length; node++) {
            if (!bounded[supply.bodies.of()[node]]) exits.hold(node, 0);
        }
        // Speeds depend only weakly on p̄, except that it alone decides how far an evaporating body reaches.
        iterate(head, exits, null, model.pace.solveTolerance() * (model.evaporates() ? 1 : 4));
        for (int node = 0; node < head.length; node++) {
            if (!bounded[supply.bodies.of()[node]]) head[node] = UNBOUNDED;
        }
    }

    /** Turns a guess into the head of p, and returns the flow into the wet region through each boundary [m³/s]. */
    double[] main(double[] head, FrontLaw law, Defect defect) {
        step.correctBy(defect);
        Exits exits = fixedExits(head);
        law.start(head, exits);
        boolean[] anchored = new boolean[supply.feeds.length];
        for (int node = 0; node < head.length; node++) {
            // An unfed body floats: hold one node now, and let the front set the level afterwards.
            int body = supply.bodies.of()[node];
            if (supply.feeds[body] == Feed.NONE && !anchored[body] && !supply.isTied(node)) {
                exits.hold(node, head[node]);
                anchored[body] = true;
            }
        }
        iterate(head, exits, law, model.pace.solveTolerance());
        law.settle(head);
        double[] inflows = supply.rates.clone();
        for (int node : supply.fixed) inflows[supply.ports[node]] -= exits.outflow[node];
        for (int node : supply.outlets) inflows[supply.ports[node]] -= exits.outflow[node];
        return inflows;
    }

    /** The main problem, linearised about the law's guess, for the change from zero head. */
    PressureSystem linearised(FrontLaw law) {
        double[] head = new double[supply.ports.length];
        Exits exits = fixedExits(head);
        law.start(head, exits);
        return step.assemble(head, exits);
    }

    void releaseSolver() {
        step.release();
    }

    private Exits fixedExits(double[] head) {
        Exits exits = new Exits(head.length);
        for (int node : supply.fixed) exits.hold(node, supply.heads[node]);
        for (int node : supply.outlets) {
            if (supply.feedAt(node) != Feed.NONE) exits.hold(node, supply.heads[node]);
        }
        return exits;
    }

    private void iterate(double[] head, Exits exits, @Nullable FrontLaw law, double tolerance) {
        if (head.length == 0) return;
        double least = leastFlow(), noise = noise(head), through = least;
        for (int node : supply.fixed) head[node] = supply.heads[node];
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double allowed = tolerance * (iteration == 0 ? throughflow(head) + least : through);
            step.solve(head, exits, allowed);
            profile.countSolve();
            through = throughflow(head) + least;
            double mismatch = switchOutlets(head, exits) + (law == null ? 0 : law.project(head, exits, iteration));
            boolean balanced = mismatch <= tolerance * through + noise && allowed <= 3 * tolerance * through + noise;
            boolean refitted = step.fitDefect(head);
            if (balanced && !refitted) return;
        }
        throw new NotConvergedException("the " + (law == null ? "stagnation pressure" : "pressure at the front")
                + " did not converge in " + MOST_ITERATIONS + " Newton steps");
    }

    /** An outlet lets liquid out at its own pressure, and is a wall below that. Returns the flow that this changes. */
    private double switchOutlets(double[] head, Exits exits) {
        double mismatch = 0;
        for (int node : supply.outlets) {
            if (exits.isHeld(node) && exits.outflow[node] < 0) {
                mismatch -= exits.outflow[node];
                exits.set(node, head[node], 0, 0);
            } else if (!exits.isHeld(node) && head[node] > supply.heads[node] && supply.feedAt(node) != Feed.NONE) {
                mismatch += stiffness.diagonal(node) * (head[node] - supply.heads[node]);
                exits.hold(node, supply.heads[node]);
            }
        }
        return mismatch;
    }

    private double throughflow(double[] head) {
        double total = 0;
        for (int node : supply.fixed) total += Math.abs(step.arriving(node, head));
        for (double rate : supply.rates) total += rate;
        return total;
    }

    /** A flow that counts as none: a millionth of what the pressures could drive through the tightest material. */
    private double leastFlow() {
        double resistance = 0;
        for (Material material : model.materials) resistance = Math.max(resistance, material.resistance());
        return 1e-6 * model.pressureScale * model.preview().poreVolume() / (resistance * model.length * model.length);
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
