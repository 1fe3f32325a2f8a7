package wetfront.fem.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.Trigger;

/**
 * Which boundaries are open at one time, and when that or their values next change.
 *
 * @param given the net volume that has come in through each boundary [m³]
 * @param arrivals when the front reached each probe [s], or {@link #NOT_YET}
 */
public record Valves(Case setup, double[] given, double[] arrivals, double time) {
    public static final double NOT_YET = -1;

    /** An inlet has run out when it has given all but this share of its volume. */
    private static final double SPENT = 1e-7;

    private Boundary boundary(int b) {
        return setup.boundaries().get(b);
    }

    /** What a boundary still has to give [m³]. */
    public double remaining(int b) {
        return boundary(b).volume() - given[b];
    }

    /** The index of the probe that a trigger names. */
    public int probe(Trigger trigger) {
        return IntStream.range(0, arrivals.length)
                .filter(i -> setup.probes().get(i).name().equals(trigger.probe()))
                .findFirst()
                .orElseThrow();
    }

    private double firing(Trigger trigger) {
        double arrival = arrivals[probe(trigger)];
        return arrival == NOT_YET ? Double.POSITIVE_INFINITY : arrival + trigger.delay();
    }

    /** When a boundary opens [s]; infinite while it waits for the front. */
    public double opens(int b) {
        Trigger trigger = boundary(b).opensOn();
        return Math.max(boundary(b).opens(), trigger == null ? 0 : firing(trigger));
    }

    /** When it closes, as far as is known [s]. */
    public double closes(int b) {
        Trigger trigger = boundary(b).closesOn();
        return Math.min(boundary(b).closes(), trigger == null ? Double.POSITIVE_INFINITY : firing(trigger));
    }

    /** Whether it will not be open again. */
    public boolean isFinished(int b) {
        boolean tooLate = Double.isFinite(opens(b)) && closes(b) <= opens(b);
        return time >= closes(b)
                || tooLate
                || given[b] >= (1 - SPENT) * boundary(b).volume();
    }

    /** The triggers that wait for the front, and would still switch a valve. */
    public List<Trigger> pending() {
        List<Trigger> pending = new ArrayList<>();
        for (int b = 0; b < given.length; b++) {
            for (Trigger trigger :
                    Arrays.asList(boundary(b).opensOn(), boundary(b).closesOn())) {
                if (trigger != null && Double.isInfinite(firing(trigger)) && !isFinished(b)) pending.add(trigger);
            }
        }
        return pending;
    }

    /** Whether each boundary is open from now until the {@link #nextChange}. */
    public boolean[] open() {
        boolean[] open = new boolean[given.length];
        for (int b = 0; b < open.length; b++) open[b] = time >= opens(b) && !isFinished(b);
        return open;
    }

    /** Since a boundary last opened, or since the start [s]. */
    public double elapsed() {
        return time
                - IntStream.range(0, given.length)
                        .mapToDouble(this::opens)
                        .filter(opens -> opens <= time)
                        .max()
                        .orElse(0);
    }

    /** The next time at which a boundary is known to open or close [s], or infinity. */
    public double nextSwitch(int b) {
        if (isFinished(b) || Double.isInfinite(opens(b))) return Double.POSITIVE_INFINITY;
        return opens(b) > time ? opens(b) : closes(b);
    }

    /** The next time at which any does, or the schedule of one has a knot. */
    public double nextChange() {
        double next = Double.POSITIVE_INFINITY;
        for (int b = 0; b < given.length; b++) {
            if (isFinished(b) || Double.isInfinite(opens(b))) continue;
            next = Math.min(next, nextSwitch(b));
            if (!boundary(b).value().constantAfter(time)) {
                next = Math.min(next, boundary(b).value().nextBreak(time));
            }
        }
        return next;
    }

    /**
     * How much the pressure of each open inlet that has one rises in a step, against that of the vacuum ports [Pa].
     *
     * @param weight ρg, for those that give a level [Pa/m]
     */
    public DoubleStream rises(double step, double weight) {
        double vacuum = inUse().filter(port -> port.type() == Boundary.Type.VACUUM)
                .mapToDouble(port -> change(port, step))
                .max()
                .orElse(0);
        return inUse().filter(port ->
                        port.type() == Boundary.Type.INLET && !port.control().isRate())
                .mapToDouble(inlet -> Math.max(
                        0, change(inlet, step) * (inlet.control() == Boundary.Control.LEVEL ? weight : 1) - vacuum));
    }

    private double change(Boundary port, double step) {
        return port.value().at(time + step) - port.value().at(time);
    }

    private Stream<Boundary> inUse() {
        boolean[] open = open();
        return IntStream.range(0, open.length).filter(b -> open[b]).mapToObj(this::boundary);
    }

    /** Whether the value on some open boundary changes between now and the {@link #nextChange}. */
    public boolean varies() {
        double next = nextChange();
        return inUse().anyMatch(port -> port.value().at(time) != port.value().at(next));
    }

    /** For the end of a run: a warning for each valve that waited for the front and has not opened. */
    public List<String> unopened() {
        List<String> warnings = new ArrayList<>();
        for (int b = 0; b < given.length; b++) {
            Trigger trigger = boundary(b).opensOn();
            if (trigger == null || (opens(b) <= time && opens(b) < closes(b))) continue;
            String why = Double.isInfinite(opens(b))
                    ? "the front did not reach the probe \"" + trigger.probe() + "\""
                    : opens(b) < closes(b) ? "the run ended before it was due" : "it was due to close first";
            warnings.add("boundary." + b + ".opens: the valve "
                    + (boundary(b).name().isEmpty()
                            ? "on \"" + boundary(b).on()
                            : "\"" + boundary(b).name()) + "\" never opened, as " + why);
        }
        return warnings;
    }
}
