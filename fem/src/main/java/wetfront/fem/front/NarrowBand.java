package wetfront.fem.front;

import wetfront.fem.model.MaterialMesh;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.Band;
import wetfront.mesh.front.Cut;
import wetfront.mesh.front.DisjointSets;

/**
 * The nodes ahead of the front that a step can reach, with their distances from it. They do not depend on the flow.
 *
 * @param pieces the connected piece of front that each node of the band moves with
 * @param strides the cell size that limits the step at each of them, which is less for flat cells [m]
 */
public record NarrowBand(Band band, DisjointSets.Labels pieces, double[] strides) {
    /** Below this share of the cell size, a stride stops falling and the damping of short waves takes over. */
    static final double STRETCHED = 0.85;

    /** For a cut, and a level set that has the same front. */
    public static NarrowBand of(MaterialMesh domain, Cut cut, double[] level) {
        Band band = Band.around(domain.background, level, cut.front().corners(), domain.model.tolerances.reach());
        DisjointSets.Labels pieces = cut.pieces();
        band.extend(pieces.of());
        double[] strides = new double[level.length];
        int[] nodes = band.nodes();
        Parallel.forRange(nodes.length, (from, to) -> {
            double[] scratch = new double[12];
            for (int i = from; i < to; i++) {
                strides[nodes[i]] =
                        Math.max(domain.background.stride(nodes[i], scratch), STRETCHED * domain.size(nodes[i]));
            }
        });
        return new NarrowBand(band, pieces, strides);
    }
}
