package wetfront.fem.solute;

import java.util.Arrays;
import wetfront.fem.assembly.CellValues;
import wetfront.fem.model.MaterialMesh;
import wetfront.mesh.Mesh;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.DryMoments;

/**
 * The liquid that each node of the background stands for, ∫ φ Nᵢ over the wet region. With these volumes an amount is the
 * exact integral of the P1 concentration, and so bisection does not change it.
 *
 * @param atNodes [m³]
 * @param shares the wet share of each cell
 */
public record WetVolumes(double[] atNodes, double[] shares) {
    /** A corner of a cell with any liquid stands for at least this share of it, so that rounding cannot make its concentration huge. */
    private static final double LEAST = 1e-10;

    public static WetVolumes of(MaterialMesh domain, double[] level) {
        Mesh mesh = domain.mesh;
        int n = mesh.corners();
        int[] cells = mesh.cells();
        boolean revolved = domain.model.setup.domain().axisymmetric();
        double[] shares = new double[mesh.cellCount()];
        double[] volumes = Parallel.sums(shares.length, level.length, (from, to, sums) -> {
            DryMoments positive = new DryMoments(n);
            double[] depths = new double[n], moments = new double[n];
            for (int cell = from; cell < to; cell++) {
                int wet = 0;
                for (int i = 0; i < n; i++) {
                    depths[i] = -level[cells[cell * n + i]];
                    wet += depths[i] > 0 ? 1 : 0;
                }
                if (wet == 0) continue;
                if (revolved) {
                    ofRing(mesh, cell, depths, wet, moments);
                } else if (wet == n) {
                    Arrays.fill(moments, 1.0 / n);
                } else {
                    positive.of(depths, moments);
                }
                for (int i = 0; i < n; i++) {
                    double moment = Math.max(LEAST, moments[i]);
                    sums[cells[cell * n + i]] += moment * domain.poreVolumes[cell];
                    shares[cell] += moment;
                }
            }
        });
        return new WetVolumes(volumes, shares);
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
            double radius = CellValues.dot(hats, 0, radii, 0) / (radii[0] + radii[1] + radii[2]);
            for (int i = 0; i < 3; i++) moments[i] += sign * first * second * radius * hats[i];
        }
    }
}
