package wetfront.cases.fit;

import wetfront.core.Closure;
import wetfront.fem.Case;
import wetfront.io.InputException;
import wetfront.io.casefile.CaseFile;
import wetfront.io.casefile.Range;
import wetfront.io.casefile.Setting;
import wetfront.io.data.Series;
import wetfront.io.text.Quantity;

/**
 * A key that a fit may change. Its start and bounds are values, in SI with angles in degrees.
 *
 * @param scale gives the coordinate in which the search moves
 */
record Parameter(String key, Quantity quantity, Scale scale, double start, double lower, double upper) {
    /** The time on the clock of the data at which the run begins. It is no key of a case. */
    static final String TIME_OFFSET = "time_offset";

    /** With no bound of its own, a value stays within this factor of its start. */
    private static final double REACH = 1e6;

    static Parameter timeOffset(double start, Series data) {
        double last = data.lastTime();
        double span = last - Math.min(start, data.times()[0]);
        return new Parameter(
                TIME_OFFSET, Quantity.TIME, new Scale.Linear(span / 10), start, start - 100 * span, last - span / 1000);
    }

    /** A key of the case, which starts at its value there, for data that last this long [s]. */
    static Parameter of(String typed, CaseFile file, double duration) {
        double start = file.number(typed);
        Setting setting = file.setting(typed);
        String key = setting.key();
        if (key.startsWith("time.") || key.endsWith("cell_size") || key.endsWith(".seed")) {
            throw new InputException("--free " + key + ": this is not a physical quantity, so it cannot be fitted"
                    + (key.startsWith("time.") ? "; for a late start, free " + TIME_OFFSET : ""));
        }
        Quantity quantity = setting.quantity();
        Range range = setting.range();
        return switch (range) {
            case CONTACT_ANGLE -> new Parameter(key, quantity, new Scale.Linear(15), start, 0, Math.max(start, 179));
            case FRACTION -> new Parameter(key, quantity, new Scale.Linear(0.25), start, 0, 1);
            case PROPER_FRACTION ->
                new Parameter(
                        key, quantity, new Scale.Linear(0.25), start, Math.min(start, 1e-3), Math.max(start, 0.999));
            case POSITIVE, ABOVE_ONE, POSITIVE_FRACTION -> {
                Scale scale = new Scale.Logarithmic(range.lower(), start - range.lower());
                double above = start - range.lower();
                yield new Parameter(
                        key,
                        quantity,
                        scale,
                        start,
                        range.lower() + above / REACH,
                        Math.min(range.upper(), range.lower() + above * REACH));
            }
            case ANY, NOT_NEGATIVE -> {
                double size = start != 0 ? Math.abs(start) : typicalSize(setting, file, duration);
                yield new Parameter(
                        key,
                        quantity,
                        new Scale.Signed(size / 10),
                        start,
                        Math.max(range.lower(), -size * REACH),
                        size * REACH);
            }
        };
    }

    /** For a key that starts at 0: the size of its like in the case. */
    private static double typicalSize(Setting setting, CaseFile file, double duration) {
        Quantity quantity = setting.quantity();
        if (quantity == Quantity.TIME) return duration;
        if (quantity == Quantity.RATE) return 1 / duration;
        Case setup = file.toCase();
        double size = quantity == Quantity.PRESSURE
                ? Math.abs(Closure.of(setup.fluid(), setup.medium()).stopPressure())
                : 0;
        for (Setting other : file.settings()) {
            if (other.given() && other.quantity() == quantity && other.value() instanceof Double value) {
                size = Math.max(size, Math.abs(value));
            }
        }
        if (size > 0) return size;
        throw new InputException(
                "--free " + setting.key() + ": nothing in the case tells its size; give a first guess other than 0");
    }

    /** The value at a coordinate; rounding never takes it out of bounds. */
    double value(double x) {
        return Math.max(lower, Math.min(upper, scale.value(x)));
    }

    boolean isThresholdAngle() {
        return key.matches(".*\\.(threshold_angle(\\.mean)?|thresholds\\.\\d+\\.angle)");
    }

    /** Whether Washburn's model has it too. */
    boolean isClassical() {
        return !key.matches(".*\\.(threshold_angle|thresholds|wetting_fraction|contact_angle)(\\..*)?");
    }
}
