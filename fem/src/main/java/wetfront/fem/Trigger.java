package wetfront.fem;

/**
 * The moment at which the front reaches a probe, or some time after it.
 *
 * @param probe its name
 * @param delay [s]
 */
public record Trigger(String probe, double delay) {
    public Trigger {
        InvalidCaseException.require(
                Double.isFinite(delay) && delay >= 0, "boundary.delay", "must be finite and >= 0", delay);
    }
}
