package wetfront.fem;

/** A case that cannot be run as it is. The message starts with the key at fault. */
public final class InvalidCaseException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String key;
    private final String problem;

    /**
     * Names a fault.
     *
     * @param key as in a case file, with the index of a repeated table where it is known: {@code boundary.0.on}
     * @param problem what is wrong with it and what was expected
     */
    public InvalidCaseException(String key, String problem) {
        super(key + ": " + problem);
        this.key = key;
        this.problem = problem;
    }

    static void require(boolean holds, String key, String rule, double value) {
        if (!holds) throw new InvalidCaseException(key, rule + ", got " + value);
    }

    public String key() {
        return key;
    }

    public String problem() {
        return problem;
    }
}
