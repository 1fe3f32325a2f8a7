package wetfront.cases.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import wetfront.io.report.Figures;

/**
 * What a fit found for one parameter, in SI with angles in degrees.
 *
 * @param value with which the case fits best; only one of many such, if there is no precision
 * @param precision empty if the data do not determine the parameter
 */
record Estimate(Parameter parameter, double value, Optional<Precision> precision) {
    /** A standard error and a 95 % interval. */
    record Precision(double standardError, double low, double high) {}

    static Estimate of(Parameter parameter, double x, double error, double quantile) {
        Precision precision = new Precision(
                error * parameter.scale().rate(x),
                parameter.value(x - quantile * error),
                parameter.value(x + quantile * error));
        return new Estimate(parameter, parameter.value(x), Optional.of(precision));
    }

    /** For a reader, who gets no number if it would mean nothing. */
    String text() {
        return precision
                .map(known -> withUnit(Figures.of(value) + " ± " + Figures.of(twoDigits(known.standardError))))
                .orElse("not determined");
    }

    String intervalText() {
        return precision
                .map(known -> withUnit(Figures.of(known.low) + " to " + Figures.of(known.high)))
                .orElse("");
    }

    private String withUnit(String figures) {
        String unit = parameter.quantity().unit();
        return unit.isEmpty() || unit.equals("°") ? figures + unit : figures + " " + unit;
    }

    private static double twoDigits(double value) {
        return new BigDecimal(value, new MathContext(2)).doubleValue();
    }
}
