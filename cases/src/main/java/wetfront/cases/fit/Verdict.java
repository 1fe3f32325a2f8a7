package wetfront.cases.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import wetfront.cases.fit.Misfit.Point;
import wetfront.io.report.Figures;

/** Decides which parameters the data determine, and gives the reason for each that they do not. */
final class Verdict {
    /** The data are near the halt if the fitted front pins within this many times their duration. */
    private static final int NEAR_HALT = 3;

    private static final double STRONG_CORRELATION = 0.9;

    final Uncertainty uncertainty;
    final List<Estimate> estimates = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();

    private final Misfit misfit;
    private final Point minimum;
    private final List<Parameter> parameters;

    Verdict(Misfit misfit, Search.Result result) {
        this.misfit = misfit;
        this.minimum = result.point();
        this.parameters = misfit.model.parameters();
        this.uncertainty = new Uncertainty(misfit, minimum);
        if (!result.converged()) {
            warnings.add("the search did not converge; start from better values, or free fewer keys");
        }
        for (int j = 0; j < parameters.size(); j++) {
            Parameter parameter = parameters.get(j);
            double x = minimum.x()[j];
            Optional<String> doubt = result.converged() ? doubt(j) : Optional.of("the search did not converge");
            if (doubt.isPresent()) {
                warnings.add(parameter.key() + " is not determined by these data: " + doubt.get());
                estimates.add(new Estimate(parameter, parameter.value(x), Optional.empty()));
                continue;
            }
            estimates.add(Estimate.of(parameter, x, uncertainty.error(j), uncertainty.quantile));
            if (x <= misfit.lower[j] || x >= misfit.upper[j]) {
                warnings.add(parameter.key() + " ended on its bound, " + Figures.of(parameter.value(x))
                        + "; the data would take it further, so check the keys that are not free");
            }
        }
        if (uncertainty.serialCorrelation > 0) {
            warnings.add(
                    "the residuals are not random (neighbours correlate by " + Figures.of(uncertainty.serialCorrelation)
                            + "): the model misses something in the data, or their errors drift. The standard errors are widened for this");
        }
    }

    private Optional<String> doubt(int index) {
        if (parameters.get(index).isThresholdAngle() && !nearsHalt()) {
            return Optional.of("they never near the halt (in the fitted case nothing pins within " + NEAR_HALT
                    + " times their duration), so measure for longer");
        }
        if (uncertainty.isIdle(index)) return Optional.of("around this value it has no effect on the result");
        if (uncertainty.quantile * uncertainty.error(index) > 1) {
            List<String> partners = IntStream.range(0, parameters.size())
                    .filter(j -> j != index && Math.abs(uncertainty.correlation(index, j)) > STRONG_CORRELATION)
                    .mapToObj(j -> parameters.get(j).key())
                    .toList();
            return Optional.of(
                    partners.isEmpty()
                            ? "its effect is too small beside their scatter, or other free keys make up for it"
                            : "a change in it is made up for by " + String.join(" and ", partners)
                                    + "; measure one of them and fix it");
        }
        return fitsAsWell(index, -1) || fitsAsWell(index, 1)
                ? Optional.of("a very different value fits them as well")
                : Optional.empty();
    }

    private boolean nearsHalt() {
        Offsets offsets = misfit.model.offsetsAt(minimum.x());
        double duration = misfit.data.lastTime() - offsets.time();
        return Prediction.of(misfit.model.caseAt(minimum.x()), offsets, NEAR_HALT * duration)
                .pins();
    }

    /**
     * The linear errors miss a valley that bends or levels out, so look at the fit a whole step away. The other
     * parameters are fitted again there if runs are cheap.
     */
    private boolean fitsAsWell(int index, int step) {
        return misfit.moved(minimum, index, step)
                .filter(moved -> Math.abs(moved.x()[index] - minimum.x()[index]) > 0.99)
                .map(moved -> misfit.model.isOde()
                        ? Search.local(misfit, moved, index).point()
                        : moved)
                .filter(moved ->
                        moved.cost() - minimum.cost() < Math.pow(uncertainty.quantile, 2) * uncertainty.variance)
                .isPresent();
    }
}
