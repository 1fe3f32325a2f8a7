package wetfront.fem.engine;

import java.util.Arrays;
import wetfront.fem.Boundary;

/** The volume balance of a run, and with it the inlets that are open. All volumes are in m³. */
final class Ledger {
    /** An inlet has run out when it has given all but this share of its volume. */
    static final double SPENT = 1e-7;

    /** The net volume that has come in through each boundary. */
    final double[] given;
    /** The liquid that did not come in by flow: the initial state, and the films that start on inlets. */
    double seeded;

    double evaporated;
    /** The sum of the sizes of all corrections to the volume. */
    double correction;

    private final Model model;

    Ledger(Model model) {
        this.model = model;
        given = new double[model.setup.boundaries().size()];
    }

    double inflow() {
        double sum = 0;
        for (double volume : given) sum += volume;
        return sum;
    }

    /** How much more liquid there should be than there is. */
    double debt(double wetVolume) {
        return seeded + inflow() - evaporated - wetVolume;
    }

    /** Books a volume that came in through the boundaries in proportion to these weights, whatever their signs. */
    static void share(double volume, double[] weights, double[] accounts) {
        double total = 0;
        for (double weight : weights) total += Math.abs(weight);
        for (int b = 0; b < weights.length && total > 0; b++) accounts[b] += volume * Math.abs(weights[b]) / total;
    }

    /** What a boundary still has to give. */
    double remaining(int boundary) {
        return model.boundary(boundary).volume() - given[boundary];
    }

    private boolean isFinished(int index, double time) {
        Boundary boundary = model.boundary(index);
        return time >= boundary.closes() || given[index] >= (1 - SPENT) * boundary.volume();
    }

    /** Whether each boundary is an inlet that is open from this time until the {@link #nextChange}. */
    boolean[] open(double time) {
        boolean[] open = new boolean[given.length];
        for (int b = 0; b < open.length; b++) {
            Boundary boundary = model.boundary(b);
            open[b] = boundary.type() == Boundary.Type.INLET && time >= boundary.opens() && !isFinished(b, time);
        }
        return open;
    }

    /** The next time at which an inlet opens or closes or a schedule has a knot, or infinity. */
    double nextChange(double time) {
        double next = Double.POSITIVE_INFINITY;
        for (int b = 0; b < given.length; b++) {
            Boundary boundary = model.boundary(b);
            if (isFinished(b, time)) continue;
            next = Math.min(next, boundary.opens() > time ? boundary.opens() : boundary.closes());
            if (!boundary.value().constantAfter(time)) {
                next = Math.min(next, boundary.value().nextBreak(time));
            }
        }
        return next;
    }

    /** Whether the value on some boundary in use changes between this time and the {@link #nextChange}. */
    boolean varies(double time) {
        boolean[] open = open(time);
        double next = nextChange(time);
        for (int b = 0; b < given.length; b++) {
            Boundary boundary = model.boundary(b);
            boolean used = open[b] || boundary.type() == Boundary.Type.OUTLET;
            if (used && boundary.value().at(time) != boundary.value().at(next)) return true;
        }
        return false;
    }

    double[] save() {
        double[] all = Arrays.copyOf(given, given.length + 3);
        System.arraycopy(new double[] {seeded, evaporated, correction}, 0, all, given.length, 3);
        return all;
    }

    void load(double[] all) {
        System.arraycopy(all, 0, given, 0, given.length);
        seeded = all[given.length];
        evaporated = all[given.length + 1];
        correction = all[given.length + 2];
    }
}
