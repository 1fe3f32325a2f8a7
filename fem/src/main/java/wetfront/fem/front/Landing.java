package wetfront.fem.front;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import wetfront.core.Closure;
import wetfront.core.Meniscus;
import wetfront.fem.pressure.FrontNodes;
import wetfront.fem.pressure.Obstacle;
import wetfront.fem.pressure.PressureField;
import wetfront.fem.pressure.WetProblem;
import wetfront.mesh.Parallel;

/** Where a front meets an obstacle that moves within the step. */
public final class Landing {
    /**
     * A node that would come to rest on its way still has about half of its speed on average. With none it would stay where it
     * is, and if it were the last to move, nothing would ever change.
     */
    private static final double MOST_LOSS = 0.5;

    private Landing() {}

    /**
     * How far the level set may fall in a step [m]. An obstacle that gives way is followed to where it ends up. One that
     * closes in is met where its path crosses that of the front, or half way if it comes from too far to tell.
     *
     * @param pressure that of the first stage
     * @param heads of p̄ at the end of the step [Pa]
     * @param advances how far the first stage's speed would take each node [m]
     * @param landed is set at the nodes that meet an obstacle which closes in
     */
    public static double[] maxFall(
            MovingFront start, PressureField pressure, double[] heads, IntToDoubleFunction advances, boolean[] landed) {
        double[] limits = start.waysAt(heads), slowdown = {};
        for (int node : start.nodes()) {
            double way = limits[node], first = start.maxFall()[node], last = start.limit(node, way);
            limits[node] = Math.max(last, (first + last) / 2);
            boolean closes = first - last > Obstacle.REACHED * start.domain().size(node);
            if (!closes || !isNear(start, node) || advances.applyAsDouble(node) <= last) continue;
            if (slowdown.length == 0) slowdown = slowdown(start, pressure);
            double advance = slowdown[node] * advances.applyAsDouble(node);
            limits[node] = advance * Math.min(1, first / (advance + first - last - Math.min(0, way)));
            landed[node] = true;
        }
        return limits;
    }

    private static boolean isNear(MovingFront start, int node) {
        return start.maxFall()[node] < start.domain().reach(node);
    }

    /**
     * The mean speed on the rest of the way over the present one, at each node of the band. Near the obstacle 1/uₙ grows as the
     * logarithm of the margin p̄ − p*, so that mean is the speed at 1/e of the margin.
     */
    private static double[] slowdown(MovingFront start, PressureField pressure) {
        WetProblem problem = pressure.problem();
        FrontNodes front = problem.front();
        double[] losses = new double[front.size()], field = new double[start.maxFall().length];
        Parallel.forRange(front.size(), (from, to) -> {
            Meniscus point = new Meniscus(start.domain().model.tolerances.solveTolerance());
            for (int k = from; k < to; k++) {
                Closure closure = front.closures[k];
                double speed = start.speed().at(k),
                        margin = pressure.stagnation().margin(k);
                boolean near = isNear(start, front.crossings.dryEnd(k));
                if (!(near && closure.pins() && speed > 0 && margin > 0 && Double.isFinite(margin))) continue;
                closure.atSpeed(speed, pressure.stagnation().atFront()[k], point);
                double impedance = front.impedance(k);
                closure.balance(
                        point.pressure() + impedance * speed,
                        impedance,
                        closure.stopPressure() + margin / Math.E,
                        point);
                losses[k] = Math.max(0, Math.min(MOST_LOSS, 1 - point.speed() / speed));
            }
        });
        problem.fit().mean(FrontSpeed.whereMoving(pressure, front.capacities), losses, field);
        start.narrowBand().band().extend(field);
        Arrays.setAll(field, node -> 1 - field[node]);
        return field;
    }
}
