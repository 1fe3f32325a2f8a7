package wetfront.fem;

/**
 * An enclosed dry region at one moment.
 *
 * @param id a number from 1 that stays with it; when a pocket splits, each part gets a new one
 * @param parent the pocket that it split from, or 0
 * @param formedAt [s]
 * @param position x, y and z of its centroid when it formed [m]
 * @param volume of its pores [m³]
 * @param pressure of its gas, above the ambient pressure [Pa]
 */
public record Pocket(int id, int parent, double formedAt, double[] position, double volume, double pressure) {}
