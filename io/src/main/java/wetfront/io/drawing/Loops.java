package wetfront.io.drawing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.locationtech.jts.dissolve.LineDissolver;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.LineStringExtracter;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import wetfront.io.InputException;

/**
 * Joins lines into closed loops, whatever their order and direction, and however often each was drawn.
 *
 * @param tolerance ends that are closer than this meet
 * @param words puts a place into words, for a message
 */
record Loops(double tolerance, Function<Coordinate, String> words) {
    static final GeometryFactory PLANE = new GeometryFactory();
    /** A curl in a loop is rounding if it is smaller than this many tolerances. */
    private static final int CURL = 20;
    /** The search for the narrowest gap looks at this many loose ends. */
    private static final int MOST_ENDS = 2000;

    /** What each loop encloses. */
    List<Polygon> of(List<Coordinate[]> lines) {
        List<Polygon> loops = new ArrayList<>();
        List<Coordinate[]> open = new ArrayList<>();
        for (Coordinate[] line : lines) {
            if (CoordinateArrays.isRing(line)) loops.add(simple(PLANE.createPolygon(line)));
            else open.add(line);
        }
        Geometry network = network(open, tolerance);
        requireNoLooseEnds(network);
        for (Polygon face : faces(network)) loops.add(PLANE.createPolygon(face.getExteriorRing()));
        return loops;
    }

    /** Whether lines have an end that meets no other line. */
    boolean areOpen(List<Coordinate[]> lines) {
        return !looseEnds(network(lines, tolerance)).isEmpty();
    }

    /** The lines, split where they meet, with each stretch once. */
    static Geometry network(List<Coordinate[]> lines, double snap) {
        List<SegmentString> strings = new ArrayList<>();
        for (Coordinate[] line : lines) {
            if (line.length > 1) strings.add(new NodedSegmentString(line, null));
        }
        SnappingNoder noder = new SnappingNoder(snap);
        noder.computeNodes(strings);
        LineDissolver dissolver = new LineDissolver();
        dissolver.add(PLANE.createLineString());
        for (Object piece : noder.getNodedSubstrings()) {
            Coordinate[] corners = CoordinateArrays.removeRepeatedPoints(((SegmentString) piece).getCoordinates());
            if (corners.length > 1) dissolver.add(PLANE.createLineString(corners));
        }
        return dissolver.getResult();
    }

    /** The areas that a network parts the plane into. */
    static List<Polygon> faces(Geometry network) {
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.add(network);
        Collection<?> faces = polygonizer.getPolygons();
        return faces.stream().map(Polygon.class::cast).toList();
    }

    /** The loop without the curls that rounding leaves where it closes. */
    private Polygon simple(Polygon loop) {
        TopologyValidationError fault = new IsValidOp(loop).getValidationError();
        if (fault == null) return loop;
        List<Polygon> faces = new ArrayList<>(faces(network(List.<Coordinate[]>of(loop.getCoordinates()), tolerance)));
        faces.removeIf(face -> face.getEnvelopeInternal().getDiameter() < CURL * tolerance);
        if (faces.size() == 1 && faces.get(0).getNumInteriorRing() == 0) return faces.get(0);
        throw new InputException("a loop crosses or touches itself at " + words.apply(fault.getCoordinate()));
    }

    private static List<Coordinate> looseEnds(Geometry network) {
        Map<Coordinate, Integer> meeting = new HashMap<>();
        for (Object item : LineStringExtracter.getLines(network)) {
            LineString line = (LineString) item;
            meeting.merge(line.getCoordinateN(0), 1, Integer::sum);
            meeting.merge(line.getCoordinateN(line.getNumPoints() - 1), 1, Integer::sum);
        }
        meeting.values().removeIf(count -> count > 1);
        return meeting.keySet().stream().sorted().toList();
    }

    private void requireNoLooseEnds(Geometry network) {
        List<Coordinate> ends = looseEnds(network);
        if (ends.isEmpty()) return;
        String advice = "; join the ends, or move lines that are not part of the outline to another layer";
        if (ends.size() == 1) {
            throw new InputException("a line has a loose end at " + words.apply(ends.get(0)) + advice);
        }
        Coordinate from = ends.get(0);
        Coordinate to = ends.get(1);
        for (int i = 0; i < Math.min(ends.size(), MOST_ENDS); i++) {
            for (int j = 0; j < i; j++) {
                if (ends.get(i).distance(ends.get(j)) >= from.distance(to)) continue;
                from = ends.get(j);
                to = ends.get(i);
            }
        }
        throw new InputException("the outline has a gap between " + words.apply(from) + " and " + words.apply(to)
                + (ends.size() > 2 ? ", and " + ends.size() + " loose ends in all" : "") + advice);
    }
}
