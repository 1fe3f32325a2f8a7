package wetfront.fem.solute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import wetfront.fem.Chemistry;
import wetfront.fem.Reaction;
import wetfront.fem.Solute;
import wetfront.fem.linear.NotConvergedException;

/**
 * The reactions at one node after another: R dc/dt = Σ ν r, with mass action for each rate r. They are integrated by the
 * L-stable Rosenbrock method Rodas3 (Sandu and others, 1997), which keeps every sum that the reactions keep. One instance serves one thread.
 */
final class Kinetics {
    /** Relative, in each step. It is well below the error of the transport. */
    private static final double TOLERANCE = 1e-4;

    /** Errors count against at least this share of the highest concentration of a solute. */
    private static final double FLOOR = 1e-3;

    /** A step that ends further below zero than this share is taken again. */
    private static final double ROUNDING = 1e-13;

    /** Only a reaction that runs away needs more. */
    private static final int MOST_STEPS = 100_000;

    /** One direction of a reaction. */
    private record Rate(double constant, int[] consumed, int[] made) {
        /** The factor at {@code skipped} is left out, which gives a derivative. */
        double at(double[] c, int skipped) {
            double rate = constant;
            for (int i = 0; i < consumed.length; i++) rate *= i == skipped ? 1 : c[consumed[i]];
            return rate;
        }
    }

    private final List<Rate> rates = new ArrayList<>();
    private final double[] retardations;
    private final int count;
    private final DMatrixRMaj matrix;
    private final LinearSolverDense<DMatrixRMaj> solver;
    private final DMatrixRMaj[] stages;
    private final double[] slopes;
    private final double[] trial;

    Kinetics(Chemistry chemistry) {
        for (Reaction reaction : chemistry.reactions()) {
            int[] reactants =
                    reaction.reactants().stream().mapToInt(chemistry::indexOf).toArray();
            int[] products =
                    reaction.products().stream().mapToInt(chemistry::indexOf).toArray();
            rates.add(new Rate(reaction.forward(), reactants, products));
            if (reaction.backward() > 0) rates.add(new Rate(reaction.backward(), products, reactants));
        }
        retardations =
                chemistry.solutes().stream().mapToDouble(Solute::retardation).toArray();
        count = retardations.length;
        matrix = new DMatrixRMaj(count, count);
        solver = LinearSolverFactory_DDRM.lu(count);
        stages = new DMatrixRMaj[4];
        Arrays.setAll(stages, stage -> new DMatrixRMaj(count, 1));
        slopes = new double[count];
        trial = new double[count];
    }

    /** Whether these concentrations would change. */
    boolean acts(double[] c) {
        double gross = derivative(c, slopes);
        return Arrays.stream(slopes).anyMatch(slope -> Math.abs(slope) > ROUNDING * gross);
    }

    /** Writes dc/dt, and returns the sum of all rates. */
    private double derivative(double[] c, double[] out) {
        Arrays.fill(out, 0);
        double gross = 0;
        for (Rate rate : rates) {
            double value = rate.at(c, -1);
            for (int s : rate.consumed()) out[s] -= value / retardations[s];
            for (int s : rate.made()) out[s] += value / retardations[s];
            gross += value;
        }
        return gross;
    }

    /**
     * Lets the concentrations of a node react in place.
     *
     * @param scales the highest concentration of each solute anywhere
     */
    void advance(double[] c, double[] scales, double duration) {
        double left = duration, step = duration;
        for (int tries = 0; left > 0 && derivative(c, slopes) > 0; tries++) {
            if (tries == MOST_STEPS) throw new NotConvergedException("the reactions could not be followed");
            step = Math.min(step, left);
            double error = isSlow(c, step) ? stepExplicitly(c, step) : attempt(c, scales, step);
            if (error <= 1) {
                for (int s = 0; s < count; s++) c[s] = Math.max(0, trial[s]);
                left -= step;
            }
            step *= Double.isNaN(error) ? 0.1 : Math.max(0.1, Math.min(6, 0.9 / Math.cbrt(error)));
        }
    }

    /** Whether no rate would use up more than the tolerance of what it consumes. */
    private boolean isSlow(double[] c, double step) {
        for (Rate rate : rates) {
            for (int i = 0; i < rate.consumed().length; i++) {
                if (step * rate.at(c, i) > TOLERANCE) return false;
            }
        }
        return true;
    }

    private double stepExplicitly(double[] c, double step) {
        for (int s = 0; s < count; s++) trial[s] = c[s] + step * slopes[s];
        return 0;
    }

    /** Leaves the result in {@code trial}, and returns its error over what is allowed. */
    private double attempt(double[] c, double[] scales, double step) {
        matrix.zero();
        for (int s = 0; s < count; s++) matrix.set(s, s, 2 / step);
        for (Rate rate : rates) {
            for (int i = 0; i < rate.consumed().length; i++) {
                double slope = rate.at(c, i);
                for (int s : rate.consumed()) matrix.add(s, rate.consumed()[i], slope / retardations[s]);
                for (int s : rate.made()) matrix.add(s, rate.consumed()[i], -slope / retardations[s]);
            }
        }
        if (!solver.setA(matrix)) return Double.NaN;
        double[] k1 = stages[0].data, k2 = stages[1].data, k3 = stages[2].data, k4 = stages[3].data;
        solve(s -> slopes[s], stages[0]);
        solve(s -> slopes[s] + 4 * k1[s] / step, stages[1]);
        Arrays.setAll(trial, s -> c[s] + 2 * k1[s]);
        derivative(trial, k3);
        solve(s -> k3[s] + (k1[s] - k2[s]) / step, stages[2]);
        Arrays.setAll(trial, s -> trial[s] + k3[s]);
        derivative(trial, k4);
        solve(s -> k4[s] + (k1[s] - k2[s] - 8 * k3[s] / 3) / step, stages[3]);
        double error = 0;
        for (int s = 0; s < count; s++) {
            trial[s] += k4[s];
            double scale = Math.max(scales[s], Math.abs(trial[s])),
                    allowed = TOLERANCE * Math.max(Math.abs(trial[s]), FLOOR * scale);
            if (k4[s] != 0) error = Math.max(error, Math.abs(k4[s]) / allowed);
            if (trial[s] < -ROUNDING * scale) error = Math.max(error, 8);
        }
        return error;
    }

    private void solve(IntToDoubleFunction rhs, DMatrixRMaj stage) {
        Arrays.setAll(stage.data, rhs);
        solver.solve(stage, stage);
    }
}
