package wetfront.fem.column;

import java.util.List;
import wetfront.fem.Boundary;
import wetfront.fem.InvalidCaseException;
import wetfront.mesh.Box;
import wetfront.mesh.Shape;

/**
 * What the boundaries of a case make of the two ends of a column.
 *
 * @param inlet the index of the inlet among the boundaries
 * @param vented whether gas can leave through the far end
 */
record Ends(Axis axis, int inlet, boolean vented) {
    private static final List<String> NAMES = List.of("xmin", "xmax");

    static Ends of(Box box, List<Boundary> boundaries) {
        double[] places = {box.lower()[0], box.upper()[0]};
        int[] holder = {-1, -1};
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
                if (within && (outline || boundary.on().equals(NAMES.get(end)))) holder[end] = i;
            }
            if (holder[0] != i && holder[1] != i) {
                throw new InvalidCaseException(
                        key(i, "within"),
                        "selects nothing: the ends of the column are at x = " + places[0] + " and " + places[1] + " m");
            }
        }
        for (int i = 0; i < boundaries.size(); i++) {
            if (holder[0] != i && holder[1] != i) {
                throw new InvalidCaseException(key(i, "on"), "has no effect, as a later boundary takes the same end");
            }
        }
        boolean atMin = isInlet(boundaries, holder[0]);
        boolean atMax = isInlet(boundaries, holder[1]);
        if (!atMin && !atMax) throw new InvalidCaseException("boundary", "a column needs an inlet on xmin or xmax");
        if (atMin && atMax) {
            throw new InvalidCaseException(
                    key(Math.max(holder[0], holder[1]), "on"),
                    "a column has one front, so only one of its ends can be an inlet; use a box with two coordinates");
        }
        int near = atMin ? 0 : 1;
        return new Ends(new Axis(places[near], atMin ? 1 : -1, box.side(0)), holder[near], holder[1 - near] >= 0);
    }

    private static boolean isInlet(List<Boundary> boundaries, int index) {
        return index >= 0 && boundaries.get(index).type() == Boundary.Type.INLET;
    }

    static String key(int boundary, String name) {
        return "boundary." + boundary + "." + name;
    }
}
