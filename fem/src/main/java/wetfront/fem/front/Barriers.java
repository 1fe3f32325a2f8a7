package wetfront.fem.front;

import static wetfront.mesh.front.Background.FAR;

import java.util.List;
import wetfront.fem.model.Coefficients;
import wetfront.fem.model.Material;
import wetfront.fem.model.MaterialMesh;
import wetfront.fem.model.NodalFields;
import wetfront.fem.pressure.PressureField;
import wetfront.mesh.Mesh;
import wetfront.mesh.front.Band;
import wetfront.mesh.front.Cut;
import wetfront.mesh.front.Indices;
import wetfront.mesh.front.Stars;

/**
 * Borders of materials that are harder to enter than the one the front comes through. The nodes behind such a border
 * are shielded: their level is FAR. Every edge into the material is then cut at its very start, so the front lies on
 * the border however the level falls on the near side, and slides along it as along a wall. A shield is lifted when
 * the closure of the material ahead lets a front node move.
 */
public final class Barriers {
    /** A front node within this share of its edge has not entered the material. */
    private static final double ON_BORDER = 1e-3;

    /** A front that would stand along less than this many cells of a border passes it without a halt. */
    private static final double UNRESOLVED = 0.25;

    private Barriers() {}

    /** The level with shields lifted where front nodes move, and set where they stand on a border. The front is the same. */
    static double[] update(PressureField pressure) {
        MaterialMesh domain = pressure.problem().domain();
        Cut.Front front = pressure.problem().cut().front();
        double[] before = pressure.problem().cut().level();

        boolean[] entered = new boolean[before.length], atBorder = new boolean[before.length];
        boolean[] bearsFront = new boolean[before.length], source = new boolean[before.length];
        for (int k = 0; k < front.size(); k++) {
            int wet = front.wetEnd(k), dry = front.dryEnd(k);
            entered[dry] |= pressure.moving()[k] || front.fractions()[k] > ON_BORDER;
            atBorder[dry] |= domain.border[wet] && !domain.border[dry];
            bearsFront[wet] |= before[dry] < FAR;
        }
        double[] level = before.clone(), fromBorder = before.clone();
        for (int k = 0; k < front.size(); k++) {
            int wet = front.wetEnd(k), dry = front.dryEnd(k);
            if (!bearsFront[wet]) level[wet] = -LevelSets.FILM * domain.size(wet);
            if (atBorder[dry] && !entered[dry]) level[dry] = FAR;
            if (before[dry] >= FAR && entered[dry]) {
                source[wet] = true;
                fromBorder[wet] = 0;
            }
        }
        int[] sources = Indices.where(source);
        if (sources.length == 0) return level;
        fromBorder =
                Band.around(domain.background, fromBorder, sources, node -> 0).reinitialise(fromBorder);
        for (int node : front.corners()) {
            if (before[node] >= FAR && entered[node]) level[node] = fromBorder[node];
        }
        return level;
    }

    /**
     * Shields the nodes that the front would reach from an easier material, unless it is about to reach them from
     * within their own.
     *
     * @param materials the material that the front comes through, at each node of the band
     */
    static void shield(Coefficients coefficients, Band band, int[] materials, NodalFields fields) {
        MaterialMesh domain = coefficients.domain();
        if (!domain.model.hasBarriers()) return;
        double[] level = fields.levelSet();
        Mesh mesh = domain.mesh;
        Stars stars = domain.background.stars();
        boolean[] within = new boolean[level.length];
        for (int node : band.nodes()) {
            within[node] = !domain.border[node]
                    && level[node] < FAR
                    && !isHarder(coefficients, node, materials, fields.speed());
        }
        for (int node : band.followers()) {
            if (domain.border[node] || within[node]) continue;
            boolean reached = false;
            for (int s = stars.start()[node]; s < stars.start()[node + 1]; s++) {
                for (int i = 0, n = mesh.corners(); i < n; i++) {
                    reached |= within[mesh.cells()[stars.members()[s] * n + i]];
                }
            }
            if (!reached) level[node] = FAR;
        }
    }

    /**
     * Whether a material around the node is harder to enter than the one through which the front comes. A front gains
     * the pressure to go on from the liquid behind it, so one that would do so within a fraction of a cell meets no barrier.
     *
     * @param speeds of the level set in the band
     */
    public static boolean isHarder(Coefficients coefficients, int node, int[] materials, double[] speeds) {
        MaterialMesh domain = coefficients.domain();
        if (!domain.model.hasBarriers()) return false;
        List<Material> all = domain.model.materials;
        double gained = UNRESOLVED * domain.size(node) * speeds[node] * coefficients.typicalResistance(materials[node]);
        return domain.highestStop[node] > all.get(materials[node]).stop() + gained;
    }
}
