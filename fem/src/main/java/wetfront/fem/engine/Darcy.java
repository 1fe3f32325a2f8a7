package wetfront.fem.engine;

import wetfront.core.Medium;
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
    private final boolean revolved;
    private final double[] normal = new double[3];
    private final double[] tensor = new double[9];

    // The current cell. Its K/μ is the scale, times the tensor if it is not isotropic.
    private double[] points = {};
    private int[] cells = {};
    private int first;
    private Medium medium;
    private double scale;

    Darcy(Terrain terrain) {
        this.terrain = terrain;
        n = terrain.mesh.corners();
        fluidity = 1 / terrain.model.setup.fluid().viscosity();
        revolved = terrain.model.setup.domain().axisymmetric();
        medium = terrain.model.materials.get(0).medium();
    }

    /** Moves to a cell of the background and returns its bulk volume [m³]. */
    double visit(int cell) {
        return visit(terrain.mesh.points(), terrain.mesh.cells(), cell, cell);
    }

    /** The same for a cell of a wet mesh. */
    double visit(Cut cut, int cell) {
        return visit(cut.points(), cut.cells(), cell, cut.parents()[cell]);
    }

    private double visit(double[] allPoints, int[] allCells, int cell, int parent) {
        points = allPoints;
        cells = allCells;
        first = cell * n;
        medium = terrain.material(parent).medium();
        double measure = Simplex.gradients(points, cells, first, n, gradients);
        scale = fluidity * terrain.texture.permeabilityFactor(terrain.mesh, parent);
        if (medium.permeability().isotropic()) {
            scale *= medium.permeability().mean();
            for (int i = 0; i < 12; i++) fluxes[i] = scale * gradients[i];
        } else {
            if (n == 3) System.arraycopy(gradients, 9, normal, 0, 3);
            medium.permeability().tensor(normal, tensor);
            for (int i = 0; i < 3 * n; i++) fluxes[i] = scale * dot(tensor, i % 3, gradients, i / 3);
        }
        return measure * terrain.model.depth(terrain.mesh.cellTags()[parent], points, cells, first, n);
    }

    /** In the current cell [1/s]. */
    double evaporation() {
        return medium.evaporation();
    }

    /** The mean of a corner's φ over the cell, in which a ring counts by its radius. */
    double meanHat(int corner) {
        if (!revolved) return 1.0 / n;
        return (n + points[3 * cells[first + corner]] / Simplex.centroid(points, cells, first, n, 0)) / (n * (n + 1));
    }

    /** Adds a multiple of a corner's ∇φ to a vector. */
    void addGradient(int corner, double factor, double[] sum) {
        for (int k = 0; k < 3; k++) sum[k] += factor * gradients[3 * corner + k];
    }

    /** Adds the mean gradient of the {@link Bulge} c φᵢφⱼ to a vector. */
    void addBulge(int i, int j, double c, double[] sum) {
        addGradient(i, c * meanHat(j), sum);
        addGradient(j, c * meanHat(i), sum);
    }

    /** The c of the bulge between two corners, if evaporation alone bends a flow that has this direction [Pa]. */
    double evaporativeBulge(int i, int j, double[] direction) {
        double along = dot(points, cells[first + i], direction, 0) - dot(points, cells[first + j], direction, 0);
        double conductivity = 0;
        for (int k = 0; k < 3; k++) {
            conductivity += scale
                    * direction[k]
                    * (medium.permeability().isotropic() ? direction[k] : dot(tensor, k, direction, 0));
        }
        return conductivity > 0 ? -evaporation() * along * along / (2 * conductivity) : 0;
    }

    /** The product of the i-th vector of one array with the j-th of another. */
    static double dot(double[] a, int i, double[] b, int j) {
        return a[3 * i] * b[3 * j] + a[3 * i + 1] * b[3 * j + 1] + a[3 * i + 2] * b[3 * j + 2];
    }
}
