package wetfront.fem.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import wetfront.mesh.front.Background;
import wetfront.mesh.front.Band;
import wetfront.mesh.front.Cut;
import wetfront.mesh.front.Indices;

/** The solution of the main problem in a scene, and the speed that it gives the front. */
final class Flow {
    final Scene scene;
    /** On the wet mesh [Pa]. */
    final double[] head;
    /** Each site's consistent flux over its pore area [m/s]. */
    final double[] siteSpeeds;

    final boolean[] moving;
    /** Into the wet region through each boundary [m³/s]. */
    final double[] inflows;
    /** [m³/s] */
    final double evaporation;
    /** Through the front [m³/s]. */
    final double frontFlow;
    /** The smoothed speed at the corners of crossed cells, as a field of the background [m/s]. */
    final double[] speeds;

    Flow(Scene scene, double[] head, double[] siteSpeeds, boolean[] moving, double[] inflows) {
        this.scene = scene;
        this.head = head;
        this.siteSpeeds = siteSpeeds;
        this.moving = moving;
        this.inflows = inflows;
        double lost = 0;
        for (double sink : scene.supply.sinks) lost += sink;
        evaporation = lost;
        double through = 0;
        for (int k = 0; k < siteSpeeds.length; k++) through += scene.sites.poreAreas[k] * siteSpeeds[k];
        frontFlow = through;
        speeds = smooth();
    }

    /**
     * Standing sites are left out of the fit, so that they do not slow their moving neighbours, and then scale it down
     * at their own corners. Those that stand on a {@link Barriers barrier} are a wall, and do not even do that.
     */
    private double[] smooth() {
        Sites sites = scene.sites;
        boolean[] border = scene.terrain.border;
        double[] weights = sites.poreAreas.clone(), movers = new double[weights.length];
        boolean all = true;
        for (int k = 0; k < weights.length; k++) {
            if (moving[k]) movers[k] = 1;
            else weights[k] = 0;
            all &= moving[k];
        }
        double[] smoothed = new double[border.length];
        scene.fit.smooth(weights, siteSpeeds, scene.terrain.model.pace.smoothing(), node -> !border[node], smoothed);
        if (all) return smoothed;
        double[] shares = new double[border.length];
        for (int k = 0; k < weights.length; k++) {
            if (scene.cut.level()[sites.front.dryEnd(k)] < Background.FAR) weights[k] = sites.poreAreas[k];
        }
        scene.fit.mean(weights, movers, shares);
        for (int node : sites.front.corners()) smoothed[node] *= Math.max(0, shares[node]);
        return smoothed;
    }

    double netInflow() {
        return Arrays.stream(inflows).sum();
    }

    boolean isStill() {
        for (boolean moves : moving) {
            if (moves) return false;
        }
        return true;
    }

    /**
     * Writes this solution into the guesses of the fields: at the wet nodes, and carried on to the dry ones of the band
     * or, with no band, to the dry corners of crossed cells.
     */
    void storeAsGuess(Fields fields, @Nullable Band band) {
        Cut cut = scene.cut;
        int[] nodes = band == null ? cut.front().corners() : band.nodes();
        double[] level = fields.level(),
                frontHead = new double[level.length],
                frontStagnation = new double[level.length];
        double[] gradients = new double[level.length];
        scene.fit.mean(scene.sites.areas, Indices.pick(head, cut.front().nodes()), frontHead);
        double[] stagnation = scene.stagnationHead.clone();
        for (int node = 0; node < stagnation.length; node++) {
            if (stagnation[node] >= Pressures.UNBOUNDED) stagnation[node] = 0;
        }
        scene.fit.mean(scene.sites.areas, Indices.pick(stagnation, cut.front().nodes()), frontStagnation);
        for (int node : cut.front().corners()) {
            fields.speed()[node] = speeds[node];
            gradients[node] = speeds[node]
                    * scene.terrain.model.materials.get(scene.materials[node]).resistance();
        }
        if (band != null) {
            for (double[] field : new double[][] {frontHead, frontStagnation, gradients, fields.speed()}) {
                band.extend(field);
            }
        }
        for (int node : nodes) {
            fields.head()[node] = frontHead[node] - (level[node] < Background.FAR ? gradients[node] * level[node] : 0);
            fields.stagnation()[node] = frontStagnation[node];
        }
        cut.store(head, fields.head());
        cut.store(stagnation, fields.stagnation());
    }
}
