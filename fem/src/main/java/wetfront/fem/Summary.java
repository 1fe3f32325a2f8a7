package wetfront.fem;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * How a run ended.
 *
 * @param time the end, or the time of the halt, fill, interruption or failure if that came first [s]
 * @param wetVolume of liquid [m³]
 * @param volumeError the mismatch between the wet volume and what came in and was lost, relative to the wet volume
 * @param volumeCorrection the sum over all steps of the adjustments that keep that balance, of the front, the inflow and
 *     the clock, likewise relative. This is the figure that shows a strained mesh
 * @param warnings in the order given; the last of a failed run is its reason
 * @param probes each probe's arrival time [s], in the order of the case; empty if it stayed dry
 */
public record Summary(
        Status status,
        double time,
        double wetVolume,
        double volumeError,
        double volumeCorrection,
        int steps,
        List<String> warnings,
        Map<String, OptionalDouble> probes) {
    /** Why a run ended. */
    public enum Status {
        /** It reached the end time. */
        FINISHED,
        /** The whole front stopped for good, in finite time. */
        HALTED,
        /** Nothing is dry. */
        FILLED,
        /** The observer asked it to stop. */
        INTERRUPTED,
        /** A solver did not converge. What was reported before is sound. */
        FAILED
    }
}
