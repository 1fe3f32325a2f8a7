package wetfront.mesh;

/** A value with its gradient. Formulas are differentiated exactly, so that no step length has to suit every scale. */
record Dual(double value, double dx, double dy, double dz) {
    static Dual constant(double value) {
        return new Dual(value, 0, 0, 0);
    }

    /** The chain rule: g(this), given g and g′ at this value. */
    Dual map(double result, double slope) {
        return new Dual(result, product(slope, dx), product(slope, dy), product(slope, dz));
    }

    /** The chain rule: g(this, other), given g and its two partial derivatives. */
    Dual combine(Dual other, double result, double byThis, double byOther) {
        return new Dual(
                result,
                product(byThis, dx) + product(byOther, other.dx),
                product(byThis, dy) + product(byOther, other.dy),
                product(byThis, dz) + product(byOther, other.dz));
    }

    double gradientSquared() {
        return dx * dx + dy * dy + dz * dz;
    }

    /** What does not vary adds no slope, even where g′ is undefined, as ln x is in the derivative of x^2 at x ≤ 0. */
    private static double product(double slope, double change) {
        return change == 0 ? 0 : slope * change;
    }
}
