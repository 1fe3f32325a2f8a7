package wetfront.io.casefile;

/** The values that a key may take. */
public enum Range {
    ANY("finite", Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false),
    POSITIVE("above 0", 0, false, Double.POSITIVE_INFINITY, false),
    NOT_NEGATIVE("0 or more", 0, true, Double.POSITIVE_INFINITY, false),
    ABOVE_ONE("above 1", 1, false, Double.POSITIVE_INFINITY, false),
    ONE_OR_MORE("1 or more", 1, true, Double.POSITIVE_INFINITY, false),
    FRACTION("from 0 to 1", 0, true, 1, true),
    POSITIVE_FRACTION("above 0 and at most 1", 0, false, 1, true),
    PROPER_FRACTION("above 0 and below 1", 0, false, 1, false),
    CONTACT_ANGLE("from 0 to below 180 degrees", 0, true, 180, false);

    private final String words;
    private final double lower;
    private final boolean lowerAllowed;
    private final double upper;
    private final boolean upperAllowed;

    Range(String words, double lower, boolean lowerAllowed, double upper, boolean upperAllowed) {
        this.words = words;
        this.lower = lower;
        this.lowerAllowed = lowerAllowed;
        this.upper = upper;
        this.upperAllowed = upperAllowed;
    }

    public double lower() {
        return lower;
    }

    public double upper() {
        return upper;
    }

    public boolean contains(double value) {
        return (lowerAllowed ? value >= lower : value > lower) && (upperAllowed ? value <= upper : value < upper);
    }

    /** What is wrong with a value outside the range. */
    String complaint(double value, String asWritten) {
        String complaint = "must be " + words + ", got " + asWritten;
        boolean percentage = upper == 1 && value > 1 && value <= 100;
        return percentage ? complaint + "; for a percentage write \"" + Entry.plain(value) + " %\"" : complaint;
    }
}
