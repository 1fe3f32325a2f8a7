package wetfront.cases.verify;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import wetfront.core.ContactAngleLaw;
import wetfront.core.Fluid;
import wetfront.core.Medium;
import wetfront.core.Permeability;
import wetfront.core.Pores;
import wetfront.core.Schedule;
import wetfront.core.Threshold;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.Domain;
import wetfront.fem.Pocket;
import wetfront.fem.Probe;
import wetfront.fem.Region;
import wetfront.fem.Step;
import wetfront.fem.Summary.Status;
import wetfront.fem.Timing;
import wetfront.fem.Trigger;
import wetfront.mesh.Ball;
import wetfront.mesh.Formula;
import wetfront.mesh.Hole;
import wetfront.mesh.Shape;

/** Valves, vacuum, pumps and curing, in strips of length 1 with μ = K = 1 and φ = 0.5. Under a pressure P, x² = 4Pt. */
final class Processes {
    static final Fluid LIQUID = new Fluid(1, 1, 0.5);
    static final Medium MAT = Medium.of(1).withPorosity(0.5);
    static final double WIDTH = 0.04;
    static final double CELL_SIZE = 0.02;
    private static final double BOUND = 2e-3;

    private Processes() {}

    static Case strip(Space space, Medium medium, Timing timing) {
        return Case.of(LIQUID, medium, space.strip(WIDTH, CELL_SIZE), timing);
    }

    static double front(Space space, Step step) {
        return step.wetVolume() / (0.5 * space.area(WIDTH));
    }

    static double arrival(RecordedRun run, String probe) {
        return Objects.requireNonNull(run.summary().probes().get(probe)).orElse(Double.NaN);
    }

    /**
     * Gates on both walls up to x = 0.4 act, far away, as an inlet (W ln 2)/π further back. A column has one end to feed, so
     * there the second gate doubles the pressure instead.
     */
    static List<Check> secondGate(Space space) {
        Trigger passing = new Trigger("sensor", 0);
        Case setup = Case.of(LIQUID, MAT, space.strip(WIDTH, WIDTH / 4), Timing.at(1))
                .with(Probe.of("sensor", space.along(0.48)))
                .with(Boundary.inlet("xmin", 1));
        double origin = space == Space.COLUMN ? 0 : 0.4 - WIDTH * Math.log(2) / Math.PI,
                pressure = space == Space.COLUMN ? 2 : 1;
        for (String side : space == Space.COLUMN ? List.of("xmin") : List.of("ymin", "ymax")) {
            Boundary gate = Boundary.inlet(side, pressure).named(side).openingOn(passing);
            setup = setup.with(space == Space.COLUMN ? gate : gate.onlyWithin(space.slab(0.2, 0.4)));
        }
        RecordedRun run = RecordedRun.of(setup);
        double opening = 0.48 * 0.48 / 4,
                rest = (Math.pow(1 - origin, 2) - Math.pow(0.48 - origin, 2)) / (4 * pressure);
        double lastShut = run.steps().stream()
                .filter(step -> step.boundaries().get(0).flow() == 0)
                .mapToDouble(Step::time)
                .max()
                .orElseThrow();
        double firstOpen = run.steps().stream()
                .filter(step -> step.boundaries().get(0).flow() > 0)
                .mapToDouble(Step::time)
                .min()
                .orElseThrow();
        return run.with(
                Check.relative("arrival at the sensor", opening, arrival(run, "sensor"), BOUND),
                Check.relative(
                        "switch against that",
                        arrival(run, "sensor"),
                        space == Space.COLUMN ? lastShut : firstOpen,
                        1e-12),
                Check.relative("fill time", opening + rest, run.timeOf(Status.FILLED), BOUND),
                Check.absolute(
                        "last point to fill", 1, run.summary().lastFilled().get(0), 1e-9));
    }

