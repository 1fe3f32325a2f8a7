package wetfront.fem.engine;

import wetfront.mesh.Parallel;
import wetfront.mesh.front.Band;
import wetfront.mesh.front.Cut;
import wetfront.mesh.front.DisjointSets;

/**
 * The geometry of the ground ahead of a front, which does not depend on the flow.
 *
 * @param pieces the connected piece of front that each node of the band moves with
 * @param strides the cell size that limits the step at each of them, which is less for flat cells [m]
 */
record Approach(Band band, DisjointSets.Labels pieces, double[] strides) {
    /** Below this share of the cell size, a stride stops falling and {@link ShortWaves} takes over. */
    static final double STRETCHED = 0.85;

    /** For a cut, and a level that has the same front. */
    static Approach of(Terrain terrain, Cut cut, double[] level) {
        Band band = Band.around(terrain.background, level, cut.front().corners(), terrain.model.pace.reach());
        DisjointSets.Labels pieces = cut.pieces();
        band.extend(pieces.of());
        double[] strides = new double[level.length];
        int[] nodes = band.nodes();
        Parallel.forRange(nodes.length, (from, to) -> {
            double[] scratch = new double[12];
            for (int i = from; i < to; i++) {
                strides[nodes[i]] =
                        Math.max(terrain.background.stride(nodes[i], scratch), STRETCHED * terrain.size(nodes[i]));
            }
        });
        return new Approach(band, pieces, strides);
    }
}
