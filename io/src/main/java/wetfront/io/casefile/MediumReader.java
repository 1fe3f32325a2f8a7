package wetfront.io.casefile;

import static wetfront.io.casefile.Range.POSITIVE;
import static wetfront.io.text.Quantity.ANGLE;
import static wetfront.io.text.Quantity.AREA;
import static wetfront.io.text.Quantity.LENGTH;
import static wetfront.io.text.Quantity.NUMBER;
import static wetfront.io.text.Quantity.RATE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import wetfront.core.ContactAngleLaw;
import wetfront.core.Disorder;
import wetfront.core.Medium;
import wetfront.core.Permeability;
import wetfront.core.Pores;
import wetfront.core.RandomField;
import wetfront.core.Threshold;
import wetfront.io.text.Quantity;

/** Reads {@code [medium]}, or a {@code [[region]]}, which takes from {@code [medium]} each key that it lacks. */
final class MediumReader {
    private static final List<String> ONE_THRESHOLD = List.of("threshold_angle", "wetting_fraction");

    /** Real media lie well within these multiples of φa²/8, the permeability of a bundle of tubes of radius a. */
    private static final double LEAST_OF_BUNDLE = 1e-4;

    private static final double MOST_OF_BUNDLE = 1e2;

    /** A value that is uniform, or else the mean of a random field. */
    private record Property(double mean, @Nullable RandomField field) {
        static final Property NONE = new Property(0, null);
    }

    private final Section own;
    private final Section base;
    private Property permeability = Property.NONE;
    private Property radius = Property.NONE;
    private Property thresholdAngle = Property.NONE;

    private MediumReader(Section own, Section base) {
        this.own = own;
        this.base = base;
    }

    static @Nullable Medium medium(Section own, Section base) {
        return new MediumReader(own, base).read();
    }

    /** Tells of the keys of a table that can only act through a pore radius, when none applies. */
    static void requireNoCapillaryKeys(Section table) {
        table.refuse(Keys.join(ONE_THRESHOLD, List.of("thresholds")), "needs a pore_radius");
        for (String name : List.of("static_angle", "contact_angle")) {
            if (table.has(name)) table.get(name).warn("has no effect, as without pore_radius there is no capillarity");
        }
    }

    private Entry get(String name) {
        return (own.has(name) ? own : base).get(name);
    }

    private @Nullable Medium read() {
        double porosity = get("porosity").number(NUMBER, Range.POSITIVE_FRACTION, 1);
        Permeability tensor = permeability();
        Pores pores = pores();
        double thickness = get("thickness").number(LENGTH, POSITIVE, 1);
        double evaporation = get("evaporation").number(RATE, Range.NOT_NEGATIVE, 0);
        if (tensor == null) return null;
        if (pores != null) compare(tensor.mean(), porosity * pores.radius() * pores.radius() / 8);
        return own.make(() -> new Medium(
                tensor,
                porosity,
                pores,
                thickness,
                evaporation,
                new Disorder(permeability.field(), radius.field(), thresholdAngle.field())));
    }

    private @Nullable Permeability permeability() {
        Entry entry = get("permeability");
        if (!entry.isList()) {
            own.refuse(List.of("direction", "direction2"), "needs a permeability of the form [k1, k2] or [k1, k2, k3]");
            permeability = property(entry, AREA, POSITIVE);
            return own.make(() -> Permeability.isotropic(permeability.mean()));
        }
        double[] values = entry.numbers(AREA, POSITIVE);
        boolean turned = get("direction").present();
        double[] first = turned ? get("direction").vector(NUMBER, 0) : new double[] {1, 0};
        double[] alongY = !turned && values.length == 3 ? new double[] {0, 1} : null;
        double[] second = get("direction2").present() ? get("direction2").vector(NUMBER, 0) : alongY;
        return own.make(() -> Permeability.principal(values, first, second));
    }

