package wetfront.io.converge;

import wetfront.io.InputException;

/**
 * How narrow the error bars must be, and what may be spent on them.
 *
 * @param accuracy the widest bar, relative to its value: 0.01 for 1 %
 * @param maxSeconds of wall-clock time for one call; may be infinite
 * @param maxBytes no run is started that is estimated to need more memory
 */
public record Goal(double accuracy, double maxSeconds, long maxBytes) {
    public Goal {
        if (!(accuracy > 0 && accuracy <= 0.1)) {
            throw new InputException("the accuracy must be above 0 and at most 10%, as in 0.5% or 0.005");
        }
        if (!(maxSeconds > 0)) throw new InputException("the time limit must be above 0");
        if (maxBytes <= 0) throw new InputException("the memory limit must be above 0");
    }

    /** With the limits of one hour and of the heap. */
    public static Goal within(double accuracy) {
        return new Goal(accuracy, 3600, Runtime.getRuntime().maxMemory());
    }

    public Goal withMaxSeconds(double seconds) {
        return new Goal(accuracy, seconds, maxBytes);
    }

    public Goal withMaxBytes(long bytes) {
        return new Goal(accuracy, maxSeconds, bytes);
    }
}
