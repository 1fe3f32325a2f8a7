package wetfront.cases.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import wetfront.core.Closure;
import wetfront.core.FrontState;
import wetfront.core.Meniscus;
import wetfront.fem.Case;
import wetfront.fem.linear.SpdSolver;
import wetfront.fem.pressure.PressureSystem;
import wetfront.fem.run.PreparedCase;
import wetfront.mesh.Ball;
import wetfront.mesh.Mesh;
import wetfront.mesh.Resolution;
import wetfront.mesh.front.Background;
import wetfront.mesh.front.Band;
import wetfront.mesh.front.CornerFit;
import wetfront.mesh.front.Cut;
import wetfront.mesh.generation.Mesher;

/**
 * Micro-benchmarks of the inner loops of a time step. From the root of the repository:
 *
 * <pre>mvn -Dquick -Pkernels -DskipTests -pl cases -am test</pre>
 *
 * Options for JMH go in a property, such as {@code -Djmh="cut -p dimension=3"}.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseParallelGC")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class Kernels {
    @Benchmark
    @OutputTimeUnit(TimeUnit.NANOSECONDS)
    public Meniscus balance(MixedPoint point) {
        return point.balance();
    }

    @Benchmark
    public Cut cut(RoundFront front) {
        return Cut.of(front.background, front.level);
    }

    /** Marches out to two cells. */
    @Benchmark
    public Band band(RoundFront front) {
        return Band.around(
                front.background,
                front.level,
                front.corners,
                node -> 2 * front.background.sizes()[node]);
    }

    @Benchmark
    public double[] smooth(RoundFront front) {
        front.fit.smooth(front.weights, front.speeds, 3, front.apart, front.smoothed);
        return front.smoothed;
    }

    /** Set-up plus solve, from zero to a relative residual of 1e-8. */
    @Benchmark
    public double[] solve(WetBall ball) {
        double[] head = new double[ball.system.rhs().length];
        new SpdSolver(ball.system.matrix()).solve(ball.system.rhs(), head, ball.tolerance);
        return head;
    }

    /** A point of a front in the paper's material, in the mixed mode. */
    @State(Scope.Thread)
    public static class MixedPoint {
        private final Meniscus out = new Meniscus();
        private Closure closure;

        // Not constants, which the compiler would fold into the closure.
        private double drive = -0.2, impedance = 0.2, stagnation = 0;

        @Setup
        public void prepare() {
            Case blot = Workloads.blot(0.1);
            closure = Closure.of(blot.fluid(), blot.medium());
            FrontState state = balance().state();
            if (state != FrontState.MIXED) throw new IllegalStateException("the point is " + state + ", not MIXED");
        }

        Meniscus balance() {
            closure.balance(drive, impedance, stagnation, out);
            return out;
        }
    }

    /** A circle or sphere in a uniform mesh of the unit square or cube, with noisy speeds on it. */
    @State(Scope.Thread)
    public static class RoundFront {
        @Param({"2", "3"})
        public int dimension;

        private Background background;
        private CornerFit fit;
        private int[] corners;
        private double[] level, weights, speeds, smoothed;
        private boolean[] apart;

        @Setup
        public void prepare() {
            int across = across(dimension);
            Resolution uniform = new Resolution(1.0 / across, 1.0 / across, Set.of());
            Case setup = Workloads.ball(dimension, across, 1);
            Mesh mesh = Mesher.build(setup.domain().geometry(), List.of(), List.of(), List.of(), uniform);
            background = Background.of(mesh);
            Ball wet = new Ball(new double[dimension], 0.37);
            double[] points = mesh.points();
            level = new double[mesh.nodeCount()];
            Arrays.setAll(level, node -> wet.distance(points[3 * node], points[3 * node + 1], points[3 * node + 2]));

            Cut cut = Cut.of(background, level);
            corners = cut.front().corners();
            fit = new CornerFit(cut);
            weights = new double[cut.front().size()];
            Arrays.fill(weights, 1);
            speeds = new double[weights.length];
            Arrays.setAll(speeds, node -> 1 + 0.1 * Math.sin(node));
            smoothed = new double[level.length];
            apart = new boolean[level.length];
        }
    }

    /** The pressure system of a wet disc or ball around a source. */
    @State(Scope.Thread)
    public static class WetBall {
        @Param({"2", "3"})
        public int dimension;

        private PressureSystem system;
        private double tolerance;

        @Setup
        public void prepare() {
            system = PreparedCase.of(Workloads.ball(dimension, across(dimension), 1))
                    .firstSystem();
            double squares = Arrays.stream(system.rhs()).map(b -> b * b).sum();
            tolerance = 1e-8 * Math.sqrt(squares);
        }
    }

    /** Cells along a side of the domain. */
    private static int across(int dimension) {
        return dimension == 2 ? 256 : 40;
    }
}
