package wetfront.cases.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.Domain;
import wetfront.fem.Frame;
import wetfront.fem.Timing;
import wetfront.mesh.Ball;
import wetfront.mesh.Box;
import wetfront.mesh.Formula;
import wetfront.mesh.FrontLines;
import wetfront.mesh.Hole;
import wetfront.mesh.Simplex;

/** The full model on fronts that are not flat: a growing ball, a ripple that decays and a blot that sags. */
final class CurvedFronts {
    /** The cell size of cases/peers/blot.toml. */
    private static final double RACED = 0.018;

    private CurvedFronts() {}

    static List<Check> radial(int axes, Units units) {
        return ball(
                Reference.rows("radial", axes),
                Domain.of(units.cube(axes, 0.64), 0.02 * units.length()),
                axes,
                units,
                5e-3);
    }

    static List<Check> axisymmetric() {
        Domain domain = Domain.of(new Box(new double[] {0, -0.64}, new double[] {0.64, 0.64}), 0.01);
        return ball(Reference.rows("radial", 3), domain.asAxisymmetric(), 2, Units.SCALED, 2e-3);
    }

    private static List<Check> ball(List<double[]> rows, Domain domain, int axes, Units units, double bound) {
        RecordedRun trial = RecordedRun.of(aroundSource(domain, axes, units, 60).withTiming(units.timing(rows, 1)));
        return trial.with(Check.worst(rows.stream()
                .flatMap(row -> trial.frontAt(row[1] * units.time()).stream()
                        .map(x -> Check.relative(
                                "radius", row[2] * units.length(), Math.hypot(Math.hypot(x[0], x[1]), x[2]), bound)))));
    }

    private static Case aroundSource(Domain domain, int axes, Units units, double thresholdAngle) {
        Hole source = new Hole("source", new Ball(new double[axes], 0.1 * units.length()));
        return Case.of(units.fluid(), units.medium(thresholdAngle, 0.5), domain.withHoles(source), Timing.at(1))
                .with(Boundary.inlet("source", 0));
    }

    static List<Check> ripple(int axes) {
        Units units = Units.SCALED;
        List<double[]> rows = Reference.rows("ripple", axes);
        String wet = axes == 2 ? "y - 0.2 - 0.01*cos(pi*x)" : "z - 0.2 - 0.01*cos(pi*x)*cos(pi*y)";
        Domain domain = Domain.of(units.column(axes, 1, 1), 0.025).withGravity(units.down(axes));
        RecordedRun trial = RecordedRun.of(Case.of(units.fluid(), units.medium(60, 0.5), domain, units.timing(rows, 1))
                .with(Boundary.inlet(Units.bottom(axes), 0))
                .withInitial(Formula.parse(wet)));
        return trial.with(
                Check.worst(rows.stream()
                        .map(row -> Check.relative(
                                "amplitude ratio", row[3], amplitude(trial.frameAt(row[1]), row[2]) / 0.01, 0.01))),
                Check.worst(rows.stream()
                        .map(row -> Check.relative(
                                "mean height", row[2], trial.at(row[1]).wetVolume(), 1e-3))));
    }

    /** The projection of the front's height on cos πx, or on cos πx cos πy. */
    private static double amplitude(Frame frame, double meanHeight) {
        Frame.Grid front = Objects.requireNonNull(frame.front());
        int d = front.corners();
        double along = 0, norm = 0;
        for (int first = 0; first < front.cells().length; first += d) {
            double area = Simplex.measure(front.points(), front.cells(), first, d), mode = 1;
            for (int k = 0; k < d - 1; k++) {
                mode *= Math.cos(Math.PI * Simplex.centroid(front.points(), front.cells(), first, d, k));
            }
            along += area * mode * (Simplex.centroid(front.points(), front.cells(), first, d, d - 1) - meanHeight);
            norm += area * mode * mode;
        }
        return along / norm;
    }

    static List<Check> blot(int thresholdAngle, double cellSize, double bound, Units units) {
        List<double[]> rows = Reference.rows("blot", thresholdAngle);
        double length = units.length();
        Domain domain = Domain.of(units.cube(2, 0.96), cellSize * length).withGravity(units.down(2));
        RecordedRun trial =
                RecordedRun.of(aroundSource(domain, 2, units, thresholdAngle).withTiming(units.timing(rows, 1)));
        List<Check> radii = new ArrayList<>();
        for (double time : rows.stream().mapToDouble(row -> row[1]).distinct().toArray()) {
            FrontLines front = trial.frameAt(time * units.time()).frontLines();
            for (double[] row : rows) {
                if (row[1] == time) {
                    radii.add(Check.absolute("radius", row[3], front.reach(0, 0, row[2]) / length, bound));
                }
            }
        }
        return trial.with(Check.worst(radii.stream()));
    }

