package wetfront.fem.adapt;

import static wetfront.mesh.front.Background.FAR;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import wetfront.fem.model.Coefficients;
import wetfront.fem.model.MaterialMesh;
import wetfront.fem.model.MeshedCase;
import wetfront.fem.model.NodalFields;
import wetfront.fem.solute.SoluteAccount;
import wetfront.mesh.Mesh;
import wetfront.mesh.Parallel;
import wetfront.mesh.adapt.EditableMesh;
import wetfront.mesh.adapt.Regrading;
import wetfront.mesh.front.Indices;

/**
 * Fits the background to the front and to the {@link ErrorIndicator}, once. Cells are fine wherever the next step can take
 * the front. Behind it a node stays only if the head would miss it. New nodes interpolate and no crossed cell is
 * coarsened, so the front does not move.
 */
public final class Adaptation {
    /** Cells are fine around every dry node that is up to this many cell sizes beyond the reach of a step. */
    private static final double MARGIN = 0.2;

    /** Halving a cell halves its neighbours, so wet ones wait until the front is this many steps away. */
    private static final double SETTLING_STEPS = 3;

    /** Each halving of the cells at the front doubles the steps, so they get no finer than this share of the cell size. */
    private static final double FINEST_AT_FRONT = 0.25;

    /** The size of the cells where a front meets a jump in its pressure, in cell sizes, by dimension. In a solid that is all along a line. */
    private static final double[] AT_JUMP = {0, 0, 0.125, 0.5};

    /** A jump of less than this share of the case's pressures costs no more accuracy than the rest of the front does. */
    private static final double LARGE_JUMP = 0.1;

    /**
     * The new mesh with all that was on the old one.
     *
     * @param labels the dry region of each node
     */
    public record Result(MaterialMesh domain, NodalFields fields, int[] labels) {}

    private final MaterialMesh domain;
    private final MeshedCase model;
    private final Mesh mesh;
    private final Regrading regrading;
    private @Nullable ErrorIndicator judged;

    // What guides the bisections, at old and new nodes.
    private double[] level = {};
    private double[] sizes = {};
    private int[] labels = {};
    private boolean[] atJump = {};

    public Adaptation(MaterialMesh domain) {
        this.domain = domain;
        model = domain.model;
        mesh = domain.mesh;
        regrading = new Regrading(domain.graded, model.metric, domain.background.stars());
    }

    /**
     * Gives the cells ahead of a front the cell size. Bisection is serial, so most of it is best done for a forecast of the
     * level set while the step is still being solved.
     */
    public Adaptation refineAhead(double[] oldLevel) {
        level = oldLevel;
        for (int node = oldLevel.length; node < regrading.mesh().nodeCount(); node++) extendLevel(node);
        regrading.refine(
                (points, cells, first, tag) -> !wasFine(first / mesh.corners())
                        && isCoarseAtFront(points, cells, first, tag, model.fineDiameter),
                this::extendLevel);
        return this;
    }

    /**
     * Refines ahead of the front where a step has left it, and meanwhile judges the cells behind it.
     *
     * @param step the length of that step [s]
     */
    public Adaptation judge(Coefficients coefficients, NodalFields fields, double step) {
        judged = Parallel.both(
                () -> refineAhead(fields.levelSet()),
                () -> ErrorIndicator.of(coefficients, fields, coefficients.time() - SETTLING_STEPS * step),
                (same, found) -> found);
        return this;
    }

    /**
     * Fits the mesh to what was judged and to the solutes, and carries the fields and the labels of the dry regions over to it.
     *
     * @param curvatures of the head where the front closes in on each dry region [Pa/m²]
     */
    public Result finish(double time, NodalFields fields, int[] oldLabels, double[] curvatures, SoluteAccount solutes) {
        ErrorIndicator indicator = Objects.requireNonNull(judged);
        if (model.hasSolutes()) SoluteGrading.resolve(domain, time, fields, solutes, indicator);
        sizes = indicator.sizes();
        labels = oldLabels;
        atJump = jumps();
        for (int node = labels.length; node < regrading.mesh().nodeCount(); node++) extendSizeAndLabel(node);
        int[] removed = regrading.remove(spareNodes(indicator.needed()));
        NodalFields kept = SoluteGrading.withoutNodes(domain, fields, removed);
        double[] atFront = Arrays.stream(curvatures)
                .map(curvature -> frontDiameter(indicator.sizeAhead(curvature)))
                .toArray();
        regrading.refine((points, cells, first, tag) -> isCoarse(points, cells, first, tag, atFront), node -> {
            extendLevel(node);
            extendSizeAndLabel(node);
        });
        if (!regrading.changed()) return new Result(domain, fields, oldLabels);

        Regrading.Result result = regrading.finish();
        int[] origins = result.origins();
        return Parallel.both(
                () -> domain.after(result),
                () -> kept.map(Indices.pick(level, origins), field -> carry(field, origins))
                        .with(NodalFields.LAG, carryAmounts(fields.lag(), removed, origins)),
                (next, carried) -> new Result(
                        next,
                        carried,
                        Arrays.stream(origins).map(origin -> labels[origin]).toArray()));
    }

    private double frontDiameter(double size) {
        return Math.min(
                model.fineDiameter,
                MeshedCase.diagonal(mesh.dimension(), Math.max(size, FINEST_AT_FRONT * model.resolution)));
    }

