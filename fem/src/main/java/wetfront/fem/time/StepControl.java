package wetfront.fem.time;

/**
 * Proposes the next step from the error of the last.
 *
 * @param proposal the next step [s], or 0 after an inlet has opened
 * @param courantGain how much longer a step may be than the instant speeds suggest. A tiny facet or a flat cell can have a
 *     huge speed that the implicit stages do not let it keep
 * @param trend that of the last step's error [1/s]
 */
public record StepControl(double proposal, double courantGain, double trend) {
    public static final StepControl START = new StepControl(0, 1, 0);

    /** This and the bound on growth are the usual ones (Hairer and Wanner). */
    private static final double SAFETY = 0.85;

    private static final double MOST_GROWTH = 5;

    /** Speeds that the stages lower by less than this factor are a fair guide to the next step. */
    private static final double DAMPED = 2;

    /** The factor on a step that would bring its error to what is allowed. */
    static double factor(double error) {
        return error > 0 ? Math.min(MOST_GROWTH, SAFETY / Math.cbrt(error)) : MOST_GROWTH;
    }

    /**
     * A step that was cut short and had next to no error says nothing against the proposal before it.
     *
     * @param damping the Courant number of the instant speeds over that of the step's own
     */
    StepControl after(double step, double error, double errorTrend, double damping) {
        double factor = factor(error);
        return new StepControl(
                factor == MOST_GROWTH ? Math.max(proposal, step * factor) : step * factor,
                damping > DAMPED ? Math.min(damping / DAMPED, DAMPED * courantGain) : 1,
                errorTrend);
    }
}
