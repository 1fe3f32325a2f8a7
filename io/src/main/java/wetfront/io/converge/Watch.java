package wetfront.io.converge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import wetfront.fem.Frame;
import wetfront.fem.Observer;
import wetfront.fem.Probe;
import wetfront.fem.Step;
import wetfront.fem.Summary;
import wetfront.fem.Summary.Status;

/** Watches one run, and makes a {@link Level} of it. */
final class Watch implements Observer {
    private final Observer listener;
    private final BooleanSupplier stop;
    private final List<Probe> probes;
    private final boolean needsFront;
    private double time;
    private double fingersFrom;
    private Frame.@Nullable Grid front;

    /** The last front is kept only if {@code mayBeFinest}, as it tells which probes were just missed. */
    Watch(Observer listener, BooleanSupplier stop, List<Probe> probes, boolean mayBeFinest) {
        this.listener = listener;
        this.stop = stop;
        this.probes = probes;
        needsFront = mayBeFinest && !probes.isEmpty();
    }

    @Override
    public void step(Step step) {
        time = step.time();
        listener.step(step);
    }

    @Override
    public boolean wantsFrames() {
        return needsFront;
    }

    @Override
    public void frame(Frame frame) {
        endsWith(frame.front());
    }

    void endsWith(Frame.@Nullable Grid last) {
        front = last;
    }

    @Override
    public void warning(String message) {
        if (tellsOfFingers(message)) fingersFrom = time;
        listener.warning(message);
    }

    private static boolean tellsOfFingers(String warning) {
        return warning.contains("forms fingers");
    }

    @Override
    public boolean stopRequested() {
        return stop.getAsBoolean();
    }

    /** Fingers that began before the run was resumed count from t = 0. */
    Level level(double cellSize, double tolerance, Summary summary) {
        Map<String, Double> values = new LinkedHashMap<>();
        List<String> grazed = new ArrayList<>();
        if (summary.status() != Status.FAILED) {
            if (ending(summary) != Status.FINISHED) {
                values.put(Level.TIME, summary.frontEnded().orElse(summary.time()));
            }
            values.put(Level.WET_VOLUME, summary.wetVolume());
            summary.probes().forEach((name, arrival) -> arrival.ifPresent(at -> values.put(Level.ARRIVAL + name, at)));
            for (Probe probe : probes) {
                String name = Level.ARRIVAL + probe.name();
                if (!values.containsKey(name) && distanceToFront(probe.at()) < cellSize) grazed.add(name);
            }
        }
        double unstable =
                summary.warnings().stream().anyMatch(Watch::tellsOfFingers) ? fingersFrom : Double.POSITIVE_INFINITY;
        boolean tongue = summary.warnings().stream().anyMatch(warning -> warning.contains("in a tongue"));
        return new Level(cellSize, tolerance, ending(summary), summary.steps(), values, grazed, unstable, tongue);
    }

    /** How the front ended, also where solutes kept the run going after that. */
    private static Status ending(Summary summary) {
        if (summary.status() != Status.FINISHED || summary.frontEnded().isEmpty()) return summary.status();
        return summary.lastFilled().isEmpty() ? Status.HALTED : Status.FILLED;
    }

    private double distanceToFront(double[] at) {
        double[] points = front == null ? new double[0] : front.points();
        double least = Double.POSITIVE_INFINITY;
        for (int first = 0; first < points.length; first += 3) {
            double squared = 0;
            for (int k = 0; k < at.length; k++) squared += Math.pow(points[first + k] - at[k], 2);
            least = Math.min(least, squared);
        }
        return Math.sqrt(least);
    }
}
