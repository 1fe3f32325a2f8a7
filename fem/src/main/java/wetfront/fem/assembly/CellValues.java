package wetfront.fem.assembly;

import wetfront.core.Medium;
import wetfront.fem.model.Coefficients;
import wetfront.fem.model.MaterialMesh;
import wetfront.mesh.Mesh;
import wetfront.mesh.Simplex;
import wetfront.mesh.front.Cut;

/** Darcy's law q = −(K/μ) ∇H on one cell after another. One instance serves one thread. */
public final class CellValues {
    /** ∇φᵢ of each corner of the current cell [1/m]. */
    public final double[] gradients = new double[12];
    /** (K/μ) ∇φᵢ of each corner. */
    public final double[] fluxes = new double[12];

    private final MaterialMesh domain;
    private final Mesh mesh;
    private final Coefficients coefficients;
    private final boolean revolved;
    private final double plainHat;
    private final double[] normal = new double[3];
    private final double[] tensor = new double[9];

    // The current cell. Its K/μ is the scale, times the tensor if it is not isotropic.
    private double[] points = {};
    private int[] cells = {};
    private int first;
    private int material = -1;
    private Medium medium;
    private double scale;

    public CellValues(Coefficients coefficients) {
        this.coefficients = coefficients;
        domain = coefficients.domain();

        mesh = domain.mesh;
        plainHat = 1.0 / mesh.corners();
        revolved = domain.model.setup.domain().axisymmetric();
        medium = domain.model.materials.get(0).medium();
    }

    /** Moves to a cell of the background and returns its bulk volume [m³]. */
    public double visit(int cell) {
        return visit(mesh.points(), mesh.cells(), cell, cell);
    }

    /** The same for a cell of a wet mesh. */
    public double visit(Cut cut, int cell) {
        return visit(cut.points(), cut.cells(), cell, cut.parents()[cell]);
    }

    private double visit(double[] allPoints, int[] allCells, int cell, int parent) {
        int n = mesh.corners();
        points = allPoints;
        cells = allCells;
        first = cell * n;
        boolean sameMaterial = mesh.cellTags()[parent] == material;
        if (!sameMaterial) {
            material = mesh.cellTags()[parent];
            medium = domain.material(parent).medium();
        }
        double measure = Simplex.gradients(points, cells, first, n, gradients);
        scale = coefficients.mobilityFactor(parent);
        if (medium.permeability().isotropic()) {
            scale *= medium.permeability().mean();
            for (int i = 0; i < 12; i++) fluxes[i] = scale * gradients[i];
        } else {
            if (n == 3) System.arraycopy(gradients, 9, normal, 0, 3);
            if (n == 3 || !sameMaterial) medium.permeability().tensor(normal, tensor);
            for (int i = 0; i < 3 * n; i++) fluxes[i] = scale * dot(tensor, i % 3, gradients, i / 3);
        }
        return measure * domain.depth(parent, points, cells, first, n);
    }

    /** In the current cell [1/s]. */
    public double evaporation() {
        return medium.evaporation();
    }

    /** The mean of a corner's φ over the cell, in which a ring counts by its radius. */
    double meanHat(int corner) {
        if (!revolved) return plainHat;
        int n = mesh.corners();
        return (n + points[3 * cells[first + corner]] / Simplex.centroid(points, cells, first, n, 0)) / (n * (n + 1));
    }

    /** Adds the {@link EdgeBubble} c φᵢφⱼ to the values at the corners of a linear function that has the same mean gradient. */
    void addBubble(int i, int j, double c, double[] values) {
        values[i] += c * meanHat(j);
        values[j] += c * meanHat(i);
    }

    /** Sets a vector to the gradient of the linear function with these values at the corners. */
    void gradientFrom(double[] values, double[] gradient) {
        int n = mesh.corners();
        double x = 0, y = 0, z = 0;
        for (int i = 0; i < n; i++) {
            x += values[i] * gradients[3 * i];
            y += values[i] * gradients[3 * i + 1];
            z += values[i] * gradients[3 * i + 2];
        }
        gradient[0] = x;
        gradient[1] = y;
        gradient[2] = z;
    }

    /** The c of the bubble between two corners, if evaporation alone bends a flow that has this direction [Pa]. */
    double evaporativeBubble(int i, int j, double[] direction) {
        double along = dot(points, cells[first + i], direction, 0) - dot(points, cells[first + j], direction, 0);
        double power = power(direction);
        return power > 0 ? -evaporation() * along * along / (2 * power) : 0;
    }

    /** The power of the flux with which evaporation alone drains half of a cell of this size [W/m³]. */
    double evaporativePower(double diameter) {
        if (evaporation() == 0) return 0;
        double flux = evaporation() * diameter / 2;
        return flux
                * flux
                / (medium.permeability().isotropic()
                        ? scale
                        : scale * medium.permeability().mean());
    }

    /** Sets a vector to the gradient in the cell of a P1 field. */
    void gradientOf(double[] field, double[] gradient) {
        int n = mesh.corners();
        double x = 0, y = 0, z = 0, base = field[cells[first]];
        for (int i = 1; i < n; i++) {
            double rise = field[cells[first + i]] - base;
            x += rise * gradients[3 * i];
            y += rise * gradients[3 * i + 1];
            z += rise * gradients[3 * i + 2];
        }
        gradient[0] = x;
        gradient[1] = y;
        gradient[2] = z;
    }

    /** g·(K/μ)g, the power that a gradient g dissipates in a unit volume [W/m³]. */
    public double power(double[] g) {
        if (medium.permeability().isotropic()) return scale * dot(g, 0, g, 0);
        return scale * (g[0] * dot(tensor, 0, g, 0) + g[1] * dot(tensor, 1, g, 0) + g[2] * dot(tensor, 2, g, 0));
    }

    /** The product of the i-th vector of one array with the j-th of another. */
    public static double dot(double[] a, int i, double[] b, int j) {
        return a[3 * i] * b[3 * j] + a[3 * i + 1] * b[3 * j + 1] + a[3 * i + 2] * b[3 * j + 2];
    }
}
