package wetfront.cases.verify;

import static wetfront.fem.Summary.Status.HALTED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import wetfront.core.Closure;
import wetfront.core.ContactAngleLaw;
import wetfront.core.Medium;
import wetfront.core.Meniscus;
import wetfront.core.Pores;
import wetfront.core.Schedule;
import wetfront.core.Threshold;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.Domain;
import wetfront.fem.Step;
import wetfront.fem.Timing;
import wetfront.mesh.Box;

/** The closure, and the paper's flat fronts that rise against gravity. */
final class Rises {
    private static final double CELL = 0.02;

    private Rises() {}

    static List<Check> closure() {
        List<Check> checks = new ArrayList<>();
        Meniscus point = new Meniscus();
        for (double[] row : Reference.rows("closure")) {
            List<Threshold> thresholds = List.of(new Threshold(row[1], 1 - row[2]));
            Pores pores = new Pores(1, row[0], thresholds, new ContactAngleLaw.InterfaceFormation(1, row[3]));
            Closure.of(Units.SCALED.fluid(), Medium.of(1).withPores(pores)).atAngle(row[4], row[5], point);
            checks.add(Check.relative("wetting speed", row[6], point.wettingSpeed(), 1e-10));
            checks.add(Check.relative("speed", row[7], point.speed(), 1e-10));
            checks.add(Check.relative("pressure", row[8], point.pressure(), 1e-10));
            checks.add(Check.relative("threshold weight", row[9], point.thresholdWeight(), 1e-10));
        }
        return checks.stream()
                .map(Check::quantity)
                .distinct()
                .map(name -> Check.worst(
                        checks.stream().filter(check -> check.quantity().equals(name))))
                .toList();
    }

    /** Curves 0 and 1 of the paper's figure 2: h = √(2t) without gravity, and t = −h − ln(1 − h) with it. */
    static List<Check> washburn(boolean gravity) {
        Units units = Units.SCALED;
        double[] heights = {0.01, 0.1, 0.5, 0.9, 0.99};
        double[] times = Arrays.stream(heights)
                .map(h -> gravity ? -h - Math.log1p(-h) : h * h / 2)
                .toArray();
        Domain domain = Domain.of(units.column(1, 0, 2), 0).withGravity(gravity ? -1 : 0);
        RecordedRun trial = RecordedRun.of(Case.of(units.fluid(), units.washburn(), domain, Timing.at(times))
                .with(Boundary.inlet("xmin", 0)));
        return trial.with(Check.worst(
                Stream.of(0, 1, 2, 3, 4).flatMap(i -> heights(trial.at(times[i]), heights[i], 1e-9))));
    }

    /** Washburn's rise against gravity from 0.2 to 0.9, against the number of steps. A flat front has no error in space. */
    static List<Check> timeOrder() {
        Units units = Units.SCALED;
        Domain domain = Domain.of(units.column(2, 0.25, 1), 0.25).withGravity(units.down(2));
        List<Check> checks = new ArrayList<>();
        double[] errors = new double[3], steps = new double[3];
        for (int i = 0; i < errors.length; i++) {
            Timing timing = Timing.at(Math.log(0.8 / 0.1) - 0.7).withTolerance(2e-4 / Math.pow(8, i));
            RecordedRun run = RecordedRun.of(Case.of(units.fluid(), units.washburn(), domain, timing)
                    .with(Boundary.inlet("ymin", 0))
                    .withInitial(units.column(2, 0.25, 0.2)));
            errors[i] = Math.abs(run.last().wetVolume() / 0.25 - 0.9);
            steps[i] = run.summary().steps();
            checks.add(Check.note("error in " + run.summary().steps() + " steps", errors[i]));
        }
        checks.add(Check.atLeast("order", 1.7, Math.log(errors[0] / errors[2]) / Math.log(steps[2] / steps[0])));
        return checks;
    }

    /** One of curves 2 to 5, as an ODE if there is one axis. */
    static List<Check> curve(int curve, int axes, Units units, boolean shaken) {
        List<double[]> rows = Reference.rows("rise", curve);
        double[] last = rows.get(rows.size() - 1);
        boolean halts = curve > 2;
        List<double[]> moving = halts ? rows.subList(0, rows.size() - 1) : rows;
        double length = units.length(), time = units.time();
        double[] outputs = units.timing(moving, 4).outputs();
        Case setup = column(axes, units, units.medium(last[2], last[1]), shaken)
                .withTiming(new Timing(last[4] * time * (halts ? 2 : 1), outputs, 0))
                .with(Boundary.inlet(Units.bottom(axes), 0));
        RecordedRun trial = RecordedRun.of(setup);
        Check height = Check.worst(moving.stream()
                .flatMap(row -> fronts(trial, row[4] * time, row[3] * length, axes, axes == 1 ? 1e-8 : 2e-3)));
        if (!halts) return trial.with(height);
        return trial.with(
                height,
                halt(trial, last[3] * length, axes, axes == 1 ? 1e-9 : 1e-5),
                Check.relative("halt time", last[4] * time, trial.timeOf(HALTED), axes == 1 ? 2e-7 : 1e-2));
    }