    static List<Check> closingValve(Space space) {
        RecordedRun run = RecordedRun.of(strip(space, MAT, Timing.at(1))
                .with(Probe.of("sensor", space.along(0.5)))
                .with(Boundary.inlet("xmin", 1).named("gate").closingOn(new Trigger("sensor", 0.0275))));
        return run.with(
                Check.relative("halt time", 0.09, run.timeOf(Status.HALTED), BOUND),
                Check.relative("front", 0.6, front(space, run.last()), BOUND),
                Check.relative(
                        "volume of the gate",
                        0.3 * space.area(WIDTH),
                        Objects.requireNonNull(run.summary().boundaries().get("gate"))
                                .volume(),
                        BOUND));
    }

    /** A part with a gate, an insert that traps a pocket, thresholds and gravity, pushed and then pulled. */
    static List<Check> vacuum(Space space) {
        Medium held = Units.SCALED.medium(60, 0.5).withPorosity(0.5);
        Case part = Case.of(
                LIQUID,
                held,
                space.strip(0.4, space == Space.SOLID ? 0.1 : 0.04).withGravity(space.along(-0.5)),
                Timing.evenly(2, 40));
        if (space != Space.COLUMN) {
            Shape insert = Formula.parse(
                    "(x - 0.4)^2 + (y - 0.15)^2 + (z - " + (space == Space.SHEET ? 0 : 0.2) + ")^2 - 0.01");
            part = part.with(Region.of(insert, held.withPermeability(Permeability.isotropic(0.02))));
        }
        RecordedRun pushed =
                RecordedRun.of(part.with(Boundary.inlet("xmin", 1.25)).with(Boundary.outlet("xmax", 0)));
        RecordedRun pulled =
                RecordedRun.of(part.with(Boundary.inlet("xmin", 0.25)).with(Boundary.vacuum("xmax", -1)));
        return pulled.with(
                Check.relative("end", pushed.summary().time(), pulled.summary().time(), 1e-6),
                Check.worst(Arrays.stream(part.timing().outputs())
                        .mapToObj(t -> Check.relative(
                                "wet volume",
                                pushed.at(t).wetVolume(),
                                pulled.at(t).wetVolume(),
                                1e-6))));
    }

    /**
     * The port shuts at x = 0.5. On a mesh the front has just sealed it, where it lies in a wall. Gas at 0.2 of the ambient pressure
     * then shrinks to a fifth.
     */
    static List<Check> sealedUnderVacuum(Space space) {
        Boundary port = space == Space.COLUMN
                ? Boundary.vacuum("xmax", -0.8)
                : Boundary.vacuum("ymin", -0.8).onlyWithin(space.slab(0.48, 0.5));
        Case setup = strip(space, MAT, Timing.at(20))
                .withGas(1)
                .with(Probe.of("seal", space.along(0.5)))
                .with(Boundary.inlet("xmin", 0));
        RecordedRun run = RecordedRun.of(setup.with(port.closingOn(new Trigger("seal", 0))));
        Pocket
                first =
                        run.steps().stream()
                                .flatMap(step -> step.pockets().stream())
                                .findFirst()
                                .orElseThrow(),
                last = run.last().pockets().get(0);
        return run.with(
                Check.relative("pressure when sealed", -0.8, first.pressure(), BOUND),
                Check.relative("volume at rest", first.volume() / 5, last.volume(), BOUND),
                Check.atMost("steps taken", 300, run.summary().steps()));
    }

    /** A flux of 1 meets its limit of 0.4 at x = 0.4 and t = 0.2. From t = 0.5 it is throttled, and leaves the limit again. */
    static List<Check> pump(Space space) {
        double area = space.area(WIDTH);
        Schedule rate = Schedule.of(new double[] {0.5, 0.51}, new double[] {area, 0.1 * area});
        RecordedRun run = RecordedRun.of(strip(space, MAT, Timing.at(0.1, 0.5, 0.6))
                .with(Boundary.inlet("xmin", Boundary.Control.FLOW_RATE, rate)
                        .withMaxPressure(0.4)
                        .named("pump")));
        Step.Port last = run.last().boundaries().get(0);
        return run.with(
                Check.relative("front below the limit", 0.2, front(space, run.at(0.1)), BOUND),
                Check.relative("time of the limit", 0.2, firstAt(run, 0.4), BOUND),
                Check.relative("front at the limit", 0.8, front(space, run.at(0.5)), BOUND),
                Check.relative(
                        "flow at the limit",
                        0.5 * area,
                        run.at(0.5).boundaries().get(0).flow(),
                        BOUND),
                Check.relative("flow once throttled", 0.1 * area, last.flow(), BOUND),
                Check.relative("pressure then", 0.1 * front(space, run.last()), last.pressure(), BOUND),
                Check.relative(
                        "peak pressure",
                        0.4,
                        Objects.requireNonNull(run.summary().boundaries().get("pump"))
                                .peakPressure(),
                        BOUND));
    }

