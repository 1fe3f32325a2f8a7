package wetfront.core.column;

import wetfront.core.Closure;
import wetfront.core.Meniscus;

/**
 * The equation dh/dt = u(h, t) while it is smooth: in one layer, with an inlet that is shut or whose value is linear in
 * time. The front moves where that value exceeds a <em>demand</em> that depends on h alone. Times called
 * {@code elapsed} count from the start of the leg, so that a late start loses no digits.
 */
final class Leg {
    /** An empty column is evaluated this far in, relative to its length, where each limit has been reached. */
    private static final double INSIDE = 1e-30;

    final Profile profile;
    final Layer layer;
    final Feed feed;
    final boolean open;
    final double start;
    final double end;

    /** The height at which the leg ends. */
    final double mark;

    /** The rate of change of the inlet's value. */
    final double slope;

    /** The error allowed in one step, relative to the height. */
    final double tolerance;

    private final double firstValue;
    private final double lowest;
    private final Meniscus meniscus = new Meniscus();

    /**
     * The leg that begins at this state.
     *
     * @param end a time no later than the inlet's next break
     * @param mark a height at which to end, if the layer does not end first
     */
    Leg(Profile profile, Feed feed, Progress from, double end, double mark, double tolerance) {
        this.tolerance = tolerance;
        this.profile = profile;
        this.feed = feed;
        this.layer = profile.layerAhead(from.height());
        this.start = from.time();
        this.end = end;
        this.mark = Math.min(mark, layer.end);
        this.lowest = Math.max(layer.start, INSIDE * profile.column.length());
        this.open = start >= feed.opens()
                && start < feed.closes()
                && inflow(from.height(), from.evaporated()) < feed.volume();
        this.firstValue = feed.value().at(start);
        double knot = feed.value().nextBreak(start);
        this.slope = open ? (feed.value().at(knot) - firstValue) / (knot - start) : 0;
    }

    double duration() {
        return end - start;
    }

    double value(double elapsed) {
        return firstValue + slope * elapsed;
    }

    /** The pressure or rate at the inlet that just holds the front at this height. */
    double demand(double height) {
        double h = inLayer(height);
        return feed.byRate()
                ? layer.loss(height)
                : profile.backPressure(layer, h) + layer.closure(h).stopPressure();
    }

    /** The demand that must be exceeded for a move of more than the tolerance. */
    double demandAhead(double height) {
        return Math.max(demand(height), demand(height * (1 + tolerance)));
    }

    /** Whether a threshold holds the front where the demand is not met. Otherwise it slows down without end. */
    boolean pins(double height) {
        return open && !feed.byRate() && layer.closure(height).pins();
    }

    /** dh/dt for an open inlet [m/s]. */
    double speed(double height, double elapsed) {
        if (feed.byRate()) return Math.max(0, value(elapsed) - layer.loss(height)) / layer.openArea();
        double h = inLayer(height);
        double stagnation = value(elapsed) - profile.backPressure(layer, h);
        layer.closure(h).balance(stagnation, layer.resistance(h) * layer.openArea(), stagnation, meniscus);
        return meniscus.speed();
    }

    /** The speed at the start, or 0 if it is unbounded: in an empty column, with nothing to limit it but viscosity. */
    double firstSpeed(double height) {
        double speed = speed(height, 0);
        boolean unbounded = height == 0 && !feed.byRate() && speed > 2 * speed(4 * lowest, 0);
        return unbounded ? 0 : speed;
    }

    /** The evaporation that takes place: no more than the inlet makes up for [m³/s]. */
    double loss(double height, double elapsed) {
        if (!open) return 0;
        return feed.byRate() ? Math.min(layer.loss(height), Math.max(0, value(elapsed))) : layer.loss(height);
    }

    double inflow(double height, double evaporated) {
        return profile.swept(layer, height) + evaporated;
    }

    /** Positive until the front reaches the mark, the inlet runs out or the gas is crushed. */
    double room(double height, double evaporated) {
        double supply = 1 - inflow(height, evaporated) / feed.volume();
        return Math.min(Math.min(1 - height / mark, supply), profile.gasLeft(layer, height) - Profile.LEAST_GAS);
    }

    /** The state at the end of a move, put exactly on the mark or on the end time if it has reached them. */
    Progress arrival(double elapsed, double height, double evaporated) {
        double time = elapsed >= duration() ? end : Math.min(end, Math.max(Math.nextUp(start), start + elapsed));
        return new Progress(time, Math.min(height, mark), evaporated);
    }

    /** The pressure at the inlet [Pa]. If that is not given, it follows from the pressure at the front, with p̄ = ∞. */
    double inletPressure(Progress at, double speed, double inflow, double supplied) {
        if (open && !feed.byRate()) return value(at.time() - start);
        Closure closure = layer.closure(at.height());
        closure.atSpeed(speed, Double.POSITIVE_INFINITY, meniscus);
        return meniscus.pressure()
                + profile.gasPressure(layer, at.height())
                - profile.rise(at.height(), inflow, supplied);
    }

    /** Keeps the stages of a trial step where the layer's integrals hold. */
    private double inLayer(double height) {
        return Math.max(lowest, Math.min(layer.end + 2 * layer.stride(), height));
    }
}
