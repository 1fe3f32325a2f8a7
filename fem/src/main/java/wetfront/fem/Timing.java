package wetfront.fem;

import static wetfront.fem.InvalidCaseException.require;

import java.util.stream.IntStream;

/**
 * How long a run lasts and when it gives frames. The first and the last state are always frames.
 *
 * @param end [s]
 * @param outputs times of the frames [s], increasing, from 0 to {@code end}
 * @param tolerance error allowed in one step, relative to the wet volume, or 0 to choose it from the cell size
 */
public record Timing(double end, double[] outputs, double tolerance) {
    public Timing {
        outputs = outputs.clone();
        require(Double.isFinite(end) && end > 0, "time.end", "must be finite and > 0", end);
        require(tolerance >= 0 && tolerance < 1, "time.tolerance", "must be between 0 and 1", tolerance);
        for (int i = 0; i < outputs.length; i++) {
            require(outputs[i] >= 0 && outputs[i] <= end, "time.output", "must lie between 0 and end", outputs[i]);
            require(i == 0 || outputs[i] > outputs[i - 1], "time.output", "must increase", outputs[i]);
        }
    }

    /** This many evenly spaced frames after the one at t = 0. */
    public static Timing evenly(double end, int frames) {
        require(frames > 0, "time.frames", "must be at least 1", frames);
        double[] times = IntStream.rangeClosed(1, frames)
                .mapToDouble(i -> i == frames ? end : end * i / frames)
                .toArray();
        return new Timing(end, times, 0);
    }

    /** Frames at these times, of which the last is the end. */
    public static Timing at(double... outputs) {
        require(outputs.length > 0, "time.output", "must hold at least one time", 0);
        return new Timing(outputs[outputs.length - 1], outputs, 0);
    }

    public Timing withTolerance(double other) {
        return new Timing(end, outputs, other);
    }

    /** The first output time after {@code time}, or the end. */
    public double nextOutput(double time) {
        for (double output : outputs) {
            if (output > time) return output;
        }
        return end;
    }
}
