package wetfront.core.column;

import wetfront.core.Closure;
import wetfront.core.Meniscus;
import wetfront.core.Schedule;

/**
 * The equation dh/dt = u(h, t) while it is smooth: in one layer, with the values at the ends and the viscosity linear in
 * time, and with an inlet that stays either below its limit or at it. The front moves where the inlet's value exceeds a
 * <em>demand</em>. Times called {@code elapsed} count from the start of the leg, so that a late start loses no digits.
 */
final class Leg {
    /** An empty column is evaluated this far in, relative to its length, where each limit has been reached. */
    private static final double INSIDE = 1e-30;

    final Profile profile;
    final Layer layer;
    final Ends ends;
    final GasAhead gas;
    final boolean open;
    final double start;
    final double end;

    /** The height at which the leg ends. */
    final double mark;

    /** The error allowed in one step, relative to the height. */
    final double tolerance;

    /** Whether the inlet gives its rate; if not, it has its pressure or its limit. */
    private final boolean byRate;

    private final Feed feed;
    private final Progress from;
    private final double firstValue;
    private final double valueSlope;
    private final double lowest;
    private final Meniscus meniscus = new Meniscus();

    /**
     * The leg that begins at this state.
     *
     * @param mark a height at which to end, if the layer does not end first
     */
    Leg(Profile profile, Ends ends, GasAhead gas, Progress from, double mark, Imbibition.Request request) {
        this.profile = profile;
        this.ends = ends;
        this.gas = gas;
        this.from = from;
        tolerance = request.tolerance();
        feed = ends.feed();
        layer = profile.layerAhead(from.height());
        start = from.time();
        end = Math.min(
                Math.min(request.end(), ends.nextBreak(start)), viscosity().nextBreak(start));
        this.mark = Math.min(mark, layer.end);
        lowest = Math.max(layer.start, INSIDE * profile.column.length());
        open = start >= feed.opens() && start < feed.closes() && inflow(from) < feed.volume();
        firstValue = feed.value().at(start);
        valueSlope = open ? feed.value().slope(start) : 0;
        byRate = feed.byRate() && !(hasLimit() && takenAtLimit(from.height(), 0) <= firstValue);
    }

    private Schedule viscosity() {
        return profile.column.fluid().viscosityInTime();
    }

    private boolean hasLimit() {
        return open && Double.isFinite(feed.limit());
    }

    boolean isFull() {
        return from.height() >= profile.column.length();
    }

    double duration() {
        return end - start;
    }

    private double scheduled(double elapsed) {
        return firstValue + valueSlope * elapsed;
    }

    /** The pressure at the inlet, unless that gives its rate [Pa]. */
    private double pressure(double elapsed) {
        return feed.byRate() ? feed.limit() : scheduled(elapsed);
    }

    private double relativeViscosity(double elapsed) {
        return profile.column.fluid().relativeViscosity(start + elapsed);
    }

    /** The pressure at the inlet less p̄ relative to the gas [Pa]. */
    private double backPressure(double height, double elapsed) {
        return gas.pressure(layer.volume(height), elapsed)
                + relativeViscosity(elapsed) * layer.suction(height)
                - profile.weight() * height;
    }

    /** The pressure or rate at the inlet that just holds the front at this height. */
    private double demand(double height, double elapsed) {
        double h = inLayer(height);
        return byRate
                ? layer.loss(height)
                : backPressure(h, elapsed) + layer.closure(h).restPressure();
    }

    /** By how much the inlet's pressure or rate exceeds that. */
    double excess(double height, double elapsed) {
        return (byRate ? scheduled(elapsed) : pressure(elapsed)) - demand(height, elapsed);
    }

    /** The same for a move of more than the tolerance. */
    double excessAhead(double height, double elapsed) {
        return Math.min(excess(height, elapsed), excess(height * (1 + tolerance), elapsed));
    }

    /** The rate of change of the excess at the first height. */
    double slope() {
        if (!open || byRate) return valueSlope;
        double thickening = viscosity().slope(start) / profile.column.fluid().viscosity();
        return (feed.byRate() ? 0 : valueSlope) - gas.slope() - thickening * layer.suction(inLayer(from.height()));
    }

    /** Whether nothing that is yet to come can move the front from its first height. */
    boolean isLast() {
        double height = from.height(), demand = Math.max(demand(height, 0), demand(height * (1 + tolerance), 0));
        boolean eases = layer.suction(height) > 0 && viscosity().fallsAfter(start);
        if (!ends.areSettled(start) || (eases && open)) return false;
        return inflow(from) >= feed.volume()
                || (feed.byRate() && !byRate ? feed.limit() : feed.peakFrom(start)) <= demand;
    }

    /** Whether a threshold holds the front for good where the demand is not met. Otherwise it slows down without end. */
    boolean stopsAtOnce(double height) {
        return open
                && !byRate
                && layer.closure(height).pins()
                && !layer.closure(height).creeps();
    }

