package wetfront.fem;

import java.util.List;
import java.util.Map;

/**
 * The whole state of a run, to be stored and given back unchanged. Names are lower-case words joined by underscores.
 * Arrays may be empty, and all values are finite.
 *
 * @param time [s]
 * @param steps steps taken, so the history up to here has one row more
 * @param warnings those given so far
 */
public record Checkpoint(
        double time, int steps, List<String> warnings, Map<String, double[]> reals, Map<String, int[]> integers) {}
