package wetfront.fem.time;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import wetfront.fem.Boundary;

/**
 * Which inlets are open at one time, and when that or their values next change.
 *
 * @param given the net volume that has come in through each boundary [m³]
 */
public record InletSchedule(List<Boundary> boundaries, double[] given, double time) {
    /** An inlet has run out when it has given all but this share of its volume. */
    static final double SPENT = 1e-7;

    /** What a boundary still has to give [m³]. */
    double remaining(int b) {
        return boundaries.get(b).volume() - given[b];
    }

    private boolean isFinished(int b) {
        Boundary boundary = boundaries.get(b);
        return time >= boundary.closes() || given[b] >= (1 - SPENT) * boundary.volume();
    }

    /** Whether each boundary is an inlet that is open from now until the {@link #nextChange}. */
    public boolean[] open() {
        boolean[] open = new boolean[given.length];
        for (int b = 0; b < open.length; b++) {
            Boundary boundary = boundaries.get(b);
            open[b] = boundary.type() == Boundary.Type.INLET && time >= boundary.opens() && !isFinished(b);
        }
        return open;
    }

    /** Since an inlet last opened, or since the start [s]. */
    double elapsed() {
        return time
                - boundaries.stream()
                        .mapToDouble(Boundary::opens)
                        .filter(opens -> opens <= time)
                        .max()
                        .orElse(0);
    }

    /** The next time at which an inlet opens or closes or a schedule has a knot, or infinity. */
    public double nextChange() {
        double next = Double.POSITIVE_INFINITY;
        for (int b = 0; b < given.length; b++) {
            Boundary boundary = boundaries.get(b);
            if (isFinished(b)) continue;
            next = Math.min(next, boundary.opens() > time ? boundary.opens() : boundary.closes());
            if (!boundary.value().constantAfter(time)) {
                next = Math.min(next, boundary.value().nextBreak(time));
            }
        }
        return next;
    }

    /**
     * How much the pressure of each open inlet that has one rises in a step [Pa].
     *
     * @param weight ρg, for those that give a level [Pa/m]
     */
    DoubleStream rises(double step, double weight) {
        boolean[] open = open();
        return IntStream.range(0, open.length)
                .filter(b -> open[b] && !boundaries.get(b).control().isRate())
                .mapToObj(boundaries::get)
                .mapToDouble(inlet -> Math.max(
                                0, inlet.value().at(time + step) - inlet.value().at(time))
                        * (inlet.control() == Boundary.Control.LEVEL ? weight : 1));
    }

    /** Whether the value on some boundary in use changes between now and the {@link #nextChange}. */
    boolean varies() {
        boolean[] open = open();
        double next = nextChange();
        for (int b = 0; b < given.length; b++) {
            Boundary boundary = boundaries.get(b);
            boolean used = open[b] || boundary.type() == Boundary.Type.OUTLET;
            if (used && boundary.value().at(time) != boundary.value().at(next)) return true;
        }
        return false;
    }
}
