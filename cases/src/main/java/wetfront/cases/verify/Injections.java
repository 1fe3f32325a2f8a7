package wetfront.cases.verify;

import static wetfront.fem.Summary.Status.FILLED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import wetfront.core.Fluid;
import wetfront.core.Medium;
import wetfront.core.Permeability;
import wetfront.core.Schedule;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.Domain;
import wetfront.fem.Timing;
import wetfront.mesh.Ball;
import wetfront.mesh.Box;
import wetfront.mesh.Formula;
import wetfront.mesh.FrontLines;
import wetfront.mesh.Hole;
import wetfront.mesh.Polygon;

/** Injection with no capillarity, for which there are closed forms. */
final class Injections {
    /** The resin of RTMsim's validation cases. */
    private static final Fluid RESIN = new Fluid(0.06, 0, 0);

    private Injections() {}

    /** Lizzy's channel, with as many cells as their mesh has: it fills at φμL²/(2KΔp). */
    static List<Check> channel() {
        Domain domain = Domain.of(new Box(new double[] {0, 0}, new double[] {1, 0.5}), 1.0 / 32);
        Medium medium = Medium.of(1e-10).withPorosity(0.5);
        RecordedRun trial = RecordedRun.of(
                Case.of(new Fluid(0.1, 0, 0), medium, domain, Timing.at(3000)).with(Boundary.inlet("xmin", 1e5)));
        return trial.with(Check.relative("fill time", 2500, trial.timeOf(FILLED), 2e-6));
    }

    /** RTMsim's radial case: t = φμ/(2KΔp) · (r² ln(r/r₀) − (r² − r₀²)/2). */
    static List<Check> radial() {
        double gate = 0.01, scale = 0.7 * 0.06 / (2 * 3e-10 * 35e3);
        Timing timing = Timing.evenly(200, 4);
        RecordedRun trial =
                RecordedRun.of(plate(Medium.of(3e-10), new Hole("gate", new Ball(new double[2], gate)), 0.01, timing));
        List<Check> checks = new ArrayList<>();
        for (double time : timing.outputs()) {
            double radius = root(r -> scale * (r * r * Math.log(r / gate) - (r * r - gate * gate) / 2) - time, gate, 1);
            checks.add(Check.worst(trial.frontAt(time).stream()
                    .map(x -> Check.relative("radius at " + (int) time + " s", radius, Math.hypot(x[0], x[1]), 5e-3))));
        }
        return trial.with(checks.toArray(Check[]::new));
    }

    /**
     * RTMsim's anisotropic case. With a gate of the front's own shape, stretching the plane makes it radial, so the
     * front is an ellipse with known axes.
     */
    static List<Check> anisotropic() {
        double k1 = 3e-10, k2 = 1.5e-10, stretch = Math.pow(k1 / k2, 0.25), gate = 0.01, time = 200;
        double cos = Math.cos(Math.toRadians(30)), sin = Math.sin(Math.toRadians(30));
        String ellipse = "sqrt(((%1$s*x + %2$s*y)/%3$s)^2 + ((%1$s*y - %2$s*x)*%3$s)^2) - %4$s"
                .formatted(cos, sin, stretch, gate);
        Medium medium = Medium.of(k1)
                .withPermeability(Permeability.principal(new double[] {k1, k2}, new double[] {cos, sin}, null));
        RecordedRun trial =
                RecordedRun.of(plate(medium, new Hole("gate", Formula.parse(ellipse)), 0.01, Timing.at(time)));
        double scale = 0.7 * 0.06 / (2 * Math.sqrt(k1 * k2) * 35e3);
        double radius = root(r -> scale * (r * r * Math.log(r / gate) - (r * r - gate * gate) / 2) - time, gate, 1);

        // The conic a x² + 2b xy + c y² = 1 through the nodes of the front, and its principal axes.
        double[][] terms = trial.frontAt(time).stream()
                .map(x -> new double[] {x[0] * x[0], 2 * x[0] * x[1], x[1] * x[1]})
                .toArray(double[][]::new);
        double[] conic = new QRDecomposition(new Array2DRowRealMatrix(terms))
                .getSolver()
                .solve(new ArrayRealVector(terms.length, 1))
                .toArray();
        double mean = (conic[0] + conic[2]) / 2, spread = Math.hypot((conic[0] - conic[2]) / 2, conic[1]);
        return trial.with(
                Check.relative("major axis", radius * stretch, 1 / Math.sqrt(mean - spread), 1e-3),
                Check.relative("minor axis", radius / stretch, 1 / Math.sqrt(mean + spread), 1e-3),
                Check.absolute("angle", 30, Math.toDegrees(Math.atan2(-2 * conic[1], conic[2] - conic[0])) / 2, 0.1));
    }

    private static Case plate(Medium medium, Hole gate, double cellSize, Timing timing) {
        Domain domain = Domain.of(Units.SCALED.cube(2, 0.3), cellSize).withHoles(gate);
        return Case.of(RESIN, medium.withPorosity(0.7), domain, timing).with(Boundary.inlet("gate", 35e3));
    }

    /** The Hele-Shaw limaçon z = aζ + bζ² about a source at 0 keeps a²b, while its area π(a² + 2b²) grows by Qt. */
    static List<Check> limacon() {
        double a0 = 0.4, b0 = 0.1, a1 = 0.9, b1 = b0 * a0 * a0 / (a1 * a1);
        double time = Math.PI * (a1 * a1 + 2 * b1 * b1 - a0 * a0 - 2 * b0 * b0);
        double[] start = limacon(a0, b0);
        String outline = IntStream.rangeClosed(0, start.length / 3)
                .mapToObj(i -> start[3 * i % start.length] + " " + start[3 * i % start.length + 1])
                .collect(Collectors.joining(", ", "POLYGON ((", "))"));
        double[] end = limacon(a1, b1), errors = new double[4];
        FrontLines exact = FrontLines.of(
                end,
                IntStream.range(0, 2 * end.length / 3)
                        .map(i -> (i + 1) / 2 % (end.length / 3))
                        .toArray());
        List<Check> checks = new ArrayList<>();
        for (int i = 0; i < errors.length; i++) {
            int across = 32 << i;
            // The solution is that of a point source. A disc shifts the front by a tenth of its radius squared.
            Domain domain = Domain.of(Units.SCALED.cube(2, 1.25), 2.5 / across)
                    .withHoles(new Hole("source", new Ball(new double[2], 0.001)));
            RecordedRun trial = RecordedRun.of(Case.of(Units.SCALED.fluid(), Medium.of(1), domain, Timing.at(time))
                    .with(Boundary.inlet("source", Boundary.Control.FLOW_RATE, Schedule.constant(1)))
                    .withInitial(Polygon.fromWkt(outline)));
            errors[i] = trial.frameAt(time).frontLines().distanceTo(exact);
            checks.add(Check.note("error at " + across + " cells across", errors[i]));
            if (i == errors.length - 1) checks.addAll(trial.with(Check.order("order", 1.7, errors)));
        }
        return checks;
    }

    private static double[] limacon(double a, double b) {
        int count = 2000;
        return IntStream.range(0, count)
                .mapToDouble(i -> 2 * Math.PI * i / count)
                .flatMap(t -> Arrays.stream(
                        new double[] {a * Math.cos(t) + b * Math.cos(2 * t), a * Math.sin(t) + b * Math.sin(2 * t), 0}))
                .toArray();
    }

    static double root(UnivariateFunction function, double low, double high) {
        return new BrentSolver(1e-14, 1e-14).solve(200, function, low, high);
    }
}
