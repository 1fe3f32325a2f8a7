package wetfront.fem;

/**
 * A point where the pressure and the front's arrival are recorded.
 *
 * @param at one coordinate for each axis [m]
 */
public record Probe(String name, double[] at) {
    public Probe {
        at = at.clone();
        for (double x : at) InvalidCaseException.require(Double.isFinite(x), "probe.at", "must be finite", x);
    }

    public static Probe of(String name, double... at) {
        return new Probe(name, at);
    }
}