    /** The nodes on borders across which the pressure of a front jumps. The flow is singular where a front meets one. */
    private boolean[] jumps() {
        boolean[] jumps = new boolean[mesh.nodeCount()];
        for (int i = 0; i < mesh.cells().length && model.hasBarriers(); i++) {
            int node = mesh.cells()[i];
            jumps[node] |= domain.highestStop[node]
                            - domain.material(i / mesh.corners()).stop()
                    > LARGE_JUMP * model.pressureScale;
        }
        return jumps;
    }

    private boolean touchesJump(int[] cells, int first) {
        for (int i = first; i < first + mesh.corners(); i++) {
            if (atJump[cells[i]]) return true;
        }
        return false;
    }

    private static int[] spareNodes(boolean[] needed) {
        boolean[] spare = new boolean[needed.length];
        for (int node = 0; node < spare.length; node++) spare[node] = !needed[node];
        return Indices.where(spare);
    }

    /** Until nodes are taken out, an old cell's number stays with it or with a part of it. */
    private boolean wasFine(int cell) {
        return cell < mesh.cellCount() && domain.background.diameters()[cell] <= model.fineDiameter;
    }

    private boolean isCoarse(double[] points, int[] cells, int first, int tag, double[] atFront) {
        double size = 0;
        for (int i = first; i < first + mesh.corners(); i++) {
            if (level[cells[i]] >= 0) {
                double limit = touchesJump(cells, first)
                        ? AT_JUMP[mesh.dimension()] * model.fineDiameter
                        : atFront[labels[cells[i]]];
                return limit < model.fineDiameter && isCoarseAtFront(points, cells, first, tag, limit);
            }
            size = Math.max(size, sizes[cells[i]]);
        }
        return size < Double.POSITIVE_INFINITY
                && model.metric.diameter(tag, points, cells, first, mesh.corners()) > size;
    }

    private boolean isCoarseAtFront(double[] points, int[] cells, int first, int tag, double diameter) {
        double stride = Math.min(model.fineDiameter, MaterialMesh.UNDERSIZE * diameter) / Math.sqrt(mesh.dimension());
        double nearness = (model.tolerances.courant() + MARGIN) * model.metric.scale(tag) * stride;
        boolean near = false, dry = false;
        for (int i = first; i < first + mesh.corners(); i++) {
            near |= level[cells[i]] < nearness;
            dry |= level[cells[i]] >= 0;
        }
        return near && dry && model.metric.diameter(tag, points, cells, first, mesh.corners()) > diameter;
    }

    /** Gives the next new node its level. The first makes a copy, so the level that was given is never changed. */
    private void extendLevel(int node) {
        if (node >= level.length) level = Arrays.copyOf(level, node + node / 4 + 16);
        EditableMesh edited = regrading.mesh();
        int a = edited.parent(node, 0), b = edited.parent(node, 1);
        double lower = Math.min(level[a], level[b]);
        if (Math.max(level[a], level[b]) < FAR) {
            level[node] = (level[a] + level[b]) / 2;
        } else if (lower < 0 || lower >= FAR || touchesLiquid(node)) {
            level[node] = FAR;
        } else {
            int tag = edited.cellTag(edited.star(node, 0));
            level[node] = lower
                    + model.metric.scale(tag) * Math.sqrt(model.metric.squaredLength(tag, edited.points(), a, node));
        }
    }

    /** A finite level beside a wet node would move the front that a shield holds. */
    private boolean touchesLiquid(int node) {
        EditableMesh edited = regrading.mesh();
        for (int s = 0; s < edited.starSize(node); s++) {
            for (int i = 0; i < mesh.corners(); i++) {
                int other = edited.cells()[edited.star(node, s) * mesh.corners() + i];
                if (other < node && level[other] < 0) return true;
            }
        }
        return false;
    }

    private void extendSizeAndLabel(int node) {
        if (node >= labels.length) {
            labels = Arrays.copyOf(labels, node + node / 4 + 16);
            sizes = Arrays.copyOf(sizes, labels.length);
            atJump = Arrays.copyOf(atJump, labels.length);
        }
        int a = regrading.mesh().parent(node, 0), b = regrading.mesh().parent(node, 1);
        labels[node] = labels[level[a] >= 0 ? a : b];
        sizes[node] = (sizes[a] + sizes[b]) / 2;
        atJump[node] = atJump[a] && atJump[b];
    }

    private double[] carry(double[] field, int[] origins) {
        EditableMesh edited = regrading.mesh();
        double[] all = Arrays.copyOf(field, edited.nodeCount());
        for (int node = field.length; node < all.length; node++) {
            all[node] = (all[edited.parent(node, 0)] + all[edited.parent(node, 1)]) / 2;
        }
        return Indices.pick(all, origins);
    }

    /** Amounts stay where they are. A node that goes leaves half of its own to each end of its edge. */
    private double[] carryAmounts(double[] amounts, int[] removed, int[] origins) {
        double[] all = Arrays.copyOf(amounts, regrading.mesh().nodeCount());
        for (int node : removed) {
            for (int end = 0; end < 2; end++) all[domain.graded.parent(node, end)] += all[node] / 2;
        }
        return Indices.pick(all, origins);
    }
}
