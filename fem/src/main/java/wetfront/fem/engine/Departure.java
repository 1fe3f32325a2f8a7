package wetfront.fem.engine;

import wetfront.mesh.Parallel;
import wetfront.mesh.front.Background;
import wetfront.mesh.front.Band;

/** The band of nodes that a step may move, with all about them that does not depend on its length. */
final class Departure {
    /** A node is sure to have its neighbours in the band if it is within this share of the band's reach. */
    private static final double INNER = 0.95;

    /**
     * An explicit step is stable while (uₙ + Kρg/(μφ)) Δt is less than this many cell sizes. The wider smoothing of a
     * Courant number above 1 raises that in proportion.
     */
    private static final double STABLE = 2;

    final Terrain terrain;
    final Flow flow;
    final Band band;
    /** The fields with distances restored, and the flow as their guess. */
    final Fields fields;
    /** The connected piece of front that each node moves with. Each piece balances its own volume. */
    final int[] pieces;

    final int pieceCount;
    /** How far each node's level may fall, with the stagnation pressure of the start [m]. */
    final double[] room;

    final double[] reserves;
    private final int[] materials;
    /** The limits on that fall that do not depend on pressure [m]. */
    private final double[] bounds;
    /** The cell size that limits the step, which is less for flat cells [m]. */
    private final double[] strides;

    Departure(Flow flow, Approach approach, Fields before) {
        this.flow = flow;
        Scene scene = flow.scene;
        terrain = scene.terrain;
        band = approach.band();
        double[] level = before.level();
        fields = before.withLevel(band.restore(level));
        flow.storeAsGuess(fields, band);
        materials = scene.materials.clone();
        band.extend(materials);
        reserves = scene.reserves.clone();
        band.extend(reserves);
        Barriers.shield(terrain, band, materials, fields.level());
        bounds = bounds();
        room = roomAt(reserves);
        strides = approach.strides();
        pieces = approach.pieces().of();
        pieceCount = approach.pieces().count();
    }

    /** How far each node's level may fall with these reserves of stagnation pressure [m]. */
    double[] roomAt(double[] otherReserves) {
        double[] limits = Obstacle.room(terrain, band.nodes(), fields.level(), otherReserves, materials);
        for (int node : band.nodes()) limits[node] = Math.min(limits[node], bounds[node]);
        return limits;
    }

    /** A step moves nothing behind a shield, and ends inside the band. */
    private double[] bounds() {
        double[] level = fields.level(), limits = new double[level.length];
        for (int node : band.nodes()) limits[node] = level[node] < Background.FAR ? Double.POSITIVE_INFINITY : 0;
        if (terrain.model.hasBarriers()) band.extendBound(limits);
        for (int node : band.nodes()) {
            if (level[node] > INNER * terrain.model.pace.reach() * terrain.size(node)) {
                limits[node] = Math.min(limits[node], 0.999 * level[node]);
            }
        }
        return limits;
    }

    boolean isStretched(int node) {
        return strides[node] <= Approach.STRETCHED * terrain.size(node);
    }

    /** The longest step that keeps a front with these speeds and this room within the Courant limit [s]. */
    double courantStep(double[] speeds, double[] limits) {
        double rate = 0;
        for (int node : band.nodes()) {
            double size = strides[node],
                    allowed = Math.max(terrain.model.pace.courant() * size, fields.level()[node] - size);
            if (limits[node] > allowed && speeds[node] > rate * allowed) rate = speeds[node] / allowed;
        }
        return 1 / rate;
    }

    /** The longest step for which gravity may be treated explicitly [s]. */
    double stableStep(boolean restingMayMove) {
        Sites sites = flow.scene.sites;
        double rate = 0;
        for (int k = 0; k < sites.size(); k++) {
            if (sites.climbs[k] <= 0 || !(flow.moving[k] || (restingMayMove && !flow.scene.isPinned(k)))) continue;
            double speed = sites.front.interpolate(flow.speeds, k)
                    + sites.climbs[k] / sites.material(k).resistance();
            rate = Math.max(rate, speed / sites.front.interpolate(strides, k));
        }
        return STABLE * Math.max(1, terrain.model.pace.courant()) / rate;
    }

    /** When the last moving site would reach an obstacle or a barrier at these speeds [s]; infinite if it has. */
    double lastLanding(double[] speeds) {
        Sites sites = flow.scene.sites;
        double last = 0;
        for (int k = 0; k < sites.size(); k++) {
            if (!flow.moving[k]) continue;
            int dry = sites.front.dryEnd(k), wet = sites.front.wetEnd(k);
            boolean barrier = terrain.border[dry] && Barriers.isHarder(terrain, dry, materials);
            double way = barrier ? Math.min(room[dry], fields.level()[dry]) : room[dry];
            if (speeds[dry] > 0) last = Math.max(last, way / speeds[dry]);
            if (speeds[wet] > 0 && !barrier) last = Math.max(last, room[wet] / speeds[wet]);
        }
        return last > 0 ? last : Double.POSITIVE_INFINITY;
    }

    /** The sum over each piece of the flow through the sites of a scene, at this level or one further on [m³/s]. */
    double[] flowByPiece(Flow through) {
        Sites sites = through.scene.sites;
        return Parallel.sums(sites.size(), pieceCount, (from, to, sums) -> {
            for (int k = from; k < to; k++) {
                sums[pieces[sites.front.dryEnd(k)]] += sites.poreAreas[k] * through.siteSpeeds[k];
            }
        });
    }

    /** ∫ φ v dS over each piece, for a field v of the background. */
    double[] integrateByPiece(double[] field) {
        Sites sites = flow.scene.sites;
        return Parallel.sums(sites.size(), pieceCount, (from, to, sums) -> {
            for (int k = from; k < to; k++) {
                sums[pieces[sites.front.dryEnd(k)]] += sites.poreAreas[k] * sites.front.interpolate(field, k);
            }
        });
    }
}
