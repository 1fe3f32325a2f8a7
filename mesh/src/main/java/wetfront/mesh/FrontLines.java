package wetfront.mesh;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.distance.DiscreteHausdorffDistance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.linemerge.LineMerger;

/** A front in the xy plane as JTS geometry, for measuring it. Every line has the liquid on its left. */
public final class FrontLines {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final MultiLineString lines;

    private FrontLines(MultiLineString lines) {
        this.lines = lines;
    }

    /**
     * Joins segments into polylines.
     *
     * @param points x, y and z of each node [m]
     * @param segments two nodes apiece, with the liquid on the left
     */
    public static FrontLines of(double[] points, int[] segments) {
        LineMerger merger = new LineMerger();
        for (int i = 0; i < segments.length; i += 2) {
            Coordinate[] ends = {at(points, segments[i]), at(points, segments[i + 1])};
            merger.add(FACTORY.createLineString(ends));
        }
        return new FrontLines(
                FACTORY.createMultiLineString(GeometryFactory.toLineStringArray(merger.getMergedLineStrings())));
    }

    private static Coordinate at(double[] points, int node) {
        return new Coordinate(points[3 * node], points[3 * node + 1]);
    }

    /** One for each piece of the front: closed, or from wall to wall. */
    public MultiLineString polylines() {
        return lines;
    }

    /** The dry regions that the front closes around by itself, without a wall. */
    public List<Polygon> pockets() {
        List<Polygon> pockets = new ArrayList<>();
        for (int i = 0; i < lines.getNumGeometries(); i++) {
            LineString line = (LineString) lines.getGeometryN(i);
            if (line.isClosed() && !Orientation.isCCW(line.getCoordinates())) {
                pockets.add(FACTORY.createPolygon(line.getCoordinates()));
            }
        }
        return pockets;
    }

    /** The directed Hausdorff distance: the farthest that a node of this front is from the other [m]. */
    public double distanceTo(FrontLines other) {
        return new DiscreteHausdorffDistance(lines, other.lines).orientedDistance();
    }

    /** How far from (x, y) the ray at this angle [degrees from +x] last crosses the front [m]; 0 if it never does. */
    public double reach(double x, double y, double angle) {
        Coordinate origin = new Coordinate(x, y);
        double length = 2 * (lines.getEnvelopeInternal().getDiameter() + origin.distance(lines.getCoordinate()));
        Coordinate end = new Coordinate(
                x + length * Math.cos(Math.toRadians(angle)), y + length * Math.sin(Math.toRadians(angle)));
        double reach = 0;
        for (Coordinate crossing : lines.intersection(FACTORY.createLineString(new Coordinate[] {origin, end}))
                .getCoordinates()) {
            reach = Math.max(reach, origin.distance(crossing));
        }
        return reach;
    }
}
