package wetfront.io.drawing;

import java.util.function.DoubleFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * A line, or a curve with no corner.
 *
 * @param path its point at each parameter from 0 to 1
 * @param spans the number of simple pieces that it has, each about as lively as a cubic; 0 for a straight line
 */
public record Curve(DoubleFunction<Coordinate> path, int spans) {
    public Coordinate at(double parameter) {
        return path.apply(parameter);
    }

    public static Curve line(Coordinate from, Coordinate to) {
        return bezier(from, to);
    }

    /** A Bézier curve by its control points. */
    public static Curve bezier(Coordinate... controls) {
        return new Curve(
                t -> {
                    Coordinate[] level = controls.clone();
                    for (int n = level.length - 1; n > 0; n--) {
                        for (int i = 0; i < n; i++) level[i] = between(level[i], level[i + 1], t);
                    }
                    return level[0];
                },
                controls.length > 2 ? 1 : 0);
    }

    static Coordinate between(Coordinate a, Coordinate b, double t) {
        return new Coordinate((1 - t) * a.x + t * b.x, (1 - t) * a.y + t * b.y);
    }

    /** The arc centre + u cos θ + v sin θ of an ellipse, from θ = start through a sweep of either sign [rad]. */
    public static Curve arc(Coordinate centre, Coordinate u, Coordinate v, double start, double sweep) {
        return new Curve(
                t -> {
                    double cos = StrictMath.cos(start + t * sweep);
                    double sin = StrictMath.sin(start + t * sweep);
                    return new Coordinate(centre.x + u.x * cos + v.x * sin, centre.y + u.y * cos + v.y * sin);
                },
                4);
    }

    /** An arc of an ellipse whose radii lie along the axes. */
    public static Curve arc(Coordinate centre, double rx, double ry, double start, double sweep) {
        return arc(centre, new Coordinate(rx, 0), new Coordinate(0, ry), start, sweep);
    }

    public Curve transformed(AffineTransformation transform) {
        return new Curve(t -> transform.transform(at(t), new Coordinate()), spans);
    }
}
