package wetfront.core;

import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** The permeability K [m²]: one value, or principal values with their directions. Immutable. */
public final class Permeability {
    /** Two directions count as parallel if the sine of the angle between them is below this. */
    private static final double PARALLEL = 1e-9;

    private final double[] values;
    private final double[] first;
    private final double[] second;
    private final double mean;

    private Permeability(double[] values, Vector3D first, Vector3D second) {
        for (double value : values) Require.positive("permeability", value);
        this.values = values.clone();
        // Adding 0 turns -0 into 0, so that equal directions compare equal.
        this.first = first.add(Vector3D.ZERO).toArray();
        this.second = second.add(Vector3D.ZERO).toArray();
        mean = isotropic()
                ? values[0]
                : Math.exp(Arrays.stream(values).map(Math::log).sum() / values.length);
    }

    public static Permeability isotropic(double value) {
        return new Permeability(new double[] {value}, Vector3D.PLUS_I, Vector3D.PLUS_J);
    }

    /**
     * An anisotropic permeability. Directions have two or three components and any length.
     *
     * @param values k₁ and k₂ for a sheet or shell; k₁, k₂ and k₃ for a solid
     * @param direction of k₁
     * @param direction2 of k₂ in a solid, less any part along {@code direction}; may be null if k₂ = k₃
     */
    public static Permeability principal(double[] values, double[] direction, double @Nullable [] direction2) {
        Require.that(values.length == 2 || values.length == 3, "permeability must have 2 or 3 values", values.length);
        Vector3D first = unit("direction", direction);
        if (direction2 == null) {
            Require.that(
                    values[1] == values[values.length - 1],
                    "direction2 is needed when the second and third permeabilities differ");
            return new Permeability(values, first, first.orthogonal());
        }
        Require.that(values.length == 3, "direction2 goes only with three permeabilities");
        Vector3D second = across(unit("direction2", direction2), first, "direction2 must not be parallel to direction");
        return new Permeability(values, first, second);
    }

    private static Vector3D unit(String key, double[] components) {
        int count = components.length;
        Require.that(count == 2 || count == 3, key + " must have 2 or 3 components", count);
        Vector3D vector = new Vector3D(Arrays.copyOf(components, 3));
        Require.that(Double.isFinite(vector.getNorm()) && vector.getNorm() > 0, key + " must be finite and not zero");
        return vector.normalize();
    }

    /** The unit vector along the part of {@code vector} at right angles to {@code axis}. */
    private static Vector3D across(Vector3D vector, Vector3D axis, String ifParallel) {
        Vector3D part = vector.subtract(vector.dotProduct(axis), axis);
        Require.that(part.getNorm() > PARALLEL, ifParallel);
        return part.normalize();
    }

    /** The three principal values in a ply with this normal: k₁ along the projection of its direction, and k₃ along the normal. */
    public Permeability laidOn(double[] normal) {
        Vector3D up = unit("normal", normal);
        Vector3D along = values[0] == values[1] ? up.orthogonal() : new Vector3D(inSheet(up.toArray()));
        return new Permeability(values, along, up.crossProduct(along));
    }

    /** The number of principal values: 2, 3, or 0 if it was given as one value. */
    public int axes() {
        return isotropic() ? 0 : values.length;
    }

    /** Whether it was given as one value. */
    public boolean isotropic() {
        return values.length == 1;
    }

    /** The one value, or the principal values. */
    public double[] values() {
        return values.clone();
    }

    /** The geometric mean of the principal values. */
    public double mean() {
        return mean;
    }

    public double largest() {
        return Arrays.stream(values).max().orElseThrow();
    }

    /**
     * Writes K as a 3 × 3 matrix, row by row. In a triangle, k₁ acts along the projection of its direction, k₂ across
     * it, and nothing along the normal.
     *
     * @param normal the unit normal of the triangle, or three zeros in a solid
     * @throws IllegalArgumentException if the direction of k₁ is normal to the triangle
     */
    public void tensor(double[] normal, double[] out) {
        boolean solid = normal[0] == 0 && normal[1] == 0 && normal[2] == 0;
        double last = values[solid ? values.length - 1 : Math.min(1, values.length - 1)];
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) out[3 * i + j] = last * ((i == j ? 1 : 0) - normal[i] * normal[j]);
        }
        if (isotropic()) return;
        if (solid) {
            addAlong(first, values[0] - last, out);
            addAlong(second, values[1] - last, out);
        } else {

            addAlong(inSheet(normal), values[0] - last, out);
        }
    }

    private double[] inSheet(double[] normal) {
        if (first[0] * normal[0] + first[1] * normal[1] + first[2] * normal[2] == 0) return first;
        String rule = "direction must not be normal to the sheet, where it picks no axis for the permeability";
        return across(new Vector3D(first), new Vector3D(normal), rule).toArray();
    }

    private static void addAlong(double[] e, double value, double[] out) {
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) out[3 * i + j] += value * (e[i] * e[j]);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Permeability that
                && Arrays.equals(values, that.values)
                && Arrays.equals(first, that.first)
                && Arrays.equals(second, that.second);
    }

    @Override
    public int hashCode() {
        return Objects.hash(Arrays.hashCode(values), Arrays.hashCode(first), Arrays.hashCode(second));
    }

    @Override
    public String toString() {
        if (isotropic()) return Double.toString(values[0]);
        String text = Arrays.toString(values) + " along " + Arrays.toString(first);
        return values.length == 2 ? text : text + " and " + Arrays.toString(second);
    }
}
