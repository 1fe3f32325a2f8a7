package wetfront.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;

/** A property of a {@link Medium} that a {@link Field} can give. */
public enum Property {
    PERMEABILITY,
    POROSITY,
    THICKNESS,
    PORE_RADIUS,
    THRESHOLD_ANGLE;

    /** Its name in a case file. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean allows(double value) {
        return switch (this) {
            case POROSITY -> value > 0 && value <= 1;
            case THRESHOLD_ANGLE -> value >= 0 && value < 180;
            case PERMEABILITY, THICKNESS, PORE_RADIUS -> value > 0 && Double.isFinite(value);
        };
    }

    /** What is wrong with a value that it does not allow, and where that is. */
    public String complaint(double value, double[] place) {
        String at = " at "
                + Arrays.stream(place).mapToObj(x -> Require.plain(rounded(x))).toList() + " m";
        if (Double.isNaN(value)) return "has no value" + at;
        String range = switch (this) {
            case POROSITY -> "above 0 and at most 1";
            case THRESHOLD_ANGLE -> "from 0 to below 180 degrees";
            case PERMEABILITY, THICKNESS, PORE_RADIUS -> "finite and above 0";
        };
        return "must be " + range + ", but is " + Require.plain(rounded(value)) + at;
    }

    private static double rounded(double value) {
        return Double.isFinite(value) ? new BigDecimal(value, new MathContext(5)).doubleValue() : value;
    }
}
