package wetfront.fem;

/**
 * What can be said of a valid case without running it.
 *
 * @param axes coordinates that a point has: 1, 2 or 3
 * @param nodes of the coarsest mesh, or 0 for a column
 * @param cells of the coarsest mesh, or 0 for a column
 * @param peakCells estimate of the most cells that the run will hold
 * @param peakBytes estimate of the heap that it needs
 * @param poreVolume [m³]
 */
public record Preview(int axes, int nodes, int cells, long peakCells, long peakBytes, double poreVolume) {}
