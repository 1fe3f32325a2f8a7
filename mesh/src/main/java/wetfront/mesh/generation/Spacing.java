package wetfront.mesh.generation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import wetfront.mesh.Box;

/**
 * The grid lines of a box at one level of coarseness: 2^level cell sizes apart, or a little less where that does not
 * divide a side.
 */
final class Spacing {
    /** Bisection repeats itself on cells whose sides are within this ratio, as the shortest then exceeds √3/2. */
    private static final double NEAR_CUBIC = 0.88;
    /** Cells this far from cubic are still better than cut ones. */
    private static final double TOLERABLE = 0.7;
    /** A finer level is worth an exact cell size, or lines on all faces, while it has no more cubes than this. */
    private static final int FEW_CUBES = 4096;

    private static final double ROUNDING = 1e-9;

    private final double step;
    /** For each axis, the coordinates that must have a line. */
    private final List<TreeSet<Double>> breaks = new ArrayList<>();

    private Spacing(Box box, double step) {
        this.step = step;
        for (int k = 0; k < box.axes(); k++) breaks.add(new TreeSet<>(List.of(box.lower()[k], box.upper()[k])));
    }

    /** The coarsest spacing that keeps cells near-cubic, with lines on as many of the faces as that allows. A box that
     * is a thin layer gets lines on all its faces, and so flat cells.
     */
    static Spacing of(Box box, List<Face> faces, List<Box> boxes, double cellSize, double maxCellSize) {
        Spacing spacing = of(box, faces, cellSize, maxCellSize);
        boxes.forEach(spacing::followIfLayer);
        return spacing;
    }

    private static Spacing of(Box box, List<Face> faces, double cellSize, double maxCellSize) {
        double shortest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < box.axes(); k++) shortest = Math.min(shortest, box.side(k));
        Spacing finest = new Spacing(box, cellSize);
        List<Spacing> levels = new ArrayList<>(List.of(finest));
        for (double step = 2 * cellSize; step <= Math.min(maxCellSize * (1 + ROUNDING), 2 * shortest); step *= 2) {
            Spacing level = new Spacing(box, step);
            if (level.fitsAsWellAs(finest, box)) levels.add(0, level);
        }
        Spacing coarsest = levels.get(0);
        levels.removeIf(level -> level.step < coarsest.step && level.cubes() > FEW_CUBES);
        if (levels.stream().anyMatch(level -> level.isExact(box))) levels.removeIf(level -> !level.isExact(box));
        List<Face> large = faces.stream()
                .filter(face -> face.axis() >= 0 && face.axis() < box.axes() && face.span() >= levels.get(0).step)
                .sorted(Comparator.comparingDouble(face -> -face.span()))
                .toList();
        for (Spacing level : levels) {
            if (level.follow(large, NEAR_CUBIC)) return level;
        }
        levels.get(0).follow(large, TOLERABLE);
        return levels.get(0);
    }

    private boolean fitsAsWellAs(Spacing other, Box box) {
        for (int k = 0; k < box.axes(); k++) {
            if (fit(box.side(k)) < Math.min(NEAR_CUBIC, other.fit(box.side(k))) - ROUNDING) return false;
        }
        return true;
    }

    private boolean isExact(Box box) {
        for (int k = 0; k < box.axes(); k++) {
            if (fit(box.side(k)) < 1 - ROUNDING) return false;
        }
        return true;
    }

    /** Puts a line on each face where the cells on both sides still fit, and says whether all faces have one. */
    private boolean follow(List<Face> faces, double leastFit) {
        boolean all = true;
        for (Face face : faces) {
            TreeSet<Double> axis = breaks.get(face.axis());
            double at = face.origin().get(face.axis());
            Double below = axis.floor(at);
            Double above = axis.ceiling(at);
            if (below == null || above == null || Math.min(at - below, above - at) <= ROUNDING * step) continue;
            if (Math.min(fit(at - below), fit(above - at)) >= leastFit) axis.add(at);
            else all = false;
        }
        return all;
    }

    private void followIfLayer(Box layer) {
        if (layer.axes() != breaks.size()) return;
        double thinnest = Double.POSITIVE_INFINITY, longest = 0;
        for (int k = 0; k < layer.axes(); k++) {
            double side = Math.min(layer.upper()[k], breaks.get(k).last())
                    - Math.max(layer.lower()[k], breaks.get(k).first());
            thinnest = Math.min(thinnest, side);
            longest = Math.max(longest, side);
        }
        if (thinnest > 0 && thinnest < step / 2 && longest > step) follow(Face.of(layer), 0);
    }

    private double count(double length) {
        return Math.max(1, Math.ceil(length / step * (1 - ROUNDING)));
    }

    /** The width of the cells that fill a length, over the step. */
    private double fit(double length) {
        return length / count(length) / step;
    }

    /** The number of squares or cubes, which may be too large for an integer. */
    double cubes() {
        double cubes = 1;
        for (TreeSet<Double> axis : breaks) {
            double count = 0;
            double from = axis.first();
            for (double to : axis.tailSet(from, false)) {
                count += count(to - from);
                from = to;
            }
            cubes *= count;
        }
        return cubes;
    }

    /** The coordinates of the lines across an axis; a single 0 for an axis that the box does not have. */
    double[] lines(int axis) {
        if (axis >= breaks.size()) return new double[1];
        double from = breaks.get(axis).first();
        List<Double> lines = new ArrayList<>(List.of(from));
        for (double to : breaks.get(axis).tailSet(from, false)) {
            int count = (int) count(to - from);
            for (int i = 1; i < count; i++) lines.add(from + (to - from) * i / count);
            lines.add(to);
            from = to;
        }
        return lines.stream().mapToDouble(line -> line).toArray();
    }
}
