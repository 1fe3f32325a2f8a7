package wetfront.io.casefile;

import static wetfront.io.text.Quantity.TIME;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import wetfront.core.Schedule;
import wetfront.fem.Boundary;
import wetfront.fem.Boundary.Control;
import wetfront.fem.Trigger;
import wetfront.io.text.Quantity;
import wetfront.mesh.Shape;

/** Reads a {@code [[boundary]]}. */
final class BoundaryReader {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private BoundaryReader() {}

    static @Nullable Boundary boundary(Section table, DomainReader domain) {
        String on = table.get("on").name("the name of a side, hole or group");
        if (on != null) domain.checkBoundary(table.get("on"), on);
        Shape within = table.has("within") ? domain.shapes().patch(table.get("within")) : null;
        double radius = table.get("radius").positiveOrZero(Quantity.LENGTH);
        String typeName = table.get("type").word(List.of("inlet", "outlet", "vent", "vacuum"));
        Boundary.Type type =
                typeName == null ? Boundary.Type.OUTLET : Boundary.Type.valueOf(typeName.toUpperCase(Locale.ROOT));
        Control control = control(table, type);
        if (control == Control.LEVEL && !domain.hasGravity()) {
            table.get("level").fault("needs domain.gravity; without gravity, give a pressure");
        }
        Schedule value =
                type == Boundary.Type.VENT || control == null ? Schedule.constant(0) : schedule(table, control);
        double[] open = table.has("open") ? interval(table.get("open")) : new double[] {0, NEVER};
        double volume = table.has("volume") ? table.get("volume").number(Quantity.VOLUME, Range.POSITIVE) : NEVER;
        String name = table.has("name") ? table.get("name").name("a name") : "";
        double limit =
                table.has("max_pressure") ? table.get("max_pressure").number(Quantity.PRESSURE, Range.ANY) : NEVER;
        Trigger opens = trigger(table.get("opens")), closes = trigger(table.get("closes"));
        Map<String, Schedule> concentrations = concentrations(table.get("concentration"));
        if (on == null || control == null || value == null) return null;
        return table.make(() -> new Boundary(
                on,
                within,
                type,
                control,
                value,
                open[0],
                open[1],
                volume,
                radius,
                Objects.requireNonNullElse(name, ""),
                limit,
                opens,
                closes,
                concentrations));
    }

    private static @Nullable Trigger trigger(Entry entry) {
        if (!entry.present()) return null;
        Section table = entry.section(Keys.TRIGGER);
        String probe = table.get("probe").name("the name of a probe");
        double delay = table.get("delay").number(TIME, Range.NOT_NEGATIVE, 0);
        return probe == null ? null : table.make(() -> new Trigger(probe, delay));
    }

    private static Map<String, Schedule> concentrations(Entry entry) {
        Map<String, Schedule> bySolute = new LinkedHashMap<>();
        if (entry.present() && !entry.isTable()) entry.fault("expected a table by solute, such as { dye = \"1 mM\" }");
        if (!entry.isTable()) return bySolute;
        Section table = entry.section(entry.keys());
        for (String solute : entry.keys()) {
            Schedule concentration = table.get(solute).schedule(Quantity.CONCENTRATION, Range.NOT_NEGATIVE);
            if (concentration != null) bySolute.put(solute, concentration);
        }
        return bySolute;
    }

    private static @Nullable Control control(Section table, Boundary.Type type) {
        if (type == Boundary.Type.VENT) {
            table.refuse(Keys.CONTROLS, "has no meaning for a vent, which only lets gas out");
        }
        boolean ambient = type == Boundary.Type.VENT
                || (type == Boundary.Type.OUTLET && Keys.CONTROLS.stream().noneMatch(table::has));
        String key = ambient ? "pressure" : table.oneOf(Keys.CONTROLS);
        return key.isEmpty() ? null : Control.valueOf(key.toUpperCase(Locale.ROOT));
    }

    private static @Nullable Schedule schedule(Section table, Control control) {
        Quantity quantity = switch (control) {
            case PRESSURE -> Quantity.PRESSURE;
            case LEVEL -> Quantity.LENGTH;
            case FLOW_RATE -> Quantity.FLOW_RATE;
            case FLUX -> Quantity.SPEED;
        };
        Range range = control.isRate() ? Range.NOT_NEGATIVE : Range.ANY;
        Entry entry = table.get(control.name().toLowerCase(Locale.ROOT));
        return entry.present() ? entry.schedule(quantity, range) : Schedule.constant(entry.number(quantity, range, 0));
    }

    private static double[] interval(Entry open) {
        String form = "[from, until], two times, of which the second may be inf";
        List<Entry> ends = open.items(form);
        if (ends.size() != 2) {
            if (open.isList()) open.fault("expected " + form);
            return new double[] {0, NEVER};
        }
        double from = ends.get(0).number(TIME, Range.NOT_NEGATIVE);
        return new double[] {
            from, ends.get(1).isInfinity() ? NEVER : ends.get(1).number(TIME, Range.POSITIVE)
        };
    }
}
