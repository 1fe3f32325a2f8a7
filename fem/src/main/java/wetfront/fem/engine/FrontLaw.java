package wetfront.fem.engine;

import java.util.Arrays;
import wetfront.core.Meniscus;
import wetfront.fem.engine.Supply.Feed;
import wetfront.mesh.Parallel;

/**
 * The closure as a condition on the main problem, lumped at the sites. A linear solve leaves each site somewhere on the
 * tangent of its curve uₙ(p). It is brought back along the line p + Z·uₙ = constant, with Z the impedance of a few
 * cells of the medium. That one rule serves the moving branch, a fixed pressure and a front that stands still.
 */
final class FrontLaw {
    /** Z is the resistance of this many cells. */
    private static final double DEPTH = 4;

    /** After this many iterations a standing site is restarted only gently, which ends any cycle. */
    private static final int PATIENCE = 12;

    /** The speed of each site [m/s]. On tiny facets it is noisy, and can even be negative. */
    final double[] speeds;

    final boolean[] moving;

    private final Scene scene;
    private final Sites sites;
    private final int[] nodes;
    private final Lookahead ahead;
    /** Of the closure, well below that of the solve. */
    private final double tolerance;

    private final double[] impedances;
    /** The head at which each site's pressure, less the lookahead's offset, is that of the gas [Pa]. */
    private final double[] datums;

    FrontLaw(Scene scene, Lookahead ahead, double[] guessedSpeeds) {
        this.scene = scene;
        this.ahead = ahead;
        tolerance = scene.terrain.model.pace.solveTolerance() / 10;
        sites = scene.sites;
        nodes = sites.front.nodes();
        speeds = new double[sites.size()];
        moving = new boolean[sites.size()];
        impedances = new double[sites.size()];
        datums = new double[sites.size()];
        Parallel.forRange(sites.size(), (from, to) -> {
            for (int k = from; k < to; k++) {
                speeds[k] = scene.stands[k] ? 0 : sites.front.interpolate(guessedSpeeds, k);
                impedances[k] = DEPTH * sites.cellSize(k) * sites.material(k).resistance();
                datums[k] = scene.datum(k) + ahead.offsets()[k];
            }
        });
    }

    /** Linearises about the guessed speeds. */
    void start(double[] head, Exits exits) {
        Supply supply = scene.supply;
        double[] guessed = new double[supply.feeds.length], areas = new double[guessed.length];
        for (int k = 0; k < speeds.length; k++) {
            guessed[supply.bodies.of()[nodes[k]]] += speeds[k];
            areas[supply.bodies.of()[nodes[k]]] += sites.poreAreas[k];
        }
        Parallel.forRange(speeds.length, Parallel.GRAIN / 4, (from, to) -> {
            Meniscus point = new Meniscus(tolerance);
            for (int k = from; k < to; k++) {
                int body = supply.bodies.of()[nodes[k]];
                double speed = speeds[k];
                // With no given pressure anywhere, only a moving front keeps the problem from being singular.
                if (supply.feeds[body] == Feed.RATE && guessed[body] == 0) speed = supply.surplus[body] / areas[body];
                if (speed > 0 && !scene.stands[k]) {
                    sites.closures[k].atSpeed(Math.min(speed, ahead.caps()[k]), scene.stagnations[k], point);
                    linearise(k, point, exits);
                } else {
                    run(k, 0, head, exits);
                }
            }
        });
    }

    /** Brings every site back to its curve, and returns the flow that this changed [m³/s]. */
    double project(double[] head, Exits exits, int iteration) {
        boolean backward = false;
        for (int k = 0; k < speeds.length; k++) {
            speeds[k] = exits.outflow[nodes[k]] / sites.poreAreas[k];
            backward |= speeds[k] < 0;
        }
        double[] around = new double[backward ? scene.cut.level().length : 0];
        if (backward) scene.fit.mean(sites.poreAreas, speeds, around);
        double firmness = iteration < PATIENCE ? 1 : 1 << Math.min(20, iteration - PATIENCE);
        return Parallel.sum(speeds.length, (from, to) -> {
            Meniscus point = new Meniscus(tolerance);
            double mismatch = 0;
            for (int k = from; k < to; k++) {
                if (scene.stands[k]) {
                    speeds[k] = 0;
                    continue;
                }
                double before = speeds[k], impedance = impedances[k] * (moving[k] ? 1 : firmness);
                // The flow at a nearly fixed pressure is a small difference of large terms. Only its mean has a sign.
                boolean stiff = exits.conductance[nodes[k]] * impedances[k] > DEPTH * sites.poreAreas[k];
                if (before < 0 && stiff && sites.front.interpolate(around, k) > 0) continue;
                double drive = head[nodes[k]] - datums[k] + impedance * before;
                sites.closures[k].balance(drive, impedance + ahead.impedances()[k], scene.stagnations[k], point);
                if (point.speed() > ahead.caps()[k]) {
                    run(k, ahead.caps()[k], head, exits);
                } else {
                    linearise(k, point, exits);
                }
                mismatch += sites.poreAreas[k] * Math.abs(speeds[k] - before);
            }
            return mismatch;
        });
    }

    /** Sets the level of the head in each unfed body: as high as it can be with no site moving. */
    void settle(double[] head) {
        Supply supply = scene.supply;
        if (!Arrays.asList(supply.feeds).contains(Feed.NONE)) return;
        double[] rise = new double[supply.feeds.length];
        Arrays.fill(rise, Double.POSITIVE_INFINITY);
        for (int k = 0; k < nodes.length; k++) {
            int body = supply.bodies.of()[nodes[k]];
            rise[body] = Math.min(rise[body], scene.datum(k) + sites.closures[k].stopPressure() - head[nodes[k]]);
        }
        for (int node = 0; node < head.length; node++) {
            double shift = rise[supply.bodies.of()[node]];
            if (supply.feedAt(node) == Feed.NONE && Double.isFinite(shift)) head[node] += shift;
        }
    }

    private void linearise(int k, Meniscus point, Exits exits) {
        double area = sites.poreAreas[k], speed = point.speed(), impedance = ahead.impedances()[k];
        double slope = impedance > 0 ? 1 / (1 / point.slope() + impedance) : point.slope();
        speeds[k] = speed;
        moving[k] = speed > 0;
        exits.set(nodes[k], datums[k] + point.pressure() + impedance * speed, area * speed, area * slope);
    }

    /** Makes a site move at this speed, whatever its pressure. */
    private void run(int k, double speed, double[] head, Exits exits) {
        speeds[k] = speed;
        moving[k] = speed > 0;
        exits.set(nodes[k], head[nodes[k]], sites.poreAreas[k] * speed, 0);
    }
}
