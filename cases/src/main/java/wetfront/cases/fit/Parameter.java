package wetfront.cases.fit;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import wetfront.io.casefile.CaseFile;
import wetfront.io.casefile.Setting;
import wetfront.io.text.Quantity;

/**
 * A key that a fit may change. Its start and bounds are values, in SI with angles in degrees.
 *
 * @param scale gives the coordinate in which the search moves
 */
record Parameter(String key, Quantity quantity, Scale scale, double start, double lower, double upper) {
    /** The value at a coordinate; rounding never takes it out of bounds. */
    double value(double x) {
        return Math.max(lower, Math.min(upper, scale.value(x)));
    }

    /** The case with this parameter at a coordinate. */
    CaseFile applyTo(CaseFile file, double x) {
        if (key.equals(Offsets.TIME) || key.equals(Offsets.VALUE)) return file;
        if (!isDirection(key)) return file.with(key, value(x));
        double[] axis = axis(file, key);
        double level = Math.hypot(axis[0], axis[1]);
        axis[0] = level * Math.cos(Math.toRadians(value(x)));
        axis[1] = level * Math.sin(Math.toRadians(value(x)));
        return file.with(key, Arrays.stream(axis).boxed().toList());
    }

    static boolean isDirection(String key) {
        return key.endsWith(".direction");
    }

    /** The direction at a key, or else the one that it inherits. */
    static double[] axis(CaseFile file, String key) {
        List<String> own = listed(file, key);
        List<String> entries = own.isEmpty() ? listed(file, "medium.direction") : own;
        return entries.isEmpty()
                ? new double[] {1, 0}
                : entries.stream().mapToDouble(file::number).toArray();
    }

    /** The keys of the entries of the list at a key; none if the case has no list there. */
    static List<String> listed(CaseFile file, String key) {
        return file.settings().stream()
                .map(Setting::key)
                .filter(Pattern.compile(Pattern.quote(key) + "\\.\\d").asMatchPredicate())
                .toList();
    }

    boolean isThresholdAngle() {
        return key.matches(".*\\.(threshold_angle(\\.mean)?|thresholds\\.\\d+\\.angle)");
    }

    /** Whether Washburn's model has it too. */
    boolean isClassical() {
        return !key.matches(".*\\.(threshold_angle|thresholds|wetting_fraction|contact_angle|creep)(\\..*)?");
    }
}
