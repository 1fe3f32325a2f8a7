package wetfront.core.column;

import org.jspecify.annotations.Nullable;
import wetfront.core.Closure;
import wetfront.core.Disorder;
import wetfront.core.Medium;
import wetfront.core.RandomField;

/**
 * One material of a column, with integrals from the inlet up to any height in it. They go on smoothly past its end,
 * where trial steps look. With A the cross-section, E the evaporation and μ the viscosity at t = 0:
 *
 * <pre>volume = ∫ φA dh,   loss = ∫ EA dh,   resistance = ∫ μ/(KA) dh,   suction = ∫ resistance · EA dh.</pre>
 */
final class Layer {
    /** Slices of the integrals in each length over which the medium changes. */
    private static final int SLICES_PER_LENGTH = 8;

    /** A property that is given as a field is taken to change over this share of the layer. */
    private static final double FIELD_LENGTH = 1.0 / 250;

    final double start;
    final double end;
    final Medium medium;
    private final Column column;
    private final Closure closure;
    private final Primitive volume;
    private final Primitive bulk;
    private final Primitive resistance;
    private final Primitive suction;
    private final double lossBelow;

    Layer(Column column, Column.Stratum stratum, @Nullable Layer below) {
        this.column = column;
        start = below == null ? 0 : below.end;
        end = stratum.end();
        medium = stratum.medium();
        closure = Closure.of(column.fluid(), medium);
        lossBelow = below == null ? 0 : below.loss(start);
        double length = Math.min(fieldLength(), lengthOf(medium.disorder().permeability()));
        int slices = (int) Math.max(1, Math.ceil(SLICES_PER_LENGTH * (end - start) / length));
        double width = (end - start) / slices, viscosity = column.fluid().viscosity();
        bulk = new Primitive(h -> medium.thicknessAt(place(h), 0, 0), start, width, slices, 0);
        volume = new Primitive(
                h -> medium.porosityAt(place(h), 0, 0) * area(h),
                start,
                width,
                slices,
                below == null ? 0 : below.volume(start));
        resistance = new Primitive(
                h -> viscosity / (permeability(h) * area(h)),
                start,
                width,
                slices,
                below == null ? 0 : below.resistance(start));
        suction = new Primitive(
                h -> resistance(h) * medium.evaporation() * area(h),
                start,
                width,
                slices,
                below == null ? 0 : below.suction(start));
    }

    /** A field may have no value outside its layer. */
    private double place(double height) {
        return column.coordinate(medium.fields().isEmpty() ? height : Math.max(start, Math.min(end, height)));
    }

    double area(double height) {
        return bulk.derivative(height);
    }

    /** The cross-section of the pores [m²]. */
    double openArea(double height) {
        return volume.derivative(height);
    }

    double permeability(double height) {
        return medium.permeability().mean() * medium.permeabilityFactorAt(place(height), 0, 0);
    }

    /** At the viscosity of t = 0, which its pressures at rest do not depend on. */
    Closure closure(double height) {
        return local(closure, height);
    }

    Closure closure(double height, double time) {
        boolean same = column.fluid().relativeViscosity(time) == 1;
        return local(same ? closure : Closure.of(column.fluid().at(time), medium), height);
    }

    private Closure local(Closure mean, double height) {
        if (!medium.poresVary()) return mean;
        double x = place(height);
        return mean.with(medium.poreRadiusAt(x, 0, 0), medium.thresholdAngleAt(x, 0, 0));
    }

    /** The longest move that cannot step over a feature of the medium [m]. */
    double stride() {
        Disorder disorder = medium.disorder();
        double shortest = Math.min(
                Math.min(lengthOf(disorder.permeability()), lengthOf(disorder.poreRadius())),
                lengthOf(disorder.thresholdAngle()));
        return Math.min(Math.min(column.length(), fieldLength()), shortest / 4);
    }

    private double fieldLength() {
        return medium.fields().isEmpty() ? Double.POSITIVE_INFINITY : FIELD_LENGTH * (end - start);
    }

    private static double lengthOf(@Nullable RandomField field) {
        return field == null ? Double.POSITIVE_INFINITY : field.correlationLength();
    }

    /** [m³] */
    double volume(double height) {
        return volume.at(height);
    }

    /** [m³/s] */
    double loss(double height) {
        return lossBelow + medium.evaporation() * bulk.at(height);
    }

    /** [Pa s/m³] */
    double resistance(double height) {
        return resistance.at(height);
    }

    /** The pressure spent on feeding evaporation when the front stands at this height [Pa]. */
    double suction(double height) {
        return suction.at(height);
    }
}
