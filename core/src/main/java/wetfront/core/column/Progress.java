package wetfront.core.column;

/**
 * The state of a column.
 *
 * @param time [s]
 * @param height of the front [m]
 * @param evaporated so far [m³]
 */
record Progress(double time, double height, double evaporated) {}
