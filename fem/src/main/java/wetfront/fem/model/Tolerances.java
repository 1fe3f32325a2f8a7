package wetfront.fem.model;

/**
 * All that follows from the case's time tolerance.
 *
 * @param requested the error allowed in a step, relative to the wet volume, or 0 for the default
 * @param courant the front moves at most this many cell sizes in a step, whose error in shape goes as the cube of that
 */
public record Tolerances(double requested, double courant) {
    /** No solve is asked for more, as rounding would then decide when it ends. */
    public static final double FINEST_SOLVE = 1e-8;

    /** The default tolerance on a coarse mesh. It goes with a Courant number of 1. */
    private static final double USUAL = 2e-4;

    /** A wet region counts as coarsely meshed up to this many cells. */
    private static final double COARSE_CELLS = 25;

    /** Beyond a Courant number of 2 the band costs more than the steps save, and below ¼ the mesh sets the error. */
    public static Tolerances of(double requested) {
        return new Tolerances(requested, requested > 0 ? Math.max(0.25, Math.min(2, Math.cbrt(requested / USUAL))) : 1);
    }

    /**
     * By default it falls as the cube of the cell size, so that its sum over the steps falls as the square, like the error in space.
     *
     * @param coarseness the cell size over the thickness of the wet region
     */
    public double stepTolerance(double coarseness) {
        return tolerance(coarseness, 3);
    }

    /** How closely events are located, as a share of the time. The rates hardly change in that, so the error is far less. */
    public double eventTolerance(double coarseness) {
        return 2.5 * tolerance(coarseness, 2);
    }

    private double tolerance(double coarseness, int order) {
        return requested > 0 ? requested : USUAL * Math.pow(Math.min(1, COARSE_CELLS * coarseness), order);
    }

    /** The band reaches this many cell sizes ahead of the front: past the longest step that is accepted. */
    public double reach() {
        return Math.max(2, 1.7 * courant());
    }

    /** Rounds of smoothing for the speed. Waves shorter than a step must be gone, or they would grow. */
    public int smoothing() {
        return (int) Math.max(2, Math.round(1.5 * courant() * courant()));
    }

    /** The flow that a solve may leave unbalanced, as a share of that through the wet region. It bounds a sum of sizes, which mostly cancel. */
    public double solveTolerance() {
        return Math.max(FINEST_SOLVE, Math.min(4e-3, 2.5 * (requested > 0 ? requested : USUAL)));
    }
}
