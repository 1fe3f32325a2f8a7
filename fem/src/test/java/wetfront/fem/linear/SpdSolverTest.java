package wetfront.fem.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.mult.MatrixVectorMult_DSCC;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import wetfront.mesh.Parallel;

class SpdSolverTest {
    static final Map<String, Consumer<CutSystem>> KINDS = Map.of(
            "ball", system -> {},
            "front just past a layer of nodes", system -> system.level = x -> x[1] - 0.75 - 1e-7,
            "front just short of a layer of nodes", system -> system.level = x -> x[1] - 0.75 + 1e-7,
            "oblique front through nodes", system -> system.level = x -> x[0] + x[1] + x[2] - 1.25 - 1e-7,
            "contrast 1e4",
                    system -> system.permeability =
                            x -> Math.sin(9 * x[0]) * Math.sin(11 * x[1]) * Math.cos(7 * x[2]) > 0.2 ? 1e4 : 1,
            "anisotropy 10", system -> system.anisotropy = 9,
            "separate bodies", system -> system.level = x -> (Math.sin(17 * x[1]) - 0.6) / 17,
            "dense row", system -> system.sharedInlet = true,
            "stiff front", system -> system.robin = 1e3);

    static Stream<Arguments> systems() {
        return KINDS.keySet().stream()
                .sorted()
                .flatMap(kind -> Stream.of(arguments(kind, 2, 64), arguments(kind, 3, 16)));
    }

    /** Fifty iterations for ten digits is a factor of 0.63 each; Gauss–Seidel alone needs several times as many. */
    @ParameterizedTest(name = "{0}, {1}D")
    @MethodSource("systems")
    void recoversAKnownSolutionInFewIterations(String kind, int dimension, int cells) {
        CutSystem system = new CutSystem(dimension, cells);
        KINDS.get(kind).accept(system);
        DMatrixSparseCSC matrix = system.build();
        assertThat(recover(matrix, new SpdSolver(matrix))).isBetween(2, 50);
    }

