package wetfront.fem.model;

import wetfront.mesh.Mesh;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.WetMoments;

/**
 * The liquid that each node of the background stands for, ∫ φ Nᵢ over the wet region. With these volumes an amount is the
 * exact integral of the P1 concentration, and so bisection does not change it.
 *
 * @param level the level set that bounds it
 * @param atNodes [m³]
 * @param shares the wet share of each cell
 */
public record WetVolumes(double[] level, double[] atNodes, double[] shares) {
    /** A corner of a cell with any liquid stands for at least this share of it, so that rounding cannot make its concentration huge. */
    private static final double LEAST = 1e-10;

    static WetVolumes of(MaterialMesh domain, double[] level) {
        Mesh mesh = domain.mesh;

        int[] cells = mesh.cells();
        boolean revolved = domain.model.setup.domain().axisymmetric();
        double[] shares = new double[mesh.cellCount()];
        double[] volumes = Parallel.sums(shares.length, level.length, (from, to, sums) -> {
            int n = mesh.corners();
            WetMoments wet = domain.wetMoments();
            double[] moments = new double[n];
            double each = 1.0 / n;
            for (int cell = from; cell < to; cell++) {
                int wetCorners = 0;
                for (int i = 0; i < n; i++) wetCorners += level[cells[cell * n + i]] < 0 ? 1 : 0;
                if (wetCorners == 0) continue;
                if (wetCorners == n && !revolved) {
                    shares[cell] = 1;
                    for (int i = 0; i < n; i++) sums[cells[cell * n + i]] += domain.poreVolumes[cell] * each;
                    continue;
                }
                wet.of(cell, level, moments);
                for (int i = 0; i < n; i++) {
                    double moment = Math.max(LEAST, moments[i]);
                    sums[cells[cell * n + i]] += moment * domain.poreVolumes[cell];
                    shares[cell] += moment;
                }
            }
        });
        return new WetVolumes(level, volumes, shares);
    }
}
