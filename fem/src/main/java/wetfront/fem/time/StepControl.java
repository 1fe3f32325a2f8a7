package wetfront.fem.time;

/**
 * Proposes the next step from the error of the last.
 *
 * @param proposal the next step [s], or 0 after an inlet has opened
 */
public record StepControl(double proposal) {
    public static final StepControl START = new StepControl(0);

    private static final double SAFETY = 0.85;
    private static final double MOST_GROWTH = 5;

    /** The factor on a step that would bring its error to what is allowed. */
    static double factor(double error) {
        return error > 0 ? Math.min(MOST_GROWTH, SAFETY / Math.cbrt(error)) : MOST_GROWTH;
    }

    /** A step that was cut short and had next to no error says nothing against the proposal before it. */
    StepControl after(double step, double error) {
        double factor = factor(error);
        return new StepControl(factor == MOST_GROWTH ? Math.max(proposal, step * factor) : step * factor);
    }
}
