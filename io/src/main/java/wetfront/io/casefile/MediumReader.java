package wetfront.io.casefile;

import static wetfront.io.casefile.Range.POSITIVE;
import static wetfront.io.text.Quantity.ANGLE;
import static wetfront.io.text.Quantity.AREA;
import static wetfront.io.text.Quantity.LENGTH;
import static wetfront.io.text.Quantity.NUMBER;
import static wetfront.io.text.Quantity.RATE;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import wetfront.core.ContactAngleLaw;
import wetfront.core.Creep;
import wetfront.core.Disorder;
import wetfront.core.Field;
import wetfront.core.Fluid;
import wetfront.core.Medium;
import wetfront.core.Permeability;
import wetfront.core.Pores;
import wetfront.core.Property;
import wetfront.core.RandomField;
import wetfront.core.Threshold;
import wetfront.io.text.Quantity;
import wetfront.mesh.Formula;

/** Reads {@code [medium]}, or a {@code [[region]]} or {@code [[layer]]}, which takes from {@code [medium]} each key that it lacks. */
final class MediumReader {
    private static final List<String> ONE_THRESHOLD = List.of("threshold_angle", "wetting_fraction");

    static final List<String> CONDUCTION = List.of("permeability", "wicking", "sorptivity");

    /** Real media lie well within these multiples of φa²/8, the permeability of a bundle of tubes of radius a. */
    private static final double LEAST_OF_BUNDLE = 1e-4;

    private static final double MOST_OF_BUNDLE = 1e2;

    /** A value that is uniform, or else the mean of a random field. */
    private record Value(double mean, @Nullable RandomField field) {
        static final Value NONE = new Value(0, null);
    }

    private final Section own;
    private final Section base;
    private final DomainReader domain;
    private final Map<Property, Field> fields = new EnumMap<>(Property.class);
    private Value permeability = Value.NONE;
    private Value radius = Value.NONE;
    private Value thresholdAngle = Value.NONE;

    private MediumReader(Section own, Section base, DomainReader domain) {
        this.own = own;
        this.base = base;
        this.domain = domain;
    }

    /** The liquid is null if it was faulty. */
    static @Nullable Medium medium(Section own, Section base, DomainReader domain, @Nullable Fluid fluid) {
        return new MediumReader(own, base, domain).read(fluid);
    }

    /** Tells of the keys of a table that can only act through a pore radius, when none applies. */
    static void requireNoCapillaryKeys(Section table) {
        table.refuse(Keys.join(ONE_THRESHOLD, List.of("thresholds", "creep")), "needs a pore_radius");
        for (String name : List.of("static_angle", "contact_angle")) {
            if (table.has(name)) table.get(name).warn("has no effect, as without pore_radius there is no capillarity");
        }
    }

    private Entry get(String name) {
        return (own.has(name) ? own : base).get(name);
    }

    private @Nullable Medium read(@Nullable Fluid fluid) {
        double porosity = plain(Property.POROSITY, NUMBER, Range.POSITIVE_FRACTION);
        Section conducting = CONDUCTION.stream().anyMatch(own::has) ? own : base;
        String kind = CONDUCTION.stream().filter(conducting::has).count() > 1
                ? conducting.oneOf(CONDUCTION)
                : CONDUCTION.stream().filter(conducting::has).findFirst().orElse("permeability");
        Permeability tensor = kind.equals("permeability") ? permeability() : Permeability.isotropic(1);
        Pores pores = pores();
        double thickness = plain(Property.THICKNESS, LENGTH, POSITIVE);
        double evaporation = get("evaporation").number(RATE, Range.NOT_NEGATIVE, 0);
        if (tensor == null) return null;
        Medium medium = own.make(() -> new Medium(
                tensor,
                porosity,
                pores,
                thickness,
                evaporation,
                new Disorder(permeability.field(), radius.field(), thresholdAngle.field()),
                fields));
        if (kind.equals("wicking") || kind.equals("sorptivity")) medium = measured(kind, medium, fluid);
        if (medium != null && pores != null && fields.isEmpty()) {
            compare(medium.permeability().mean(), porosity * pores.radius() * pores.radius() / 8);
        }
        return medium;
    }

