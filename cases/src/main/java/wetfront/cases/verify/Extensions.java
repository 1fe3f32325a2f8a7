package wetfront.cases.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import wetfront.core.Disorder;
import wetfront.core.Medium;
import wetfront.core.RandomField;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.Domain;
import wetfront.fem.Pocket;
import wetfront.fem.Step;
import wetfront.fem.Timing;
import wetfront.mesh.Formula;
import wetfront.mesh.Hole;

/** Trapped gas, evaporation and disorder, in the scaled units. */
final class Extensions {
    private static final Units UNITS = Units.SCALED;

    private static final double WIDTH = 0.08;

    private Extensions() {}

    /** A closed column rests at L·Δp/(P₀ + Δp), with Δp the inlet's pressure plus the capillary one. */
    static List<Check> closedColumn(int axes) {
        RecordedRun trial = RecordedRun.of(strip(axes, UNITS.washburn(), 0.5).withGas(2));
        return trial.with(
                Check.relative("rest position", 1.5 / 3.5, trial.last().extent()[2 * axes - 1], 2e-6));
    }

    /** A strip that loses E rests at √(2KΔp/(μE)). */
    static List<Check> evaporation(int axes) {
        RecordedRun trial = RecordedRun.of(strip(axes, UNITS.washburn().withEvaporation(5), 0));
        double rest = Math.sqrt(0.4), mean = trial.last().wetVolume() / Math.pow(WIDTH, axes - 1);
        return trial.with(
                Check.relative("mean rest length", rest, mean, 2e-4),
                Check.relative("greatest rest length", rest, trial.last().extent()[2 * axes - 1], 2e-3));
    }

    private static Case strip(int axes, Medium medium, double pressure) {
        return Case.of(
                        UNITS.fluid(),
                        medium,
                        Domain.of(UNITS.column(axes, WIDTH, 1), axes == 1 ? 0 : 0.02),
                        Timing.at(100))
                .with(Boundary.inlet(Units.bottom(axes), pressure));
    }

    /**
     * Liquid at pressure 3 closes in from the surface of a unit ball on gas that starts at 1, so that
     * dr/dt = −(4 − r^−d) / R(r), with R = r ln(1/r) in 2D and r(1 − r) in 3D. In 3D an octant stands for the ball.
     */
    static List<Check> pocket(int axes) {
        double rest = Math.pow(4, -1.0 / axes);
        double[] radii = IntStream.of(2, 5, 8, 9)
                .mapToDouble(tenths -> 1 - tenths / 10.0 * (1 - rest))
                .toArray();
        double[] times = new double[radii.length + 1];
        for (int i = 0; i < radii.length; i++) {
            times[i] = new IterativeLegendreGaussIntegrator(16, 1e-10, 0)
                    .integrate(
                            100_000,
                            r -> r * (axes == 2 ? -Math.log(r) : 1 - r) / (4 - Math.pow(r, -axes)),
                            radii[i],
                            1);
        }
        times[radii.length] = 10;
        Hole rim = new Hole("rim", Formula.parse("1 - sqrt(x^2 + y^2 + z^2)"));
        Domain domain = Domain.of(axes == 2 ? UNITS.cube(2, 1.2) : UNITS.column(3, 1.2, 1.2), 0.05)
                .withHoles(rim);
        RecordedRun trial = RecordedRun.of(Case.of(UNITS.fluid(), Medium.of(1), domain, Timing.at(times))
                .with(Boundary.inlet("rim", 3))
                .withGas(1));
        Check radius = Check.worst(IntStream.range(0, times.length)
                .boxed()
                .flatMap(i -> trial.frontAt(times[i]).stream()
                        .map(x -> Check.relative(
                                "radius",
                                i < radii.length ? radii[i] : rest,
                                Math.hypot(Math.hypot(x[0], x[1]), x[2]),
                                1e-2))));
        return trial.with(radius, gasKept(trial));
    }

    /** A dumbbell of gas pinches off at its waist. */
    static List<Check> splitting(int axes) {
        String across = axes == 2 ? "y^2" : "y^2 + z^2";
        Formula outside = Formula.parse("(0.64 - x^2)*(0.0006 + 1.5*x^4) - (" + across + ")");
        Domain domain = Domain.of(UNITS.cube(axes, 1), axes == 2 ? 0.025 : 0.0625);
        RecordedRun trial = RecordedRun.of(Case.of(UNITS.fluid(), Medium.of(1), domain, Timing.at(1))
                .with(Boundary.inlet("outline", 3))
                .withInitial(outside)
                .withGas(1));
        return trial.with(Check.atLeast("pockets", 2, trial.last().pockets().size()), gasKept(trial));
    }

    /** Σ P·V over the pockets, against the ambient pressure of 1 times the dry volume that there was at the start. */
    private static Check gasKept(RecordedRun trial) {
        Step first = trial.steps().get(0);
        double pores = first.wetVolume() + first.pockets().get(0).volume();
        return Check.worst(trial.steps().stream().map(step -> {
            double dry = step.pockets().stream().mapToDouble(Pocket::volume).sum();
            double amount = step.pockets().stream()
                    .mapToDouble(p -> (1 + p.pressure()) * p.volume())
                    .sum();
            return Check.relative("P·V", pores - first.wetVolume(), amount * (pores - step.wetVolume()) / dry, 2e-5);
        }));
    }

    /**
     * Rough fronts have no known answer, but must all finish. Odd seeds trap their gas. A front that took the longest
     * steps allowed would need one for each cell across; ten times that would count as a collapse.
     */
    static List<Check> disordered(int axes, int firstSeed, int lastSeed) {
        List<List<Check>> runs = new ArrayList<>();
        int across = axes == 2 ? 64 : 16;
        for (int seed = firstSeed; seed <= lastSeed; seed++) {
            double scale = 3.0 / across;
            Disorder disorder = new Disorder(
                    new RandomField(1, 1, scale, seed),
                    new RandomField(1, 0.3, scale, 100 + seed),
                    new RandomField(60, 10, scale, 200 + seed));
            Domain domain =
                    Domain.of(UNITS.column(axes, 0.5, 0.5), 0.5 / across).withGravity(UNITS.down(axes));
            Case setup = Case.of(UNITS.fluid(), UNITS.medium(60, 0.5).withDisorder(disorder), domain, Timing.at(1))
                    .with(Boundary.inlet(Units.bottom(axes), 0))
                    .with(Boundary.vent("xyz".charAt(axes - 1) + "max"));
            RecordedRun trial = RecordedRun.of(seed % 2 == 0 ? setup : setup.withGas(20));
            runs.add(trial.with(Check.atMost(
                    "steps for each cell across", 10, (double) trial.summary().steps() / across)));
        }
        return IntStream.range(0, 2)
                .mapToObj(i -> Check.worst(runs.stream().map(run -> run.get(i))))
                .toList();
    }
}
