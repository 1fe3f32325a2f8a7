package wetfront.fem.engine;

import java.util.Arrays;
import wetfront.mesh.Mesh;
import wetfront.mesh.front.Interior;

/**
 * What a smooth head exceeds its P1 interpolant by, to second order: w = Σ c φa φb over the edges ab, where the slopes
 * g at their ends give c = (ga − gb)·(xb − xa) / 2. Slopes beside the front see only one side, so w is taken as zero in
 * the crossed cells and on their edges. With evaporation it is what that alone would cause there, or the front
 * would come to rest rough. One instance serves one thread.
 */
final class Bulge {
    /** A slope that leaves a shell's cell by an angle with more than this squared sine belongs to a fold. */
    private static final double FOLD = 0.02;

    /**
     * The bulge's gradient is at most this share of the head's, in the energy norm. More means that the cell does not
     * resolve the flow, and the corrections of one step after another could then grow.
     */
    private static final double STEEPEST = 0.5;

    private final Terrain terrain;
    private final Mesh mesh;
    private final boolean[] inner;
    private final double[] head;
    private final double[] slopes;
    private final Darcy darcy;
    private final double[] meanGradient = new double[3];
    private final double[] direction = new double[3];
    private final boolean[] smooth = new boolean[4];

    Bulge(Terrain terrain, Interior interior, double[] head, double[] slopes) {
        this.terrain = terrain;
        this.head = head;
        this.slopes = slopes;
        mesh = terrain.mesh;
        inner = interior.surrounds();
        darcy = new Darcy(terrain);
    }

    /** Adds ∫ ∇φᵢ·(K/μ)∇w over a cell to the flow from each of its corners [m³/s]. */
    void addFlows(int cell, double[] flows) {
        int n = mesh.corners(), first = cell * n;
        int[] cells = mesh.cells();
        double volume = darcy.visit(cell);
        Arrays.fill(meanGradient, 0);
        for (int i = 0; i < n; i++) {
            int a = cells[first + i];
            smooth[i] = isSmoothAt(a);
            for (int j = 0; j < i && smooth[i]; j++) {
                int b = cells[first + j];
                if (!smooth[j]) continue;
                if (darcy.evaporation() > 0 && !(inner[a] && inner[b])) {
                    for (int k = 0; k < 3; k++) direction[k] = slopes[3 * a + k] + slopes[3 * b + k];
                    darcy.addBulge(i, j, darcy.evaporativeBulge(i, j, direction), meanGradient);
                } else if (inner[a] || inner[b]) {
                    darcy.addBulge(i, j, onEdge(a, b), meanGradient);
                }
            }
        }
        double weight = volume * credit();
        for (int i = 0; i < n; i++) flows[cells[first + i]] += weight * Darcy.dot(darcy.fluxes, i, meanGradient, 0);
    }

    /** The share of the cell's bulge that is believed. An evaporating flow dies out, but its bulge does not. */
    private double credit() {
        darcy.gradientOf(head, direction);
        double power = darcy.power(meanGradient), most = STEEPEST * STEEPEST * darcy.power(direction);
        return power <= most || darcy.evaporation() > 0 ? 1 : Math.sqrt(most / power);
    }

    /** The head has a kink where materials meet and where a shell is folded, and so no one slope. */
    private boolean isSmoothAt(int node) {
        double off = mesh.dimension() == 2 ? Darcy.dot(slopes, node, darcy.gradients, 3) : 0;
        return !terrain.border[node] && off * off <= FOLD * Darcy.dot(slopes, node, slopes, node);
    }

    private double onEdge(int a, int b) {
        double[] x = mesh.points();
        double sum = 0;
        for (int k = 0; k < 3; k++) sum += (slopes[3 * a + k] - slopes[3 * b + k]) * (x[3 * b + k] - x[3 * a + k]);
        return sum / 2;
    }
}