    /** With the permeability that a wicking time or a sorptivity implies, which then stands among the settings. */
    private @Nullable Medium measured(String kind, @Nullable Medium medium, @Nullable Fluid fluid) {
        own.refuse(List.of("direction", "direction2"), "needs a permeability of the form [k1, k2] or [k1, k2, k3]");
        BiFunction<Medium, Fluid, Medium> conversion;
        if (kind.equals("wicking")) {
            Section strip = get(kind).section(Keys.WICKING);
            double distance = strip.get("distance").number(LENGTH, POSITIVE),
                    time = strip.get("time").number(Quantity.TIME, POSITIVE);
            conversion = (dry, liquid) -> dry.withWicking(liquid, distance, time);
        } else {
            double sorptivity = get(kind).number(Quantity.SORPTIVITY, POSITIVE);
            conversion = (dry, liquid) -> dry.withSorptivity(liquid, sorptivity);
        }
        Medium result = medium == null || fluid == null ? null : own.make(() -> conversion.apply(medium, fluid));
        if (result != null) {
            own.get("permeability").number(AREA, POSITIVE, result.permeability().mean());
        }
        return result;
    }

    /** A number that is 1 by default, or a field. */
    private double plain(Property property, Quantity quantity, Range range) {
        Entry entry = get(property.key());
        if (!entry.isTable()) return entry.number(quantity, range, 1);
        readField(property, entry);
        return 1;
    }

    private void readField(Property property, Entry entry) {
        Section table = entry.section(Keys.FIELD);
        String kind = table.oneOf(Keys.FIELD);
        Formula formula = kind.equals("formula") ? ShapeReader.formula(table) : null;
        Field field =
                formula != null ? formula::valueOrNaN : kind.equals("data") ? domain.data(table.get("data")) : null;
        if (field != null) fields.put(property, field);
    }

    private @Nullable Permeability permeability() {
        Entry entry = get("permeability");
        if (!entry.isList()) {
            own.refuse(List.of("direction", "direction2"), "needs a permeability of the form [k1, k2] or [k1, k2, k3]");
            permeability = value(Property.PERMEABILITY, AREA, POSITIVE);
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
        if (capillary) radius = value(Property.PORE_RADIUS, LENGTH, POSITIVE);
        Entry rest = get("static_angle");
        double staticAngle = rest.present() || capillary ? angle(rest, rest.number(ANGLE, Range.CONTACT_ANGLE, 0)) : 0;
        List<Threshold> thresholds = thresholds(staticAngle);
        if (!capillary && !get("contact_angle").present()) return null;
        ContactAngleLaw law = LawReader.law(get("contact_angle"));
        if (!capillary || law == null) return null;
        // A region that takes its thresholds away takes the creep past them too.
        Creep creep = own.has("creep") || (base.has("creep") && !thresholds.isEmpty()) ? creep(staticAngle) : null;
        return own.make(() -> new Pores(radius.mean(), staticAngle, thresholds, law, creep));
    }

    private @Nullable Creep creep(double staticAngle) {
        Section table = get("creep").section(Keys.CREEP);
        double speed = table.get("speed").number(Quantity.SPEED, POSITIVE),
                exponent = table.get("exponent").number(NUMBER, POSITIVE);
        double angle = angle(table.get("angle"), table.get("angle").number(ANGLE, Range.CONTACT_ANGLE, staticAngle));
        return table.make(() -> new Creep(speed, exponent, angle));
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
            thresholdAngle = value(Property.THRESHOLD_ANGLE, ANGLE, Range.CONTACT_ANGLE);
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

    private Value value(Property property, Quantity quantity, Range range) {
        Entry entry = get(property.key());
        if (!entry.isTable()) return new Value(entry.number(quantity, range), null);
        if (entry.keys().stream().anyMatch(Keys.FIELD::contains)) {
            readField(property, entry);
            // The field overrides this value, which only has to be valid with any others.
            return new Value(property == Property.THRESHOLD_ANGLE ? Math.nextDown(180.0) : 1, null);
        }
        Section field = entry.section(Keys.RANDOM_FIELD);
        double mean = field.get("mean").number(quantity, range);
        double deviation = field.get("deviation").number(quantity, Range.NOT_NEGATIVE);
        double length = field.get("correlation_length").number(LENGTH, POSITIVE);
        long seed = field.get("seed").whole(0, Entry.LARGEST_WHOLE);
        return new Value(mean, field.make(() -> new RandomField(mean, deviation, length, seed)));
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
