package wetfront.fem.assembly;

import wetfront.fem.model.Coefficients;
import wetfront.fem.model.MaterialMesh;
import wetfront.mesh.Mesh;
import wetfront.mesh.front.Interior;

/**
 * What a smooth head exceeds its P1 interpolant by, to second order: w = Σ c φa φb over the edges ab, where the gradients
 * g at their ends give c = (ga − gb)·(xb − xa) / 2. Gradients beside the front see only one side, so w is taken as zero in
 * the crossed cells and on their edges. With evaporation it is what that alone would cause there, or the front
 * would come to rest rough. One instance serves one thread.
 */
final class EdgeBubble {
    /** A gradient that leaves a shell's cell by an angle with more than this squared sine belongs to a fold. */
    private static final double FOLD = 0.02;

    /**
     * The bubble's gradient is at most this share of the head's, in the energy norm. More means that the cell does not
     * resolve the flow, and the corrections of one step after another could then grow.
     */
    private static final double STEEPEST = 0.5;

    private final MaterialMesh domain;
    private final Mesh mesh;
    private final boolean[] inner;
    private final GradientRecovery[] all;
    private final CellValues cellValues;
    private final double[] meanGradient = new double[3];
    private final double[] direction = new double[3];
    private final double[] values = new double[4];
    private final int[] sides = new int[4];
    private final boolean[] smooth = new boolean[4];

    EdgeBubble(Coefficients coefficients, Interior interior, GradientRecovery[] all) {
        domain = coefficients.domain();
        this.all = all;
        mesh = domain.mesh;
        inner = interior.surrounds();
        cellValues = new CellValues(coefficients);
    }

    /** Adds ∫ ∇φᵢ·(K/μ)∇w over a cell to the flow from each of its corners, for one head after another [m³/s]. */
    void addFlows(int cell, double[] flows) {
        double volume = cellValues.visit(cell);
        for (int h = 0; h < all.length; h++) {
            findMeanGradient(cell, all[h].values);
            cellValues.conduct(volume * trustedShare(cell, all[h].head), meanGradient, 0, meanGradient);
            for (int n = mesh.corners(), i = 0; i < n; i++) {
                flows[h * inner.length + mesh.cells()[cell * n + i]] += cellValues.towards(i, meanGradient);
            }
        }
    }

    private void findMeanGradient(int cell, double[] gradients) {
        int n = mesh.corners(), first = cell * n;
        int[] cells = mesh.cells();
        boolean evaporates = cellValues.evaporation() > 0;
        for (int i = 0; i < n; i++) {
            int a = cells[first + i];
            values[i] = 0;
            sides[i] = domain.sides.of(a, mesh.cellTags()[cell]);
            smooth[i] = isSmoothAt(gradients, sides[i]);
            for (int j = 0; j < i && smooth[i]; j++) {
                int b = cells[first + j];
                if (!smooth[j]) continue;
                if (evaporates && !(inner[a] && inner[b])) {
                    for (int k = 0; k < 3; k++) {
                        direction[k] = gradients[3 * sides[i] + k] + gradients[3 * sides[j] + k];
                    }
                    cellValues.addBubble(i, j, cellValues.evaporativeBubble(i, j, direction), values);
                } else if (inner[a] || inner[b]) {
                    cellValues.addBubble(i, j, onEdge(gradients, a, b, sides[i], sides[j]), values);
                }
            }
        }
        cellValues.gradientFrom(values, meanGradient);
    }

    /** The share of the cell's bubble that is believed. An evaporating flow dies out, but the bubble that it causes does not. */
    private double trustedShare(int cell, double[] head) {
        cellValues.gradientOf(head, direction);
        double power = cellValues.power(meanGradient), most = STEEPEST * STEEPEST * cellValues.power(direction);
        most += cellValues.evaporativePower(domain.background.diameters()[cell]);
        return power <= most ? 1 : Math.sqrt(most / power);
    }

    /** The head has a kink where a shell is folded, and so no one gradient. */
    private boolean isSmoothAt(double[] gradients, int side) {
        double off = mesh.dimension() == 2 ? CellValues.dot(gradients, side, cellValues.gradients, 3) : 0;
        return off * off <= FOLD * CellValues.dot(gradients, side, gradients, side);
    }

    private double onEdge(double[] gradients, int a, int b, int sideA, int sideB) {
        double[] x = mesh.points();
        double sum = 0;
        for (int k = 0; k < 3; k++) {
            sum += (gradients[3 * sideA + k] - gradients[3 * sideB + k]) * (x[3 * b + k] - x[3 * a + k]);
        }
        return sum / 2;
    }
}
