package wetfront.fem.engine;

import wetfront.mesh.front.Cut;

/**
 * The implicit part of a step. A site that advances by δ loses s·δ of its driving pressure: to gravity as it climbs,
 * and to the gas that it compresses. With that loss in the front condition, Heun's method becomes the L-stable
 * Rosenbrock method ROS2 of Verwer, Spee, Blom and Hundsdorfer (1999), which is of second order for any s. So s can be
 * local to a site, and can be left out where nothing is stiff.
 */
final class Stiffening {
    /** With this γ the method never overshoots an equilibrium, which a front could not come back from. */
    static final double GAMMA = 1 + Math.sqrt(0.5);

    /** A stage takes at most this share of a pocket's volume; beyond it the tangent of Boyle's law would overshoot. */
    private static final double MOST_SQUEEZED = 0.4;

    private final DryRegions regions;
    private final boolean withGravity;
    private final double step;
    /** The pore area of the front around each dry region [m²]. */
    private final double[] areas;

    Stiffening(Sites sites, DryRegions regions, boolean withGravity, double step) {
        this.regions = regions;
        this.withGravity = withGravity;
        this.step = step;
        areas = new double[regions.regions().size()];
        for (int k = 0; k < sites.size(); k++) areas[regions.labels()[sites.front.dryEnd(k)]] += sites.poreAreas[k];
    }

    /** Whether it changes anything. */
    boolean applies() {
        return withGravity || regions.regions().stream().anyMatch(region -> region.amount() > 0);
    }

    /**
     * The lookahead of a stage, in which δ = γ (Δt uₙ − 2d).
     *
     * @param advanced d, how far the first stage took each node [m]; zero in that stage itself
     * @param now the dry regions in the stage
     */
    Lookahead at(Sites sites, double[] advanced, DryRegions now) {
        Lookahead ahead = Lookahead.none(sites.size());
        if (!applies()) return ahead;
        Cut.Front front = sites.front;
        for (int k = 0; k < sites.size(); k++) {
            int region = regions.labels()[front.dryEnd(k)];
            double loss = withGravity ? Math.max(0, sites.climbs[k]) : 0, pressure = regions.absolutePressure(region);
            if (pressure > 0) {
                loss += pressure * areas[region] / regions.volumes()[region];
                ahead.caps()[k] = MOST_SQUEEZED * now.volumes()[region] / (areas[region] * step);
            }
            ahead.impedances()[k] = GAMMA * loss * step;
            ahead.offsets()[k] = -2 * GAMMA * loss * front.interpolate(advanced, k);
        }
        return ahead;
    }
}
