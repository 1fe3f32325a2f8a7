package wetfront.cases.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import wetfront.cases.fit.Misfit.Point;
import wetfront.io.InputException;
import wetfront.io.casefile.CaseFile;
import wetfront.io.data.Series;
import wetfront.io.report.Figures;

/**
 * A case fitted to a series.
 *
 * @param washburn the same case with static angles and no thresholds, fitted in the keys that are left
 * @param correlations between the parameters, in their order
 */
record Fit(
        Measure measure,
        Series data,
        Curve best,
        Curve washburn,
        boolean converged,
        List<Estimate> estimates,
        double[][] correlations,
        List<String> warnings) {
    private static final int MAX_PARAMETERS = 20;

    /**
     * A model at its best coordinates.
     *
     * @param rms of its residuals, in SI
     */
    record Curve(ParametricCase model, double[] x, Prediction trial, double rms) {
        static Curve of(Misfit misfit, Point point) {
            return new Curve(
                    misfit.model, point.x(), misfit.model.run(point.x(), misfit.data.times()), misfit.rms(point));
        }
    }

    /**
     * Fits these keys, starting from their values in the case.
     *
     * @param offset the time on the clock of the data at which the run begins, or the first guess of it [s]
     * @param afterRun gets the root mean square of the residuals of each run
     */
    static Fit of(
            CaseFile file, List<String> keys, double offset, Measure measure, Series data, DoubleConsumer afterRun) {
        ParametricCase model = new ParametricCase(file, parameters(file, keys, offset, data), offset, false);
        Misfit misfit = new Misfit(model, measure, data, afterRun);
        Search.Result result = search(misfit, model.start());
        Verdict verdict = new Verdict(misfit, result);
        Curve best = Curve.of(misfit, result.point());

        List<String> warnings = new ArrayList<>(data.warnings());
        warnings.addAll(model.fileAt(best.x).warnings());
        warnings.addAll(best.trial.summary().warnings());
        warnings.addAll(verdict.warnings);
        if (best.rms > Math.sqrt(StatUtils.populationVariance(data.values())) / 2) {
            warnings.add("the fitted case does not follow the data; check their unit, what they measure ("
                    + measure.name() + ") and the starting values");
        }
        Curve washburn = best;
        if (!model.isWashburn()) {
            Misfit classical = new Misfit(model.washburn(), measure, data, afterRun);
            double[] start = classical.model.parameters().stream()
                    .mapToDouble(parameter -> best.x[model.parameters().indexOf(parameter)])
                    .toArray();
            Search.Result found = search(classical, start);
            if (!found.converged()) warnings.add("the fit of Washburn's model, for comparison, did not converge");
            washburn = Curve.of(classical, found.point());
        }
        double[][] correlations = new double[keys.size()][keys.size()];
        for (int i = 0; i < keys.size(); i++) {
            for (int j = 0; j < keys.size(); j++) correlations[i][j] = verdict.uncertainty.correlation(i, j);
        }
        return new Fit(measure, data, best, washburn, result.converged(), verdict.estimates, correlations, warnings);
    }

    /** Only a column is cheap enough to try other starts. */
    private static Search.Result search(Misfit misfit, double[] start) {
        Point point = misfit.at(start);
        return misfit.model.isColumn() ? Search.global(misfit, point) : Search.local(misfit, point, Search.NONE);
    }

    static List<Parameter> parameters(CaseFile file, List<String> keys, double offset, Series data) {
        if (keys.isEmpty() || keys.size() > MAX_PARAMETERS) {
            throw new InputException("--free takes from 1 to " + MAX_PARAMETERS + " keys, got " + keys.size());
        }
        long times = Arrays.stream(data.times())
                .filter(time -> time > offset)
                .distinct()
                .count();
        if (times <= keys.size()) {
            throw new InputException(
                    "the data have " + times + " different time(s) after the start at " + Figures.of(offset)
                            + " s; a fit of " + keys.size() + " key(s) needs at least " + (keys.size() + 1));
        }
        if (StatUtils.max(data.values()) == StatUtils.min(data.values())) {
            throw new InputException("every value in the data is the same; choose the measured column with --value");
        }
        double duration = data.lastTime() - offset;
        List<Parameter> parameters = new ArrayList<>();
        for (String key : keys) {
            Parameter parameter = key.strip().equals(Parameter.TIME_OFFSET)
                    ? Parameter.timeOffset(offset, data)
                    : Parameter.of(key, file, duration);
            if (parameters.contains(parameter)) throw new InputException("--free names " + parameter.key() + " twice");
            parameters.add(parameter);
        }
        return parameters;
    }

    CaseFile fittedCase() {
        return best.model.fileAt(best.x);
    }

    /** Data less model, at each time of the data. */
    double[] residuals(Curve curve) {
        return MathArrays.ebeSubtract(data.values(), curve.trial.at(measure, data.times()));
    }
}
