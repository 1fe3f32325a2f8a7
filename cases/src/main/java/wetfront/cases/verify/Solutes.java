package wetfront.cases.verify;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import wetfront.core.Schedule;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.Deposit;
import wetfront.fem.Domain;
import wetfront.fem.Frame;
import wetfront.fem.Probe;
import wetfront.fem.Reaction;
import wetfront.fem.Region;
import wetfront.fem.Solute;
import wetfront.fem.Summary;
import wetfront.fem.Summary.Status;
import wetfront.fem.Timing;
import wetfront.mesh.Ball;
import wetfront.mesh.Box;
import wetfront.mesh.Formula;
import wetfront.mesh.Hole;
import wetfront.mesh.Simplex;

/** What the liquid carries, in the strips of {@link Processes} and around a source. */
final class Solutes {
    private static final double WIDTH = Processes.WIDTH;
    private static final int COLUMN_PROBES = 100;

    private Solutes() {}

    /** The amount, centre and variance of a solute along some coordinate. */
    private record Moments(double amount, double centre, double variance) {
        static Moments of(double[] places, double[] weights) {
            double amount = 0, first = 0, second = 0;
            for (int i = 0; i < places.length; i++) {
                amount += weights[i];
                first += weights[i] * places[i];
                second += weights[i] * places[i] * places[i];
            }
            return new Moments(amount, first / amount, second / amount - first * first / (amount * amount));
        }

        /** From the nodes of a frame, each with its share of the cells around it. */
        static Moments of(Frame frame, ToDoubleFunction<double[]> coordinate) {
            Frame.Grid wet = Objects.requireNonNull(frame.wet());
            double[] c = wet.field("concentration_dye"), weights = new double[c.length], places = new double[c.length];
            for (int i = 0, n = wet.corners(); i < wet.cells().length; i++) {
                weights[wet.cells()[i]] += c[wet.cells()[i]] * Simplex.measure(wet.points(), wet.cells(), i - i % n, n);
            }
            Arrays.setAll(
                    places, node -> coordinate.applyAsDouble(Arrays.copyOfRange(wet.points(), 3 * node, 3 * node + 3)));
            return of(places, weights);
        }
    }

    private static Schedule pulse(double from, double to) {
        return Schedule.of(new double[] {from, (from + to) / 2, to}, new double[] {0, 1, 0});
    }

    /** The mean of a function over a pulse that enters under Washburn's law, at a rate that goes as 1/√t. */
    private static double meanOver(Schedule pulse, DoubleUnaryOperator function) {
        double from = pulse.times()[0], span = pulse.times()[2] - from;
        double[] times = IntStream.range(0, 1000)
                .mapToDouble(i -> from + span * (i + 0.5) / 1000)
                .toArray();
        return Moments.of(
                        Arrays.stream(times).map(function).toArray(),
                        Arrays.stream(times)
                                .map(t -> pulse.at(t) / Math.sqrt(t))
                                .toArray())
                .centre();
    }

    /**
     * The front is at 2√t. What entered at t₀ is centred on (h(t) − h(t₀))/R, and between two times its variance grows by
     * 2DΔt/R + 2α × its way. An inlet that lets nothing diffuse back puts it ahead by the dispersion length, α + D/u.
     */
    static List<Check> pulse(Space space, double retardation) {
        Solute dye = Solute.of("dye")
                .withDiffusivity(2e-4)
                .withDispersivity(5e-4, 5e-5)
                .withRetardation(retardation);
        Schedule dose = pulse(0.0025, 0.0225);
        Case setup = Case.of(Processes.LIQUID, Processes.MAT, space.strip(0.01, 0.005), Timing.at(0.0625, 0.2025))
                .with(dye)
                .with(Boundary.inlet("xmin", 1).withConcentration("dye", dose));
        double[] places = IntStream.range(0, space == Space.COLUMN ? COLUMN_PROBES : 0)
                .mapToDouble(i -> (i + 0.5) / COLUMN_PROBES)
                .toArray();
        for (double x : places) setup = setup.with(Probe.of("at " + x, x));
        RecordedRun run = RecordedRun.of(setup);
        DoubleFunction<Moments> at = t -> space == Space.COLUMN
                ? Moments.of(places, run.at(t).solutes().get(0).atProbes())
                : Moments.of(run.frameAt(t), x -> x[0]);
        double centre = meanOver(dose, t -> (0.9 - 2 * Math.sqrt(t)) / retardation + 5e-4 + 2e-4 * Math.sqrt(t)),
                growth = 2 * (2e-4 * 0.14 + 5e-4 * 0.4) / retardation;
        return run.with(
                Check.relative("centre", centre, at.apply(0.2025).centre(), 5e-3),
                Check.relative(
                        "growth of the variance",
                        growth,
                        at.apply(0.2025).variance() - at.apply(0.0625).variance(),
                        0.03),
                balance(run));
    }

