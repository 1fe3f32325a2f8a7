package wetfront.mesh.generation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The cells around a node, for asking how well they would be shaped with the node somewhere else. */
final class Star {
    /** A cell in a hole need only not fold, so its quality counts this many times over. */
    private static final double VOID_ALLOWANCE = 1e6;

    /** A cell with the node as its first corner. */
    private record Cell(Vec[] corners, Vec orientation, ToDoubleFunction<Vec[]> factor) {
        double quality(Vec node) {
            corners[0] = node;
            return factor.applyAsDouble(corners) * Corners.quality(corners, orientation);
        }
    }

    private final List<Cell> cells = new ArrayList<>();

    /** All the cells around the node. */
    Star(Workpiece piece, int node) {
        this(piece, node, -1);
    }

    /** The cells that would be left if the node merged into a neighbour. */
    Star(Workpiece piece, int node, int neighbour) {
        for (int cell : piece.cells.around(node)) {
            if (piece.cells.has(cell, neighbour)) continue;
            int[] nodes = piece.cells.nodes(cell);
            for (int i = 1; i < nodes.length; i++) {
                if (nodes[i] == node) nodes[i] = nodes[0];
            }
            nodes[0] = node;
            Vec[] corners = piece.points(nodes);
            cells.add(new Cell(
                    corners,
                    Corners.extent(corners).unit(),
                    piece.isVoid(cell) ? any -> VOID_ALLOWANCE : piece.fidelity(cell)));
        }
    }

    /** The least quality of the cells; zero if there are none. */
    double worst(Vec node) {
        double worst = cells.isEmpty() ? 0 : 1;
        for (Cell cell : cells) worst = Math.min(worst, cell.quality(node));
        return worst;
    }

    /** Σ quality⁻⁴: led by the worst cell like {@link #worst}, but smooth. Infinite if a cell folds. */
    double strain(Vec node) {
        double sum = 0;
        for (Cell cell : cells) {
            double quality = cell.quality(node);
            if (!(quality > 0)) return Double.POSITIVE_INFINITY;
            sum += 1 / (quality * quality * quality * quality);
        }
        return sum;
    }
}