    private static double firstAt(RecordedRun run, double limit) {
        return run.steps().stream()
                .filter(step -> step.boundaries().get(0).pressure() > limit - 1e-7)
                .mapToDouble(Step::time)
                .min()
                .orElse(Double.NaN);
    }

    /** Green and Ampt, with suction and ρg of 1. Rain of 4 ponds at x = 1/3 (Mein and Larson), and then φ dx/dt = 1 + 1/x. */
    static List<Check> rain(Space space) {
        Case soil = Case.of(
                LIQUID,
                Units.SCALED.washburn().withPorosity(0.5),
                space.strip(WIDTH, CELL_SIZE).withGravity(space.along(1)),
                Timing.at(1));
        RecordedRun run = RecordedRun.of(soil.with(Boundary.inlet("xmin", Boundary.Control.FLUX, Schedule.constant(4))
                .withMaxPressure(0)
                .named("rain")));
        double ponding = 0.5 / 3 / 4;
        return run.with(
                Check.relative("ponding time", ponding, firstAt(run, 0), BOUND),
                Check.relative(
                        "fill time", ponding + 0.5 * (2.0 / 3 - Math.log(1.5)), run.timeOf(Status.FILLED), BOUND));
    }

    /** A limit below what a threshold needs higher up: the front halts where an inlet at that pressure would leave it. */
    static List<Check> pumpAgainstThreshold(Space space) {
        Case rise = Case.of(
                LIQUID,
                Units.SCALED.medium(60, 0.5).withPorosity(0.5),
                space.strip(WIDTH, CELL_SIZE).withGravity(space.along(-1)),
                Timing.at(100));
        RecordedRun run = RecordedRun.of(rise.with(Boundary.inlet("xmin", Boundary.Control.FLUX, Schedule.constant(0.5))
                .withMaxPressure(0.2)));
        return run.with(Check.relative(
                "halt height",
                0.7,
                run.summary().status() == Status.HALTED ? front(space, run.last()) : Double.NaN,
                1e-4));
    }

    /**
     * With Cox and Voinov's law every speed goes as 1/μ, so a front that μ = 1 + 9t slows is at t = 1 where that of μ = 1 is at
     * (ln 10)/9. On a mesh it is a blot around a source, with thresholds and gravity.
     */
    static List<Check> curing(int axes) {
        Medium medium =
                MAT.withPores(new Pores(1, 10, List.of(new Threshold(60, 0.5)), new ContactAngleLaw.CoxVoinov(1.5)));
        Domain domain = axes == 1
                ? Space.COLUMN.strip(0, 0)
                : Domain.of(Units.SCALED.column(axes, 1, 1), axes == 2 ? 0.02 : 0.04)
                        .withHoles(new Hole("source", new Ball(new double[axes], 0.1)));
        Function<Fluid, Case> part =
                fluid -> Case.of(fluid, medium, domain.withGravity(Units.SCALED.down(axes)), Timing.at(1))
                        .with(Boundary.inlet(axes == 1 ? "xmin" : "source", 0.5));
        RecordedRun steady = RecordedRun.of(part.apply(LIQUID).withTiming(Timing.at(Math.log(10) / 9)));
        RecordedRun curing = RecordedRun.of(
                part.apply(LIQUID.withViscosity(Schedule.of(new double[] {0, 1}, new double[] {1, 10}))));
        return curing.with(
                Check.relative(
                        "wet volume", steady.last().wetVolume(), curing.last().wetVolume(), BOUND),
                Check.worst(IntStream.range(0, axes)
                        .mapToObj(k -> Check.relative(
                                "reach",
                                steady.last().extent()[2 * k + 1],
                                curing.last().extent()[2 * k + 1],
                                BOUND))));
    }
}
