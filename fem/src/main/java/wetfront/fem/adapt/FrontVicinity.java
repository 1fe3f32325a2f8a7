package wetfront.fem.adapt;

import java.util.HashSet;
import java.util.Set;
import wetfront.fem.model.MaterialMesh;
import wetfront.mesh.front.Interior;

/** The places within a cell size or two of the front, as the set of the boxes of a grid that hold a part of it. */
final class FrontVicinity {
    private final Set<Long> boxes = new HashSet<>();
    private final double[] points;
    private final double side;

    private FrontVicinity(double[] points, double side) {
        this.points = points;
        this.side = side;
    }

    static FrontVicinity of(MaterialMesh domain, Interior interior, double[] level) {
        FrontVicinity vicinity = new FrontVicinity(domain.mesh.points(), domain.model.resolution);
        for (int node = 0; node < level.length; node++) {
            if (level[node] < 0 && !interior.surrounds()[node]) vicinity.boxes.add(vicinity.box(node, 13));
        }
        return vicinity;
    }

    boolean holds(int node) {
        for (int neighbour = 0; neighbour < 27; neighbour++) {
            if (boxes.contains(box(node, neighbour))) return true;
        }
        return false;
    }

    /** A hash of one of the 27 boxes around a node, of which number 13 is its own. */
    private long box(int node, int neighbour) {
        long hash = 0;
        for (int k = 0, digits = neighbour; k < 3; k++, digits /= 3) {
            hash = (hash + (long) Math.floor(points[3 * node + k] / side) + digits % 3) * 0x9E3779B97F4A7C15L;
        }
        return hash;
    }
}
