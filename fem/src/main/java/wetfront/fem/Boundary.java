package wetfront.fem;

import static wetfront.fem.InvalidCaseException.require;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import wetfront.core.Schedule;
import wetfront.mesh.Shape;

/**
 * A part of the boundary that is not a wall. Where two overlap, the later one holds, except that in 2D and 3D an open
 * inlet beats an outlet or a vent whichever comes first.
 *
 * @param on a side of a box ({@code xmin} to {@code zmax}), a hole, a mesh's group by name or number, or {@code
 *     outline}. A group of cells is cut out as a hole would be
 * @param within keeps only the patch inside this shape
 * @param control what {@code value} is; always the pressure, or a level, for an outlet; unused for a vent
 * @param opens when it opens [s]; it is a wall before
 * @param closes when it closes [s], or infinity
 * @param volume how much liquid it has to give [m³], or infinity
 * @param radius if {@code on} is a group of points, that of the hole around each of them [m]; otherwise 0
 * @param name under which its flow and pressure are reported, or empty
 * @param maxPressure the most that an inlet at a given rate may take, above which it gives less [Pa], or infinity
 * @param opensOn what it waits for before it opens, besides the time, or null
 * @param closesOn what closes it, unless the time does first, or null
 * @param concentrations of the solutes in the liquid that enters, by name [mol/m³]
 */
