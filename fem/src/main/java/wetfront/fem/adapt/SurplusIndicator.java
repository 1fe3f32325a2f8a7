package wetfront.fem.adapt;

import java.util.stream.IntStream;
import wetfront.fem.model.MaterialMesh;
import wetfront.fem.model.MeshedCase;
import wetfront.fem.model.NodalFields;
import wetfront.mesh.Mesh;
import wetfront.mesh.Parallel;
import wetfront.mesh.Simplex;
import wetfront.mesh.adapt.GradedMesh;
import wetfront.mesh.front.Indices;

/** How much the pressure needs each node of the wet region, judged by its hierarchical surplus. */
final class SurplusIndicator {
    /**
     * A surplus may be lost if it is below this times (h/L)^(4/3) of the head's standard deviation in a wet region of
     * length L. With its {@link Defect} corrected, a cell of size H leaves an error of order H³, which then falls as h².
     * The factor is the largest that keeps the error of curved fronts at that of a uniform mesh.
     */
    private static final double ALLOWED = 2;

    /** The same where permeability varies at random, as no correction sees that within a cell. */
    private static final double ALLOWED_IN_DISORDER = 0.5;

    /** A cell is halved if the node that made it is needed this many times over. */
    private static final double REFINE_ABOVE = 4;

    private final GradedMesh graded;
    private final double[] level;
    private final double[] need;
    private final MeshedCase model;

    private SurplusIndicator(MaterialMesh domain, double[] level, double[] need) {
        this.level = level;
        this.need = need;
        graded = domain.graded;
        model = domain.model;
    }

    static SurplusIndicator of(MaterialMesh domain, NodalFields now) {
        return new SurplusIndicator(domain, now.levelSet(), need(domain, now));
    }

    /**
     * Whether the pressure needs a wet cell halved. The node that made it speaks for it. A cell of the base mesh has
     * none, so it is halved to get one.
     */
    boolean isLackingIn(int[] cells, int first) {
        int[] births = graded.births();
        int youngest = cells[first];
        for (int i = first; i < first + graded.mesh().corners(); i++) {
            if (cells[i] >= births.length || level[cells[i]] >= 0) return false;
            if (births[cells[i]] > births[youngest]) youngest = cells[i];
        }
        return graded.isBase(youngest) || need[youngest] > REFINE_ABOVE;
    }

    /** The nodes that nothing needs: not the pressure, the front, an inlet or a cell of the base mesh. */
    int[] spareNodes() {
        Mesh mesh = graded.mesh();
        int[] cells = mesh.cells();
        boolean[] inlet = model.nodesOn(mesh, model::isInlet);
        boolean[] kept = new boolean[need.length], spare = new boolean[need.length];
        Parallel.forRange(mesh.cellCount(), (from, to) -> {
            for (int first = from * mesh.corners(), n = mesh.corners(); first < to * n; first += n) {
                boolean keeps = false;
                int made = 0;
                for (int i = first; i < first + n; i++) {
                    keeps |= level[cells[i]] >= 0 || inlet[cells[i]];
                    made += graded.isBase(cells[i]) ? 0 : 1;
                }
                keeps |= made == 1;
                for (int i = first; i < first + n && keeps; i++) kept[cells[i]] = true;
            }
        });
        for (int node = 0; node < need.length; node++) spare[node] = !kept[node] && need[node] < 1;
        return Indices.where(spare);
    }

    /**
     * The surplus of the heads at each wet node, over what may be lost. A harmonic function is straight along some
     * direction, so the curvature is the greatest that any neighbour sees along the edge that it halves.
     */
    private static double[] need(MaterialMesh domain, NodalFields now) {
        GradedMesh graded = domain.graded;
        double[] level = now.levelSet();
        Mesh mesh = domain.mesh;
        double[] need = new double[level.length];
        int[] wet =
                IntStream.range(0, level.length).filter(node -> level[node] < 0).toArray();
        double allowed = allowedSurplus(domain, wet, now.head());
        if (!(allowed > 0)) return need;
        double[] curvatures = new double[level.length];
        Parallel.forRange(wet.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                int node = wet[i];
                if (graded.isBase(node) || level[graded.parent(node, 0)] >= 0 || level[graded.parent(node, 1)] >= 0) {
                    continue;
                }
                double surplus = Math.max(graded.surplus(now.head(), node), graded.surplus(now.stagnation(), node));
                curvatures[node] = surplus / graded.squaredSpan(node);
            }
        });
        int[] start = domain.background.stars().start(),
                members = domain.background.stars().members();
        Parallel.forRange(wet.length, (from, to) -> {
            for (int w = from, n = mesh.corners(); w < to; w++) {
                int node = wet[w];
                if (graded.isBase(node)) continue;
                double most = 0;
                for (int s = start[node]; s < start[node + 1]; s++) {
                    for (int i = members[s] * n; i < (members[s] + 1) * n; i++) {
                        if (curvatures[mesh.cells()[i]] > most) most = curvatures[mesh.cells()[i]];
                    }
                }
                need[node] = most * graded.squaredSpan(node) / allowed;
            }
        });
        return need;
    }

    private static double allowedSurplus(MaterialMesh domain, int[] wet, double[] head) {
        Mesh mesh = domain.mesh;
        double cellSize = domain.model.cellSize;
        int d = mesh.dimension();
        double volume = 0, sum = 0, squares = 0;
        double[] points = new double[3 * wet.length];
        for (int i = 0; i < wet.length; i++) {
            double size = domain.size(wet[i]),
                    weight = size * size * (d == 2 ? 1 : size),
                    rise = head[wet[i]] - head[wet[0]];
            volume += weight;
            sum += weight * rise;
            squares += weight * rise * rise;
            System.arraycopy(mesh.points(), 3 * wet[i], points, 3 * i, 3);
        }
        double deviation = Math.sqrt(Math.max(0, squares * volume - sum * sum)) / volume, length = cellSize;
        double[] bounds = Simplex.bounds(points);
        for (int k = 0; k < 3; k++) length = Math.max(length, bounds[3 + k] - bounds[k]);
        boolean disordered = domain.model.materials.stream()
                .anyMatch(material -> material.medium().disorder().permeability() != null);
        return (disordered ? ALLOWED_IN_DISORDER : ALLOWED)
                * Math.pow(cellSize / length, 4.0 / 3)
                * Math.max(deviation, 1e-3 * domain.model.pressureScale);
    }
}
