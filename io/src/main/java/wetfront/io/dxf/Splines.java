package wetfront.io.dxf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import wetfront.io.InputException;
import wetfront.io.drawing.Curve;

/** The curves of a SPLINE, which has control points or only points to pass through. */
final class Splines {
    private static final int MAX_DEGREE = 25;
    /** A closed spline is run on for so many points at both ends. An end's effect falls at least by half with each. */
    private static final int LEAD = 40;

    private Splines() {}

    static List<Curve> of(Entity spline) {
        List<Coordinate> controls = spline.points(10);
        return controls.isEmpty() ? List.of(through(spline)) : nurbs(spline, controls);
    }

    /** A curve for each stretch between corners, which are where a knot is repeated as often as the degree. */
    private static List<Curve> nurbs(Entity spline, List<Coordinate> controls) {
        int degree = (int) spline.number(71);
        int count = controls.size();
        double[] knots = spline.numbers(40);
        double[] weights = spline.numbers(41);
        if (degree < 1 || degree > MAX_DEGREE || degree >= count || knots.length != count + degree + 1) {
            throw new InputException(count + " control points and " + knots.length + " knots do not make a spline of"
                    + " degree " + degree + "; the limit of the degree is " + MAX_DEGREE);
        }
        for (int i = 1; i < knots.length; i++) {
            if (knots[i] < knots[i - 1]) throw new InputException("its knots must not decrease");
        }
        if ((weights.length != 0 && weights.length != count)
                || Arrays.stream(weights).anyMatch(w -> w <= 0)) {
            throw new InputException("it needs a positive weight for each control point, or none");
        }
        double[][] weighted = new double[count][];
        for (int i = 0; i < count; i++) {
            double w = weights.length == 0 ? 1 : weights[i];
            weighted[i] = new double[] {w * controls.get(i).x, w * controls.get(i).y, w};
        }
        List<Curve> curves = new ArrayList<>();
        List<Integer> spans = new ArrayList<>();
        for (int span = degree; span < count; span++) {
            if (knots[span + 1] > knots[span]) spans.add(span);
            if (spans.isEmpty() || (span < count - 1 && knots[span + degree] > knots[span + 1])) continue;
            int[] stretch = spans.stream().mapToInt(i -> i).toArray();
            curves.add(new Curve(
                    t -> {
                        int i = Math.min(stretch.length - 1, (int) (t * stretch.length));
                        return deBoor(weighted, knots, degree, stretch[i], t * stretch.length - i);
                    },
                    degree == 1 ? 0 : stretch.length));
            spans.clear();
        }
        return curves;
    }

    /** The point at a fraction of the way through a span of knots. */
    private static Coordinate deBoor(double[][] weighted, double[] knots, int degree, int span, double fraction) {
        double u = knots[span] + fraction * (knots[span + 1] - knots[span]);
        double[][] d = new double[degree + 1][];
        Arrays.setAll(d, j -> weighted[span - degree + j].clone());
        for (int level = 1; level <= degree; level++) {
            for (int j = degree; j >= level; j--) {
                double low = knots[span - degree + j];
                double share = (u - low) / (knots[span + 1 + j - level] - low);
                for (int k = 0; k < 3; k++) d[j][k] = (1 - share) * d[j - 1][k] + share * d[j][k];
            }
        }
        return new Coordinate(d[degree][0] / d[degree][2], d[degree][1] / d[degree][2]);
    }

    /** The cubic spline by chord length through the fit points, with no curvature at an end that has no tangent. */
    private static Curve through(Entity spline) {
        CoordinateList given = new CoordinateList(spline.points(11).toArray(Coordinate[]::new), false);
        if (given.size() < 2) throw new InputException("it needs control points, or two fit points");
        boolean closed = spline.flagged(1);
        if (closed) given.closeRing();
        int spans = given.size() - 1;
        int lead = closed ? LEAD : 0;
        Coordinate[] p = new Coordinate[given.size() + 2 * lead];
        Arrays.setAll(p, i -> given.getCoordinate(closed ? Math.floorMod(i - lead, spans) : i));
        double[] dx = slopes(p, 0, tangent(spline, 12, 0), tangent(spline, 13, 0));
        double[] dy = slopes(p, 1, tangent(spline, 12, 1), tangent(spline, 13, 1));
        return new Curve(
                t -> {
                    int span = Math.min(spans - 1, (int) (t * spans));
                    int i = lead + span;
                    double third = p[i].distance(p[i + 1]) / 3;
                    Coordinate out = new Coordinate(p[i].x + third * dx[i], p[i].y + third * dy[i]);
                    Coordinate in = new Coordinate(p[i + 1].x - third * dx[i + 1], p[i + 1].y - third * dy[i + 1]);
                    return Curve.bezier(p[i], out, in, p[i + 1]).at(t * spans - span);
                },
                spans);
    }

    /** A component of the unit tangent under a code, or NaN if there is none. */
    private static double tangent(Entity spline, int code, int axis) {
        return spline.number(code + 10 * axis, 0) / Math.hypot(spline.number(code, 0), spline.number(code + 10, 0));
    }

    /** The derivatives that make the curvature continuous, by the Thomas algorithm. */
    private static double[] slopes(Coordinate[] p, int axis, double first, double last) {
        int n = p.length;
        double[] upper = new double[n];
        double[] slopes = new double[n];
        for (int i = 0; i < n; i++) {
            double before = i == 0 ? 0 : 1 / p[i].distance(p[i - 1]);
            double after = i == n - 1 ? 0 : 1 / p[i].distance(p[i + 1]);
            double rise = before * before * (p[i].getOrdinate(axis) - p[Math.max(0, i - 1)].getOrdinate(axis))
                    + after * after * (p[Math.min(n - 1, i + 1)].getOrdinate(axis) - p[i].getOrdinate(axis));
            double fixed = i == 0 ? first : i == n - 1 ? last : Double.NaN;
            double pivot = 2 * (before + after) - (i == 0 ? 0 : before * upper[i - 1]);
            upper[i] = Double.isNaN(fixed) ? after / pivot : 0;
            slopes[i] = Double.isNaN(fixed) ? (3 * rise - (i == 0 ? 0 : before * slopes[i - 1])) / pivot : fixed;
        }
        for (int i = n - 2; i >= 0; i--) slopes[i] -= upper[i] * slopes[i + 1];
        return slopes;
    }
}
