package wetfront.fem.adapt;

import java.util.HashSet;
import java.util.Set;
import wetfront.fem.model.MaterialMesh;
import wetfront.mesh.front.Interior;

/** The places within a cell size or two of the front, as the set of the boxes of a grid that hold a part of it. */
final class FrontVicinity {
    private final Set<Long> boxes = new HashSet<>();
    private final MaterialMesh domain;
    private final double[] point = new double[3];
    private final double side;
    private final Interior interior;
    private final double[] level;

    FrontVicinity(MaterialMesh domain, Interior interior, double[] level) {
        this.interior = interior;
        this.level = level;
        this.domain = domain;
        side = domain.model.resolution;
    }

    /** The boxes are found at the first question. */
    boolean holds(int node) {
        for (int other = boxes.isEmpty() ? 0 : level.length; other < level.length; other++) {
            if (level[other] < 0 && !interior.surrounds()[other]) boxes.add(box(other, 13));
        }
        for (int neighbour = 0; neighbour < 27; neighbour++) {
            if (boxes.contains(box(node, neighbour))) return true;
        }
        return false;
    }

    /** A hash of one of the 27 boxes around a node, of which number 13 is its own. */
    private long box(int node, int neighbour) {
        long hash = 0;
        System.arraycopy(domain.mesh.points(), 3 * node, point, 0, 3);
        if (domain.model.metric.hasOneShape()) domain.model.metric.toShape(0, point, 0);
        for (int k = 0, digits = neighbour; k < 3; k++, digits /= 3) {
            hash = (hash + (long) Math.floor(point[k] / side) + digits % 3) * 0x9E3779B97F4A7C15L;
        }
        return hash;
    }
}