    private @Nullable Pores pores() {
        boolean capillary = get("pore_radius").present();
        if (capillary) radius = property(get("pore_radius"), LENGTH, POSITIVE);
        Entry rest = get("static_angle");
        double staticAngle = rest.present() || capillary ? angle(rest, rest.number(ANGLE, Range.CONTACT_ANGLE, 0)) : 0;
        List<Threshold> thresholds = thresholds(staticAngle);
        if (!capillary && !get("contact_angle").present()) return null;
        ContactAngleLaw law = LawReader.law(get("contact_angle"));
        if (!capillary || law == null) return null;
        return own.make(() -> new Pores(radius.mean(), staticAngle, thresholds, law));
    }

    private List<Threshold> thresholds(double staticAngle) {
        if (own.has("thresholds")) own.refuse(ONE_THRESHOLD, "cannot go with thresholds; add it to that list");
        boolean single = ONE_THRESHOLD.stream().anyMatch(own::has);
        List<Threshold> kinds = new ArrayList<>();
        if (get("thresholds").present() && !single) {
            for (Entry item : get("thresholds").items("a list such as [{ angle = 60, fraction = 0.3 }]")) {
                Section kind = item.section(Keys.THRESHOLD);
                double angle = angle(kind.get("angle"), kind.get("angle").number(ANGLE, Range.CONTACT_ANGLE));
                double fraction = kind.get("fraction").number(NUMBER, Range.FRACTION);
                if (kind.sound()) kinds.add(new Threshold(angle, fraction));
            }
        } else if (get("threshold_angle").present() && get("wetting_fraction").present()) {
            Entry entry = get("threshold_angle");
            thresholdAngle = property(entry, ANGLE, Range.CONTACT_ANGLE);
            double angle = angle(entry, thresholdAngle.mean());
            double wetting = get("wetting_fraction").number(NUMBER, Range.FRACTION);
            if (own.sound()) kinds.add(new Threshold(angle, 1 - wetting));
            if (angle <= staticAngle && thresholdAngle.field() == null && (single || own.has("static_angle"))) {
                entry.warn("is not above static_angle, so nothing pins");
            }
        } else if (single) {
            String lacking = own.has("threshold_angle") ? "wetting_fraction" : "threshold_angle";
            own.get(lacking).missing("threshold_angle and wetting_fraction go together");
        }
        return kinds;
    }

    private static Property property(Entry entry, Quantity quantity, Range range) {
        if (!entry.isTable()) return new Property(entry.number(quantity, range), null);
        Section field = entry.section(Keys.RANDOM_FIELD);
        double mean = field.get("mean").number(quantity, range);
        double deviation = field.get("deviation").number(quantity, Range.NOT_NEGATIVE);
        double length = field.get("correlation_length").number(LENGTH, POSITIVE);
        long seed = field.get("seed").whole(0, Entry.LARGEST_WHOLE);
        return new Property(mean, field.make(() -> new RandomField(mean, deviation, length, seed)));
    }

    private static double angle(Entry entry, double degrees) {
        if (entry.isBareNumber() && degrees > 0 && degrees < 3.15) {
            String number = entry.written();
            entry.warn(number + " looks like radians, but a bare angle is in degrees; write \"" + number
                    + " rad\", or \"" + number + " deg\" if you mean that");
        }
        return degrees;
    }

    private void compare(double given, double ofBundle) {
        if (!own.has("permeability") && !own.has("pore_radius")) return;
        if (given < LEAST_OF_BUNDLE * ofBundle || given > MOST_OF_BUNDLE * ofBundle) {
            own.get(own.has("pore_radius") ? "pore_radius" : "permeability")
                    .warn(String.format(
                            Locale.ROOT,
                            "pores of this radius suggest a permeability near %.1e m² (porosity × radius² / 8), but"
                                    + " it is %.1e m²; check the units of both",
                            ofBundle,
                            given));
        }
    }
}
