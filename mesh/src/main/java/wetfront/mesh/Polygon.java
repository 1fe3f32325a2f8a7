package wetfront.mesh;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** An area of the x-y plane with straight sides: one or several polygons, which may have holes. */
public final class Polygon implements Shape, Geometry {
    /** The most corners that a polygon may have. */
    public static final int MAX_CORNERS = 20_000;
    /** Heights that differ by less than this part of the width are the same. */
    private static final double LEVEL = 1e-9;

    private final org.locationtech.jts.geom.Geometry area;
    private final IndexedFacetDistance sides;
    private final IndexedPointInAreaLocator locator;

    private Polygon(org.locationtech.jts.geom.Geometry area) {
        this.area = area;
        sides = new IndexedFacetDistance(area);
        locator = new IndexedPointInAreaLocator(area);
        locator.locate(area.getCoordinate()); // builds the lazy index before threads share it
    }

    /** Reads a POLYGON or MULTIPOLYGON in well-known text, with coordinates in metres. Any z must be the same. */
    public static Polygon fromWkt(String text) {
        String wkt = text.strip();
        if (!wkt.matches("(?is)(MULTI)?POLYGON\\s*(Z|M|ZM)?\\s*\\(.*")) {
            throw new IllegalArgumentException("wkt must be POLYGON ((x y, x y, ...)) or MULTIPOLYGON (((x y, ...)))");
        }
        if (wkt.chars().filter(c -> c == ',').count() > MAX_CORNERS) {
            throw new IllegalArgumentException("wkt may have at most " + MAX_CORNERS + " corners");
        }
        requireNothingAfterTheEnd(wkt);
        org.locationtech.jts.geom.Geometry area;
        try {
            area = new WKTReader().read(wkt);
        } catch (ParseException | IllegalArgumentException e) {
            throw new IllegalArgumentException("wkt cannot be read: " + e.getMessage(), e);
        }
        Coordinate[] corners = area.getCoordinates();
        for (Coordinate corner : corners) {
            if (Math.abs(height(corner) - height(corners[0]))
                    > LEVEL * area.getEnvelopeInternal().getDiameter()) {
                throw new IllegalArgumentException("wkt must lie in a plane z = constant, but has corners at z = "
                        + height(corners[0]) + " and " + height(corner));
            }
        }
        return checked(area, "wkt");
    }

    /** A copy of a JTS polygon or multipolygon, with coordinates in metres. */
    public static Polygon of(org.locationtech.jts.geom.Geometry area) {
        if (area.getNumPoints() - LinearComponentExtracter.getLines(area).size() > MAX_CORNERS) {
            throw new IllegalArgumentException("the outline may have at most " + MAX_CORNERS + " corners");
        }
        return checked(area, "the area");
    }

    private static Polygon checked(org.locationtech.jts.geom.Geometry area, String name) {
        if (!(area instanceof Polygonal) || area.isEmpty()) {
            throw new IllegalArgumentException(name + " encloses nothing");
        }
        TopologyValidationError fault = new IsValidOp(area).getValidationError();
        if (fault != null) {
            Coordinate at = fault.getCoordinate();
            throw new IllegalArgumentException(
                    name + " is not a valid outline: " + fault.getMessage() + " at (" + at.x + ", " + at.y + ")");
        }
        return new Polygon(area.norm());
    }

    private static double height(Coordinate corner) {
        return Double.isNaN(corner.getZ()) ? 0 : corner.getZ();
    }

    /** JTS stops at the bracket that closes the first geometry, and would drop a second one in silence. */
    private static void requireNothingAfterTheEnd(String wkt) {
        for (int i = 0, depth = 0; i < wkt.length() - 1; i++) {
            if (wkt.charAt(i) == '(') depth++;
            if (wkt.charAt(i) == ')' && --depth == 0) {
                throw new IllegalArgumentException(
                        "wkt goes on after its closing bracket at character " + (i + 1) + "; use one MULTIPOLYGON");
            }
        }
    }

    /** The outlines as x, y, x, y, ..., each with the inside on its right and its first corner not repeated. */
    public List<double[]> rings() {
        List<double[]> rings = new ArrayList<>();
        for (Object line : LinearComponentExtracter.getLines(area)) {
            Coordinate[] corners = CoordinateArrays.removeRepeatedPoints(((LineString) line).getCoordinates());
            if (corners.length == 0) continue;
            double[] ring = new double[2 * (corners.length - 1)];
            for (int i = 0; i < ring.length; i++) ring[i] = corners[i / 2].getOrdinate(i % 2);
            rings.add(ring);
        }
        return rings;
    }

    /** The smallest box around the polygon. */
    public Box bounds() {
        Envelope box = area.getEnvelopeInternal();
        return new Box(new double[] {box.getMinX(), box.getMinY()}, new double[] {box.getMaxX(), box.getMaxY()});
    }

    /** The enclosed area [m²]. */
    public double area() {
        return area.getArea();
    }

    /** Whether a point lies inside or on the outline; much cheaper than {@link #distance}. */
    public boolean contains(double x, double y) {
        return locator.locate(new Coordinate(x, y)) != Location.EXTERIOR;
    }

    @Override
    public double distance(double x, double y, double z) {
        double distance = sides.distance(area.getFactory().createPoint(new Coordinate(x, y)));
        return contains(x, y) ? -distance : distance;
    }

    @Override
    public int axes() {
        return 2;
    }

    @Override
    public String toString() {
        return "polygon in the " + bounds();
    }
}