    @Test
    void iterationsHardlyGrowWithSize() {
        DMatrixSparseCSC small = new CutSystem(2, 64).build();
        DMatrixSparseCSC large = new CutSystem(2, 256).build();
        assertThat(recover(large, new SpdSolver(large))).isLessThan(recover(small, new SpdSolver(small)) * 3 / 2);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 8})
    void smallSystemsAreSolvedDirectly(int cells) {
        DMatrixSparseCSC matrix = new CutSystem(2, cells).build();
        assertThat(recover(matrix, new SpdSolver(matrix))).isEqualTo(1);
    }

    @Test
    void threadsChangeNoBit() {
        DMatrixSparseCSC matrix = new CutSystem(3, 32).build();
        double[] rhs = new Random(1).doubles(matrix.numCols).toArray();
        double[][] answers = new double[2][matrix.numCols];
        Parallel.with(1, () -> new SpdSolver(matrix).solve(rhs, answers[0], 1e-6));
        Parallel.with(3, () -> new SpdSolver(matrix).solve(rhs, answers[1], 1e-6));
        assertThat(residual(matrix, rhs, answers[0])).isLessThan(1e-6);
        assertThat(answers[1]).isEqualTo(answers[0]);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0x1p-70, 0x1p40})
    void scaleChangesNothing(double scale) {
        DMatrixSparseCSC matrix = new CutSystem(2, 32).build();
        int iterations = recover(matrix, new SpdSolver(matrix));
        CommonOps_DSCC.scale(scale, matrix, matrix);
        assertThat(recover(matrix, new SpdSolver(matrix))).isEqualTo(iterations);
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 64})
    void followsADiagonalThatRisesAndFalls(int cells) {
        CutSystem system = new CutSystem(2, cells);
        system.robin = 1024;
        DMatrixSparseCSC matrix = system.build();
        SpdSolver solver = new SpdSolver(matrix);
        for (double change : new double[] {-1024, 0.5, 1000}) {
            system.addToFront(matrix, change);
            solver.diagonalChanged();
            assertThat(recover(matrix, solver)).isLessThanOrEqualTo(recover(matrix, new SpdSolver(matrix)) * 3 / 2);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 5000})
    void solvesDiagonalAndStarMatrices(int size) {
        DMatrixSparseCSC matrix = CommonOps_DSCC.identity(size);
        assertThat(recover(matrix, new SpdSolver(matrix))).isLessThanOrEqualTo(1);
        for (int leaf = 1; leaf < size; leaf++) {
            matrix.set(leaf, 0, -1);
            matrix.set(0, leaf, -1);
            matrix.set(0, 0, size);
        }
        assertThat(recover(matrix, new SpdSolver(matrix))).isLessThan(10);
    }

    @Test
    void keepsAGoodGuessAndStopsAtRounding() {
        DMatrixSparseCSC matrix = new CutSystem(2, 32).build();
        double[] rhs = new Random(2).doubles(matrix.numCols).toArray();
        double[] x = new double[matrix.numCols];
        SpdSolver solver = new SpdSolver(matrix);
        solver.solve(rhs, x, 0);
        assertThat(residual(matrix, rhs, x)).isLessThan(1e-9);
        assertThat(solver.solve(rhs, x, 1e-9)).isZero();
        solver.solve(new double[x.length], x, 0);
        assertThat(x).containsOnly(0);
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 32})
    void aSingularSystemIsNeverPassedOff(int cells) {
        CutSystem system = new CutSystem(2, cells);
        system.sharedInlet = true;
        system.robin = 0;
        DMatrixSparseCSC matrix = system.build();
        double[] source = new double[matrix.numCols];
        source[1] = 1;
        assertThatThrownBy(() -> new SpdSolver(matrix).solve(source, new double[source.length], 1e-8))
                .isInstanceOf(NotConvergedException.class);
    }

    @Test
    void badInputIsNamed() {
        assertThatIllegalArgumentException().isThrownBy(() -> new SpdSolver(new DMatrixSparseCSC(2, 3)));
        assertThatThrownBy(() -> new SpdSolver(new DMatrixSparseCSC(2, 2))).hasMessageContaining("diagonal entry 0");
        SpdSolver solver = new SpdSolver(CommonOps_DSCC.identity(1));
        assertThatThrownBy(() -> solver.solve(new double[] {Double.NaN}, new double[1], 1))
                .isInstanceOf(NotConvergedException.class);
    }

    /** Solves for a solution with a smooth and a rough part, checks it, and returns the iterations. */
    private static int recover(DMatrixSparseCSC matrix, SpdSolver solver) {
        int size = matrix.numCols;
        double[] exact = new Random(0).doubles(size, 1, 1.001).toArray();
        double[] rhs = new double[size];
        MatrixVectorMult_DSCC.mult(matrix, exact, 0, rhs, 0);
        double[] x = new double[size];
        double tolerance = 1e-10 * residual(matrix, rhs, x);
        int iterations = solver.solve(rhs, x, tolerance);
        assertThat(residual(matrix, rhs, x)).isLessThanOrEqualTo(1.01 * tolerance);
        for (int i = 0; i < size; i++) x[i] -= exact[i];
        assertThat(Arrays.stream(x).map(Math::abs).max().orElse(0)).isLessThan(1e-5);
        return iterations;
    }

    private static double residual(DMatrixSparseCSC matrix, double[] rhs, double[] x) {
        double[] r = Arrays.stream(rhs).map(b -> -b).toArray();
        MatrixVectorMult_DSCC.multAdd(matrix, x, 0, r, 0);
        return Math.sqrt(Arrays.stream(r).map(value -> value * value).sum());
    }

    /** Each cluster hangs on the chain by less than the rounding error of its own entries, so its coarse diagonal cancels. */
    @Test
    void solvesAChainWithClustersThatAreAllButCutOff() {
        int length = 400, size = length + 2 * 20;
        DMatrixSparseTriplet entries = new DMatrixSparseTriplet(size, size, 4 * size);
        for (int i = 0; i < size; i++) {
            int cluster = (i - length) / 2;
            boolean leads = i >= length && (i - length) % 2 == 0;
            entries.addItem(i, i, i < length ? 2 : 1e6);
            if (i == 0) continue;
            int other = leads ? cluster : i - 1;
            double coupling = i < length ? -1 : leads ? -1e-13 : -1e6;
            entries.addItem(i, other, coupling);
            entries.addItem(other, i, coupling);
        }
        double[] rhs = new double[size], x = new double[size];
        rhs[length - 1] = length + 1;
        new SpdSolver(DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null)).solve(rhs, x, 1e-8);
        for (int i = 0; i < length; i++) assertThat(x[i]).isCloseTo(i + 1, within(1e-3));
    }
}
