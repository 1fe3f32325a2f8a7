package wetfront.core;

import java.math.BigDecimal;

/** Checks of parameters. Each rule states what must hold, so NaN fails it; messages start with the case-file key. */
final class Require {
    private Require() {}

    static void that(boolean holds, String rule, double value) {
        if (!holds) throw new IllegalArgumentException(rule + ", got " + plain(value));
    }

    static void that(boolean holds, String rule) {
        if (!holds) throw new IllegalArgumentException(rule);
    }

    static void positive(String key, double value) {
        if (!(Double.isFinite(value) && value > 0)) that(false, key + " must be finite and > 0", value);
    }

    static void nonNegative(String key, double value) {
        if (!(Double.isFinite(value) && value >= 0)) that(false, key + " must be finite and >= 0", value);
    }

    static void angle(String key, double degrees) {
        if (!(degrees >= 0 && degrees < 180)) that(false, key + " must be in [0, 180) degrees", degrees);
    }

    static void increasing(String key, double[] values) {
        for (int i = 1; i < values.length; i++) {
            if (!(values[i] > values[i - 1])) {
                that(false, key + " must increase, but " + plain(values[i]) + " follows " + plain(values[i - 1]));
            }
        }
    }

    /** The number as a user would have typed it: 35, not 35.0. */
    static String plain(double value) {
        return Math.abs(value) < 1e7 && value == Math.rint(value) ? new BigDecimal(value).toString() : "" + value;
    }
}
