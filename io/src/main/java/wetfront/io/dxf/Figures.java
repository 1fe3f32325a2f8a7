package wetfront.io.dxf;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import wetfront.io.InputException;
import wetfront.io.drawing.Curve;
import wetfront.io.dxf.Entity.Tag;

/** The curves of arcs, ellipses and polylines, each in the coordinates that its entity uses. */
final class Figures {
    private static final double FULL_TURN = 2 * Math.PI;
    /** A bulge below this is the rounding of 0. */
    private static final double STRAIGHT = 1e-7;
    /** The flag of a vertex that only steers a smoothed polyline. */
    private static final int SPLINE_FRAME = 16;

    private Figures() {}

    /** A CIRCLE, or an ARC, which runs anticlockwise between two angles in degrees. */
    static Curve arc(Entity arc) {
        double radius = arc.number(40);
        double start = Math.toRadians(arc.number(50, 0));
        return Curve.arc(arc.point(10), radius, radius, start, sweep(start, Math.toRadians(arc.number(51, 360))));
    }

    /** An ELLIPSE, by its centre, its major radius as a vector, the ratio of its radii and two parameters. */
    static Curve ellipse(Entity ellipse) {
        Coordinate major = ellipse.point(11);
        double ratio = ellipse.number(40) * Math.signum(ellipse.number(230, 1));
        Coordinate minor = new Coordinate(-ratio * major.y, ratio * major.x);
        double start = ellipse.number(41, 0);
        return Curve.arc(ellipse.point(10), major, minor, start, sweep(start, ellipse.number(42, FULL_TURN)));
    }

    /** From above 0 up to a full turn, which a writer may have rounded up. */
    private static double sweep(double start, double end) {
        double sweep = end - start - FULL_TURN * Math.floor((end - start) / FULL_TURN);
        boolean full = sweep < 1e-3 && Math.abs(end - start) > Math.PI;
        return full ? FULL_TURN : sweep;
    }

    /** An LWPOLYLINE, in which a bulge follows the corner that its arc starts from. */
    static List<Curve> lightPolyline(Entity polyline) {
        List<Double> bulges = new ArrayList<>();
        for (Tag tag : polyline.tags()) {
            if (tag.code() == 10) bulges.add(0.0);
            if (tag.code() != 42) continue;
            if (bulges.isEmpty()) throw new InputException("a bulge comes before any corner");
            bulges.set(bulges.size() - 1, tag.number());
        }
        return sides(polyline.points(10), bulges, polyline.flagged(1));
    }

    static List<Curve> polyline(Entity polyline, List<Entity> vertices) {
        List<Coordinate> corners = new ArrayList<>();
        List<Double> bulges = new ArrayList<>();
        for (Entity vertex : vertices) {
            vertex.read(() -> {
                if (vertex.flagged(SPLINE_FRAME)) return;
                corners.add(vertex.point(10));
                bulges.add(vertex.number(42, 0));
            });
        }
        return sides(corners, bulges, polyline.flagged(1));
    }

    private static List<Curve> sides(List<Coordinate> corners, List<Double> bulges, boolean closed) {
        List<Curve> sides = new ArrayList<>();
        for (int i = 0; i < corners.size() - (closed ? 0 : 1); i++) {
            sides.add(side(corners.get(i), corners.get((i + 1) % corners.size()), bulges.get(i)));
        }
        return sides;
    }

    /** A bulge is the tangent of a quarter of the arc's angle, positive if it runs anticlockwise. */
    private static Curve side(Coordinate from, Coordinate to, double bulge) {
        if (Math.abs(bulge) < STRAIGHT) return Curve.line(from, to);
        double offset = (1 / bulge - bulge) / 4;
        Coordinate centre = new Coordinate(
                (from.x + to.x) / 2 - offset * (to.y - from.y), (from.y + to.y) / 2 + offset * (to.x - from.x));
        Coordinate radius = new Coordinate(from.x - centre.x, from.y - centre.y);
        return Curve.arc(centre, radius, new Coordinate(-radius.y, radius.x), 0, 4 * Math.atan(bulge));
    }
}
