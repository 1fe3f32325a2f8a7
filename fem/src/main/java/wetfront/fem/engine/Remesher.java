package wetfront.fem.engine;

import static wetfront.mesh.front.Background.FAR;

import java.util.Arrays;
import wetfront.mesh.Mesh;
import wetfront.mesh.Parallel;
import wetfront.mesh.Simplex;
import wetfront.mesh.adapt.Regrading;
import wetfront.mesh.front.Indices;

/**
 * Fits the background to the front. Cells are fine wherever the next step can take the front, and at inlets. Behind
 * the front a node stays only if the head would miss it. New nodes interpolate and no crossed cell is coarsened, so
 * the front does not move.
 */
final class Remesher {
    /** Cells are fine around every dry node that is up to this many cell sizes beyond the reach of a step. */
    private static final double MARGIN = 0.2;

    /**
     * The new mesh with all that was on the old one.
     *
     * @param labels the dry region of each node
     */
    record Outcome(Terrain terrain, Fields fields, int[] labels) {}

    private final Terrain terrain;
    private final Mesh mesh;
    private final double cellSize;
    private final double fineDiameter;
    private final double[][] fields;
    private int[] labels;
    private double[] level;

    Remesher(Terrain terrain, Fields fields, int[] labels) {
        this.terrain = terrain;
        this.fields = fields.all();
        this.labels = labels;
        level = fields.level();
        mesh = terrain.mesh;
        cellSize = terrain.model.cellSize;
        fineDiameter = terrain.model.fineDiameter();
    }

    Outcome regrade() {
        if (terrain.model.isUniform) return new Outcome(terrain, Fields.of(fields), labels);
        // Bisection is serial, so the other threads judge the wet region meanwhile.
        Fields before = Fields.of(fields);
        return Parallel.both(this::refineAhead, () -> new Detail(terrain, before), this::gradeBehind);
    }

    private Regrading refineAhead() {
        Regrading regrading = new Regrading(terrain.graded, terrain.background.stars());
        regrading.refine(
                (points, cells, first) ->
                        !wasFine(first / mesh.corners()) && isNearFront(cells, first) && isCoarse(points, cells, first),
                created -> interpolate(regrading, created));
        return regrading;
    }

    private Outcome gradeBehind(Regrading regrading, Detail detail) {
        regrading.remove(detail.spareNodes());
        regrading.refine(
                (points, cells, first) -> detail.isLackingIn(cells, first) && isCoarse(points, cells, first),
                created -> interpolate(regrading, created));
        if (!regrading.changed()) return new Outcome(terrain, Fields.of(fields), labels);
        Regrading.Result result = regrading.finish();
        int[] origins = result.origins(), newLabels = new int[origins.length];
        for (int f = 0; f < fields.length; f++) fields[f] = Indices.pick(fields[f], origins);
        for (int node = 0; node < origins.length; node++) newLabels[node] = labels[origins[node]];
        Texture texture = terrain.texture.on(result.graded().mesh(), origins);
        return new Outcome(new Terrain(terrain.model, result.graded(), texture), Fields.of(fields), newLabels);
    }

    /** Until nodes are taken out, an old cell's number stays with it or with a part of it. */
    private boolean wasFine(int cell) {
        return cell < mesh.cellCount() && terrain.background.diameters()[cell] <= fineDiameter;
    }

    private boolean isCoarse(double[] points, int[] cells, int first) {
        return Simplex.diameter(points, cells, first, mesh.corners()) > fineDiameter;
    }

    private boolean isNearFront(int[] cells, int first) {
        boolean near = false, dry = false;
        for (int i = first; i < first + mesh.corners(); i++) {
            near |= level[cells[i]] < (terrain.model.pace.courant() + MARGIN) * cellSize;
            dry |= level[cells[i]] >= 0;
        }
        return near && dry;
    }

    private void interpolate(Regrading regrading, int node) {
        if (node >= level.length) {
            int capacity = node + node / 4 + 16;
            for (int f = 0; f < fields.length; f++) fields[f] = Arrays.copyOf(fields[f], capacity);
            labels = Arrays.copyOf(labels, capacity);
            level = Fields.of(fields).level();
        }
        int a = regrading.mesh().parent(node, 0), b = regrading.mesh().parent(node, 1);
        for (double[] field : fields) field[node] = (field[a] + field[b]) / 2;
        if (Math.max(level[a], level[b]) >= FAR) {
            double known = Math.min(level[a], level[b]);
            level[node] = known < 0
                    ? FAR
                    : Math.min(FAR, known + Simplex.distance(regrading.mesh().points(), a, node));
        }
        labels[node] = labels[level[a] >= 0 ? a : b];
    }
}
