package wetfront.mesh.adapt;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import wetfront.mesh.Mesh;
import wetfront.mesh.Metric;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.Stars;

/**
 * One round of changes to a {@link GradedMesh}: bisect cells and take old nodes out, in any order, then
 * {@link #finish}. Until then old nodes keep their numbers, and new ones are numbered on from them.
 */
public final class Regrading {
    private static final int MORTON_BITS = 11;

    private final GradedMesh before;
    private final EditableMesh editable;
    private final Simplices cells;
    private final int oldCount;

    /**
     * The outcome.
     *
     * @param origins the number that each of its nodes had during the round
     * @param intact whether each is an old one with the same cells around it, which are then in the same order too
     */
    public record Result(GradedMesh graded, int[] origins, boolean[] intact) {}

    /** Which cells to halve. It is asked from several threads at once. */
    public interface Criterion {
        /** Whether the cell whose corners stand in {@code cells} from {@code first} must be halved. */
        boolean tooCoarse(double[] points, int[] cells, int first, int tag);
    }

    public Regrading(GradedMesh before) {
        this(before, new EditableMesh(before.mesh()));
    }

    /** For a mesh whose cells around each node are known already. Edges are compared in the shape of the metric. */
    public Regrading(GradedMesh before, Metric metric, Stars stars) {
        this(before, new EditableMesh(before.mesh(), metric, stars));
    }

    private Regrading(GradedMesh before, EditableMesh editable) {
        this.before = before;
        this.editable = editable;
        cells = editable.cellSet();
        oldCount = editable.nodeCount();
    }

    /** The mesh under way, to look up new nodes in. */
    public EditableMesh mesh() {
        return editable;
    }

    /** Takes out as many of these nodes as can go, youngest first so that one makes way for the next. Returns those that went, in order. */
    public int[] remove(int[] candidates) {
        long[] keys = new long[candidates.length];
        for (int i = 0; i < keys.length; i++) keys[i] = (long) before.births()[candidates[i]] << 32 | candidates[i];
        IntStream.Builder removed = IntStream.builder();
        Arrays.sort(keys);
        for (int i = keys.length - 1; i >= 0; i--) {
            int node = (int) keys[i];
            if (before.isBase(node) || !isYoungest(node)) continue;
            editable.remove(node, before.parents()[2 * node + 1]);
            if (cells.starSize(node) == 0) removed.add(node);
        }
        return removed.build().toArray();
    }

    /** Whether an old node is younger than all its neighbours. */
    private boolean isYoungest(int node) {
        int[] births = before.births();
        for (int s = 0; s < cells.starSize(node); s++) {
            int first = cells.star(node, s) * cells.width;
            for (int i = first; i < first + cells.width; i++) {
                if (cells.nodes[i] >= oldCount || births[cells.nodes[i]] > births[node]) return false;
            }
        }
        return true;
    }

    /** Halves cells until the criterion selects none. New nodes are reported in order. */
    public void refine(Criterion criterion, IntConsumer created) {
        int checked = editable.nodeCount();
        boolean[] marked = new boolean[cells.slots];
        Parallel.forRange(marked.length, (from, to) -> {
            for (int cell = from; cell < to; cell++) marked[cell] = cells.exists(cell) && selects(criterion, cell);
        });
        for (int cell = 0; cell < marked.length; cell++) {
            while (marked[cell] && selects(criterion, cell)) bisect(cell, created);
        }
        // Every cell that has changed has a new node.
        for (int node = checked; node < editable.nodeCount(); node++) {
            for (int s = 0; s < cells.starSize(node); s++) {
                if (selects(criterion, cells.star(node, s))) bisect(cells.star(node, s), created);
            }
        }
    }

    private boolean selects(Criterion criterion, int cell) {
        return criterion.tooCoarse(editable.points(), cells.nodes, cell * cells.width, cells.tags[cell]);
    }

    private void bisect(int cell, IntConsumer created) {
        int first = editable.nodeCount();
        editable.bisect(cell);
        for (int node = first; node < editable.nodeCount(); node++) created.accept(node);
    }

    public boolean changed() {
        return editable.nodeCount() > oldCount || cells.count() < before.mesh().cellCount();
    }

