package wetfront.fem.column;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import wetfront.core.column.Column;
import wetfront.core.column.Imbibition;
import wetfront.core.column.Reading;
import wetfront.fem.Case;
import wetfront.fem.Observer;
import wetfront.fem.Pocket;
import wetfront.fem.Preview;
import wetfront.fem.Probe;
import wetfront.fem.Step;
import wetfront.fem.Summary;

/** Runs a case whose domain is a box with one coordinate. It gives steps, which land on the output times, and no frames. */
public final class ColumnRun {
    private ColumnRun() {}

    /** Throws {@link wetfront.fem.InvalidCaseException} if the case has a setting that a column cannot honour. */
    public static void check(Case setup) {
        ColumnCase.of(setup);
    }

    public static Preview preview(Case setup) {
        return new Preview(1, 0, 0, 0, 0, ColumnCase.of(setup).column().poreVolume());
    }

    public static Summary run(Case setup, Observer observer) {
        ColumnCase problem = ColumnCase.of(setup);
        Relay relay = new Relay(problem.column(), setup.probes(), observer);
        return relay.summary(Imbibition.run(problem.column(), problem.feed(), problem.request(), relay));
    }

    /** Passes readings on as steps, and keeps what the summary needs. */
    private static final class Relay implements Imbibition.Listener {
        private final Column column;
        private final List<Probe> probes;
        private final Observer observer;
        private final Map<String, OptionalDouble> arrivals = new LinkedHashMap<>();
        private final List<String> warnings = new ArrayList<>();
        private @Nullable Reading first;
        private @Nullable Reading last;
        private int steps = -1;

        Relay(Column column, List<Probe> probes, Observer observer) {
            this.column = column;
            this.probes = probes;
            this.observer = observer;
            for (Probe probe : probes) arrivals.put(probe.name(), OptionalDouble.empty());
        }

        @Override
        public void reading(Reading reading) {
            if (first == null) first = reading;
            last = reading;
            steps++;
            double front = column.coordinate(reading.height());
            observer.step(new Step(
                    reading.time(),
                    reading.volume(),
                    reading.inflow(),
                    reading.inflowRate(),
                    reading.frontArea(),
                    reading.pinned() ? 1 : 0,
                    pockets(reading),
                    new double[] {Math.min(column.inletAt(), front), Math.max(column.inletAt(), front)},
                    reading.probePressures(),
                    reading.evaporated()));
        }

        /** The dry part counts as a pocket if its gas is shut in. */
        private List<Pocket> pockets(Reading reading) {
            if (column.gasPressure() == 0) return List.of();
            double[] centre = {column.coordinate((column.initial() + column.length()) / 2), 0, 0};
            return List.of(new Pocket(1, 0, 0, centre, column.poreVolume() - reading.volume(), reading.gasPressure()));
        }

        @Override
        public void wet(int probe, double time) {
            arrivals.replace(probes.get(probe).name(), OptionalDouble.empty(), OptionalDouble.of(time));
        }

        @Override
        public void warning(String message) {
            warnings.add(message);
            observer.warning(message);
        }

        @Override
        public boolean stopRequested() {
            return observer.stopRequested();
        }

        Summary summary(Imbibition.Ending ending) {
            Reading end = Objects.requireNonNull(last);
            double mismatch = end.volume() - Objects.requireNonNull(first).volume() + end.evaporated() - end.inflow();
            double error = end.volume() > 0 ? Math.abs(mismatch) / end.volume() : 0;
            Summary.Status status = Summary.Status.valueOf(ending.name());
            return new Summary(status, end.time(), end.volume(), error, 0, steps, List.copyOf(warnings), arrivals);
        }
    }
}
