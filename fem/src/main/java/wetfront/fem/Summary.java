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
 * @param boundaries those that have a name
 * @param lastFilled where the last point to fill lies [m]; empty unless the domain filled
 * @param frontEnded when the front halted or filled the domain, if solutes kept the run going after that [s]
 * @param solutes by name
 */
public record Summary(
        Status status,
        double time,
        double wetVolume,
        double volumeError,
        double volumeCorrection,
        int steps,
        List<String> warnings,
        Map<String, OptionalDouble> probes,
        Map<String, Port> boundaries,
        List<Double> lastFilled,
        OptionalDouble frontEnded,
        Map<String, Species> solutes) {
    /**
     * What a named boundary saw.
     *
     * @param peakPressure the highest of its mean pressures [Pa]
     * @param volume that came in through it; negative if it went out [m³]
     */
    public record Port(double peakPressure, double volume) {}

    /**
     * Where a solute came from and went [mol].
     *
     * @param amount in the wet region at the end
     * @param produced by reactions; negative if they used it up
     */
    public record Species(double amount, double entered, double dissolved, double produced, double left) {
        /** The mismatch between the amount and the four others, relative to all that there has been. */
        public double error() {
            double all = entered + dissolved + Math.abs(produced);
            return all > 0 ? Math.abs(entered + dissolved + produced - left - amount) / all : 0;
        }
    }

    /** A summary with no named boundaries, no last point and no solutes. */
    public Summary(
            Status status,
            double time,
            double wetVolume,
            double volumeError,
            double volumeCorrection,
            int steps,
            List<String> warnings,
            Map<String, OptionalDouble> probes) {
        this(
                status,
                time,
                wetVolume,
                volumeError,
                volumeCorrection,
                steps,
                warnings,
                probes,
                Map.of(),
                List.of(),
                OptionalDouble.empty(),
                Map.of());
    }

    public Summary withWarnings(List<String> others) {
        return new Summary(
                status,
                time,
                wetVolume,
                volumeError,
                volumeCorrection,
                steps,
                List.copyOf(others),
                probes,
                boundaries,
                lastFilled,
                frontEnded,
                solutes);
    }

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