    /**
     * Rays can miss a bump where the front lies along the mesh. No node may be farther off than the sag of a cell's diagonal, which
     * P1 elements cannot avoid, plus the error of the reference. The race with FreeFEM asks for 10⁻⁴ at its cell size.
     */
    static List<Check> wholeBlot() {
        double meanRadius = 0.6;
        DoubleFunction<Check> withinSag = size -> everyNode(size, size * size / (4 * meanRadius) + 2e-5);
        return List.of(everyNode(RACED, 1e-4), withinSag.apply(0.017), withinSag.apply(0.015));
    }

    private static Check everyNode(double cellSize, double bound) {
        double end = 0.3;
        List<double[]> rays =
                Reference.rows("blot", 60).stream().filter(row -> row[1] == end).toList();
        Domain domain = Domain.of(Units.SCALED.cube(2, 0.96), cellSize).withGravity(Units.SCALED.down(2));
        RecordedRun trial =
                RecordedRun.of(aroundSource(domain, 2, Units.SCALED, 60).withTiming(Timing.at(end)));
        return Check.worst(trial.lastFront().stream()
                .map(x -> Check.absolute(
                        "radius, cells of " + cellSize,
                        betweenRays(rays, Math.atan2(x[1], x[0])),
                        Math.hypot(x[0], x[1]),
                        bound)));
    }

    /** The trigonometric interpolant of the radii on an even number of evenly spaced rays. */
    private static double betweenRays(List<double[]> rays, double angle) {
        double sum = 0;
        for (double[] ray : rays) {
            for (int k = -rays.size() / 2; k < rays.size() / 2; k++) {
                sum += ray[3] * Math.cos(k * (angle - Math.toRadians(ray[2])));
            }
        }
        return sum / rays.size();
    }

    static List<Check> blotOrder() {
        return Check.refinement(
                0.04,
                1.7,
                cellSize -> blot(60, cellSize, 1, Units.SCALED).get(0).error());
    }

    /** An eighth of the ball, by the root mean square error of its radius once it has left the cells that the source sets. */
    static List<Check> sphereOrder() {
        double[] row = Reference.rows("radial", 3).get(3);
        Box octant = new Box(new double[3], new double[] {0.48, 0.48, 0.48});
        return Check.refinement(0.04, 1.7, cellSize -> {
            Case setup = aroundSource(Domain.of(octant, cellSize), 3, Units.SCALED, 60)
                    .withTiming(Timing.at(row[1]));
            return Math.sqrt(RecordedRun.of(setup).lastFront().stream()
                    .mapToDouble(x -> Math.pow(Math.hypot(Math.hypot(x[0], x[1]), x[2]) / row[2] - 1, 2))
                    .average()
                    .orElseThrow());
        });
    }

    /** A quarter of a blot whose cap has pinned, by its mean distance from an axisymmetric front on much finer cells.
     * Above 0.02 the source sets the size of the cells that the cap pins in. */
    static List<Check> capOrder() {
        Box half = new Box(new double[] {0, -0.48}, new double[] {0.48, 0.48});
        Box quarter = new Box(new double[] {0, 0, -0.48}, new double[] {0.48, 0.48, 0.48});
        RecordedRun reference = capped(Domain.of(half, 0.0025).asAxisymmetric(), 2);
        FrontLines lines = reference.frameAt(reference.last().time()).frontLines();
        List<Check> checks = new ArrayList<>(Check.refinement(
                0.02,
                5.0 / 3,
                1.7,
                cellSize -> capped(Domain.of(quarter, cellSize), 3).lastFront().stream()
                        .filter(x -> x[0] + x[1] > 0)
                        .mapToDouble(x -> {
                            double r = Math.hypot(x[0], x[1]);
                            return Math.abs(
                                    Math.hypot(r, x[2]) - lines.reach(0, 0, Math.toDegrees(Math.atan2(x[2], r))));
                        })
                        .average()
                        .orElseThrow()));
        checks.add(Check.atLeast("pinned share", 0.05, reference.last().pinnedFraction()));
        return checks;
    }

    private static RecordedRun capped(Domain domain, int axes) {
        return RecordedRun.of(aroundSource(domain.withGravity(Units.SCALED.down(axes)), axes, Units.SCALED, 84)
                .withTiming(Timing.at(0.1)));
    }
}
