package wetfront.mesh.front;

import wetfront.mesh.Mesh;
import wetfront.mesh.Parallel;
import wetfront.mesh.Simplex;

/**
 * The mesh that carries the level set f, which is negative where it is wet.
 *
 * @param stars the cells around each node
 * @param diameters the longest edge of each cell [m]
 * @param sizes h at each node [m]: the side of the cube whose diagonal is the least diameter of a cell around it
 */
public record Background(Mesh mesh, Stars stars, double[] diameters, double[] sizes) {
    /** The level of a dry node whose distance from the front is not known. */
    public static final double FAR = 1e100;

    /** Just enough that no cell made by bisecting a cube counts as stretched. */
    private static final double THICKNESSES = 1.7;

    public static Background of(Mesh mesh) {
        int n = mesh.corners();
        Stars stars = Stars.of(mesh.cells(), n, mesh.nodeCount());
        double[] diameters = new double[mesh.cellCount()], sizes = new double[mesh.nodeCount()];
        Parallel.forRange(diameters.length, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                diameters[cell] = Simplex.diameter(mesh.points(), mesh.cells(), cell * n, n);
            }
        });
        double diagonal = Math.sqrt(mesh.dimension());
        int[] start = stars.start(), members = stars.members();
        Parallel.forRange(sizes.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                double least = FAR;
                for (int i = start[node]; i < start[node + 1]; i++) {
                    if (diameters[members[i]] < least) least = diameters[members[i]];
                }
                sizes[node] = least / diagonal;
            }
        });
        return new Background(mesh, stars, diameters, sizes);
    }

    /** The size at a node, but less than twice the thickness of its cells if all of them are stretched [m]. */
    public double stride(int node, double[] scratch) {
        double stride = 0;
        for (int s = stars.start()[node]; s < stars.start()[node + 1] && stride < sizes[node]; s++) {
            Simplex.gradients(
                    mesh.points(), mesh.cells(), stars.members()[s] * mesh.corners(), mesh.corners(), scratch);
            double steepest = 0;
            for (int i = 0; i < 3 * mesh.corners(); i += 3) {
                double squared =
                        scratch[i] * scratch[i] + scratch[i + 1] * scratch[i + 1] + scratch[i + 2] * scratch[i + 2];
                steepest = Math.max(steepest, squared);
            }
            stride = Math.max(stride, THICKNESSES / Math.sqrt(steepest));
        }
        return Math.min(stride, sizes[node]);
    }

    /** A cell that has the facet with these nodes. */
    public int cellOn(int[] facet) {
        for (int s = stars.start()[facet[0]]; s < stars.start()[facet[0] + 1]; s++) {
            int cell = stars.members()[s], shared = 0;
            for (int i = cell * mesh.corners(); i < (cell + 1) * mesh.corners(); i++) {
                for (int node : facet) shared += mesh.cells()[i] == node ? 1 : 0;
            }
            if (shared == facet.length) return cell;
        }
        throw new IllegalArgumentException("the mesh has a facet that belongs to no cell");
    }

    /**
     * The gradient of a P1 field in a cell.
     *
     * @param scratch 12 entries
     * @param out takes the three components
     */
    public void gradientIn(int cell, double[] field, double[] scratch, double[] out) {
        int n = mesh.corners();
        Simplex.gradients(mesh.points(), mesh.cells(), cell * n, n, scratch);
        for (int k = 0; k < 3; k++) {
            out[k] = 0;
            for (int i = 0; i < n; i++) out[k] += field[mesh.cells()[cell * n + i]] * scratch[3 * i + k];
        }
    }

    /**
     * The gradient of a P1 field at a node: the mean over the cells around it, leaving out those where it is FAR.
     *
     * @param scratch 12 entries
     * @param out takes the three components, from index {@code at}
     */
    public void gradient(double[] field, int node, double[] scratch, double[] out, int at) {
        int n = mesh.corners();
        int[] cells = mesh.cells();
        double x = 0, y = 0, z = 0, total = 0;
        for (int i = stars.start()[node]; i < stars.start()[node + 1]; i++) {
            int first = stars.members()[i] * n;
            boolean known = true;
            for (int k = 0; k < n; k++) known &= field[cells[first + k]] < FAR;
            if (!known) continue;
            double measure = Simplex.gradients(mesh.points(), cells, first, n, scratch);
            for (int k = 0; k < n; k++) {
                double rise = measure * (field[cells[first + k]] - field[node]);
                x += rise * scratch[3 * k];
                y += rise * scratch[3 * k + 1];
                z += rise * scratch[3 * k + 2];
            }
            total += measure;
        }
        double scale = total > 0 ? 1 / total : 0;
        out[at] = x * scale;
        out[at + 1] = y * scale;
        out[at + 2] = z * scale;
    }
}
