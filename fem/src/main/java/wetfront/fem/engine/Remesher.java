package wetfront.fem.engine;

import static wetfront.mesh.front.Background.FAR;

import java.util.Arrays;
import java.util.stream.IntStream;
import wetfront.mesh.Mesh;
import wetfront.mesh.Parallel;
import wetfront.mesh.Simplex;
import wetfront.mesh.adapt.GradedMesh;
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
     * A node is missed if its surplus exceeds this, by dimension, times (h/L)^(4/d) of the standard deviation of the head in a wet
     * region of length L. The power makes the nodes of the bulk grow as h⁻², like those of a front in 3D.
     */
    private static final double[] DETAIL = {0, 0, 1.2, 0.3};

    /** A cell is halved if the surplus of the node that made it is this many times that. */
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
        return Parallel.both(() -> new Regrading(terrain.graded), this::need, this::regrade);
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

    /**
     * The surplus of the heads at each wet node, over what may be lost. A harmonic function is straight along some
     * direction, so the curvature is the greatest that any neighbour sees along the edge that it halves.
     */
    private double[] need() {
        Fields now = Fields.of(fields);
        double[] need = new double[level.length];
        int[] wet =
                IntStream.range(0, level.length).filter(node -> level[node] < 0).toArray();
        double allowed = allowedSurplus(wet, now.head());
        if (!(allowed > 0)) return need;
        GradedMesh graded = terrain.graded;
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
        int[] start = terrain.background.stars().start(),
                members = terrain.background.stars().members();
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

    private double allowedSurplus(int[] wet, double[] head) {
        int d = mesh.dimension();
        double volume = 0, sum = 0, squares = 0;
        double[] points = new double[3 * wet.length];
        for (int i = 0; i < wet.length; i++) {
            double size = terrain.size(wet[i]),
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
        return DETAIL[d]
                * Math.pow(cellSize / length, 4.0 / d)
                * Math.max(deviation, 1e-3 * terrain.model.pressureScale);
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
