package wetfront.mesh.generation;

import java.util.ArrayList;
import java.util.List;
import wetfront.mesh.Box;

/** Guesses what a box selects of the boundary, since its depth says nothing about how small an inlet it makes. */
final class Footprints {
    private Footprints() {}

    /**
     * The largest of the flat boxes in which it meets the sides of the domain's bounds, or all of it if it meets none.
     *
     * @param bounds the three least coordinates of the domain, then the three greatest
     */
    static List<Box> of(Box box, double[] bounds) {
        double[] lower = new double[3];
        double[] upper = new double[3];
        for (int k = 0; k < 3; k++) {
            lower[k] = k < box.axes() ? Math.max(box.lower()[k], bounds[k]) : bounds[k];
            upper[k] = k < box.axes() ? Math.min(box.upper()[k], bounds[3 + k]) : bounds[3 + k];
            if (lower[k] > upper[k]) return List.of();
        }
        List<Box> prints = new ArrayList<>();
        for (int side = 0; side < 6; side++) {
            int k = side % 3;
            if (bounds[k] == bounds[3 + k] || bounds[side] < lower[k] || bounds[side] > upper[k]) continue;
            double[] from = lower.clone();
            double[] to = upper.clone();
            from[k] = bounds[side];
            to[k] = bounds[side];
            prints.add(new Box(from, to));
        }
        double largest = prints.stream().mapToDouble(Footprints::girth).max().orElse(0);
        prints.removeIf(print -> girth(print) < 0.9 * largest);
        return largest > 0 ? prints : List.of(new Box(lower, upper));
    }

    private static double girth(Box box) {
        return box.side(0) + box.side(1) + box.side(2);
    }
}
