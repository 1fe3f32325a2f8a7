package wetfront.cases.fit;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import wetfront.cases.fit.Misfit.Point;

/** The errors of the coordinates at a minimum, for the model made linear there. */
final class Uncertainty {
    /** A coordinate with a greater part in a direction that the data do not see is unseen itself. */
    private static final double INVOLVED = 0.02;

    /** The correlation of successive residuals, or 0 if chance would explain it. */
    final double serialCorrelation;

    /** Student's t for a 95 % interval. */
    final double quantile;

    /** The variance of one residual, enlarged if the residuals are not independent. */
    final double variance;

    private final double[] errors;
    private final boolean[] idle;

    /** (JᵀJ)⁻¹, with each unseen direction given the greatest weight that could hide in the noise. */
    private final double[][] spread;

    Uncertainty(Misfit misfit, Point minimum) {
        double[] residuals = minimum.residuals();
        int count = minimum.x().length;
        double floor = misfit.model.noise() / misfit.step() * Math.sqrt(residuals.length);
        RealMatrix jacobian = new Array2DRowRealMatrix(residuals.length, count);
        idle = new boolean[count];
        for (int j = 0; j < count; j++) {
            jacobian.setColumn(j, misfit.derivative(minimum, j));
            idle[j] = jacobian.getColumnVector(j).getNorm() <= floor;
        }
        var svd = new SingularValueDecomposition(jacobian);
        double[] singular = svd.getSingularValues();
        double[][] v = svd.getV().getData();
        int rank = (int) Arrays.stream(singular).filter(value -> value > floor).count();

        double scatter = misfit.variance(minimum);
        serialCorrelation = scatter > Math.pow(misfit.model.noise(), 2)
                ? serialCorrelation(meansByTime(misfit.data.times(), residuals))
                : 0;
        double inflation = Math.min(residuals.length, (1 + serialCorrelation) / (1 - serialCorrelation));
        variance = inflation * scatter;
        quantile = new TDistribution(misfit.degreesOfFreedom()).inverseCumulativeProbability(0.975);

        double[] sandwich = sandwich(svd, rank, residuals);
        errors = new double[count];
        spread = new double[count][count];
        for (int j = 0; j < count; j++) {
            double plain = 0;
            for (int k = 0; k < count; k++) {
                if (k < rank) plain += scatter * Math.pow(v[j][k] / singular[k], 2);
                if (k >= rank && Math.abs(v[j][k]) > INVOLVED) plain = Double.POSITIVE_INFINITY;
                for (int i = 0; i < count; i++) {
                    spread[i][j] += v[i][k] * v[j][k] / Math.pow(Math.max(singular[k], floor), 2);
                }
            }
            errors[j] = Math.sqrt(inflation * Math.max(plain, sandwich[j]));
        }
    }

    /** The variances that follow from each residual's own size (HC3), and so hold if the noise grows with the signal. */
    private static double[] sandwich(SingularValueDecomposition svd, int rank, double[] residuals) {
        double[] singular = svd.getSingularValues();
        double[][] v = svd.getV().getData();
        double[] variances = new double[v.length];
        for (int i = 0; i < residuals.length; i++) {
            double[] u = svd.getU().getRow(i);
            double leverage = 0;
            for (int k = 0; k < rank; k++) leverage += u[k] * u[k];
            for (int j = 0; j < v.length; j++) {
                double influence = 0;
                for (int k = 0; k < rank; k++) influence += v[j][k] * u[k] / singular[k];
                variances[j] += Math.pow(influence * residuals[i] / Math.max(1e-6, 1 - leverage), 2);
            }
        }
        return variances;
    }

    /** Replicates have no order among themselves. */
    private static double[] meansByTime(double[] times, double[] residuals) {
        DoubleStream.Builder means = DoubleStream.builder();
        for (int from = 0, to = 1; to <= times.length; to++) {
            if (to < times.length && times[to] == times[from]) continue;
            means.add(StatUtils.mean(residuals, from, to - from));
            from = to;
        }
        return means.build().toArray();
    }

    private static double serialCorrelation(double[] residuals) {
        double products = 0;
        double squares = residuals[0] * residuals[0];
        for (int i = 1; i < residuals.length; i++) {
            products += residuals[i - 1] * residuals[i];
            squares += residuals[i] * residuals[i];
        }
        double correlation = products / squares;
        return correlation > 3 / Math.sqrt(residuals.length) ? correlation : 0;
    }

    /** The standard error of a coordinate; +∞ if the data do not see it, alone or in some combination. */
    double error(int index) {
        return errors[index];
    }

    /** Whether a coordinate has no effect on the model that rises above its noise. */
    boolean isIdle(int index) {
        return idle[index];
    }

    double correlation(int one, int other) {
        return Math.max(-1, Math.min(1, spread[one][other] / Math.sqrt(spread[one][one] * spread[other][other])));
    }
}
