package wetfront.mesh.generation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import wetfront.mesh.Group;
import wetfront.mesh.Mesh;
import wetfront.mesh.adapt.EditableMesh;
import wetfront.mesh.adapt.Elements;

/** A copy of the background mesh on its way to the base mesh. Nodes keep their numbers until {@link #finish}. */
final class Workpiece {
    private static final double MISJUDGED = 0.35;

    final Labels labels = new Labels();
    final int dimension;
    /** The length below which coordinates do not differ [m]. */
    final double rounding;

    final double cellSize;

    Elements cells;
    Elements facets;
    private final List<Border> curvedRegions;
    private EditableMesh mesh;
    private final BitSet touched = new BitSet();
    private int[] origins;
    private boolean isLabelled;

    Workpiece(Mesh background, List<Border> borders, double cellSize) {
        this.cellSize = cellSize;
        curvedRegions = borders.stream()
                .filter(border -> border.role == Border.Role.REGION && border.curved != null)
                .toList();
        dimension = background.dimension();
        rounding = rounding(background);
        origins = IntStream.range(0, background.nodeCount()).toArray();
        mesh = new EditableMesh(background);
        cells = Elements.cellsOf(mesh);
        facets = Elements.facetsOf(mesh);
        for (Elements elements : List.of(cells, facets)) {
            for (int element : elements.all()) elements.retag(element, labels.plain(elements.tag(element)));
        }
    }

    static double rounding(Mesh mesh) {
        return 1e-13 * Arrays.stream(mesh.bounds()).map(Math::abs).max().orElse(0);
    }

    int nodeCount() {
        return mesh.nodeCount();
    }

    Vec point(int node) {
        return Vec.at(mesh.points(), node);
    }

    Vec[] points(int[] nodes) {
        return Corners.of(mesh.points(), nodes);
    }

    /** The node of the background mesh that this one is, or that it was made next to. */
    int origin(int node) {
        return origins[node];
    }

    /** Whether a cell lies in a hole and waits to be dropped. */
    boolean isVoid(int cell) {
        return labels.get(cells.tag(cell)).hole() != null;
    }

    /** Whether cutting may have changed the shape of a cell. */
    boolean isTouched(int cell) {
        for (int node : cells.nodes(cell)) {
            if (touched.get(node)) return true;
        }
        return false;
    }

    double quality(int cell) {
        Vec[] corners = points(cells.nodes(cell));
        return Corners.quality(corners) * fidelity(cell).applyAsDouble(corners);
    }

    /**
     * The factor on a cell's quality, for any position of its corners. Regions select cells by their centroids, so a
     * flat cell whose centroid a curved border bulges over is as bad as a sliver.
     */
    ToDoubleFunction<Vec[]> fidelity(int cell) {
        if (!isLabelled || curvedRegions.isEmpty()) return corners -> 1;
        List<Border> within = labels.get(cells.tag(cell)).within();
        Vec[] now = points(cells.nodes(cell));
        double reach = 2 * Corners.radius(now, now[0]);
        List<Border> near = curvedRegions.stream()
                .filter(region -> region.mayReach(now[0], reach))
                .toList();
        return corners -> {
            for (Border region : near) {
                if (region.selects(Corners.centroid(corners), rounding) != within.contains(region)) return MISJUDGED;
            }
            return 1;
        };
    }

    int[] neighbours(int node) {
        int[] found = new int[(dimension + 1) * mesh.starSize(node)];
        int count = 0;
        for (int cell : cells.around(node)) {
            for (int other : cells.nodes(cell)) {
                int at = 0;
                while (at < count && found[at] != other) at++;
                if (at == count && other != node) found[count++] = other;
            }
        }
        return Arrays.copyOf(found, count);
    }

    void move(int node, Vec to) {
        for (int k = 0; k < 3; k++) mesh.points()[3 * node + k] = to.get(k);
        touched.set(node);
    }

