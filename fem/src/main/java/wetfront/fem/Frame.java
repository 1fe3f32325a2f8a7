package wetfront.fem;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import wetfront.mesh.FrontLines;

/**
 * The fields at one moment. Its arrays never change, so another thread may write them out.
 *
 * @param time [s]
 * @param wet the wet region, or null if it is empty. Its fields are {@code pressure}, {@code stagnation_pressure},
 *     {@code velocity} and {@code arrival_time}
 * @param front null if there is none. Its fields are {@code speed}, {@code pressure}, {@code stagnation_pressure},
 *     {@code dynamic_angle}, {@code threshold_weight} and {@code state}, the code of a {@link wetfront.core.FrontState}
 * @param checkpoint what {@link Simulation#resume} needs to go on from here
 */
public record Frame(
        double time, @Nullable Grid wet, @Nullable Grid front, Checkpoint checkpoint) {
    /** The front of a 2D case as JTS geometry. */
    public FrontLines frontLines() {
        if (front == null || front.corners() != 2) throw new IllegalStateException("this frame has no 2D front");
        return FrontLines.of(front.points(), front.cells());
    }

    /**
     * Simplices with values at their nodes.
     *
     * @param points x, y and z of each node [m]
     * @param corners nodes of a cell: 2, 3 or 4
     * @param fields one value a node, or three for a vector; a field that does not exist in this case is left out
     */
    public record Grid(double[] points, int corners, int[] cells, Map<String, double[]> fields) {
        public int nodeCount() {
            return points.length / 3;
        }

        public int cellCount() {
            return cells.length / corners;
        }

        /** The field of this name, which must exist. */
        public double[] field(String name) {
            double[] values = fields.get(name);
            if (values == null) throw new IllegalArgumentException("no field " + name + " among " + fields.keySet());
            return values;
        }
    }
}
