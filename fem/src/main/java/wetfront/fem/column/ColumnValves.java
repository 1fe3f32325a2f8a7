package wetfront.fem.column;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import wetfront.core.Schedule;
import wetfront.core.column.Ends;
import wetfront.core.column.Feed;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.model.Valves;

/** The boundaries at the two ends of a column during one run. At each end, the last of those that are open holds. */
final class ColumnValves implements Ends.Source {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final Feed SHUT = new Feed(false, Schedule.constant(0), 0, 0, NEVER, NEVER);

    /** The net volume that has come in through each boundary [m³]. */
    final double[] given;

    final double[] arrivals;

    private final ColumnCase problem;
    private final Case setup;

    /** The inlet and the exit that hold from each time on, or −1. */
    private final NavigableMap<Double, int[]> holders =
            new TreeMap<>(Map.of(Double.NEGATIVE_INFINITY, new int[] {-1, -1}));

    private double inflow;
    private double drained;

    ColumnValves(ColumnCase problem) {
        this.problem = problem;
        setup = problem.setup();
        given = new double[setup.boundaries().size()];
        arrivals = new double[setup.probes().size()];
        Arrays.fill(arrivals, Valves.NOT_YET);
    }

    Valves at(double time) {
        return new Valves(setup, given, arrivals, time);
    }

    /** The inlet and the exit that held just before a time, or at it if it is 0. */
    int[] holdersUpTo(double time) {
        return Objects.requireNonNull(time > 0 ? holders.lowerEntry(time) : holders.floorEntry(time))
                .getValue();
    }

    /** Books the volumes that have passed so far. */
    void book(double inflowNow, double drainedNow) {
        int[] last = Objects.requireNonNull(holders.lastEntry()).getValue();
        if (last[0] >= 0) given[last[0]] += inflowNow - inflow;
        if (last[1] >= 0) given[last[1]] -= drainedNow - drained;
        inflow = inflowNow;
        drained = drainedNow;
    }

    @Override
    public Ends from(double time, double inflowNow, double drainedNow) {
        book(inflowNow, drainedNow);
        Valves valves = at(time);
        int[] inlets = problem.sides().inlets(), exits = problem.sides().exits();
        int inlet = lastOpen(valves, inlets), exit = lastOpen(valves, exits);
        holders.put(time, new int[] {inlet, exit});
        int feeding = inlets.length == 1 && Double.isFinite(valves.opens(inlets[0])) ? inlets[0] : inlet;
        double until = IntStream.concat(Arrays.stream(exits), Arrays.stream(inlets.length > 1 ? inlets : new int[0]))
                .mapToDouble(valves::nextSwitch)
                .min()
                .orElse(NEVER);
        Boundary far = exit < 0 ? null : setup.boundaries().get(exit);
        Schedule outlet = far != null && far.type().drains()
                ? values(far, problem.profile().length())
                : null;
        Schedule gas = far == null ? null : far.type() == Boundary.Type.VACUUM ? far.value() : Schedule.constant(0);
        return new Ends(feeding < 0 || valves.isFinished(feeding) ? SHUT : feed(feeding, valves), gas, outlet, until);
    }

    private static int lastOpen(Valves valves, int[] boundaries) {
        boolean[] open = valves.open();
        return Arrays.stream(boundaries).filter(b -> open[b]).max().orElse(-1);
    }

    private Feed feed(int b, Valves valves) {
        Boundary inlet = setup.boundaries().get(b);
        return new Feed(
                inlet.control().isRate(),
                values(inlet, 0),
                valves.opens(b),
                valves.closes(b),
                inflow + valves.remaining(b),
                inlet.maxPressure());
    }

    /** As a pressure or a flow rate, for a boundary at this height. */
    private Schedule values(Boundary boundary, double height) {
        Axis axis = problem.sides().axis();
        double[] gravity = setup.domain().gravity();
        double weight = gravity.length == 0 ? 0 : setup.fluid().density() * gravity[0];
        double[] values = Arrays.stream(boundary.value().values())
                .map(value -> switch (boundary.control()) {
                    case PRESSURE, FLOW_RATE -> value;
                    case LEVEL -> Math.abs(weight) * value + weight * axis.coordinate(height);
                    case FLUX -> value * problem.profile().area(height);
                })
                .toArray();
        return Schedule.of(boundary.value().times(), values);
    }
}
