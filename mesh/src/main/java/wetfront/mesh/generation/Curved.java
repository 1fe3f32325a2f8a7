package wetfront.mesh.generation;

import wetfront.mesh.Ball;
import wetfront.mesh.Formula;
import wetfront.mesh.Shape;

/** The whole surface of a ball or a formula. */
record Curved(Shape shape) implements Surface {
    private static final int BISECTIONS = 52;
    private static final int TRACING_STEPS = 24;

    @Override
    public double level(Vec point) {
        return shape.distance(point.x(), point.y(), point.z());
    }

    @Override
    public Vec normal(Vec point) {
        if (shape instanceof Formula formula) {
            return Vec.of(formula.gradient(point.x(), point.y(), point.z())).unit();
        }
        Vec radial = point.minus(Vec.of(((Ball) shape).center()));
        return (shape.axes() == 2 ? radial.across(Vec.AXES.get(2)) : radial).unit();
    }

    boolean contains(Vec point) {
        return (shape instanceof Formula formula ? formula.value(point.x(), point.y(), point.z()) : level(point)) < 0;
    }

    @Override
    public Vec crossing(Vec from, Vec to) {
        boolean side = contains(from);
        double low = 0;
        double high = 1;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if (contains(from.towards(to, middle)) == side) low = middle;
            else high = middle;
        }
        return from.towards(to, low);
    }

    /**
     * Looks for a thin layer that a segment passes through with neither end in it.
     *
     * @param inside whether the layer is of the shape's inside, or a gap in it
     * @return the fraction of the way at which the segment is amid the layer, or NaN
     */
    double layerBetween(Vec from, Vec to, boolean inside) {
        double length = from.distance(to);
        double margin = 1e-6;
        Vec start = from.towards(to, margin);
        Vec end = to.towards(from, margin);
        Vec along = to.minus(from).unit();
        double sign = inside ? 1 : -1;
        // Across a layer the level falls and rises again, and the two sides face away from each other.
        if (sign * normal(start).dot(along) >= 0 || sign * normal(end).dot(along) <= 0) return Double.NaN;
        if (sign * (level(from) + level(to)) >= length || normal(start).dot(normal(end)) > -0.5) return Double.NaN;
        double low = 0;
        double high = 1;
        for (int i = 0; i < TRACING_STEPS; i++) {
            double middle = (low + high) / 2;
            if (sign * normal(from.towards(to, middle)).dot(along) < 0) low = middle;
            else high = middle;
        }
        return sign * level(from.towards(to, low)) < -margin * length ? low : Double.NaN;
    }

    /** The least radius of curvature at the point of the surface nearest to this one, as seen over a small step. */
    double radiusNear(Vec point, double step) {
        Vec foot = point;
        for (int i = 0; i < 3; i++) foot = foot.plus(-level(foot), normal(foot));
        Vec normal = normal(foot);
        Vec first = normal.perpendiculars().get(0);
        Vec second = normal.perpendiculars().get(1);
        double curvature = 0;
        for (int i = 0; i < 4; i++) {
            double angle = i * Math.PI / 4;
            Vec tangent = Vec.ZERO.plus(Math.cos(angle), first).plus(Math.sin(angle), second);
            // A kink turns the normal on one side only, and is no reason to refine without end.
            double turn = Math.min(
                    normal(foot.plus(step, tangent)).distance(normal),
                    normal(foot.plus(-step, tangent)).distance(normal));
            curvature = Math.max(curvature, turn / step);
        }
        return 1 / curvature;
    }
}
