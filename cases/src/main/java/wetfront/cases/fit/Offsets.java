package wetfront.cases.fit;

/**
 * How the data's clock and scale are set against those of a run.
 *
 * @param time on the clock of the data at which the run begins [s]
 * @param value that the data show where the run gives zero, in SI
 */
record Offsets(double time, double value) {
    /** The names by which they are freed. They are no keys of a case. */
    static final String TIME = "time_offset";

    static final String VALUE = "value_offset";

    static final Offsets NONE = new Offsets(0, 0);
}
