package wetfront.cases.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.exception.ConvergenceException;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.util.MathArrays;
import wetfront.cases.fit.Misfit.Point;

/**
 * Bounded least squares, in rounds of the Levenberg–Marquardt method.
 *
 * <p>A parameter that barely matters, such as a threshold that the front has not met, would be sent far away by that
 * method alone. So each round stays in a box about its start and is tied to it by a weak spring. The spring is slack
 * when the rounds have converged, and so does not bias the result.
 */
final class Search {
    /** No coordinate is held. */
    static final int NONE = -1;

    /** Half the side of a round's box, and of the box in which other starts are sought. */
    private static final double ROUND_REACH = 2;

    private static final double SCAN_REACH = 4;
    private static final int SCANS_PER_PARAMETER = 24;
    private static final int OTHER_STARTS = 3;
    private static final int MAX_ROUNDS = 60;
    private static final int RUNS_PER_ROUND = 40;

    /** A fall in the sum of squares, in variances of one residual, that changes no estimate by a tenth of its error. */
    private static final double NEGLIGIBLE = 0.01;

    /** The best point found, and whether the search had come to rest there. */
    record Result(Point point, boolean converged) {}

    private final Misfit misfit;
    private final Point anchor;
    private final double[] lower;
    private final double[] upper;
    private final double spring;
    private Point latest;
    private Point best;

    private Search(Misfit misfit, Point anchor, int held) {
        this.misfit = misfit;
        this.anchor = anchor;
        this.latest = anchor;
        this.best = anchor;
        this.spring = 0.3 * Math.sqrt(misfit.variance(anchor));
        this.lower = new double[anchor.x().length];
        this.upper = new double[lower.length];
        Arrays.setAll(lower, j -> Math.max(misfit.lower[j], anchor.x()[j] - (j == held ? 0 : ROUND_REACH)));
        Arrays.setAll(upper, j -> Math.min(misfit.upper[j], anchor.x()[j] + (j == held ? 0 : ROUND_REACH)));
    }

    /** The nearest minimum, with the coordinate {@code held} left as it is. */
    static Result local(Misfit misfit, Point start, int held) {
        Point point = start;
        if (point.x().length == (held == NONE ? 0 : 1)) return new Result(point, true);
        for (int round = 0; round < MAX_ROUNDS; round++) {
            Point next = new Search(misfit, point, held).round();
            if (point.cost() - next.cost() <= NEGLIGIBLE * misfit.variance(next)) return new Result(next, true);
            point = next;
        }
        return new Result(point, false);
    }

    /**
     * The best of the minima nearest to the start and to the best points of a scan around it. The start's own minimum
     * is kept unless another is really better, so that a parameter which does not matter stays near the user's value.
     */
    static Result global(Misfit misfit, Point start) {
        Result best = local(misfit, start, NONE);
        for (Point other : scan(misfit, start.x())) {
            Result found = local(misfit, other, NONE);
            double gain = best.point.cost() - found.point.cost();
            if (gain > 10 * NEGLIGIBLE * misfit.variance(found.point) || (gain >= 0 && !best.converged)) best = found;
        }
        return best;
    }

    private static List<Point> scan(Misfit misfit, double[] centre) {
        if (centre.length == 0) return List.of();
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(centre.length);
        List<Point> best = new ArrayList<>();
        for (int i = 0; i < SCANS_PER_PARAMETER * centre.length; i++) {
            double[] x = sequence.nextVector();
            for (int j = 0; j < x.length; j++) {
                double from = Math.max(misfit.lower[j], centre[j] - SCAN_REACH);
                x[j] = from + x[j] * (Math.min(misfit.upper[j], centre[j] + SCAN_REACH) - from);
            }
            misfit.tryAt(x).ifPresent(best::add);
            best.sort(Comparator.comparingDouble(Point::cost));
            if (best.size() > OTHER_STARTS) best.remove(OTHER_STARTS);
        }
        return best;
    }

    private Point round() {
        var problem = new LeastSquaresBuilder()
                .start(anchor.x())
                .target(new double[anchor.residuals().length + lower.length])
                .model(this::residuals, this::jacobian)
                .lazyEvaluation(true)
                .parameterValidator(this::inBox)
                .maxEvaluations(RUNS_PER_ROUND)
                .maxIterations(RUNS_PER_ROUND)
                .build();
        try {
            new LevenbergMarquardtOptimizer()
                    .withCostRelativeTolerance(
                            NEGLIGIBLE * misfit.variance(anchor) / Math.max(anchor.cost(), misfit.variance(anchor)))
                    .optimize(problem);
            return best;
        } catch (MaxCountExceededException | ConvergenceException cutShort) {
            return best; // whether that is the minimum, the next round tells
        }
    }

    private RealVector inBox(RealVector x) {
        double[] inside = x.toArray();
        Arrays.setAll(inside, j -> Math.max(lower[j], Math.min(upper[j], inside[j])));
        return new ArrayRealVector(inside, false);
    }

    private Point evaluate(double[] x) {
        if (!Arrays.equals(x, latest.x())) {
            // A point that cannot be run counts as worse than any in this round.
            double[] wall = Arrays.stream(anchor.residuals())
                    .map(r -> 1 + 2 * Math.abs(r))
                    .toArray();
            latest = misfit.tryAt(x).orElse(new Point(x, wall));
            if (latest.cost() < best.cost()) best = latest;
        }
        return latest;
    }

    private double[] residuals(double[] x) {
        return MathArrays.concatenate(
                evaluate(x).residuals(), MathArrays.scale(spring, MathArrays.ebeSubtract(x, anchor.x())));
    }

    /** A coordinate that the data push against a side of the box gets no column, so the step runs along that side. */
    private double[][] jacobian(double[] x) {
        Point point = evaluate(x);
        int rows = point.residuals().length;
        double[][] jacobian = new double[rows + x.length][x.length];
        for (int j = 0; j < x.length; j++) {
            if (lower[j] >= upper[j]) continue;
            double[] column = misfit.derivative(point, j);
            double slope = MathArrays.linearCombination(column, point.residuals());
            if ((x[j] <= lower[j] && slope > 0) || (x[j] >= upper[j] && slope < 0)) continue;
            for (int i = 0; i < rows; i++) jacobian[i][j] = column[i];
            jacobian[rows + j][j] = spring;
        }
        return jacobian;
    }
}
