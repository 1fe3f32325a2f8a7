package wetfront.io.report;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as a reader wants them, the same in every locale. */
public final class Figures {
    private Figures() {}

    /** Four significant digits at most, with an exponent only for the very small and the very large: 0.25, 1.5e-10. */
    public static String of(double value) {
        if (!Double.isFinite(value)) return "–";
        BigDecimal rounded = new BigDecimal(value, new MathContext(4)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= -3 && exponent < 6) return rounded.toPlainString();
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