    public Result finish() {
        int[] origins = mortonOrder(), renumbered = new int[editable.nodeCount()];
        for (int node = 0; node < origins.length; node++) renumbered[origins[node]] = node;
        int lastBirth = 0;
        for (int birth : before.births()) lastBirth = Math.max(lastBirth, birth);
        double[] points = new double[3 * origins.length];
        int[] parents = new int[2 * origins.length], births = new int[origins.length];
        boolean[] intact = new boolean[origins.length];
        for (int node = 0; node < origins.length; node++) {
            int origin = origins[node];
            intact[node] = origin < oldCount && !cells.isTouched(origin);
            System.arraycopy(editable.points(), 3 * origin, points, 3 * node, 3);
            births[node] = origin < oldCount ? before.births()[origin] : lastBirth + 1 + origin - oldCount;
            for (int end = 0; end < 2; end++) {
                int parent = origin < oldCount ? before.parents()[2 * origin + end] : editable.parent(origin, end);
                parents[2 * node + end] = parent < 0 ? -1 : renumbered[parent];
            }
        }
        Packed packedCells = pack(cells, renumbered), packedFacets = pack(editable.facetSet(), renumbered);
        Mesh mesh = new Mesh(
                editable.dimension(),
                points,
                packedCells.nodes(),
                packedCells.tags(),
                packedFacets.nodes(),
                packedFacets.tags(),
                before.mesh().groups());
        return new Result(new GradedMesh(mesh, parents, births), origins, intact);
    }

    /** The remaining nodes along a space-filling curve, so that neighbours lie close in memory. */
    private int[] mortonOrder() {
        double[] bounds = before.mesh().bounds(), points = editable.points();
        double side = Math.max(bounds[3] - bounds[0], Math.max(bounds[4] - bounds[1], bounds[5] - bounds[2]));
        double scale = ((1 << MORTON_BITS) - 1) / side;
        long[] keys = new long[editable.nodeCount()];
        int count = 0, sorted = 0;
        for (int node = 0; node < keys.length; node++) {
            if (cells.starSize(node) == 0) continue;
            long code = 0;
            for (int k = 0; k < 3; k++) code |= interleave((long) ((points[3 * node + k] - bounds[k]) * scale)) << k;
            keys[count++] = code << 30 | node;
            if (node < oldCount) sorted = count;
        }
        // The old nodes are mostly in order already, so the last sort only has two runs to merge.
        Arrays.sort(keys, sorted, count);
        Arrays.sort(keys, 0, count);
        int[] order = new int[count];
        for (int i = 0; i < count; i++) order[i] = (int) (keys[i] & ((1 << 30) - 1));
        return order;
    }

    /** Moves bit i to bit 3i. */
    private static long interleave(long value) {
        long bits = (value | value << 16) & 0x1f0000ff0000ffL;
        bits = (bits | bits << 8) & 0x100f00f00f00f00fL;
        bits = (bits | bits << 4) & 0x10c30c30c30c30c3L;
        return (bits | bits << 2) & 0x1249249249249249L;
    }

    private record Packed(int[] nodes, int[] tags) {}

    /** The remaining simplices with their nodes renumbered, sorted by their lowest node. */
    private static Packed pack(Simplices set, int[] renumbered) {
        int width = set.width;
        int[] place = new int[set.slots], next = new int[renumbered.length + 1];
        Parallel.forRange(set.slots, (from, to) -> {
            for (int s = from; s < to; s++) {
                int lowest = set.exists(s) ? Integer.MAX_VALUE : -1;
                for (int i = s * width; i < (s + 1) * width && lowest >= 0; i++) {
                    lowest = Math.min(lowest, renumbered[set.nodes[i]]);
                }
                place[s] = lowest;
            }
        });
        for (int lowest : place) {
            if (lowest >= 0) next[lowest + 1]++;
        }
        for (int node = 1; node < next.length; node++) next[node] += next[node - 1];
        for (int s = 0; s < place.length; s++) {
            if (place[s] >= 0) place[s] = next[place[s]]++;
        }
        Packed packed = new Packed(new int[set.count() * width], new int[set.count()]);
        Parallel.forRange(set.slots, (from, to) -> {
            for (int s = from; s < to; s++) {
                if (place[s] < 0) continue;
                for (int k = 0; k < width; k++) {
                    packed.nodes()[place[s] * width + k] = renumbered[set.nodes[s * width + k]];
                }
                packed.tags()[place[s]] = set.tags[s];
            }
        });
        return packed;
    }
}
