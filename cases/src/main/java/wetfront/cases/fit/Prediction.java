package wetfront.cases.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.Observer;
import wetfront.fem.Simulation;
import wetfront.fem.Step;
import wetfront.fem.Summary;
import wetfront.fem.Timing;
import wetfront.io.results.HistoryRows;
import wetfront.io.results.Table;
import wetfront.io.text.Quantity;

/**
 * One run, held in memory.
 *
 * @param sealed whether liquid has no way out of the case: no outlet, vacuum port, evaporation or second inlet
 */
record Prediction(Table history, Summary summary, Offsets offsets, boolean sealed) {
    /** Runs a case up to the last of these times [s], with steps that land on each. */
    static Prediction of(Case untimed, Offsets offsets, double... times) {
        Case setup = untimed.withTiming(
                Timing.at(times).withTolerance(untimed.timing().tolerance()));
        List<Step> steps = new ArrayList<>();
        Observer observer = new Observer() {
            @Override
            public void step(Step step) {
                steps.add(step);
            }

            @Override
            public boolean wantsFrames() {
                return false;
            }
        };
        Summary summary = Simulation.of(setup).run(observer);
        if (summary.status() == Summary.Status.FAILED) {
            throw new FailedException(summary.warnings().get(summary.warnings().size() - 1));
        }
        return new Prediction(new HistoryRows(setup).of(steps), summary, offsets, isSealed(setup));
    }

    private static boolean isSealed(Case setup) {
        List<Boundary> ports = setup.boundaries().stream()
                .filter(port -> port.type() != Boundary.Type.VENT)
                .toList();
        return ports.size() <= 1
                && ports.stream().noneMatch(port -> port.type().drains())
                && setup.media().stream().allMatch(medium -> medium.evaporation() == 0);
    }

    /** Whether the run ended with a fill before this time of the data, and leaves open what the measure does next. */
    boolean endsTooSoon(Measure measure, double reading) {
        if (summary.status() != Summary.Status.FILLED || reading - offsets.time() <= summary.time()) return false;
        return measure.quantity() == Quantity.PRESSURE
                || (!sealed && (measure.quantity() == Quantity.FLOW_RATE || measure.feedsEvaporation()));
    }

    /** A run that did not reach its end. */
    static final class FailedException extends IllegalStateException {
        private static final long serialVersionUID = 1;

        FailedException(String reason) {
            super("a run of the case failed: " + reason);
        }
    }

    boolean pins() {
        return Arrays.stream(history.column("pinned_fraction")).anyMatch(fraction -> fraction > 0);
    }

    /**
     * The measure at these times, both as the data would show them. Between steps it is linear in √t, which is exact for
     * Washburn's start; before the first step and after a halt or a fill it stands still, except that nothing flows
     * into a sealed part that is full.
     */
    double[] at(Measure measure, double[] clock) {
        double[] times = history.column("time");
        double[] values = measure.of(history);
        int last = times.length - 1;
        boolean growing = measure.feedsEvaporation() && summary.status() == Summary.Status.HALTED;
        double finalRate = growing ? history.column("inflow_rate")[last] : 0;
        boolean stops = sealed && summary.status() == Summary.Status.FILLED && measure.quantity() == Quantity.FLOW_RATE;
        return Arrays.stream(clock)
                .map(reading -> {
                    double time = Math.max(0, reading - offsets.time());
                    if (stops && time > times[last]) return 0;
                    if (time >= times[last]) return values[last] + finalRate * (time - times[last]);
                    int found = Arrays.binarySearch(times, time);
                    if (found >= 0) return values[found];
                    int row = -found - 2;
                    double roots = (Math.sqrt(times[row + 1]) + Math.sqrt(times[row]))
                            / (Math.sqrt(time) + Math.sqrt(times[row]));
                    double share = (time - times[row]) / (times[row + 1] - times[row]) * roots;
                    return values[row] + share * (values[row + 1] - values[row]);
                })
                .map(value -> value + offsets.value())
                .toArray();
    }
}
