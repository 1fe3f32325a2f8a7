package wetfront.mesh;

import java.util.Set;

/**
 * How fine a mesh must be.
 *
 * @param cellSize edge length at the front [m]; 0 leaves an imported mesh as it is
 * @param maxCellSize edge length that no cell exceeds [m], at least {@code cellSize}; may be infinite
 * @param inletHoles names of the holes that let liquid in, around which the pressure is steep
 */
public record Resolution(double cellSize, double maxCellSize, Set<String> inletHoles) {
    public Resolution {
        if (!(Double.isFinite(cellSize) && cellSize >= 0)) {
            throw new IllegalArgumentException("cell_size must be finite and not negative, got " + cellSize);
        }
        if (!(maxCellSize >= cellSize)) {
            throw new IllegalArgumentException(
                    "max_cell_size must be at least cell_size (" + cellSize + "), got " + maxCellSize);
        }
        inletHoles = Set.copyOf(inletHoles);
    }
}