    /**
     * Curve 4 halts at 0.5. It must stand there until the inlet's pressure rises by 0.2, and then halt at 0.7. A slow
     * rise keeps it on the height where p̄ = p* all the way.
     */
    static List<Check> restart(int axes, double rampTime) {
        Units units = Units.SCALED;
        Schedule pressure = Schedule.of(new double[] {100, 100 + rampTime}, new double[] {0, 0.2});
        Case setup = column(axes, units, units.medium(60, 0.9), false)
                .withTiming(Timing.at(1, 100, 100 + rampTime / 2, 1000))
                .with(Boundary.inlet(Units.bottom(axes), Boundary.Control.PRESSURE, pressure));
        RecordedRun trial = RecordedRun.of(setup);
        Check creep = Check.relative(
                "no creep, t = 1 to 100", trial.at(1).wetVolume(), trial.at(100).wetVolume(), 1e-12);
        Check halt = halt(trial, 0.7, axes, 5e-7);
        if (rampTime < 10) return trial.with(creep, halt);
        return trial.with(creep, Check.worst(fronts(trial, 100 + rampTime / 2, 0.6, axes, 5e-7)), halt);
    }

    /** With gravity at 30° to the walls, the front must halt on the plane that lies 0.5 above the reservoir. */
    static List<Check> tilted(int axes) {
        Units units = Units.SCALED;
        double[] gravity = units.down(axes);
        gravity[0] = -0.5;
        gravity[axes - 1] = -Math.sqrt(0.75);
        Domain domain = Domain.of(units.column(axes, 0.2, 0.8), CELL).withGravity(gravity);
        RecordedRun trial = RecordedRun.of(Case.of(units.fluid(), units.medium(60, 0.5), domain, Timing.at(10))
                .with(Boundary.inlet(Units.bottom(axes), Boundary.Control.LEVEL, Schedule.constant(0))));
        return trial.with(Check.worst(trial.lastFront().stream()
                .map(x -> Check.relative(
                        "halt height", 0.5, -gravity[0] * x[0] - gravity[axes - 1] * x[axes - 1], 5e-7))));
    }

    /** Curve 2 creeps up to 1 for ever, which an explicit method would need 25 000 steps to follow. */
    static List<Check> equilibrium() {
        Units units = Units.SCALED;
        RecordedRun trial = RecordedRun.of(column(2, units, units.medium(0, 1), false)
                .withTiming(Timing.at(2.18340684, 1000))
                .with(Boundary.inlet("ymin", 0)));
        return trial.with(
                Check.worst(fronts(trial, 2.18340684, 0.95, 2, 2e-3)),
                Check.worst(fronts(trial, 1000, 1, 2, 1e-5)),
                Check.atMost("steps to t = 1000", 500, trial.summary().steps()));
    }

    private static Case column(int axes, Units units, Medium medium, boolean shaken) {
        Box box = units.column(axes, 0.08, 1.12);
        double cell = axes == 1 ? 0 : CELL * units.length();
        Domain domain = shaken ? Domain.of(Lattices.shaken(box, cell), 0) : Domain.of(box, cell);
        return Case.of(units.fluid(), medium, domain.withGravity(units.down(axes)), Timing.at(1));
    }

    private static Check halt(RecordedRun trial, double expected, int axes, double bound) {
        DoubleStream heights = axes == 1
                ? DoubleStream.of(trial.last().extent()[1])
                : trial.lastFront().stream().mapToDouble(x -> x[axes - 1]);
        return Check.worst(heights.mapToObj(height -> Check.relative("halt height", expected, height, bound)));
    }

    /** The height of every node of the front, so that it must be flat as well. */
    private static Stream<Check> fronts(RecordedRun trial, double time, double expected, int axes, double bound) {
        if (axes == 1) return heights(trial.at(time), expected, bound);
        return trial.frontAt(time).stream().map(x -> Check.relative("height", expected, x[axes - 1], bound));
    }

    private static Stream<Check> heights(Step step, double expected, double bound) {
        return Stream.of(Check.relative("height", expected, step.extent()[1], bound));
    }
}