public record Boundary(
        String on,
        @Nullable Shape within,
        Type type,
        Control control,
        Schedule value,
        double opens,
        double closes,
        double volume,
        double radius,
        String name,
        double maxPressure,
        @Nullable Trigger opensOn,
        @Nullable Trigger closesOn,
        Map<String, Schedule> concentrations) {
    /** What passes a boundary. */
    public enum Type {
        /** Liquid comes in. */
        INLET,
        /** Gas goes out, and once it is wet so does liquid, at its pressure. Nothing comes in. */
        OUTLET,
        /** Only gas goes out. */
        VENT,
        /** An outlet that also holds the gas of each dry region that it touches at its pressure. */
        VACUUM;

        /** Whether liquid can leave through it. */
        public boolean drains() {
            return this == OUTLET || this == VACUUM;
        }
    }

    /** What is prescribed on a boundary. */
    public enum Control {
        /** Pressure above the ambient gas [Pa]. */
        PRESSURE,
        /** Height of a reservoir's surface [m], measured against gravity from the origin. */
        LEVEL,
        /** Total rate [m³/s], at a pressure that is the same all over the inlet but for its hydrostatic part. */
        FLOW_RATE,
        /** Rate per area [m/s]. */
        FLUX;

        /** Whether the pressure on the boundary is a result and not a given. */
        public boolean isRate() {
            return this == FLOW_RATE || this == FLUX;
        }
    }

    public Boundary {
        require(Double.isFinite(opens) && opens >= 0, "boundary.open", "must start at a time >= 0", opens);
        require(closes > opens, "boundary.open", "must end after it starts", closes);
        require(volume > 0, "boundary.volume", "must be > 0", volume);
        require(Double.isFinite(radius) && radius >= 0, "boundary.radius", "must be finite and > 0", radius);
        if (control.isRate()) {
            String key = control == Control.FLUX ? "boundary.flux" : "boundary.flow_rate";
            require(value.min() >= 0, key, "must be >= 0, as fronts never recede", value.min());
            if (type != Type.INLET) throw new InvalidCaseException(key, "is for inlets only");
        }
        if (type == Type.VACUUM && control == Control.LEVEL) {
            throw new InvalidCaseException(
                    "boundary.level", "cannot give the pressure of a gas; give a vacuum port a pressure");
        }
        require(maxPressure > Double.NEGATIVE_INFINITY, "boundary.max_pressure", "must be a number", maxPressure);
        if (Double.isFinite(maxPressure) && !control.isRate()) {
            throw new InvalidCaseException("boundary.max_pressure", "is for an inlet with a flow_rate or a flux");
        }
        if (opensOn != null
                && closesOn != null
                && opensOn.probe().equals(closesOn.probe())
                && closesOn.delay() <= opensOn.delay()) {
            throw new InvalidCaseException("boundary.closes", "comes no later than opens, so the valve can never open");
        }
        concentrations = Collections.unmodifiableMap(new LinkedHashMap<>(concentrations));
        for (Schedule each : concentrations.values()) {
            require(each.min() >= 0, "boundary.concentration", "must be >= 0", each.min());
        }
        if (type != Type.INLET && !concentrations.isEmpty()) {
            throw new InvalidCaseException("boundary.concentration", "is for inlets only");
        }
        if (type != Type.INLET && Double.isFinite(volume)) {
            throw new InvalidCaseException("boundary.volume", "is for inlets only");
        }
    }

    /** A boundary with no name, limit, trigger or solutes. */
    public Boundary(
            String on,
            @Nullable Shape within,
            Type type,
            Control control,
            Schedule value,
            double opens,
            double closes,
            double volume,
            double radius) {
        this(
                on,
                within,
                type,
                control,
                value,
                opens,
                closes,
                volume,
                radius,
                "",
                Double.POSITIVE_INFINITY,
                null,
                null,
                Map.of());
    }

    /** The same, and not on a group of points. */
    public Boundary(
            String on,
            @Nullable Shape within,
            Type type,
            Control control,
            Schedule value,
            double opens,
            double closes,
            double volume) {
        this(on, within, type, control, value, opens, closes, volume, 0);
    }

    /** An inlet that is always open. */
    public static Boundary inlet(String on, Control control, Schedule value) {
        return always(on, Type.INLET, control, value);
    }

    /** An inlet at a constant pressure [Pa]. */
    public static Boundary inlet(String on, double pressure) {
        return inlet(on, Control.PRESSURE, Schedule.constant(pressure));
    }

    public static Boundary outlet(String on, double pressure) {
        return always(on, Type.OUTLET, Control.PRESSURE, Schedule.constant(pressure));
    }

    public static Boundary vacuum(String on, double pressure) {
        return always(on, Type.VACUUM, Control.PRESSURE, Schedule.constant(pressure));
    }

    public static Boundary vent(String on) {
        return always(on, Type.VENT, Control.PRESSURE, Schedule.constant(0));
    }

    private static Boundary always(String on, Type type, Control control, Schedule value) {
        return new Boundary(on, null, type, control, value, 0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    public Boundary onlyWithin(Shape patch) {
        return new Boundary(
                on,
                patch,
                type,
                control,
                value,
                opens,
                closes,
                volume,
                radius,
                name,
                maxPressure,
                opensOn,
                closesOn,
                concentrations);
    }

    public Boundary openBetween(double from, double until) {
        return new Boundary(
                on,
                within,
                type,
                control,
                value,
                from,
                until,
                volume,
                radius,
                name,
                maxPressure,
                opensOn,
                closesOn,
                concentrations);
    }

    public Boundary withVolume(double liquid) {
        return new Boundary(
                on,
                within,
                type,
                control,
                value,
                opens,
                closes,
                liquid,
                radius,
                name,
                maxPressure,
                opensOn,
                closesOn,
                concentrations);
    }

    /** The same on holes of this radius around the points of its group [m]. */
    public Boundary withRadius(double holes) {
        return new Boundary(
                on,
                within,
                type,
                control,
                value,
                opens,
                closes,
                volume,
                holes,
                name,
                maxPressure,
                opensOn,
                closesOn,
                concentrations);
    }

    public Boundary named(String label) {
        return new Boundary(
                on,
                within,
                type,
                control,
                value,
                opens,
                closes,
                volume,
                radius,
                label,
                maxPressure,
                opensOn,
                closesOn,
                concentrations);
    }

    public Boundary withMaxPressure(double limit) {
        return new Boundary(
                on,
                within,
                type,
                control,
                value,
                opens,
                closes,
                volume,
                radius,
                name,
                limit,
                opensOn,
                closesOn,
                concentrations);
    }

    public Boundary openingOn(Trigger trigger) {
        return new Boundary(
                on,
                within,
                type,
                control,
                value,
                opens,
                closes,
                volume,
                radius,
                name,
                maxPressure,
                trigger,
                closesOn,
                concentrations);
    }

    public Boundary closingOn(Trigger trigger) {
        return new Boundary(
                on,
                within,
                type,
                control,
                value,
                opens,
                closes,
                volume,
                radius,
                name,
                maxPressure,
                opensOn,
                trigger,
                concentrations);
    }

    public Boundary withConcentration(String solute, Schedule concentration) {
        Map<String, Schedule> all = new LinkedHashMap<>(concentrations);
        all.put(solute, concentration);
        return new Boundary(
                on,
                within,
                type,
                control,
                value,
                opens,
                closes,
                volume,
                radius,
                name,
                maxPressure,
                opensOn,
                closesOn,
                all);
    }

    /** Whether it is open at every time at which another one is, whatever the front does. */
    public boolean outlasts(Boundary other) {
        return opens <= other.opens
                && closes >= other.closes
                && Double.isInfinite(volume)
                && (opensOn == null || opensOn.equals(other.opensOn))
                && (closesOn == null || closesOn.equals(other.closesOn));
    }
}
