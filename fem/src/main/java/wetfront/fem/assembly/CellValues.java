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
    private double scale;
    private double depth;

    // Its material. In a uniform one, the scale and the depth are the same for all cells.
    private int material = -1;
    private Medium medium;
    private boolean isotropic;
    private boolean uniform;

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
        double measure = Simplex.gradients(allPoints, allCells, cell * n, n, gradients);
        if (!uniform || mesh.cellTags()[parent] != material) readMedium(parent);
        if (isotropic) {
            for (int i = 0; i < 12; i++) fluxes[i] = scale * gradients[i];
        } else {
            applyTensor();
        }
        return measure * depth;
    }

    private void readMedium(int parent) {
        if (mesh.cellTags()[parent] != material) {
            material = mesh.cellTags()[parent];
            medium = domain.material(parent).medium();
            isotropic = medium.permeability().isotropic();
            uniform = !revolved && !domain.model.hasFields && medium.disorder().permeability() == null;
            if (!isotropic && mesh.dimension() == 3) medium.permeability().tensor(normal, tensor);
        }
        scale = coefficients.mobilityFactor(parent)
                * (isotropic ? medium.permeability().mean() : 1);
        depth = domain.depth(parent, points, cells, first, mesh.corners());
    }

    /** That of a sheet turns with its normal. */
    private void applyTensor() {
        if (mesh.dimension() == 2) {
            System.arraycopy(gradients, 9, normal, 0, 3);
            medium.permeability().tensor(normal, tensor);
        }
        for (int i = 0, n = mesh.corners(); i < n; i++) {
            for (int k = 0; k < 3; k++) fluxes[3 * i + k] = scale * dot(tensor, k, gradients, i);
        }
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
        return flux * flux / (isotropic ? scale : scale * medium.permeability().mean());
    }

    /** Sets a vector to the gradient in the cell of a P1 field. */
    void gradientOf(double[] field, double[] gradient) {
        combine(gradients, 1, field, gradient);
    }

    /** Sets a vector to the Darcy flux that a head drives in the cell [m/s]. */
    public void fluxOf(double[] head, double[] flux) {
        combine(fluxes, -1, head, flux);
    }

    /** The vectors of the corners add up to zero, so differences of the field will do, and lose fewer digits. */
    private void combine(double[] vectors, double sign, double[] field, double[] sum) {
        double x = 0, y = 0, z = 0, base = field[cells[first]];
        for (int i = 1, n = mesh.corners(); i < n; i++) {
            double rise = field[cells[first + i]] - base;
            x += rise * vectors[3 * i];
            y += rise * vectors[3 * i + 1];
            z += rise * vectors[3 * i + 2];
        }
        sum[0] = sign * x;
        sum[1] = sign * y;
        sum[2] = sign * z;
    }

    /** g·(K/μ)g, the power that a gradient g dissipates in a unit volume [W/m³]. */
    public double power(double[] g) {
        if (isotropic) return scale * dot(g, 0, g, 0);
        return scale * (g[0] * dot(tensor, 0, g, 0) + g[1] * dot(tensor, 1, g, 0) + g[2] * dot(tensor, 2, g, 0));
    }

    /** Writes ∇φᵢ·vⱼ for the edges of the current cell, in the order of {@link Simplex#pair}. A triangle has only the first three. */
    public void onEdges(double[] vectors, double[] products) {
        products[0] = dot(gradients, 1, vectors, 0);
        products[1] = dot(gradients, 2, vectors, 0);
        products[2] = dot(gradients, 2, vectors, 1);
        if (mesh.dimension() == 2) return;
        products[3] = dot(gradients, 3, vectors, 0);
        products[4] = dot(gradients, 3, vectors, 1);
        products[5] = dot(gradients, 3, vectors, 2);
    }

    /** The product of the i-th vector of one array with the j-th of another. */
    public static double dot(double[] a, int i, double[] b, int j) {
        return a[3 * i] * b[3 * j] + a[3 * i + 1] * b[3 * j + 1] + a[3 * i + 2] * b[3 * j + 2];
    }
}
