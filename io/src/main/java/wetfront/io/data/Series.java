package wetfront.io.data;

import java.util.List;

/**
 * Measurements in SI units, in order of time. Times may repeat.
 *
 * @param source the sheet, columns and units that they were read from, in words
 * @param warnings what was assumed or left out in reading them
 */
public record Series(double[] times, double[] values, String source, List<String> warnings) {
    public Series {
        warnings = List.copyOf(warnings);
    }

    public double lastTime() {
        return times[times.length - 1];
    }

    public int size() {
        return times.length;
    }
}