    private static Check balance(RecordedRun run) {
        return Check.worst(run.summary().solutes().values().stream()
                .map(solute -> Check.absolute("amounts", 0, solute.error(), 1e-6)));
    }

    /** Dye follows clear liquid from t = 0.0025, and has gone 40 cells when the front is at 0.9. */
    static List<Check> step(Space space) {
        Schedule dose = Schedule.of(new double[] {0.0025, 0.0025 + 1e-9}, new double[] {0, 1});
        Case setup = Processes.strip(space, Processes.MAT, Timing.evenly(0.2025, 9))
                .with(Solute.of("dye"))
                .with(Boundary.inlet("xmin", 1).withConcentration("dye", dose))
                .with(Probe.of("behind", space.along(0.72)))
                .with(Probe.of("ahead", space.along(0.88)));
        RecordedRun run = RecordedRun.of(setup);
        double[] probes = run.last().solutes().get(0).atProbes();
        DoubleSummaryStatistics range = DoubleStream.concat(
                        run.steps().stream()
                                .flatMapToDouble(step ->
                                        Arrays.stream(step.solutes().get(0).atProbes())),
                        run.frames().stream()
                                .map(Frame::wet)
                                .filter(Objects::nonNull)
                                .flatMapToDouble(wet -> Arrays.stream(wet.field("concentration_dye"))))
                .summaryStatistics();
        return run.with(
                Check.absolute("four cells behind", 1, probes[0], 0.05),
                Check.absolute("four cells ahead", 0, probes[1], 0.05),
                Check.atMost("overshoot", 1e-9, Math.max(range.getMax() - 1, -range.getMin())),
                balance(run));
    }

    /**
     * A ring of dye from a source of radius 0.1 at a given rate. All that came after it lies inside it, so its mean radius follows
     * from volumes. Beyond r = 0.25 the sheet may be five times as thick.
     */
    static List<Check> ring(int axes, double thickening) {
        Domain domain = Domain.of(Units.SCALED.column(axes, 0.6, 0.6), axes == 2 ? 0.01 : 0.02)
                .withHoles(new Hole("source", new Ball(new double[axes], 0.1)));
        DoubleUnaryOperator pores = r -> 0.5
                * Math.PI
                / (axes == 2 ? 4 : 6)
                * (Math.pow(r, axes) - Math.pow(0.1, axes) + (thickening - 1) * Math.max(0, r * r - 0.0625));
        Schedule dose = pulse(0.3, 0.5);
        Case setup = Case.of(Processes.LIQUID, Processes.MAT.withThickness(thickening), domain, Timing.at(1))
                .with(Solute.of("dye"))
                .with(Boundary.inlet("source", Boundary.Control.FLOW_RATE, Schedule.constant(pores.applyAsDouble(0.5)))
                        .withConcentration("dye", dose));
        RecordedRun run = RecordedRun.of(
                thickening == 1 ? setup : setup.with(Region.of(new Ball(new double[2], 0.25), Processes.MAT)));
        double[] times =
                IntStream.range(0, 200).mapToDouble(i -> 0.3 + (i + 0.5) / 1000).toArray();
        DoubleUnaryOperator radius = t -> new BrentSolver(1e-12)
                .solve(200, r -> pores.applyAsDouble(r) - (1 - t) * pores.applyAsDouble(0.5), 0.1, 0.5);
        double exact = Moments.of(
                        Arrays.stream(times).map(radius).toArray(),
                        Arrays.stream(times).map(dose::at).toArray())
                .centre();
        return run.with(
                Check.relative(
                        "radius",
                        exact,
                        Moments.of(run.frameAt(1), x -> Math.sqrt(x[0] * x[0] + x[1] * x[1] + x[2] * x[2]))
                                .centre(),
                        5e-3),
                balance(run));
    }

