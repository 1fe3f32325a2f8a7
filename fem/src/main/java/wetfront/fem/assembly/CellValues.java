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

    private final MaterialMesh domain;
    private final Mesh mesh;
    private final Coefficients coefficients;
    private final boolean revolved;
    private final double plainHat;
    private final double[] normal = new double[3];
    private final double[] tensor = new double[9];
    private final double[] conducted = new double[12];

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
        if (!isotropic && mesh.dimension() == 2) turnTensor();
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
    private void turnTensor() {
        System.arraycopy(gradients, 9, normal, 0, 3);
        medium.permeability().tensor(normal, tensor);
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

    /** Sets a vector to the gradient in the cell of a P1 field. Differences of the field lose fewer digits than its values. */
    void gradientOf(double[] field, double[] gradient) {
        double x = 0, y = 0, z = 0, base = field[cells[first]];
        for (int i = 1, n = mesh.corners(); i < n; i++) {
            double rise = field[cells[first + i]] - base;
            x += rise * gradients[3 * i];
            y += rise * gradients[3 * i + 1];
            z += rise * gradients[3 * i + 2];
        }
        gradient[0] = x;
        gradient[1] = y;
        gradient[2] = z;
    }

    /** Sets a vector to the Darcy flux that a head drives in the cell [m/s]. */
    public void fluxOf(double[] head, double[] flux) {
        gradientOf(head, flux);
        conduct(-1, flux, 0, flux);
    }

    /** Sets the i-th vector of {@code out} to a factor times (K/μ) g, where g is the i-th of these vectors. */
    void conduct(double factor, double[] vectors, int i, double[] out) {
        double x = isotropic ? vectors[3 * i] : dot(tensor, 0, vectors, i),
                y = isotropic ? vectors[3 * i + 1] : dot(tensor, 1, vectors, i),
                z = isotropic ? vectors[3 * i + 2] : dot(tensor, 2, vectors, i);
        out[3 * i] = factor * scale * x;
        out[3 * i + 1] = factor * scale * y;
        out[3 * i + 2] = factor * scale * z;
    }

    /** ∇φᵢ·v for a corner. */
    public double towards(int corner, double[] vector) {
        return dot(gradients, corner, vector, 0);
    }

    /** g·(K/μ)g, the power that a gradient g dissipates in a unit volume [W/m³]. */
    public double power(double[] g) {
        return power(g, 0);
    }

    /** The same for the i-th of some gradients. */
    double power(double[] all, int i) {
        if (isotropic) return scale * dot(all, i, all, i);
        conduct(1, all, i, conducted);
        return dot(all, i, conducted, i);
    }

    /** Writes a factor times ∇φᵢ·∇φⱼ for the edges of the current cell, in the order of {@link Simplex#pair}. */
    public void products(double factor, double[] out) {
        onEdges(factor, gradients, out);
    }

    /** The same for ∇φᵢ·(K/μ)∇φⱼ. */
    public void couplings(double factor, double[] out) {
        for (int i = 0; i < mesh.dimension() && !isotropic; i++) conduct(1, gradients, i, conducted);
        onEdges(isotropic ? factor * scale : factor, isotropic ? gradients : conducted, out);
    }

    private void onEdges(double factor, double[] vectors, double[] out) {
        out[0] = factor * dot(gradients, 1, vectors, 0);
        out[1] = factor * dot(gradients, 2, vectors, 0);
        out[2] = factor * dot(gradients, 2, vectors, 1);
        if (mesh.dimension() == 2) return;
        out[3] = factor * dot(gradients, 3, vectors, 0);
        out[4] = factor * dot(gradients, 3, vectors, 1);
        out[5] = factor * dot(gradients, 3, vectors, 2);
    }

    /** The product of the i-th vector of one array with the j-th of another. */
    public static double dot(double[] a, int i, double[] b, int j) {
        return a[3 * i] * b[3 * j] + a[3 * i + 1] * b[3 * j + 1] + a[3 * i + 2] * b[3 * j + 2];
    }
}
