package wetfront.mesh.front;

import wetfront.mesh.Mesh;
import wetfront.mesh.Metric;
import wetfront.mesh.Parallel;
import wetfront.mesh.Simplex;

/**
 * The mesh that carries the level set f, which is negative where it is wet.
 *
 * @param metric in which f is a distance
 * @param stars the cells around each node
 * @param diameters the longest edge of each cell, in the shape of the metric [m]
 * @param sizes h at each node, in the metric: the side of the cube whose diagonal is the least diameter of a cell around it
 * @param tags of that cell, at each node
 */
public record Background(Mesh mesh, Metric metric, Stars stars, double[] diameters, double[] sizes, int[] tags) {
    /** The level of a dry node that the front cannot reach for now: one beyond the band, or behind a barrier. */
    public static final double FAR = 1e100;

    public static Background of(Mesh mesh) {
        return of(mesh, Metric.EUCLIDEAN);
    }

    public static Background of(Mesh mesh, Metric metric) {
        Stars stars = Stars.of(mesh.cells(), mesh.corners(), mesh.nodeCount());
        double[] diameters = new double[mesh.cellCount()], sizes = new double[mesh.nodeCount()];
        int[] cellTags = mesh.cellTags(), tags = new int[sizes.length];
        Parallel.forRange(diameters.length, (from, to) -> {
            for (int cell = from, n = mesh.corners(); cell < to; cell++) {
                diameters[cell] = metric.diameter(cellTags[cell], mesh.points(), mesh.cells(), cell * n, n);
            }
        });
        double diagonal = Math.sqrt(mesh.dimension());
        int[] start = stars.start(), members = stars.members();
        Parallel.forRange(sizes.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                double least = FAR;
                for (int i = start[node]; i < start[node + 1]; i++) {
                    double diameter = metric.scale(cellTags[members[i]]) * diameters[members[i]];
                    if (diameter >= least) continue;
                    least = diameter;
                    tags[node] = cellTags[members[i]];
                }
                sizes[node] = least / diagonal;
            }
        });
        return new Background(mesh, metric, stars, diameters, sizes, tags);
    }

    /** The size at a node without the scale of the metric [m]. */
    public double width(int node) {
        return sizes[node] / metric.scale(tags[node]);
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
     * @return the cell's area or volume
     */
    public double gradientIn(int cell, double[] field, double[] scratch, double[] out) {
        int n = mesh.corners();
        double measure = Simplex.gradients(mesh.points(), mesh.cells(), cell * n, n, scratch);
        for (int k = 0; k < 3; k++) {
            out[k] = 0;
            for (int i = 0; i < n; i++) out[k] += field[mesh.cells()[cell * n + i]] * scratch[3 * i + k];
        }
        return measure;
    }

    /**
     * The gradient of a P1 field at a node: the mean over the cells around it that have its tag, leaving out those
     * where it is FAR.
     *
     * @param scratch 12 entries
     * @param out takes the three components
     */
    public void gradient(double[] field, int node, double[] scratch, double[] out) {
        int n = mesh.corners();
        int[] cells = mesh.cells();
        double x = 0, y = 0, z = 0, total = 0;
        for (int i = stars.start()[node]; i < stars.start()[node + 1]; i++) {
            int first = stars.members()[i] * n;
            boolean known = mesh.cellTags()[stars.members()[i]] == tags[node];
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
        out[0] = x * scale;
        out[1] = y * scale;
        out[2] = z * scale;
    }
}
