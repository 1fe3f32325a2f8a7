package wetfront.cases.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * One computed figure against the value that theory or an independent solver gives.
 *
 * @param error how far off it is, in the measure that the kind names
 * @param bound the largest error that passes
 */
record Check(String quantity, Kind kind, double expected, double computed, double error, double bound) {
    enum Kind {
        RELATIVE,
        ABSOLUTE,
        /** The computed figure must be at least the expected one. */
        AT_LEAST,
        /** The computed figure must be at most the expected one. */
        AT_MOST,
        /** Only reported. */
        NOTE
    }

    static Check relative(String quantity, double expected, double computed, double bound) {
        double error = computed == expected ? 0 : Math.abs(computed / expected - 1);
        return new Check(quantity, Kind.RELATIVE, expected, computed, error, bound);
    }

    static Check absolute(String quantity, double expected, double computed, double bound) {
        return new Check(quantity, Kind.ABSOLUTE, expected, computed, Math.abs(computed - expected), bound);
    }

    /** The slope of log error against log cell size, from errors on meshes whose cell size halves each time. */
    static Check order(String quantity, double least, double... errors) {
        return order(quantity, least, errors, 2);
    }

    private static Check order(String quantity, double least, double[] errors, double ratio) {
        return atLeast(
                quantity,
                least,
                Math.log(errors[0] / errors[errors.length - 1]) / Math.log(ratio) / (errors.length - 1));
    }

    /** The errors as a size halves twice, and their order. */
    static List<Check> refinement(double coarsest, double leastOrder, DoubleUnaryOperator errorAt) {
        return refinement(coarsest, 2, leastOrder, errorAt);
    }

    /** The same for sizes that fall by another ratio. */
    static List<Check> refinement(double coarsest, double ratio, double leastOrder, DoubleUnaryOperator errorAt) {
        double[] errors = new double[3];
        List<Check> checks = new ArrayList<>();
        for (int i = 0; i < errors.length; i++) {
            double size = coarsest / Math.pow(ratio, i);
            errors[i] = errorAt.applyAsDouble(size);
            checks.add(note("error at size " + (float) size, errors[i]));
        }
        checks.add(order("order", leastOrder, errors, ratio));
        return checks;
    }

    static Check atLeast(String quantity, double least, double computed) {
        return new Check(quantity, Kind.AT_LEAST, least, computed, least - computed, 0);
    }

    static Check atMost(String quantity, double most, double computed) {
        return new Check(quantity, Kind.AT_MOST, most, computed, computed, most);
    }

    static Check note(String quantity, double value) {
        return new Check(quantity, Kind.NOTE, value, value, 0, 0);
    }

    /** The check that is nearest to failing, or fails most. */
    static Check worst(Stream<Check> checks) {
        return checks.max(Comparator.comparingDouble(check -> check.error / check.bound))
                .orElseThrow();
    }

    /** An error that is not a number fails. */
    boolean passes() {
        return error <= bound;
    }
}
