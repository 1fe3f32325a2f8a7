package wetfront.mesh.generation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Mends the badly shaped cells that cutting leaves, by collapsing edges, flipping edges and moving nodes. Each step is
 * taken only if it helps, none changes the geometry, and none adds a node, so a thin feature never refines the mesh.
 */
final class Polisher {
    private static final int PASSES = 8;
    /** The least relative gain in quality that is worth a change. */
    private static final double GAIN = 1.02;

    private static final int STEP_HALVINGS = 5;
    private static final int STEPS = 16;

    private final Workpiece piece;
    /** Cells of this quality are left alone. */
    private final double good;

    Polisher(Workpiece piece) {
        this.piece = piece;
        good = piece.dimension == 2 ? 0.7 : 0.4;
    }

    void polish() {
        boolean changed = true;
        for (int pass = 0; pass < PASSES && changed; pass++) {
            changed = false;
            for (int cell : worseThan(good)) {
                if (!piece.cells.exists(cell) || piece.quality(cell) >= good) continue;
                int[] nodes = piece.cells.nodes(cell);
                changed |= collapse(nodes) || flip(nodes) || smooth(nodes);
            }
        }
    }

    /** The cells below a quality that cutting is to blame for, the worst first. */
    List<Integer> worseThan(double quality) {
        return Arrays.stream(piece.cells.all())
                .filter(cell -> piece.isTouched(cell) && piece.quality(cell) < quality)
                .boxed()
                .sorted(Comparator.comparingDouble(piece::quality))
                .toList();
    }

    private boolean collapse(int[] nodes) {
        double shortest = Double.POSITIVE_INFINITY;
        for (int a : nodes) {
            for (int b : nodes) {
                if (a < b) shortest = Math.min(shortest, length(a, b));
            }
        }
        for (int node : nodes) {
            double limit = 1.3 * shortest;
            int[] near = Arrays.stream(nodes)
                    .filter(other -> other != node && length(node, other) <= limit)
                    .toArray();
            if (near.length > 0 && mergeIntoBest(node, near, new Star(piece, node).worst(piece.point(node)))) {
                return true;
            }
        }
        return false;
    }

    /** An edge is flipped by splitting it and merging the new node into one of the nodes around the edge. */
    private boolean flip(int[] nodes) {
        for (int a : nodes) {
            for (int b : nodes) {
                if (a >= b) continue;
                double before = Arrays.stream(piece.cells.sharing(a, b))
                        .mapToDouble(piece::quality)
                        .min()
                        .orElse(1);
                int middle = piece.split(a, b, piece.point(a).towards(piece.point(b), 0.5));
                int[] ring = Workpiece.without(Workpiece.without(piece.neighbours(middle), a), b);
                if (mergeIntoBest(middle, ring, before)) return true;
                piece.collapse(middle, b);
            }
        }
        return false;
    }

    private boolean mergeIntoBest(int node, int[] neighbours, double toBeat) {
        Freedom freedom = null;
        double best = GAIN * toBeat;
        int chosen = -1;
        for (int other : neighbours) {
            double quality = new Star(piece, node, other).worst(piece.point(other));
            if (!(quality > Math.max(best, 1e-9))) continue;
            if (freedom == null) freedom = new Freedom(piece, node);
            if (!freedom.leadsTo(other)) continue;
            best = quality;
            chosen = other;
        }
        if (chosen >= 0) piece.collapse(node, chosen);
        return chosen >= 0;
    }

    private boolean smooth(int[] nodes) {
        boolean moved = false;
        for (int node : nodes) moved |= smooth(node);
        return moved;
    }

    /** A compass search for the place where the node strains its cells least. */
    private boolean smooth(int node) {
        Freedom freedom = new Freedom(piece, node);
        Star star = new Star(piece, node);
        Vec at = piece.point(node);
        double before = star.strain(at);
        double least = before;
        double step = Arrays.stream(piece.neighbours(node))
                        .mapToDouble(other -> length(node, other))
                        .average()
                        .orElse(0)
                / 5;
        for (int i = 0, halvings = 0; i < STEPS && halvings < STEP_HALVINGS; i++) {
            double previous = least;
            for (int way = 0; way < 6; way++) {
                Vec direction = freedom.tangent(at, Vec.AXES.get(way / 2));
                if (direction.length() < 0.3) continue;
                Vec to = freedom.step(at, Vec.ZERO.plus(way % 2 == 0 ? step : -step, direction));
                double strain = to == null ? least : star.strain(to);
                if (to == null || !(strain < least)) continue;
                at = to;
                least = strain;
            }
            if (least < previous) continue;
            step /= 2;
            halvings++;
        }
        boolean better = least * Math.pow(GAIN, 4) < before;
        if (better) piece.move(node, at);
        return better;
    }

    private double length(int a, int b) {
        return piece.point(a).distance(piece.point(b));
    }
}
