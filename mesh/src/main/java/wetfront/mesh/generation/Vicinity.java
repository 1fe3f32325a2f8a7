package wetfront.mesh.generation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.quadtree.Quadtree;

/** The nodes near a border, with those that cutting it adds. An index keeps each side of a long outline cheap. */
final class Vicinity {
    private final Workpiece piece;
    private final IntToDoubleFunction reach;
    private final List<Integer> nodes = new ArrayList<>();
    private final Quadtree index = new Quadtree();
    private int known;
    private int indexed;

    /**
     * Finds the nodes.
     *
     * @param reach for each node, a length that none of its edges exceeds
     */
    Vicinity(Workpiece piece, Border border, IntToDoubleFunction reach) {
        this.piece = piece;
        this.reach = reach;
        for (; known < piece.nodeCount(); known++) {
            if (border.mayReach(piece.point(known), reach.applyAsDouble(known))) nodes.add(known);
        }
    }

    IntStream all() {
        catchUp();
        return nodes.stream().mapToInt(node -> node);
    }

    /** In ascending order, all that are within their reach of an area of the x-y plane, and perhaps more. */
    IntStream near(Envelope area) {
        catchUp();
        for (; indexed < nodes.size(); indexed++) {
            int node = nodes.get(indexed);
            index.insert(piece.point(node).surroundings(reach.applyAsDouble(node)), node);
        }
        List<?> found = index.query(area);
        return found.stream().mapToInt(Integer.class::cast).sorted();
    }

    private void catchUp() {
        while (known < piece.nodeCount()) nodes.add(known++);
    }
}
