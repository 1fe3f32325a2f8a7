package wetfront.fem.column;

import java.util.ArrayList;
import java.util.Arrays;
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
import wetfront.fem.Step;
import wetfront.fem.Summary;
import wetfront.fem.model.PortChecks;
import wetfront.fem.model.Valves;
import wetfront.fem.solute.SoluteAccount;

/** Runs a column, passes its readings on as steps, and keeps what the summary needs. */
final class Relay implements Imbibition.Listener {
    private final ColumnCase problem;
    private final Case setup;
    private final Column column;
    private final ColumnValves valves;
    private final @Nullable ColumnSolutes solutes;
    private final Observer observer;
    private final List<String> warnings;
    private final double[] peakPressures;
    private @Nullable Reading first;
    private @Nullable Reading last;
    private @Nullable Pocket pocket;
    private int pockets;
    private int steps = -1;
    private OptionalDouble frontEnded = OptionalDouble.empty();

    Relay(ColumnCase problem, @Nullable ColumnSolutes solutes, Observer observer) {
        this.problem = problem;
        this.solutes = solutes;
        this.observer = observer;
        setup = problem.setup();
        column = problem.column();
        valves = new ColumnValves(problem);
        warnings = new ArrayList<>(PortChecks.warnings(setup));
        peakPressures = new double[setup.boundaries().size()];
        Arrays.fill(peakPressures, -Double.MAX_VALUE);
    }

    Summary run(Imbibition.Request request) {
        return summary(Imbibition.run(problem.profile(), valves, request, this));
    }

    /** That of the last reading [m]. */
    double height() {
        return Objects.requireNonNull(last).height();
    }

    @Override
    public void reading(Reading reading) {
        int[] holders = valves.holdersUpTo(reading.time());
        if (solutes != null && last != null) solutes.follow(last, reading, holders);
        if (first == null) first = reading;
        last = reading;
        steps++;
        double front = column.coordinate(reading.height());
        observer.step(new Step(
                reading.time(),
                reading.volume(),
                reading.inflow() - reading.drained(),
                reading.inflowRate() - reading.outflowRate(),
                reading.frontArea(),
                reading.pinned() ? 1 : 0,
                pockets(reading),
                new double[] {Math.min(column.inletAt(), front), Math.max(column.inletAt(), front)},
                reading.probePressures(),
                reading.evaporated(),
                Arrays.stream(setup.namedBoundaries())
                        .mapToObj(b -> port(b, reading, holders))
                        .toList(),
                solutes == null ? List.of() : solutes.readings()));
    }

    private Step.Port port(int b, Reading reading, int[] holders) {
        boolean near = Arrays.binarySearch(problem.sides().inlets(), b) >= 0;
        // A reading at the moment of a switch may be of the flow after it.
        boolean holds = holders[near ? 0 : 1] == b
                || (holders[near ? 0 : 1] < 0 && valves.at(reading.time()).open()[b]);
        double pressure = near ? reading.inletPressure() : reading.farPressure();
        peakPressures[b] = Math.max(peakPressures[b], pressure);
        return new Step.Port(
                setup.boundaries().get(b).name(),
                !holds ? 0 : near ? reading.inflowRate() : 0 - reading.outflowRate(),
                pressure);
    }

    /** The dry part counts as a pocket while its gas is shut in and compressed. */
    private List<Pocket> pockets(Reading reading) {
        if (column.gasPressure() == 0 || !reading.gasShutIn() || reading.height() >= column.length()) {
            pocket = null;
            return List.of();
        }
        double[] centre = pocket != null
                ? pocket.position()
                : new double[] {column.coordinate((reading.height() + column.length()) / 2), 0, 0};
        pocket = new Pocket(
                pocket == null ? ++pockets : pockets,
                0,
                pocket == null ? reading.time() : pocket.formedAt(),
                centre,
                problem.profile().poreVolume() - reading.volume(),
                reading.gasPressure());
        return List.of(pocket);
    }

    @Override
    public void wet(int probe, double time) {
        if (valves.arrivals[probe] == Valves.NOT_YET) valves.arrivals[probe] = time;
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

    @Override
    public boolean goesOn(boolean flows) {
        if (solutes != null && (flows || solutes.changeAtRest())) {
            frontEnded = OptionalDouble.of(Objects.requireNonNull(last).time());
        }
        return frontEnded.isPresent();
    }

    private Summary summary(Imbibition.Ending ending) {
        Reading end = Objects.requireNonNull(last);
        valves.book(end.inflow(), end.drained());
        Map<String, Summary.Species> totals = solutes == null ? Map.of() : solutes.totals();
        if (ending != Imbibition.Ending.FAILED && ending != Imbibition.Ending.INTERRUPTED) {
            valves.at(end.time()).unopened().forEach(this::warning);
            SoluteAccount.warnings(totals).forEach(this::warning);
        }
        Map<String, OptionalDouble> arrivals = new LinkedHashMap<>();
        for (int i = 0; i < valves.arrivals.length; i++) {
            arrivals.put(
                    setup.probes().get(i).name(),
                    valves.arrivals[i] == Valves.NOT_YET
                            ? OptionalDouble.empty()
                            : OptionalDouble.of(valves.arrivals[i]));
        }
        Map<String, Summary.Port> ports = new LinkedHashMap<>();
        for (int b : setup.namedBoundaries()) {
            ports.put(setup.boundaries().get(b).name(), new Summary.Port(peakPressures[b], valves.given[b]));
        }
        double mismatch =
                end.volume() - Objects.requireNonNull(first).volume() + end.evaporated() + end.drained() - end.inflow();
        boolean filled = end.height() >= column.length() && column.initial() < column.length();
        return new Summary(
                Summary.Status.valueOf(ending.name()),
                end.time(),
                end.volume(),
                end.volume() > 0 ? Math.abs(mismatch) / end.volume() : 0,
                0,
                steps,
                List.copyOf(warnings),
                arrivals,
                ports,
                filled ? List.of(column.coordinate(column.length())) : List.of(),
                frontEnded,
                totals);
    }
}
