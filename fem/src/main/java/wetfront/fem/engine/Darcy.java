package wetfront.fem.engine;

import java.util.Arrays;
import wetfront.core.Permeability;
import wetfront.mesh.Mesh;
import wetfront.mesh.Simplex;
import wetfront.mesh.front.Cut;

/** Darcy's law q = −(K/μ) ∇H on one cell after another. One instance serves one thread. */
final class Darcy {
    /** ∇φᵢ of each corner of the current cell [1/m]. */
    final double[] gradients = new double[12];
    /** (K/μ) ∇φᵢ of each corner. */
    final double[] fluxes = new double[12];

    private final Terrain terrain;
    private final int n;
    private final double fluidity;
    private final double[] normal = new double[3];
    private final double[] tensor = new double[9];

    Darcy(Terrain terrain) {
        this.terrain = terrain;
        n = terrain.mesh.corners();
        fluidity = 1 / terrain.model.setup.fluid().viscosity();
    }

    /** Moves to a cell of the background and returns its bulk volume [m³]. */
    double visit(int cell) {
        return visit(terrain.mesh.points(), terrain.mesh.cells(), cell * n, cell);
    }

    /** The same for a cell of a wet mesh. */
    double visit(Cut cut, int cell) {
        return visit(cut.points(), cut.cells(), cell * n, cut.parents()[cell]);
    }

    private double visit(double[] points, int[] cells, int first, int parent) {
        int material = terrain.mesh.cellTags()[parent];
        double measure = Simplex.gradients(points, cells, first, n, gradients);
        Permeability permeability = terrain.material(parent).medium().permeability();
        double scale = fluidity * terrain.texture.permeabilityFactor(terrain.mesh, parent);
        if (permeability.isotropic()) {
            scale *= permeability.mean();
            for (int i = 0; i < 12; i++) fluxes[i] = scale * gradients[i];
        } else {
            if (n == 3) System.arraycopy(gradients, 9, normal, 0, 3);
            permeability.tensor(normal, tensor);
            for (int i = 0; i < 3 * n; i++) fluxes[i] = scale * dot(tensor, i % 3, gradients, i / 3);
        }
        return measure * terrain.model.depth(material, points, cells, first, n);
    }

    /**
     * Shares an amount among the corners of the current cell as their Voronoi cells do, or evenly if the cell is too
     * obtuse for that. With even shares a sink would leave a checkerboard in the flux on a regular grid.
     */
    void shareOut(Cut cut, int cell, double amount, double[] corners, int at) {
        int first = cell * n;
        boolean even = false;
        for (int i = 0; i < n; i++) {
            double share = 0;
            for (int j = 0; j < n; j++) {
                share -= dot(gradients, i, gradients, j)
                        * Simplex.squaredDistance(cut.points(), cut.cells()[first + i], cut.cells()[first + j]);
            }
            corners[at + i] = amount * share / (2 * (n - 1));
            even |= share < -1e-9;
        }
        if (even) Arrays.fill(corners, at, at + n, amount / n);
    }

    /** Adds a multiple of one corner's ∇φ to a vector. */
    void addGradient(int corner, double factor, double[] sum) {
        for (int k = 0; k < 3; k++) sum[k] += factor * gradients[3 * corner + k];
    }

    /** The mean of one corner's φ over a cell of the background, in which a ring counts by its radius. */
    double meanHat(int cell, int corner) {
        if (!terrain.model.setup.domain().axisymmetric()) return 1.0 / n;
        Mesh mesh = terrain.mesh;
        double radius = mesh.points()[3 * mesh.cells()[cell * n + corner]];
        return (n + radius / Simplex.centroid(mesh.points(), mesh.cells(), cell * n, n, 0)) / (n * (n + 1));
    }

    /** The product of the i-th vector of one array with the j-th of another. */
    static double dot(double[] a, int i, double[] b, int j) {
        return a[3 * i] * b[3 * j] + a[3 * i + 1] * b[3 * j + 1] + a[3 * i + 2] * b[3 * j + 2];
    }
}
