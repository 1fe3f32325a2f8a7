package wetfront.fem.time;

import java.util.Arrays;
import wetfront.fem.Case;
import wetfront.fem.model.Valves;

/**
 * What a run has met so far, for its summary and its valves.
 *
 * @param probeArrivals when the front reached each probe [s], or {@link Valves#NOT_YET}
 * @param peakPressures the highest mean pressure on each boundary that has a name [Pa]
 * @param lastDry x, y and z of the dry node that was farthest from the front, when there last was one [m]
 * @param frontEnded when the front halted or filled the domain, if the run went on [s], or {@link Valves#NOT_YET}
 */
public record Milestones(double[] probeArrivals, double[] peakPressures, double[] lastDry, double frontEnded) {
    public static Milestones none(Case setup) {
        double[] arrivals = new double[setup.probes().size()], peaks = new double[setup.namedBoundaries().length];
        Arrays.fill(arrivals, Valves.NOT_YET);
        Arrays.fill(peaks, -Double.MAX_VALUE);
        return new Milestones(arrivals, peaks, new double[3], Valves.NOT_YET);
    }

    public Milestones withProbeArrivals(double[] arrivals) {
        return new Milestones(arrivals, peakPressures, lastDry, frontEnded);
    }

    public boolean hasFrontEnded() {
        return frontEnded != Valves.NOT_YET;
    }
}
