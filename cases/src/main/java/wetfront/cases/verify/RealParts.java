package wetfront.cases.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import wetfront.fem.Frame;
import wetfront.fem.Step;
import wetfront.fem.Summary.Status;

/** Gates, inserts, laminates and fibres, with default settings. Fill times come from cases/reference/parts.py. */
final class RealParts {
    private RealParts() {}

    static List<Check> fills(String name, double exact, double bound) {
        RecordedRun run = run(name);
        return run.with(
                Check.relative("fill time", exact, run.timeOf(Status.FILLED), bound),
                Check.relative(
                        "inflow against its rate",
                        integralOfRate(run.steps()),
                        run.last().inflow(),
                        0.02));
    }

    /** By the trapezoid rule in √t, which is exact for Washburn's law. */
    private static double integralOfRate(List<Step> steps) {
        double sum = 0;
        for (int i = 1; i < steps.size(); i++) {
            Step before = steps.get(i - 1), after = steps.get(i);
            double from = Math.sqrt(before.time()), to = Math.sqrt(after.time());
            sum += (to - from) * (from * before.inflowRate() + to * after.inflowRate());
        }
        return sum;
    }

    /** The fill time as the cell size halves twice. */
    static List<Check> order(String name, double exact, double leastOrder) {
        return Check.refinement(
                0.04,
                leastOrder,
                cellSize -> Math.abs(run(name, "domain.cell_size=" + cellSize).timeOf(Status.FILLED) / exact - 1));
    }

    /** In the stretched coordinates the front is a circle, so it reaches both probes at once. */
    static List<Check> fibres() {
        RecordedRun run = run("fibres");
        return run.with(
                Check.relative("arrival along the fibres", 11.751, arrival(run, "long"), 5e-3),
                Check.relative("arrival across them", 11.751, arrival(run, "short"), 5e-3));
    }

    /** A ripple along the fibres dies out, and y² = 0.2² + 2t. */
    static List<Check> fibresRipple() {
        RecordedRun run = run("fibres-ripple");
        return run.with(Check.worst(run.lastFront().stream().map(x -> Check.absolute("front", 0.8, x[1], 5e-4))));
    }

    static List<Check> impermeable() {
        RecordedRun run = run("impermeable");
        return run.with(
                Check.relative(
                        "wet volume", 1 - Math.PI * 0.15 * 0.15, run.last().wetVolume(), 5e-4),
                Check.atMost("steps taken", 300, run.summary().steps()));
    }

    /** Washburn's flat front, on a mesh of very flat cells along a wall. */
    static List<Check> boundaryLayer(String... assignments) {
        RecordedRun run = run("boundary-layer", assignments);
        DoubleSummaryStatistics pressures = run.frames().stream()
                .map(Frame::wet)
                .filter(Objects::nonNull)
                .flatMapToDouble(wet -> Arrays.stream(wet.field("pressure")))
                .summaryStatistics();
        double wrinkle = run.frames().stream()
                .filter(frame -> frame.front() != null)
                .map(frame -> run.frontAt(frame.time()).stream()
                        .mapToDouble(x -> x[0])
                        .summaryStatistics())
                .mapToDouble(front -> front.getMax() - front.getMin())
                .max()
                .orElseThrow();
        return run.with(
                Check.relative("fill time", 100, run.timeOf(Status.FILLED), 1e-4),
                Check.absolute("wrinkles over length", 0, wrinkle / run.last().extent()[1], 1e-4),
                Check.absolute("least pressure", 0, pressures.getMin(), 10),
                Check.relative("greatest pressure", 1e5, pressures.getMax(), 1e-4),
                Check.atMost("steps taken", 80, run.summary().steps()));
    }

    /** No theory gives the front along a border between two pore sizes, so it is set against cells of half the size. */
    static List<Check> twoPores() {
        RecordedRun coarse = run("two-pores"), fine = run("two-pores", "domain.cell_size=2.5e-4");
        List<Check> checks = new ArrayList<>();
        for (String probe : List.of("fine", "coarse")) {
            checks.add(Check.relative(
                    "arrival in " + probe + " pores", arrival(fine, probe), arrival(coarse, probe), 5e-3));
        }
        return checks;
    }

    /** At a given rate the gate has μQL/(KA) when the part is full. */
    static List<Check> lastPressure() {
        RecordedRun run = run("last-pressure");
        Frame.Grid wet =
                Objects.requireNonNull(run.frames().get(run.frames().size() - 1).wet());
        return run.with(
                Check.relative("pressure in the last row", 2e5, run.last().probePressures()[0], 1e-3),
                Check.relative(
                        "pressure in the last frame",
                        2e5,
                        Arrays.stream(wet.field("pressure")).max().orElseThrow(),
                        1e-3));
    }

    static List<Check> lateValve() {
        RecordedRun run = run("late-valve");
        return run.with(Check.relative("fill time after opening", 0.5, run.timeOf(Status.FILLED) - 1e7, 1e-4));
    }

    /** A probe just outside the wall counts as on it. */
    static List<Check> probeAtWall() {
        RecordedRun run = run("probe-at-wall");
        return run.with(Check.relative("arrival", 0.125, arrival(run, "edge"), 1e-4));
    }

    /** An evaporating ball of a few millimetres comes to rest in a cubic metre. */
    static List<Check> smallInVast() {
        RecordedRun run = run("small-in-vast");
        double radius = Math.cbrt(run.last().wetVolume() / 0.8 * 6 / Math.PI + 1e-9);
        return run.with(Check.relative("radius", 3.669e-3, radius, 0.01));
    }

    private static RecordedRun run(String name, String... assignments) {
        return RecordedRun.of(PartFiles.read(name, assignments));
    }

    private static double arrival(RecordedRun run, String probe) {
        return Objects.requireNonNull(run.summary().probes().get(probe)).orElse(Double.NaN);
    }
}
