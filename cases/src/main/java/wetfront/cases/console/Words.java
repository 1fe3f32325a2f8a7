package wetfront.cases.console;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers and users' text as they appear on a terminal. */
public final class Words {
    private Words() {}

    /** A number to at most this many significant digits, with an exponent only if it is very large or small. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) return Double.toString(value);
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= -4 && exponent < 7) return rounded.toPlainString();
        return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** Text on one line, without the control characters that a terminal would obey. */
    public static String line(String text) {
        return text.replaceAll("\\p{Cc}+", " ");
    }
}
