package wetfront.fem.pressure;

/**
 * The gas ahead of the front.
 *
 * @param regions the dry region of each dry node of the background
 * @param pressures of each region, above the ambient pressure [Pa]
 * @param compressions by how much that rises for each volume that the region loses [Pa/m³]
 */
public record Gas(int[] regions, double[] pressures, double[] compressions) {
    public double pressureAt(int dryNode) {
        return pressures[regions[dryNode]];
    }
}
