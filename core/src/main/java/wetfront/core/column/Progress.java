package wetfront.core.column;

/**
 * The state of a column.
 *
 * @param time [s]
 * @param height of the front [m]
 * @param evaporated so far [m³]
 * @param drained out of the far end of the full column [m³]
 */
record Progress(double time, double height, double evaporated, double drained) {
    Progress at(double otherTime, double otherHeight) {
        return new Progress(otherTime, otherHeight, evaporated, drained);
    }
}
