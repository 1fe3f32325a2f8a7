package wetfront.cases.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import wetfront.core.Closure;
import wetfront.fem.Case;
import wetfront.io.InputException;
import wetfront.io.casefile.CaseFile;
import wetfront.io.casefile.Range;
import wetfront.io.casefile.Setting;
import wetfront.io.data.Series;
import wetfront.io.text.Quantity;

/** Turns the keys after {@code --free} into parameters, each with the scale and bounds that suit its kind. */
final class FreeKeys {
    /** With no bound of its own, a value stays within this factor of its start. */
    private static final double REACH = 1e6;

    private static final int MAX_COUNT = 20;

    private FreeKeys() {}

    /** The parameters for the keys that a user freed. A list of permeabilities stands for all its entries. */
    static List<Parameter> parameters(CaseFile file, List<String> typed, Offsets offsets, Observations data) {
        List<String> keys = typed.stream()
                .map(String::strip)
                .flatMap(key -> entries(file, key))
                .toList();
        if (keys.isEmpty() || keys.size() > MAX_COUNT) {
            throw new InputException("--free takes from 1 to " + MAX_COUNT + " keys, got " + keys.size());
        }
        data.requireEnough(keys.size(), offsets);
        List<Parameter> parameters = new ArrayList<>();
        for (String key : keys) {
            Parameter parameter = switch (key) {
                case Offsets.TIME -> timeOffset(offsets.time(), data.series());
                case Offsets.VALUE -> valueOffset(offsets, data);
                default ->
                    Parameter.isDirection(key)
                            ? direction(key, file)
                            : of(key, file, data.series().lastTime() - offsets.time());
            };
            for (Parameter other : parameters) {
                if ((parameter.key() + ".").startsWith(other.key() + ".")
                        || other.key().startsWith(parameter.key() + ".")) {
                    throw new InputException("--free names " + parameter.key() + " twice");
                }
            }
            parameters.add(parameter);
        }
        return parameters;
    }

    private static Stream<String> entries(CaseFile file, String key) {
        List<String> entries = key.endsWith(".permeability") ? Parameter.listed(file, key) : List.of();
        return entries.isEmpty() ? Stream.of(key) : entries.stream();
    }

    private static Parameter timeOffset(double start, Series data) {
        double last = data.lastTime();
        double span = last - Math.min(start, data.times()[0]);
        return new Parameter(
                Offsets.TIME,
                Quantity.TIME,
                new Scale.Linear(span / 10),
                start,
                start - 100 * span,
                last - span / 1000);
    }

    private static Parameter valueOffset(Offsets offsets, Observations data) {
        double start = offsets.value();
        double range = data.range(offsets);
        return new Parameter(
                Offsets.VALUE,
                data.quantity(),
                new Scale.Linear(range / 10),
                start,
                start - 100 * range,
                start + 100 * range);
    }

    /** The axis of the first permeability as one number: its angle about z, from x towards y. */
    private static Parameter direction(String key, CaseFile file) {
        double[] axis = Parameter.axis(file, key);
        if (axis[0] == 0 && axis[1] == 0) {
            throw new InputException(
                    "--free " + key + ": it is fitted as an angle about z, so it cannot start along z");
        }
        double start = Math.toDegrees(Math.atan2(axis[1], axis[0]));
        Parameter angle = new Parameter(key, Quantity.ANGLE, new Scale.Linear(15), start, start - 360, start + 360);
        angle.applyTo(file, angle.scale().coordinate(start)).toCase(); // refuses a medium that has no direction
        return angle;
    }

    /** A key of the case, which starts at its value there, for data that last this long [s]. */
    private static Parameter of(String typed, CaseFile file, double duration) {
        double start = file.number(typed);
        Setting setting = file.setting(typed);
        String key = setting.key();
        if (key.startsWith("time.") || key.endsWith("cell_size") || key.endsWith(".seed")) {
            throw new InputException("--free " + key + ": this is not a physical quantity, so it cannot be fitted"
                    + (key.startsWith("time.") ? "; for a late start, free " + Offsets.TIME : ""));
        }
        if (setting.implied()) {
            throw new InputException("--free " + key + ": it follows from the wicking time or sorptivity; free that");
        }
        Quantity quantity = setting.quantity();
        // Creep with an exponent below 1 ends in a finite time, as the threshold that it would then stand in for does.
        Range range = key.endsWith(".creep.exponent") && start >= 1 ? Range.ONE_OR_MORE : setting.range();
        return switch (range) {
            case CONTACT_ANGLE -> new Parameter(key, quantity, new Scale.Linear(15), start, 0, Math.max(start, 179));
            case FRACTION -> new Parameter(key, quantity, new Scale.Linear(0.25), start, 0, 1);
            case PROPER_FRACTION ->
                new Parameter(
                        key, quantity, new Scale.Linear(0.25), start, Math.min(start, 1e-3), Math.max(start, 0.999));
            case ONE_OR_MORE -> new Parameter(key, quantity, new Scale.Logarithmic(0, 1), start, 1, start * REACH);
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
                ? Math.abs(Closure.of(setup.fluid(), file.simulation().typicalMedium())
                        .stopPressure())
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
}
