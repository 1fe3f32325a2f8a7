package wetfront.cases.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.apache.commons.math3.stat.StatUtils;
import wetfront.fem.InvalidCaseException;
import wetfront.io.InputException;
import wetfront.io.data.Series;

/** Model less data, in units of the range of the data, as a function of the coordinates x. */
final class Misfit {
    /** A place and its residuals. */
    record Point(double[] x, double[] residuals) {
        /** The sum of squares. */
        double cost() {
            return StatUtils.sumSq(residuals);
        }
    }

    final ParametricCase model;
    final Observations observations;
    final Series data;
    final double[] lower;
    final double[] upper;

    /** The range of the data, in SI. */
    final double range;

    private final DoubleConsumer afterRun;

    /** The listener {@code afterRun} gets the root mean square of each run's residuals, in SI. */
    Misfit(ParametricCase model, Observations observations, DoubleConsumer afterRun) {
        this.model = model;
        this.observations = observations;
        this.data = observations.series();
        this.afterRun = afterRun;
        this.range = observations.range(model.offsets());
        this.lower = model.parameters().stream()
                .mapToDouble(p -> p.scale().coordinate(p.lower()))
                .toArray();
        this.upper = model.parameters().stream()
                .mapToDouble(p -> p.scale().coordinate(p.upper()))
                .toArray();
    }

    int degreesOfFreedom() {
        return data.size() - lower.length;
    }

    /** The variance of one residual: that of the data about the model, but no less than that of the model itself. */
    double variance(Point point) {
        return Math.max(point.cost() / degreesOfFreedom(), model.noise() * model.noise());
    }

    double rms(Point point) {
        return range * Math.sqrt(point.cost() / data.size());
    }

    Point at(double[] x) {
        double[] residuals = observations.modelled(model.run(x, observations));
        Arrays.setAll(residuals, i -> (residuals[i] - data.values()[i]) / range);
        Point point = new Point(x.clone(), residuals);
        afterRun.accept(rms(point));
        return point;
    }

    /** Empty where the keys contradict each other, as fractions that add up to more than 1 do, or the run fails. */
    Optional<Point> tryAt(double[] x) {
        try {
            return Optional.of(at(x));
        } catch (InputException | InvalidCaseException | Prediction.FailedException outside) {
            return Optional.empty();
        }
    }

    /** The step of differences, which balances their truncation error against the noise of the model. */
    double step() {
        return Math.cbrt(model.noise());
    }

    /** The derivative of the residuals by one coordinate: a central difference, or a one-sided one beside a bound. */
    double[] derivative(Point point, int index) {
        Point below = moved(point, index, -step()).orElse(point);
        Point above = moved(point, index, step()).orElse(point);
        double distance = above.x[index] - below.x[index];
        double[] derivative = new double[data.size()];
        if (distance > 0) Arrays.setAll(derivative, i -> (above.residuals[i] - below.residuals[i]) / distance);
        return derivative;
    }

    /** The point with one coordinate moved, as far as its bounds allow; empty if it cannot move. */
    Optional<Point> moved(Point point, int index, double distance) {
        double[] x = point.x.clone();
        x[index] = Math.max(lower[index], Math.min(upper[index], x[index] + distance));
        return x[index] == point.x[index] ? Optional.empty() : tryAt(x);
    }
}