    /** Splits the edge ab at a point of it, and returns the new node. */
    int split(int a, int b, Vec at) {
        int node = mesh.split(a, b, 0.5);
        move(node, at);
        if (node == origins.length) origins = Arrays.copyOf(origins, 2 * node);
        origins[node] = origins[at.distance(point(a)) < at.distance(point(b)) ? a : b];
        return node;
    }

    void collapse(int node, int onto) {
        Elements.collapse(mesh, node, onto);
        touched.set(onto);
    }

    /** Removes the cells in holes. The faces that they lay bare become facets with the label of the hole. */
    void dropVoids() {
        isLabelled = true;
        IntStream.Builder facetNodes = IntStream.builder();
        IntStream.Builder facetLabels = IntStream.builder();
        for (int facet : facets.all()) {
            int[] beside = cells.sharing(facets.nodes(facet));
            if (solids(beside) < Math.min(2, beside.length)) continue;
            Arrays.stream(facets.nodes(facet)).forEach(facetNodes);
            facetLabels.add(facets.tag(facet));
        }
        int[] all = cells.all();
        int[] kept = Arrays.stream(all).filter(cell -> !isVoid(cell)).toArray();
        BitSet inVoid = new BitSet();
        for (int cell : all) {
            if (isVoid(cell)) Arrays.stream(cells.nodes(cell)).forEach(inVoid::set);
        }
        for (int cell : kept) {
            int[] nodes = cells.nodes(cell);
            for (int opposite : nodes) {
                int[] face = without(nodes, opposite);
                if (!inVoid.get(face[0]) || !inVoid.get(face[1])) continue;
                int[] beside = cells.sharing(face);
                if (beside.length == 1 || solids(beside) > 1) continue;
                Arrays.stream(face).forEach(facetNodes);
                facetLabels.add(cells.tag(beside[beside[0] == cell ? 1 : 0]));
            }
        }
        mesh = new EditableMesh(new Mesh(
                dimension,
                Arrays.copyOf(mesh.points(), 3 * nodeCount()),
                nodesOf(cells, kept).toArray(),
                Arrays.stream(kept).map(cells::tag).toArray(),
                facetNodes.build().toArray(),
                facetLabels.build().toArray(),
                List.of()));
        cells = Elements.cellsOf(mesh);
        facets = Elements.facetsOf(mesh);
    }

    private int solids(int[] some) {
        int count = 0;
        for (int cell : some) {
            if (!isVoid(cell)) count++;
        }
        return count;
    }

    /** The mesh with its true tags and without unused nodes. */
    Mesh finish(List<Group> groups) {
        int[] numbers = new int[nodeCount()];
        double[] points = new double[3 * nodeCount()];
        int count = 0;
        for (int node = 0; node < numbers.length; node++) {
            if (mesh.starSize(node) == 0) continue;
            System.arraycopy(mesh.points(), 3 * node, points, 3 * count, 3);
            numbers[node] = count++;
        }
        return new Mesh(
                dimension,
                Arrays.copyOf(points, 3 * count),
                nodesOf(cells, cells.all()).map(node -> numbers[node]).toArray(),
                tagsOf(cells),
                nodesOf(facets, facets.all()).map(node -> numbers[node]).toArray(),
                tagsOf(facets),
                groups);
    }

    private int[] tagsOf(Elements elements) {
        return Arrays.stream(elements.all())
                .map(element -> labels.get(elements.tag(element)).tag())
                .toArray();
    }

    private static IntStream nodesOf(Elements elements, int[] some) {
        return Arrays.stream(some).flatMap(element -> Arrays.stream(elements.nodes(element)));
    }

    /** The corners of a simplex but one. */
    static int[] without(int[] nodes, int left) {
        int[] rest = new int[nodes.length - 1];
        int count = 0;
        for (int node : nodes) {
            if (node != left) rest[count++] = node;
        }
        return rest;
    }
}
