package wetfront.fem.pressure;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import wetfront.core.Meniscus;
import wetfront.fem.model.Tolerances;
import wetfront.fem.pressure.WetBodies.Feed;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.CornerFit;
import wetfront.mesh.front.Indices;

/**
 * The closure as a condition on the main problem, lumped at the front nodes. A linear solve leaves each front node somewhere on the
 * tangent of its curve uₙ(p). It is brought back along the line p + Z·uₙ = constant, with Z the impedance of a few
 * cells of the medium. That one rule serves the moving branch, a fixed pressure and a front that stands still.
 */
final class FrontCondition {
    /**
     * A body with no given pressure would be singular if all its nodes stood. Their tangents then conduct this share of 1/Z, which
     * changes the way to the solution but not the solution.
     */
    private static final double LEAK = 0.01;

    /**
     * The error of an advance may be this share of a cell's least height. One that nears the height tilts the level set in
     * the cell, and the front then wrinkles within a few steps.
     */
    private static final double WITHIN_HEIGHT = 0.01;

    /** The closure is solved to this share of the tolerance, so that its error cannot keep the iteration from ending. */
    private static final double OF_CLOSURE = 0.025;

    /** The speed of each front node [m/s]. On tiny facets it is noisy, and can even be negative. */
    final double[] speeds;

    final boolean[] moving;

    private final FrontNodes front;
    private final WetBodies bodies;
    private final CornerFit fit;
    private final int[] nodes;

    /** p̄ at each node, above the gas pressure [Pa]. */
    private final double[] stagnations;

    private final boolean[] standing;
    private final ImplicitTerms implicit;

    private double tolerance;

    private final double[] impedances;

    /** The head at which each node has the pressure of the gas [Pa]. */
    private final double[] gasHeads;

    /** The pressure of the closure at the last point of each node [Pa]. */
    private final double[] pressures;

    /** The head at which each node's pressure, less its implicit offset, is that of the gas [Pa]. */
    private final double[] datums;

    FrontCondition(
            FrontNodes front,
            WetBodies bodies,
            CornerFit fit,
            double[] stagnations,
            boolean[] standing,
            ImplicitTerms implicit) {
        this.front = front;
        this.bodies = bodies;
        this.fit = fit;
        this.stagnations = stagnations;
        this.standing = standing;
        this.implicit = implicit;
        tolerance = front.domain.model.tolerances.solveTolerance();
        nodes = front.crossings.nodes();
        speeds = new double[front.size()];
        moving = new boolean[front.size()];
        impedances = new double[front.size()];
        gasHeads = new double[front.size()];
        pressures = new double[front.size()];
        datums = new double[front.size()];
    }

    /** Takes the head at which each node has the pressure of the gas, and guessed speeds on the background. */
    void prepare(IntToDoubleFunction datum, double[] guessedSpeeds) {
        Parallel.forRange(front.size(), (from, to) -> {
            for (int k = from; k < to; k++) {
                speeds[k] = standing[k] ? 0 : front.normalValue(guessedSpeeds, k);
                impedances[k] = front.impedance(k);
                pressures[k] = front.closures[k].stopPressure();
                gasHeads[k] = datum.applyAsDouble(k);
                datums[k] = gasHeads[k] + implicit.offsets()[k];
            }
        });
    }

    /** The share of its flow that the solve may leave unbalanced. From its start on, that allows for flat cells. */
    double tolerance() {
        return tolerance;
    }

    /** The relative error that the flattest cells allow a stage with the guessed speeds; infinite for an instant. */
    private double toleranceOfAdvance() {
        double heights = 0;
        for (int k = 0; k < speeds.length && implicit.step() > 0; k++) {
            double advance = Math.min(implicit.step() * speeds[k], front.cellSize(k));
            heights = Math.max(heights, advance * front.stretch(k) / front.thicknesses[k]);
        }
        return WITHIN_HEIGHT / heights;
    }

    boolean anyStands() {
        return Indices.count(standing) > 0;
    }

    /** Linearises about the guessed speeds. */
    void start(double[] head, RobinData robin) {
        double[] guessed = new double[bodies.count()], areas = new double[guessed.length];
        for (int k = 0; k < speeds.length; k++) {
            guessed[bodies.labels()[nodes[k]]] += speeds[k];
            areas[bodies.labels()[nodes[k]]] += front.poreAreas[k];
        }
        Parallel.forRange(speeds.length, Parallel.GRAIN / 4, (from, to) -> {
            Meniscus point = new Meniscus(OF_CLOSURE * tolerance);
            for (int k = from; k < to; k++) {
                int body = bodies.labels()[nodes[k]];
                double speed = speeds[k];
                // With no given pressure anywhere, only a moving front keeps the problem from being singular.
                if (bodies.feeds()[body] == Feed.RATE && guessed[body] == 0) {
                    speed = bodies.surplus()[body] / areas[body];
                }
                if (speed > 0 && !standing[k]) {
                    front.closures[k].atSpeed(Math.min(speed, implicit.caps()[k]), stagnations[k], point);
                    linearise(k, point, robin);
                } else {
                    prescribe(k, 0, head, robin);
                }
            }
        });
        tolerance = Math.min(tolerance, Math.max(Tolerances.FINEST_SOLVE, toleranceOfAdvance()));
    }

