package wetfront.mesh.front;

import wetfront.mesh.Mesh;

/** The share of a cell where a P1 level is negative, in closed form. One instance serves one thread. */
public final class WetShare {
    private final Mesh mesh;
    private final boolean revolved;
    private final int[] wet = new int[4];
    private final int[] dry = new int[4];

    /**
     * Measures cells of this mesh.
     *
     * @param revolved whether its triangles stand for the rings that they sweep about x = 0
     */
    public WetShare(Mesh mesh, boolean revolved) {
        this.mesh = mesh;
        this.revolved = revolved;
    }

    public double of(int cell, double[] level) {
        int n = mesh.corners(), wetCount = 0;
        for (int i = 0; i < n; i++) {
            int node = mesh.cells()[cell * n + i];
            // A branch here would be mispredicted in every crossed cell.
            wet[wetCount] = dry[i - wetCount] = node;
            wetCount += level[node] < 0 ? 1 : 0;
        }
        int dryCount = n - wetCount;
        if (wetCount == 0) return 0;
        if (dryCount == 0) return 1;
        if (wetCount == 1) return tip(wet[0], dry, dryCount, level);
        if (dryCount == 1) return 1 - tip(dry[0], wet, wetCount, level);
        // A wedge: the three tetrahedra of its staircase.
        double ac = fraction(wet[0], dry[0], level), ad = fraction(wet[0], dry[1], level);
        double bc = fraction(wet[1], dry[0], level), bd = fraction(wet[1], dry[1], level);
        return bc * bd + ac * (1 - bc) * bd + ac * ad * (1 - bd);
    }

    /** The share of the simplex that the front cuts off around one corner. */
    private double tip(int apex, int[] others, int count, double[] level) {
        double share = 1;
        for (int i = 0; i < count; i++) share *= fraction(apex, others[i], level);
        if (!revolved) return share;
        double[] points = mesh.points();
        double radius = points[3 * apex], tipRadii = 3 * radius, cellRadii = radius;
        for (int i = 0; i < count; i++) {
            tipRadii += fraction(apex, others[i], level) * (points[3 * others[i]] - radius);
            cellRadii += points[3 * others[i]];
        }
        return share * tipRadii / cellRadii;
    }

    /** How far along an edge the level is zero. */
    static double fraction(int from, int to, double[] level) {
        return level[from] / (level[from] - level[to]);
    }
}
