package wetfront.fem.adapt;

import static wetfront.mesh.front.Background.FAR;

import java.util.Arrays;
import wetfront.fem.model.MaterialFields;
import wetfront.fem.model.MaterialMesh;
import wetfront.fem.model.NodalFields;
import wetfront.mesh.Mesh;
import wetfront.mesh.Parallel;
import wetfront.mesh.Simplex;
import wetfront.mesh.adapt.EditableMesh;
import wetfront.mesh.adapt.Regrading;
import wetfront.mesh.front.Indices;

/**
 * Fits the background to the front, once. Cells are fine wherever the next step can take the front, and at inlets.
 * Behind the front a node stays only if the head would miss it. New nodes interpolate and no crossed cell is
 * coarsened, so the front does not move.
 */
public final class Adaptation {
    /** Cells are fine around every dry node that is up to this many cell sizes beyond the reach of a step. */
    private static final double MARGIN = 0.2;

    /**
     * The new mesh with all that was on the old one.
     *
     * @param labels the dry region of each node
     */
    public record Result(MaterialMesh domain, NodalFields fields, int[] labels) {}

    private final MaterialMesh domain;
    private final Mesh mesh;
    private final double nearness;
    private final Regrading regrading;
    /** The level that guides the bisections, at old and new nodes. */
    private double[] level = {};

    public Adaptation(MaterialMesh domain) {
        this.domain = domain;
        mesh = domain.mesh;
        nearness = (domain.model.tolerances.courant() + MARGIN) * domain.model.cellSize;
        regrading = new Regrading(domain.graded, domain.background.stars());
    }

    /**
     * Makes the cells fine ahead of a front. Bisection is serial, so most of it is best done for a forecast of the
     * level while the step is still being solved.
     */
    public Adaptation refineAhead(double[] oldLevel) {
        level = oldLevel;
        for (int node = oldLevel.length; node < regrading.mesh().nodeCount(); node++) extendLevel(node);
        regrading.refine(
                (points, cells, first) ->
                        !wasFine(first / mesh.corners()) && isNearFront(cells, first) && isCoarse(points, cells, first),
                this::extendLevel);
        return this;
    }

    /** Fits the mesh to the fields after a step, and carries them and the labels of the dry regions over to it. */
    public Result finish(NodalFields fields, int[] labels) {
        record Verdict(SurplusIndicator indicator, int[] spareNodes) {}
        Verdict verdict = Parallel.both(
                () -> refineAhead(fields.levelSet()),
                () -> {
                    SurplusIndicator indicator = SurplusIndicator.of(domain, fields);
                    return new Verdict(indicator, indicator.spareNodes());
                },
                (same, found) -> found);
        regrading.remove(verdict.spareNodes());
        regrading.refine(
                (points, cells, first) ->
                        verdict.indicator().isLackingIn(cells, first) && isCoarse(points, cells, first),
                this::extendLevel);
        if (!regrading.changed()) return new Result(domain, fields, labels);
        Regrading.Result result = regrading.finish();
        int[] origins = result.origins();
        MaterialFields materialFields = domain.materialFields.on(result.graded().mesh(), origins);
        return Parallel.both(
                () -> MaterialMesh.of(domain.model, result.graded(), materialFields),
                () -> carry(fields, origins),
                (next, carried) -> new Result(next, carried, carry(labels, origins)));
    }

    /** Until nodes are taken out, an old cell's number stays with it or with a part of it. */
    private boolean wasFine(int cell) {
        return cell < mesh.cellCount() && domain.background.diameters()[cell] <= domain.model.fineDiameter;
    }

    private boolean isCoarse(double[] points, int[] cells, int first) {
        return Simplex.diameter(points, cells, first, mesh.corners()) > domain.model.fineDiameter;
    }

    private boolean isNearFront(int[] cells, int first) {
        boolean near = false, dry = false;
        for (int i = first; i < first + mesh.corners(); i++) {
            near |= level[cells[i]] < nearness;
            dry |= level[cells[i]] >= 0;
        }
        return near && dry;
    }

    /** Gives the next new node its level. The first makes a copy, so the level that was given is never changed. */
    private void extendLevel(int node) {
        if (node >= level.length) level = Arrays.copyOf(level, node + node / 4 + 16);
        int a = regrading.mesh().parent(node, 0), b = regrading.mesh().parent(node, 1);
        double lower = Math.min(level[a], level[b]);
        if (Math.max(level[a], level[b]) < FAR) {
            level[node] = (level[a] + level[b]) / 2;
        } else {
            level[node] = lower < 0
                    ? FAR
                    : Math.min(FAR, lower + Simplex.distance(regrading.mesh().points(), a, node));
        }
    }

    private NodalFields carry(NodalFields old, int[] origins) {
        return old.map(Indices.pick(level, origins), field -> carry(field, origins));
    }

    private double[] carry(double[] field, int[] origins) {
        EditableMesh edited = regrading.mesh();
        double[] all = Arrays.copyOf(field, edited.nodeCount());
        for (int node = field.length; node < all.length; node++) {
            all[node] = (all[edited.parent(node, 0)] + all[edited.parent(node, 1)]) / 2;
        }
        return Indices.pick(all, origins);
    }

    private int[] carry(int[] labels, int[] origins) {
        EditableMesh edited = regrading.mesh();
        int[] all = Arrays.copyOf(labels, edited.nodeCount());
        for (int node = labels.length; node < all.length; node++) {
            int a = edited.parent(node, 0);
            all[node] = all[level[a] >= 0 ? a : edited.parent(node, 1)];
        }
        return Arrays.stream(origins).map(origin -> all[origin]).toArray();
    }
}