    /** Brings every front node back to its curve, and returns the flow that this changed at each [m³/s]. */
    double[] project(double[] head, RobinData robin) {
        boolean backward = false;
        for (int k = 0; k < speeds.length; k++) {
            speeds[k] = robin.outflow[nodes[k]] / front.poreAreas[k];
            backward |= speeds[k] < 0;
        }
        double[] around = new double[backward ? front.domain.mesh.nodeCount() : 0];
        if (backward) fit.mean(front.poreAreas, speeds, around);

        double[] mismatches = new double[speeds.length];
        Parallel.forRange(speeds.length, Parallel.GRAIN / 4, (from, to) -> {
            Meniscus point = new Meniscus(OF_CLOSURE * tolerance);
            for (int k = from; k < to; k++) {
                if (standing[k]) {
                    speeds[k] = 0;
                    continue;
                }
                double before = speeds[k], impedance = impedances[k];
                // The flow at a nearly fixed pressure is a small difference of large terms. Only its mean has a sign.
                boolean stiff = robin.conductance[nodes[k]] * impedances[k] > FrontNodes.DEPTH * front.poreAreas[k];
                if (before < 0 && stiff && front.crossings.interpolate(around, k) > 0) continue;
                double drive = head[nodes[k]] - datums[k] + impedance * before;
                balance(k, drive, impedance + implicit.impedances()[k], point);
                mismatches[k] = front.poreAreas[k] * (Math.min(point.speed(), implicit.caps()[k]) - before);
                // A tangent lies below a convex curve, and far from its point even below the entry pressure.
                // A node that stopped for that would start again, so one that still has a flow is only slowed.
                if (point.speed() == 0 && before > 0 && moving[k]) {
                    front.closures[k].atSpeed(before / 2, stagnations[k], point);
                }
                if (point.speed() > implicit.caps()[k]) {
                    prescribe(k, implicit.caps()[k], head, robin);
                } else {
                    linearise(k, point, robin);
                }
            }
        });
        return mismatches;
    }

    /** Makes the tangents of a body leak if nothing else would let its inflow out. */
    void keepRegular(double[] head, RobinData robin) {
        if (!bodies.any(Feed.RATE)) return;
        boolean[] open = new boolean[bodies.count()];
        for (int node = 0; node < head.length; node++) open[bodies.labels()[node]] |= robin.conductance[node] > 0;
        for (int k = 0; k < nodes.length; k++) {
            if (open[bodies.labels()[nodes[k]]] || standing[k]) continue;
            robin.set(nodes[k], head[nodes[k]], robin.outflow[nodes[k]], LEAK * front.poreAreas[k] / impedances[k]);
        }
    }

    /** Sets the level of the head in each unfed body: as high as it can be with no front node moving. */
    void settle(double[] head) {
        if (!bodies.any(Feed.NONE)) return;
        double[] rise = new double[bodies.count()];
        Arrays.fill(rise, Double.POSITIVE_INFINITY);
        for (int k = 0; k < nodes.length; k++) {
            int body = bodies.labels()[nodes[k]];
            rise[body] = Math.min(rise[body], gasHeads[k] + front.closures[k].restPressure() - head[nodes[k]]);
        }
        for (int node = 0; node < head.length; node++) {
            double shift = rise[bodies.labels()[node]];
            if (bodies.feedAt(node) == Feed.NONE && Double.isFinite(shift)) head[node] += shift;
        }
    }

    /** The quadratic term is replaced by its tangent at the speed that the last pressure of the closure would give. */
    private void balance(int k, double drive, double impedance, Meniscus point) {
        double quadratic = implicit.quadratics()[k], excess = Math.max(0, drive - pressures[k]);
        double speed = 2 * excess / (impedance + Math.sqrt(impedance * impedance + 4 * quadratic * excess));

        front.closures[k].balance(
                drive + quadratic * speed * speed, impedance + 2 * quadratic * speed, stagnations[k], point);
    }

    private void linearise(int k, Meniscus point, RobinData robin) {
        double area = front.poreAreas[k], speed = point.speed(), quadratic = implicit.quadratics()[k] * speed;
        double impedance = implicit.impedances()[k] + quadratic, tangent = impedance + quadratic;
        double slope = tangent > 0 ? 1 / (1 / point.slope() + tangent) : point.slope();
        speeds[k] = speed;
        moving[k] = speed > 0;
        if (moving[k]) pressures[k] = point.pressure();
        robin.set(nodes[k], datums[k] + point.pressure() + impedance * speed, area * speed, area * slope);
    }

    /** Makes a front node move at this speed, whatever its pressure. */
    private void prescribe(int k, double speed, double[] head, RobinData robin) {
        speeds[k] = speed;
        moving[k] = speed > 0;

        robin.set(nodes[k], head[nodes[k]], front.poreAreas[k] * speed, 0);
    }
}
