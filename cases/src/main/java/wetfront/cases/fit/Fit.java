package wetfront.cases.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.apache.commons.math3.util.MathArrays;
import wetfront.cases.fit.Misfit.Point;
import wetfront.io.casefile.CaseFile;

/**
 * A case fitted to observations.
 *
 * @param washburn the same case with static angles and no thresholds, fitted in the keys that are left
 * @param correlations between the parameters, in their order
 */
record Fit(
        Observations data,
        Curve best,
        Curve washburn,
        boolean converged,
        List<Estimate> estimates,
        double[][] correlations,
        List<String> warnings) {
    /**
     * A model at its best coordinates.
     *
     * @param rms of its residuals, in SI
     */
    record Curve(ParametricCase model, double[] x, Prediction run, double rms) {
        static Curve of(Misfit misfit, Point point) {
            return new Curve(
                    misfit.model, point.x(), misfit.model.run(point.x(), misfit.observations), misfit.rms(point));
        }
    }

    /**
     * Fits these keys, starting from their values in the case.
     *
     * @param offsets their values, or first guesses of those that are free
     * @param afterRun gets the root mean square of the residuals of each run
     */
    static Fit of(CaseFile file, List<String> keys, Offsets offsets, Observations data, DoubleConsumer afterRun) {
        ParametricCase model = new ParametricCase(file, FreeKeys.parameters(file, keys, offsets, data), offsets, false);
        Misfit misfit = new Misfit(model, data, afterRun);
        Search.Result result = search(misfit, model.start());
        Verdict verdict = new Verdict(misfit, result);
        Curve best = Curve.of(misfit, result.point());

        List<String> warnings = new ArrayList<>(data.series().warnings());
        warnings.addAll(model.fileAt(best.x).warnings());
        warnings.addAll(best.run.summary().warnings());
        warnings.addAll(verdict.warnings);
        warnings.addAll(data.doubts(best.run, best.rms));
        Curve washburn = best;
        if (!model.isWashburn()) {
            Misfit classical = new Misfit(model.washburn(), data, afterRun);
            double[] start = classical.model.parameters().stream()
                    .mapToDouble(parameter -> best.x[model.parameters().indexOf(parameter)])
                    .toArray();
            Search.Result found = search(classical, start);
            if (!found.converged()) warnings.add("the fit of Washburn's model, for comparison, did not converge");
            washburn = Curve.of(classical, found.point());
        }
        double[][] correlations = new double[best.x.length][best.x.length];
        for (int i = 0; i < best.x.length; i++) {
            for (int j = 0; j < best.x.length; j++) correlations[i][j] = verdict.uncertainty.correlation(i, j);
        }
        return new Fit(data, best, washburn, result.converged(), verdict.estimates, correlations, warnings);
    }

    /** Only an ODE is cheap enough to try other starts. */
    private static Search.Result search(Misfit misfit, double[] start) {
        Point point = misfit.at(start);
        if (misfit.model.isOde()) return Search.global(misfit, point);
        Search.Result best = Search.local(misfit, point, Search.NONE);
        for (int j = 0; j < start.length; j++) {
            if (Parameter.isDirection(misfit.model.parameters().get(j).key())) {
                best = majorAxisFirst(misfit, turned(misfit, best, j), j);
            }
        }
        return best;
    }

    /**
     * An isotropic medium has no axis to turn, so a search from one cannot find an axis at 45° to its own. If such a
     * turn makes little difference, this searches again from there.
     */
    private static Search.Result turned(Misfit misfit, Search.Result found, int direction) {
        double eighth = misfit.model.parameters().get(direction).scale().coordinate(45);
        return misfit.moved(found.point(), direction, eighth)
                .filter(start -> start.cost() < 2 * found.point().cost())
                .map(start -> Search.local(misfit, start, Search.NONE))
                .filter(other -> other.point().cost() < found.point().cost())
                .orElse(found);
    }

    /** Swapping the permeabilities and turning by 90° gives the same medium. The greater comes first, unless the case has it second. */
    private static Search.Result majorAxisFirst(Misfit misfit, Search.Result found, int direction) {
        List<Parameter> all = misfit.model.parameters();
        List<String> keys = all.stream().map(Parameter::key).toList();
        String stem = keys.get(direction).replaceAll("direction$", "permeability.");
        int first = keys.indexOf(stem + 0), second = keys.indexOf(stem + 1);
        if (first < 0 || second < 0 || all.get(first).start() < all.get(second).start()) return found;
        double[] x = found.point().x().clone();
        double minor = all.get(first).value(x[first]),
                major = all.get(second).value(x[second]),
                angle = all.get(direction).value(x[direction]);
        if (minor >= major
                || major > all.get(first).upper()
                || minor < all.get(second).lower()) {
            return found;
        }
        x[first] = all.get(first).scale().coordinate(major);
        x[second] = all.get(second).scale().coordinate(minor);
        x[direction] = all.get(direction).scale().coordinate(angle > 0 ? angle - 90 : angle + 90);
        Search.Result swapped = Search.local(misfit, misfit.at(x), Search.NONE);
        // An axis that is tilted out of the plane does not give the same medium.
        return swapped.point().cost() < 2 * found.point().cost() ? swapped : found;
    }

    CaseFile fittedCase() {
        return best.model.fileAt(best.x);
    }

    /** Data less model, at each point of the data. */
    double[] residuals(Curve curve) {
        return MathArrays.ebeSubtract(data.series().values(), data.modelled(curve.run));
    }
}
