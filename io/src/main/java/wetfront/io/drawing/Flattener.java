package wetfront.io.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.quadtree.Quadtree;
import wetfront.io.InputException;
import wetfront.io.drawing.Drawing.Stroke;
import wetfront.mesh.Polygon;

/**
 * Replaces curves by chords, which shrink with the cell size, so that the error in area is of second order.
 *
 * <p>A curve takes over the corners that others have on it. Two layers that share an arc then share its chords, and
 * leave no slivers between them.
 */
final class Flattener {
    /** The most that a curve turns along a chord [rad]. This gives the cells that the mesher puts on a round inlet. */
    private static final double TURN = 1.0 / 6;
    /** The most that a chord lies from its curve, in cell sizes. */
    static final double SAG = TURN / 8;
    /** A chord may be this much too long, so that rounding does not split one that another curve made. */
    private static final double SLACK = 1.02;
    /** At a cusp, no chord is shorter than a cell or a span of the curve over this. */
    private static final int FINEST = 64;

    private static final int SAMPLES_PER_SPAN = 64;

    private final double cellSize;
    private final double size;
    private final double tolerance;
    private final Quadtree corners = new Quadtree();

    /**
     * Starts with the ends of all curves for corners.
     *
     * @param size that of the part
     * @param tolerance how far from a curve a corner may lie and be on it
     */
    Flattener(List<Stroke> all, double cellSize, double size, double tolerance) {
        this.cellSize = cellSize;
        this.size = size;
        this.tolerance = Math.min(tolerance, SAG * cellSize);
        for (Stroke stroke : all) {
            stroke.curves().forEach(curve -> remember(curve.at(0)));
            remember(stroke.curves().get(stroke.curves().size() - 1).at(1));
        }
    }

    private void remember(Coordinate corner) {
        Envelope around = new Envelope(corner);
        around.expandBy(tolerance);
        corners.insert(around, corner);
    }

    /** The corners of each stroke. */
    List<Coordinate[]> flatten(List<Stroke> strokes) {
        List<Coordinate[]> lines = new ArrayList<>();
        int count = 0;
        for (Stroke stroke : strokes) {
            CoordinateList line = new CoordinateList();
            for (Curve curve : stroke.curves()) {
                line.add(curve.at(0), false);
                if (curve.spans() > 0) addInnerCorners(curve, line);
                requireRoom(count + line.size());
            }
            if (stroke.closed()) line.closeRing();
            else line.add(stroke.curves().get(stroke.curves().size() - 1).at(1), false);
            count += line.size() - 1;
            lines.add(line.toCoordinateArray());
        }
        return lines;
    }

    private static void requireRoom(double count) {
        if (count <= Polygon.MAX_CORNERS) return;
        throw new InputException("the outline needs more than the limit of " + Polygon.MAX_CORNERS
                + " corners; raise cell_size, or simplify the drawing");
    }

    private void addInnerCorners(Curve curve, CoordinateList line) {
        int n = SAMPLES_PER_SPAN * curve.spans();
        Coordinate[] samples = new Coordinate[n + 1];
        Arrays.setAll(samples, i -> Drawing.requireFinite(curve.at((double) i / n)));
        double length = 0;
        for (int i = 0; i < n; i++) length += samples[i].distance(samples[i + 1]);
        if (length <= tolerance) return;
        double[] needed = chordsNeeded(samples, Math.min(cellSize, length / curve.spans()) / FINEST);
        requireRoom(needed[n]);
        double from = 0;
        SortedMap<Double, Coordinate> stops = cornersOn(curve, samples, Math.min(tolerance, length / 1000));
        stops.put(1.0, samples[n]);
        for (Map.Entry<Double, Coordinate> stop : stops.entrySet()) {
            int before = Math.min(n - 1, (int) (stop.getKey() * n));
            double to = needed[before] + (stop.getKey() * n - before) * (needed[before + 1] - needed[before]);
            int chords = (int) Math.ceil((to - from) / SLACK);
            for (int i = 1; i < chords; i++) {
                Coordinate corner = curve.at(parameterAt(needed, from + (to - from) * i / chords));
                line.add(corner, false);
                remember(corner);
            }
            if (stop.getKey() < 1) line.add(stop.getValue(), false);
            from = to;
        }
    }

    /** How many chords it takes to reach each sample. One is at most a cell long, unless the curve is nearly flat. */
    private double[] chordsNeeded(Coordinate[] samples, double shortest) {
        int n = samples.length - 1;
        double[] turns = new double[n + 1];
        for (int i = 1; i < n; i++) {
            turns[i] = Angle.diff(Angle.angle(samples[i - 1], samples[i]), Angle.angle(samples[i], samples[i + 1]));
        }
        turns[0] = turns[1];
        turns[n] = turns[n - 1];
        double[] needed = new double[n + 1];
        for (int i = 0; i < n; i++) {
            double step = samples[i].distance(samples[i + 1]);
            double turn = (turns[i] + turns[i + 1]) / 2;
            double forLength = Math.min(step, Math.sqrt(step * turn * size)) / cellSize;
            needed[i + 1] = needed[i] + Math.max(forLength, Math.min(turn / TURN, step / shortest));
        }
        return needed;
    }

    private static double parameterAt(double[] needed, double chords) {
        int found = Arrays.binarySearch(needed, chords);
        if (found >= 0) return (double) found / (needed.length - 1);
        int i = -found - 2;
        return (i + (chords - needed[i]) / (needed[i + 1] - needed[i])) / (needed.length - 1);
    }

    /** The known corners on a curve, by their parameters, apart from each other and from its ends. */
    private SortedMap<Double, Coordinate> cornersOn(Curve curve, Coordinate[] samples, double within) {
        int n = samples.length - 1;
        TreeMap<Double, Coordinate> found = new TreeMap<>(Map.of(0.0, samples[0], 1.0, samples[n]));
        for (int i = 0; i < n; i++) {
            LineSegment chord = new LineSegment(samples[i], samples[i + 1]);
            double reach = within + chord.getLength() / 4;
            Envelope near = new Envelope(samples[i], samples[i + 1]);
            near.expandBy(reach);
            for (Object item : corners.query(near)) {
                Coordinate corner = (Coordinate) item;
                if (chord.getLength() == 0 || chord.distance(corner) > reach) continue;
                double t = (i + chord.segmentFraction(corner)) / n;
                // Newton's steps to the foot of the corner, with the chord for the derivative.
                for (int step = 0; step < 3; step++) {
                    t += (chord.projectionFactor(corner) - chord.projectionFactor(curve.at(t))) / n;
                    t = Math.max(0, Math.min(1, t));
                }
                if (curve.at(t).distance(corner) <= within
                        && found.floorEntry(t).getValue().distance(corner) > 2 * within
                        && found.ceilingEntry(t).getValue().distance(corner) > 2 * within) {
                    found.put(t, corner);
                }
            }
        }
        found.remove(0.0);
        return found;
    }
}
