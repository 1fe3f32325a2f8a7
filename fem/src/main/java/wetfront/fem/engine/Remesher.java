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

    /** A cell is halved if the node that made it has this much {@link Detail#need}. */
    private static final double REFINE_ABOVE = 4;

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
        return Parallel.both(
                () -> new Regrading(terrain.graded), () -> Detail.need(terrain, Fields.of(fields)), this::regrade);
    }

    private Outcome regrade(Regrading regrading, double[] need) {
        regrading.remove(spareNodes(need));
        regrading.refine(
                (points, cells, first) -> (isNearFront(cells, first) || lacksDetail(cells, first, need))
                        && Simplex.diameter(points, cells, first, mesh.corners()) > fineDiameter,
                created -> interpolate(regrading, created));
        if (!regrading.changed()) return new Outcome(terrain, Fields.of(fields), labels);
        Regrading.Result result = regrading.finish();
        int[] origins = result.origins(), newLabels = new int[origins.length];
        for (int f = 0; f < fields.length; f++) fields[f] = Indices.pick(fields[f], origins);
        for (int node = 0; node < origins.length; node++) newLabels[node] = labels[origins[node]];
        Texture texture = terrain.texture.on(result.graded().mesh(), origins);
        return new Outcome(new Terrain(terrain.model, result.graded(), texture), Fields.of(fields), newLabels);
    }

    /** The nodes that nothing needs: not the pressure, the front, an inlet or a cell of the base mesh. */
    private int[] spareNodes(double[] need) {
        boolean[] inlet = terrain.model.nodesOn(mesh, terrain.model::isInlet),
                kept = new boolean[need.length],
                spare = new boolean[need.length];
        Parallel.forRange(mesh.cellCount(), (from, to) -> {
            for (int first = from * mesh.corners(), n = mesh.corners(); first < to * n; first += n) {
                boolean keeps = false;
                int made = 0;
                for (int i = first; i < first + n; i++) {
                    keeps |= level[mesh.cells()[i]] >= 0 || inlet[mesh.cells()[i]];
                    made += terrain.graded.isBase(mesh.cells()[i]) ? 0 : 1;
                }
                keeps |= made == 1;
                for (int i = first; i < first + n && keeps; i++) kept[mesh.cells()[i]] = true;
            }
        });
        for (int node = 0; node < need.length; node++) spare[node] = !kept[node] && need[node] < 1;
        return Indices.where(spare);
    }

    private boolean isNearFront(int[] cells, int first) {
        boolean near = false, dry = false;
        for (int i = first; i < first + mesh.corners(); i++) {
            near |= level[cells[i]] < (terrain.model.pace.courant() + MARGIN) * cellSize;
            dry |= level[cells[i]] >= 0;
        }
        return near && dry;
    }

    /** The node that made a wet cell speaks for it. A cell of the base mesh has none, so it is halved to get one. */
    private boolean lacksDetail(int[] cells, int first, double[] need) {
        int[] births = terrain.graded.births();
        int youngest = cells[first];
        for (int i = first; i < first + mesh.corners(); i++) {
            if (cells[i] >= births.length || level[cells[i]] >= 0) return false;
            if (births[cells[i]] > births[youngest]) youngest = cells[i];
        }
        return terrain.graded.isBase(youngest) || need[youngest] > REFINE_ABOVE;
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
