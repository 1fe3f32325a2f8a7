package wetfront.fem.column;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import wetfront.fem.Boundary;
import wetfront.fem.InvalidCaseException;
import wetfront.mesh.Box;
import wetfront.mesh.Shape;

/**
 * What the boundaries of a case make of the two ends of a column.
 *
 * @param inlets the indices of those at the near end, ascending
 * @param exits likewise at the far end
 */
record Sides(Axis axis, int[] inlets, int[] exits) {
    private static final List<String> NAMES = List.of("xmin", "xmax");

    static Sides of(Box box, List<Boundary> boundaries, boolean needsInlet) {
        double[] places = {box.lower()[0], box.upper()[0]};
        List<List<Integer>> holders = List.of(new ArrayList<>(), new ArrayList<>());
        IntPredicate holds = i -> holders.get(0).contains(i) || holders.get(1).contains(i);
        for (int i = 0; i < boundaries.size(); i++) {
            Boundary boundary = boundaries.get(i);
            boolean outline = boundary.on().equals("outline");
            if (!outline && !NAMES.contains(boundary.on())) {
                throw new InvalidCaseException(
                        key(i, "on"),
                        "a column has no boundary \"" + boundary.on() + "\"; it has xmin, xmax and outline");
            }
            Shape patch = boundary.within();
            if (patch != null) Axis.requireOneCoordinate(key(i, "within"), patch);
            for (int end = 0; end < 2; end++) {
                boolean within = patch == null || patch.distance(places[end], 0, 0) <= Axis.ROUNDING * box.side(0);
                if (!within || !(outline || boundary.on().equals(NAMES.get(end)))) continue;
                holders.get(end)
                        .removeIf(earlier -> boundary.outlasts(boundaries.get(earlier))
                                || isInlet(boundaries, earlier) != (boundary.type() == Boundary.Type.INLET));
                holders.get(end).add(i);
            }
            if (!holds.test(i)) {
                throw new InvalidCaseException(
                        key(i, "within"),
                        "selects nothing: the ends of the column are at x = " + places[0] + " and " + places[1] + " m");
            }
        }
        for (int i = 0; i < boundaries.size(); i++) {
            if (!holds.test(i)) {
                throw new InvalidCaseException(key(i, "on"), "has no effect, as a later boundary takes the same end");
            }
        }
        boolean atMin = holders.get(0).stream().anyMatch(i -> isInlet(boundaries, i));
        boolean atMax = holders.get(1).stream().anyMatch(i -> isInlet(boundaries, i));
        if (!atMin && !atMax && (needsInlet || !holders.get(0).isEmpty())) {
            throw new InvalidCaseException("boundary", "a column needs an inlet on xmin or xmax");
        }
        if (atMin && atMax) {
            throw new InvalidCaseException(
                    key(Math.max(Collections.max(holders.get(0)), Collections.max(holders.get(1))), "on"),
                    "a column has one front, so only one of its ends can be an inlet; use a box with two coordinates");
        }
        int near = atMax ? 1 : 0;
        IntFunction<int[]> at =
                end -> holders.get(end).stream().mapToInt(i -> i).toArray();
        return new Sides(new Axis(places[near], atMax ? -1 : 1, box.side(0)), at.apply(near), at.apply(1 - near));
    }

    private static boolean isInlet(List<Boundary> boundaries, int index) {
        return boundaries.get(index).type() == Boundary.Type.INLET;
    }

    static String key(int boundary, String name) {
        return "boundary." + boundary + "." + name;
    }
}
