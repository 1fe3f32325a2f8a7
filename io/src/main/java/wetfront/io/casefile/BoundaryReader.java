package wetfront.io.casefile;

import static wetfront.io.text.Quantity.TIME;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import wetfront.core.Schedule;
import wetfront.fem.Boundary;
import wetfront.fem.Boundary.Control;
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
        String typeName = table.get("type").word(List.of("inlet", "outlet", "vent"));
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
        if (on == null || control == null || value == null) return null;
        return table.make(() -> new Boundary(on, within, type, control, value, open[0], open[1], volume, radius));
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
        if (!entry.isTable()) {
            double value = entry.number(quantity, range, 0);
            return Double.isNaN(value) ? null : Schedule.constant(value);
        }
        Section knots = entry.section(Keys.SCHEDULE);
        double[] times = knots.get("times").numbers(TIME, Range.NOT_NEGATIVE);
        double[] values = knots.get("values").numbers(quantity, range);
        return knots.make(() -> Schedule.of(times, values));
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
