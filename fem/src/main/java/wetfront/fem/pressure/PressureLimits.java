package wetfront.fem.pressure;

import java.util.Arrays;
import wetfront.fem.assembly.Stiffness;

/**
 * Inlets at a given rate whose pressure has a limit. Such an inlet either gives its rate below the limit, or is held at
 * the limit and turns the surplus away, as a relief valve does. A flux switches node by node, and a flow rate as a whole.
 */
final class PressureLimits {
    private final BoundaryConditions conditions;
    private final WetBodies bodies;

    /** For each limited node, the first of those that switch with it. */
    private final int[] groups;

    PressureLimits(BoundaryConditions conditions, WetBodies bodies) {
        this.conditions = conditions;
        this.bodies = bodies;
        groups = new int[conditions.limited.length];
        int[] firsts = new int[conditions.boundaryCount()];
        Arrays.fill(firsts, -1);
        for (int i = 0; i < groups.length; i++) {
            int node = conditions.limited[i], port = conditions.ports[node];
            if (firsts[port] < 0) firsts[port] = i;
            groups[i] = conditions.isTied(node) ? firsts[port] : i;
        }
    }

    /** Holds at their limits those that a guess has there, or all. */
    void start(double[] head, boolean all, RobinData robin) {
        for (int i = 0; i < groups.length; i++) {
            int node = conditions.limited[i], first = conditions.limited[groups[i]];
            boolean reached = all || head[first] >= conditions.heads[first];
            if (reached && bodies.feedAt(node) != WetBodies.Feed.NONE) robin.hold(node, conditions.heads[node]);
        }
    }

    /** Holds those above their limit and frees those that would take more than their rate. Adds the flow that this changes in each body. */
    void update(double[] head, RobinData robin, Stiffness stiffness, double[] mismatch) {
        double[] refused = new double[groups.length];
        for (int i = 0; i < groups.length; i++) refused[groups[i]] += robin.outflow[conditions.limited[i]];
        for (int i = 0; i < groups.length; i++) {
            int node = conditions.limited[i], body = bodies.labels()[node];
            if (bodies.feeds()[body] == WetBodies.Feed.NONE) continue;
            if (robin.isHeld(node) && refused[groups[i]] < 0) {
                mismatch[body] -= groups[i] == i ? refused[i] : 0;
                robin.set(node, head[node], 0, 0);
            } else if (!robin.isHeld(node) && head[node] > conditions.heads[node]) {
                mismatch[body] += stiffness.diagonal(node) * (head[node] - conditions.heads[node]);
                robin.hold(node, conditions.heads[node]);
            }
        }
    }

    /** Lowers the level of each body that only rates feed to its limits, and says whether such a body would be at rest there. */
    boolean boundLevels(double[] levels, double tolerance) {
        boolean[] isLimited = new boolean[bodies.labels().length];
        for (int node : conditions.limited) {
            isLimited[node] = true;
            if (bodies.feedAt(node) == WetBodies.Feed.RATE) levels[bodies.labels()[node]] = conditions.heads[node];
        }
        for (int node = 0; node < isLimited.length && groups.length > 0; node++) {
            double level = levels[bodies.labels()[node]];
            if (bodies.feedAt(node) != WetBodies.Feed.RATE || level == NewtonSolver.UNBOUNDED) continue;
            boolean flows =
                    isLimited[node] ? Math.abs(conditions.heads[node] - level) > tolerance : bodies.sources()[node] > 0;
            if (flows || bodies.sinks()[node] > 0) return false;
        }
        return true;
    }
}