    /** Whether p̄ cannot break through a threshold at this height, or within the tolerance of it. */
    boolean isPinned(double height, double elapsed) {
        Closure closure = layer.closure(height);
        return open
                && !byRate
                && closure.pins()
                && excessAhead(height, elapsed) <= closure.stopPressure() - closure.restPressure();
    }

    /** dh/dt for an open inlet [m/s]. */
    double speed(double height, double elapsed) {
        if (byRate) return Math.max(0, scheduled(elapsed) - layer.loss(height)) / layer.openArea(inLayer(height));
        return speedAtPressure(inLayer(height), elapsed);
    }

    private double speedAtPressure(double h, double elapsed) {
        double stagnation = pressure(elapsed) - backPressure(h, elapsed);
        double impedance = relativeViscosity(elapsed) * layer.resistance(h) * layer.openArea(h);
        layer.closure(h, start + elapsed).balance(stagnation, impedance, stagnation, meniscus);
        return meniscus.speed();
    }

    /** What the column would take with the inlet at its limit [m³/s]. */
    private double takenAtLimit(double height, double elapsed) {
        double h = inLayer(height);
        return layer.loss(height)
                + (isFull() ? drainedAtPressure(elapsed) : layer.openArea(h) * speedAtPressure(h, elapsed));
    }

    /** The speed at the start, or 0 if it is unbounded: in an empty column, with nothing to limit it but viscosity. */
    double firstSpeed(double height) {
        double speed = speed(height, 0);
        boolean unbounded = height == 0 && !byRate && speed > 2 * speed(4 * lowest, 0);
        return unbounded ? 0 : speed;
    }

    /** The evaporation that takes place: no more than the inlet makes up for [m³/s]. */
    double loss(double height, double elapsed) {
        if (!open) return 0;
        return byRate ? Math.min(layer.loss(height), Math.max(0, scheduled(elapsed))) : layer.loss(height);
    }

    /** What leaves the far end of a full column [m³/s]. */
    double outflow(double elapsed) {
        if (!open || !isFull() || ends.outlet() == null) return 0;
        return byRate ? Math.max(0, scheduled(elapsed) - layer.loss(layer.end)) : drainedAtPressure(elapsed);
    }

    private double drainedAtPressure(double elapsed) {
        Schedule outlet = ends.outlet();
        if (outlet == null) return 0;
        double atRest = pressure(elapsed) + profile.rise(layer.end, layer.loss(layer.end), 1, start + elapsed);
        return Math.max(0, atRest - outlet.at(start + elapsed))
                / (relativeViscosity(elapsed) * layer.resistance(layer.end));
    }

    double drainedBefore() {
        return from.drained();
    }

    double inflow(Progress at) {
        return profile.swept(layer, at.height()) + at.evaporated() + at.drained();
    }

    /**
     * Positive until the front reaches the mark, the inlet runs out, reaches or leaves its limit, or the gas is crushed.
     *
     * @param lost what has evaporated in the run and drained in this leg [m³]
     */
    double room(double elapsed, double height, double lost) {
        double supply = 1 - (profile.swept(layer, height) + lost + from.drained()) / feed.volume();
        double room = isFull()
                ? supply
                : Math.min(Math.min(1 - height / mark, supply), gas.left(layer.volume(height)) - GasAhead.LEAST);
        if (!hasLimit()) return room;
        double taken = takenAtLimit(height, elapsed), offered = scheduled(elapsed);
        double spare = taken + offered > 0 ? (taken - offered) / (taken + offered) : 0;
        return Math.min(room, (byRate ? spare : -spare) + tolerance);
    }

    /** The state at the end of a move, put exactly on the mark or on the end time if it has reached them. */
    Progress arrival(double elapsed, double height, double evaporated) {
        double time = elapsed >= duration() ? end : Math.min(end, Math.max(Math.nextUp(start), start + elapsed));
        return new Progress(time, Math.min(height, mark), evaporated, from.drained());
    }

    /** The pressure at the inlet [Pa]. If that is not given, it follows from the pressure at the outlet or at the front. */
    double inletPressure(Progress at, double speed, double inflow, double supplied) {
        double elapsed = at.time() - start, rise = profile.rise(at.height(), inflow, supplied, at.time());
        if (open && !byRate) return pressure(elapsed);
        Schedule outlet = ends.outlet();
        if (outlet != null && outflow(elapsed) > 0) return outlet.at(at.time()) - rise;
        double stagnation =
                hasLimit() ? feed.limit() - backPressure(inLayer(at.height()), elapsed) : Double.POSITIVE_INFINITY;
        layer.closure(at.height(), at.time()).atSpeed(speed, stagnation, meniscus);
        return Math.min(feed.limit(), meniscus.pressure() + gas.pressure(layer.volume(at.height()), elapsed) - rise);
    }

    /** Keeps the stages of a trial step where the layer's integrals hold. */
    private double inLayer(double height) {
        return Math.max(lowest, Math.min(layer.end + 2 * layer.stride(), height));
    }
}