    /**
     * Two fronts merge around a hole, dissolve a deposit, evaporate, fill the part and flow on to an outlet. Amounts are summed
     * from the concentrations on each new mesh, and set against what passed the boundaries.
     */
    static List<Check> amounts(int axes) {
        Function<double[], double[]> point = x -> Arrays.copyOf(x, axes);
        Domain domain = Domain.of(
                        new Box(new double[axes], point.apply(new double[] {1, 0.6, 0.2})), axes == 2 ? 0.025 : 0.07)
                .withHoles(new Hole("pin", new Ball(point.apply(new double[] {0.5, 0.3, 0.1}), 0.08)));
        Case setup = Case.of(Processes.LIQUID, Processes.MAT.withEvaporation(0.3), domain, Timing.evenly(1, 4))
                .with(Solute.of("dye").withDispersivity(0.01, 0.001))
                .with(Solute.of("salt").withDiffusivity(0.01).withRetardation(2))
                .with(Solute.of("reagent"))
                .with(new Deposit("reagent", new Ball(point.apply(new double[] {0.25, 0.2, 0.1}), 0.1), 3))
                .with(Boundary.inlet("xmin", 1)
                        .onlyWithin(Formula.parse("y - 0.2"))
                        .named("left")
                        .withConcentration("dye", Schedule.constant(2)))
                .with(Boundary.inlet("ymax", 1)
                        .onlyWithin(Formula.parse("abs(x - 0.3) - 0.1"))
                        .withConcentration("salt", pulse(0.01, 0.1)))
                .with(Boundary.outlet("xmax", 0));
        RecordedRun run = RecordedRun.of(setup);
        Summary.Species dye = Objects.requireNonNull(run.summary().solutes().get("dye")),
                reagent = Objects.requireNonNull(run.summary().solutes().get("reagent"));
        return run.with(
                balance(run),
                Check.relative(
                        "dye against its inlet's volume",
                        2
                                * Objects.requireNonNull(
                                                run.summary().boundaries().get("left"))
                                        .volume(),
                        dye.amount() + dye.left(),
                        1e-6),
                Check.relative("reagent against its deposit", 3, reagent.amount() + reagent.left(), 1e-6),
                Check.atLeast("reagent that left", 1, reagent.left()),
                Check.relative("end", 1, run.timeOf(Status.FINISHED), 0));
    }

    /** A + B ⇌ C in still liquid, from 2 and 1 mol/m³: dC/dt = k (C − r₁)(C − r₂). A much faster one stays at its equilibrium. */
    static List<Check> atRest(Space space) {
        double pores = 0.5 * space.area(WIDTH);
        Case setup = Case.of(Processes.LIQUID, Processes.MAT, space.strip(WIDTH, WIDTH), Timing.at(0.01, 0.1, 0.3, 2))
                .withInitial(space.slab(-1, 2));
        for (String name : List.of("A", "B", "C", "D", "E")) setup = setup.with(Solute.of(name));
        for (String name : List.of("A", "B", "D")) {
            setup = setup.with(new Deposit(name, space.slab(-1, 2), (name.equals("A") ? 2 : 1) * pores));
        }
        RecordedRun run = RecordedRun.of(setup.with(new Reaction(List.of("A", "B"), List.of("C"), 3, 1.5))
                .with(new Reaction(List.of("D"), List.of("E"), 3e9, 1e9)));
        double root = Math.sqrt(3.5 * 3.5 - 8), low = (3.5 - root) / 2, high = (3.5 + root) / 2;
        DoubleUnaryOperator exact = t -> low * high * Math.expm1(3 * root * t) / (high * Math.exp(3 * root * t) - low);
        return run.with(
                Check.worst(Arrays.stream(setup.timing().outputs())
                        .mapToObj(t -> Check.relative(
                                "product",
                                exact.applyAsDouble(t),
                                run.at(t).solutes().get(2).amount() / pores,
                                5e-3))),
                Check.relative(
                        "stiff equilibrium", 0.75, run.last().solutes().get(4).amount() / pores, 5e-3),
                balance(run));
    }

    /**
     * Antigen at 1 mol/m³ passes a line at x = 0.3 at the speed 1, and is bound at the rate k = 2. Its Damköhler number is 1,
     * so the line depletes it. Bohart and Adams solved that.
     */
    static List<Check> capture(Space space) {
        double flow = 0.5 * space.area(WIDTH);
        Case setup = Processes.strip(space, Processes.MAT, Timing.at(0.8, 1.3, 2.3))
                .with(Solute.of("antigen"))
                .with(Solute.bound("antibody"))
                .with(Solute.bound("complex"))
                .with(new Deposit("antibody", space.slab(0.26, 0.34), 0.5 * flow))
                .with(new Reaction(List.of("antigen", "antibody"), List.of("complex"), 2, 0))
                .with(Boundary.inlet("xmin", Boundary.Control.FLOW_RATE, Schedule.constant(flow))
                        .withConcentration("antigen", Schedule.constant(1)))
                .with(Boundary.outlet("xmax", 0));
        RecordedRun run = RecordedRun.of(setup);
        return run.with(
                Check.worst(Arrays.stream(setup.timing().outputs())
                        .mapToObj(t -> Check.relative(
                                "captured",
                                captured(t),
                                run.at(t).solutes().get(2).amount() / flow,
                                5e-3))),
                Check.relative("fill time", 1, run.summary().frontEnded().orElse(Double.NaN), 1e-3),
                balance(run));
    }

    /** The integral over the line of its bound share, (e^kτ − 1)/(e^kτ + e^ξ − 1) at the share ξ of its width, τ after the front. */
    private static double captured(double time) {
        return 0.5
                * IntStream.range(0, 1000)
                        .mapToDouble(i -> (i + 0.5) / 1000)
                        .map(way -> {
                            double grown = Math.expm1(2 * (time - 0.26 - 0.08 * way));
                            return grown / (grown + Math.exp(way));
                        })
                        .average()
                        .orElseThrow();
    }
}
