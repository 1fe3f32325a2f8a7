package wetfront.mesh.front;

import java.util.Arrays;
import wetfront.mesh.Mesh;

/** ∫ λᵢ over the wet part of a cell, as shares of its volume. One instance serves one thread. */
public final class WetMoments {
    private final Mesh mesh;
    private final boolean revolved;
    private final DryMoments positive;
    private final double[] depths;

    /**
     * Measures cells of this mesh.
     *
     * @param revolved whether its triangles stand for the rings that they sweep about x = 0
     */
    public WetMoments(Mesh mesh, boolean revolved) {
        this.mesh = mesh;
        this.revolved = revolved;
        positive = new DryMoments(mesh);
        depths = new double[mesh.corners()];
    }

    /** Writes the moment of each corner. */
    public void of(int cell, double[] level, double[] moments) {
        int n = mesh.corners(), wet = 0;
        for (int i = 0; i < n; i++) {
            depths[i] = -level[mesh.cells()[cell * n + i]];
            wet += depths[i] > 0 ? 1 : 0;
        }
        if (revolved && wet > 0) {
            ofRing(mesh, cell, depths, wet, moments);
        } else if (wet == 0) {
            Arrays.fill(moments, 0);
        } else {
            positive.of(depths, moments);
        }
    }

    /** The moments of a triangle that is weighted by its radius: those of the tip at one corner, or of all but that. */
    private static void ofRing(Mesh mesh, int cell, double[] depths, int wet, double[] moments) {
        double[] radii = new double[3];
        Arrays.setAll(radii, i -> mesh.points()[3 * mesh.cells()[3 * cell + i]]);
        Arrays.fill(moments, 0);
        if (wet > 1) addTip(radii, 0, 1, 1, 1, moments);
        if (wet == 3) return;
        int apex = 0;
        while ((depths[apex] > 0) != (wet == 1)) apex++;
        double own = depths[apex];
        addTip(
                radii,
                apex,
                own / (own - depths[(apex + 1) % 3]),
                own / (own - depths[(apex + 2) % 3]),
                wet == 1 ? 1 : -1,
                moments);
    }

    /** By the midpoints of its sides, which is exact. It reaches these shares of the way to the next two corners. */
    private static void addTip(double[] radii, int apex, double first, double second, int sign, double[] moments) {
        for (int side = 1; side <= 3; side++) {
            double[] hats = new double[3];
            hats[(apex + 1) % 3] = (side & 1) * first / 2;
            hats[(apex + 2) % 3] = (side >> 1) * second / 2;
            hats[apex] = 1 - hats[0] - hats[1] - hats[2];
            double radius =
                    (hats[0] * radii[0] + hats[1] * radii[1] + hats[2] * radii[2]) / (radii[0] + radii[1] + radii[2]);
            for (int i = 0; i < 3; i++) moments[i] += sign * first * second * radius * hats[i];
        }
    }
}
