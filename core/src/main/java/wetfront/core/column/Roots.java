package wetfront.core.column;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.AllowedSolution;
import org.apache.commons.math3.analysis.solvers.BracketingNthOrderBrentSolver;

/** Roots to rounding, at any scale. */
final class Roots {
    static final int MAX_EVALUATIONS = 5000;

    private Roots() {}

    static BracketingNthOrderBrentSolver solver(double absoluteAccuracy) {
        return new BracketingNthOrderBrentSolver(1e-15, absoluteAccuracy, 0, 3);
    }

    /** The point at or just past a change of sign between {@code from} and {@code to}. */
    static double justPast(UnivariateFunction f, double from, double to) {
        return justPast(f, from, to, 1e-18 * (to - from));
    }

    static double justPast(UnivariateFunction f, double from, double to, double absoluteAccuracy) {
        if (to - from <= 4 * Math.ulp(to) + absoluteAccuracy) return to;
        return solver(absoluteAccuracy).solve(MAX_EVALUATIONS, f, from, to, AllowedSolution.RIGHT_SIDE);
    }
}
