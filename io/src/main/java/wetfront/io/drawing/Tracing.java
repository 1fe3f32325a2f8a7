package wetfront.io.drawing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** Puts a line that was drawn along the outline exactly on it, so that it selects that stretch and no other. */
final class Tracing {
    private final IndexedFacetDistance sides;
    private final STRtree corners = new STRtree();
    private final double sag;

    /** A chord lies up to {@code sag} from its curve. */
    Tracing(Geometry outline, double sag) {
        this.sag = sag;
        sides = new IndexedFacetDistance(outline);
        Arrays.stream(outline.getCoordinates()).forEach(corner -> corners.insert(new Envelope(corner), corner));
    }

    /** The line, following the outline wherever it is within reach of that. */
    Coordinate[] follow(Coordinate[] line, double reach) {
        CoordinateList traced = new CoordinateList();
        Coordinate before = null;
        for (Coordinate point : line) {
            Coordinate foot = foot(point, reach);
            if (before != null && foot != null && !before.equals2D(foot)) {
                LineSegment chord = new LineSegment(before, foot);
                near(chord, reach + sag)
                        .filter(corner -> chord.projectionFactor(corner) > 0 && chord.projectionFactor(corner) < 1)
                        .sorted(Comparator.comparingDouble(chord::projectionFactor))
                        .forEachOrdered(corner -> traced.add(corner, false));
            }
            traced.add(foot == null ? point : foot, false);
            before = foot;
        }
        return traced.toCoordinateArray();
    }

    /** The nearest corner within reach, or else the nearest point of a side. */
    private @Nullable Coordinate foot(Coordinate point, double reach) {
        Coordinate foot = near(new LineSegment(point, point), reach)
                .min(Comparator.comparingDouble(point::distance))
                .orElseGet(() -> sides.nearestPoints(Loops.PLANE.createPoint(point))[0]);
        return foot.distance(point) <= reach ? foot : null;
    }

    private Stream<Coordinate> near(LineSegment segment, double reach) {
        Envelope box = new Envelope(segment.p0, segment.p1);
        box.expandBy(reach);
        List<?> found = corners.query(box);
        return found.stream().map(Coordinate.class::cast).filter(corner -> segment.distance(corner) <= reach);
    }
}
