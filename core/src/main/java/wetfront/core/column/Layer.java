package wetfront.core.column;

import org.jspecify.annotations.Nullable;
import wetfront.core.Closure;
import wetfront.core.Disorder;
import wetfront.core.Medium;
import wetfront.core.RandomField;

/**
 * One material of a column, with integrals from the inlet up to any height in it. They go on smoothly past its end,
 * where trial steps look. With A the cross-section and E the evaporation:
 *
 * <pre>volume = ∫ φA dh,   loss = ∫ EA dh,   resistance = ∫ μ/(KA) dh,   suction = ∫ resistance · EA dh.</pre>
 */
final class Layer {
    /** A random 1/K is a parabola on each slice. */
    private static final int SLICES_PER_LENGTH = 8;

    final double start;
    final double end;
    final Medium medium;

    private final Column column;
    private final Closure closure;
    private final double volumeBelow;
    private final double lossBelow;
    private final double sliceWidth;

    /** μ/(KA) at the ends and the middle of each slice. */
    private final double[] resistivity;

    // At the start of each slice.
    private final double[] resistances;
    private final double[] suctions;

    Layer(Column column, Column.Stratum stratum, @Nullable Layer below) {
        this.column = column;
        start = below == null ? 0 : below.end;
        end = stratum.end();
        medium = stratum.medium();
        closure = Closure.of(column.fluid(), medium);
        volumeBelow = below == null ? 0 : below.volume(start);
        lossBelow = below == null ? 0 : below.loss(start);

        RandomField field = medium.disorder().permeability();
        sliceWidth = field == null ? end - start : field.correlationLength() / SLICES_PER_LENGTH;
        int slices = field == null ? 1 : (int) ((end - start) / sliceWidth) + SLICES_PER_LENGTH;
        resistivity = new double[2 * slices + 1];
        for (int i = 0; i < resistivity.length; i++) {
            resistivity[i] = column.fluid().viscosity() / (permeability(start + i * sliceWidth / 2) * area());
        }
        resistances = new double[slices];
        suctions = new double[slices];
        resistances[0] = below == null ? 0 : below.resistance(start);
        suctions[0] = below == null ? 0 : below.suction(start);
        for (int slice = 1; slice < slices; slice++) {
            resistances[slice] = resistance(slice - 1, 1);
            suctions[slice] = suction(slice - 1, 1);
        }
    }

    double area() {
        return medium.thickness();
    }

    /** The cross-section of the pores [m²]. */
    double openArea() {
        return medium.porosity() * area();
    }

    double permeability(double height) {
        return medium.permeability().mean() * medium.permeabilityFactorAt(column.coordinate(height), 0, 0);
    }

    Closure closure(double height) {
        if (medium.disorder().poreRadius() == null && medium.disorder().thresholdAngle() == null) return closure;
        double x = column.coordinate(height);
        return closure.with(medium.poreRadiusAt(x, 0, 0), medium.thresholdAngleAt(x, 0, 0));
    }

    /** The longest move that cannot step over a feature of the medium [m]. */
    double stride() {
        Disorder disorder = medium.disorder();
        double shortest = Math.min(
                Math.min(lengthOf(disorder.permeability()), lengthOf(disorder.poreRadius())),
                lengthOf(disorder.thresholdAngle()));
        return Math.min(column.length(), shortest / 4);
    }

    private static double lengthOf(@Nullable RandomField field) {
        return field == null ? Double.POSITIVE_INFINITY : field.correlationLength();
    }

    /** [m³] */
    double volume(double height) {
        return volumeBelow + openArea() * (height - start);
    }

    /** [m³/s] */
    double loss(double height) {
        return lossBelow + medium.evaporation() * area() * (height - start);
    }

    /** [Pa s/m³] */
    double resistance(double height) {
        int slice = sliceAt(height);
        return resistance(slice, (height - start) / sliceWidth - slice);
    }

    /** The pressure spent on feeding evaporation when the front stands at this height [Pa]. */
    double suction(double height) {
        int slice = sliceAt(height);
        return suction(slice, (height - start) / sliceWidth - slice);
    }

    private int sliceAt(double height) {
        return Math.max(0, Math.min(resistances.length - 1, (int) ((height - start) / sliceWidth)));
    }

    private double resistance(int slice, double s) {
        double mean = resistivity[2 * slice] + s * (linear(slice) / 2 + s * quadratic(slice) / 3);
        return resistances[slice] + sliceWidth * s * mean;
    }

    private double suction(int slice, double s) {
        double gain = resistivity[2 * slice] / 2 + s * (linear(slice) / 6 + s * quadratic(slice) / 12);
        double mean = resistances[slice] + sliceWidth * s * gain;
        return suctions[slice] + medium.evaporation() * area() * sliceWidth * s * mean;
    }

    private double linear(int slice) {
        return resistivity[2 * slice + 2] - resistivity[2 * slice] - quadratic(slice);
    }

    private double quadratic(int slice) {
        return 2 * (resistivity[2 * slice] - 2 * resistivity[2 * slice + 1] + resistivity[2 * slice + 2]);
    }
}
