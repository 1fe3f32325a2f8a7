package wetfront.core;

/** What a point of the front is doing. */
public enum FrontState {
    /** Moving in the wetting mode alone: θd ≥ θ*, or there is no threshold. */
    WETTING(0),
    /** Moving by turns in the wetting and threshold modes. */
    MIXED(1),
    /** Standing, because its pressure is below the entry pressure. */
    RESTING(2),
    /** Standing, because even the stagnation pressure cannot break through the threshold. */
    PINNED(3),
    /** Moving by {@link Creep} alone. */
    CREEPING(4);

    private final int code;

    FrontState(int code) {
        this.code = code;
    }

    /** The number that stands for this state in result files. */
    public int code() {
        return code;
    }
}
