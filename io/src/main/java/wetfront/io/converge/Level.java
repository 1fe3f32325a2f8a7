package wetfront.io.converge;

import java.util.List;
import java.util.Map;
import wetfront.fem.Summary;

/**
 * One run of a convergence study.
 *
 * @param cellSize [m], or 0 for a column
 * @param tolerance the time tolerance
 * @param status that of the run, but halted or filled if only solutes kept it going to the end
 * @param values in SI: {@code time} if the run halted or filled, {@code wet_volume}, and {@code arrival_NAME} for each
 *     probe that got wet; none if the run failed
 * @param grazed the arrivals that are lacking though the front ended within a cell of the probe
 * @param fingersFrom when the front turned unstable [s], or infinity
 * @param tongue whether it stopped in a tongue on the floor, where the model has no halt
 */
public record Level(
        double cellSize,
        double tolerance,
        Summary.Status status,
        int steps,
        Map<String, Double> values,
        List<String> grazed,
        double fingersFrom,
        boolean tongue) {
    public static final String TIME = "time";
    public static final String WET_VOLUME = "wet_volume";
    /** What comes before a probe's name. */
    public static final String ARRIVAL = "arrival_";

    /** One with no tongue. */
    public Level(
            double cellSize,
            double tolerance,
            Summary.Status status,
            int steps,
            Map<String, Double> values,
            List<String> grazed,
            double fingersFrom) {
        this(cellSize, tolerance, status, steps, values, grazed, fingersFrom, false);
    }

    /** NaN if the run has none. */
    public double value(String quantity) {
        return values.getOrDefault(quantity, Double.NaN);
    }
}
