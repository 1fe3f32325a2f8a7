package wetfront.io.meshfile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import wetfront.io.InputException;
import wetfront.io.meshfile.Contents.Element;
import wetfront.io.meshfile.Groups.GroupId;
import wetfront.io.meshfile.Groups.Label;
import wetfront.mesh.Group;
import wetfront.mesh.Mesh;
import wetfront.mesh.Simplex;
import wetfront.mesh.adapt.EditableMesh;
import wetfront.mesh.adapt.Elements;

/** Makes a simplex mesh of a file's elements: those of the highest dimension are its cells. */
public final class Assembler {
    /** Two cells overlap if the cosine of the angle between them, at the face that they share, is above this. */
    private static final double FOLDED = 1 - 1e-9;

    private final Contents contents;
    private final int dimension;
    /** The tag of each facet, by its nodes in ascending order. */
    private final Map<List<Integer>, Integer> facets = new LinkedHashMap<>();

    private final Set<Integer> torn = new TreeSet<>();
    private boolean closed;
    private int looseElements;

    public Assembler(Contents contents) {
        this.contents = contents;
        dimension = contents.dimension();
    }

    /** The mesh of a file in which all elements are meant as parts of the body, with its warnings. */
    public static Imported ofStructure(Contents contents) {
        Assembler assembler = new Assembler(contents);
        Mesh mesh = assembler.assemble();
        if (assembler.looseElements > 0) {
            contents.warn(assembler.looseElements
                    + (mesh.dimension() == 3
                            ? " shell elements are left out, as they are not faces of the solid ones"
                            : " line elements are left out, as they are not edges of the cells"));
        }
        return new Imported(mesh, contents.warnings());
    }

    public Mesh assemble() {
        if (dimension < 2) {
            throw new InputException("the file has no triangles, quadrilaterals or solid elements"
                    + contents.warnings().stream().findFirst().map("; "::concat).orElse(""));
        }
        Mesh cells = distinct(split());
        findFacets(cells);
        return finish(cells);
    }

    /** Once assembled: whether the mesh is a shell with no free edge. */
    public boolean isClosed() {
        return closed;
    }

    /** Once assembled: a group of facets of which some, but not all, lie on a cell. */
    public Optional<Label> tornGroup() {
        return torn.stream().findFirst().map(id -> contents.groups.labels.get(new GroupId(dimension - 1, id)));
    }

    private Mesh split() {
        Splitter splitter = new Splitter(contents);
        IntStream.Builder nodes = IntStream.builder();
        IntStream.Builder tags = IntStream.builder();
        for (Element element : contents.elements) {
            if (element.kind().dimension != dimension) continue;
            for (int[] cell : splitter.cell(element)) {
                for (int node : cell) nodes.add(node);
                tags.add(element.tag());
            }
        }
        return withCells(nodes.build().toArray(), tags.build().toArray());
    }

    private Mesh withCells(int[] nodes, int[] tags) {
        return new Mesh(dimension, contents.points(), nodes, tags, new int[0], new int[0], List.of());
    }

    /** Each cell once, with the groups of all its copies. */
    private Mesh distinct(Mesh mesh) {
        Elements cells = Elements.cellsOf(new EditableMesh(mesh));
        IntStream.Builder nodes = IntStream.builder();
        IntStream.Builder tags = IntStream.builder();
        for (int cell : cells.all()) {
            int[] copies = cells.sharing(cells.nodes(cell));
            if (copies[0] != cell) continue;
            for (int node : cells.nodes(cell)) nodes.add(node);
            tags.add(Arrays.stream(copies).map(cells::tag).reduce(0, contents.groups::union));
        }
        return withCells(nodes.build().toArray(), tags.build().toArray());
    }

    private void findFacets(Mesh mesh) {
        Elements cells = Elements.cellsOf(new EditableMesh(mesh));
        for (int cell : cells.all()) {
            int[] nodes = cells.nodes(cell);
            for (int skipped = 0; skipped <= dimension; skipped++) {
                int[] face = new int[dimension];
                for (int i = 0; i < dimension; i++) face[i] = nodes[i < skipped ? i : i + 1];
                int[] beside = cells.sharing(face);
                if (beside.length == 1) facets.put(sorted(face), 0);
                for (int other : beside) {
                    if (other > cell) refuseOverlap(face, nodes, cells.nodes(other));
                }
            }
        }
        List<List<Integer>> rim = List.copyOf(facets.keySet());
        closed = rim.isEmpty();
        tagFacets(cells);
        NodeSets.addBoundaries(contents, mesh, rim, facets);
    }

    private void tagFacets(Elements cells) {
        Set<Integer> attached = new HashSet<>();
        for (Element element : contents.elements) {
            if (element.kind().dimension != dimension - 1) continue;
            boolean loose = false;
            for (int[] face : Splitter.face(element.corners())) {
                boolean isFace = sorted(face).size() == dimension && cells.sharing(face).length > 0;
                if (isFace && element.tag() != 0) facets.merge(sorted(face), element.tag(), contents.groups::union);
                (isFace ? attached : torn).addAll(contents.groups.of(element.tag()));
                loose |= !isFace;
            }
            if (loose) looseElements++;
        }
        torn.retainAll(attached);
    }

    private void refuseOverlap(int[] face, int[] first, int[] second) {
        double[] a = inward(face, first);
        double[] b = inward(face, second);
        if (dot(a, b) < FOLDED * Math.sqrt(dot(a, a) * dot(b, b))) return;
        double[] place = Arrays.copyOfRange(contents.points(), 3 * face[0], 3 * face[0] + 3);
        throw new InputException("cells overlap near " + Arrays.toString(place) + "; mesh the part again");
    }

    /** A normal of a face that points into a cell. */
    private double[] inward(int[] face, int[] cell) {
        double[] gradients = new double[12];
        Simplex.gradients(contents.points(), cell, 0, cell.length, gradients);
        int opposite = 0;
        while (cell[opposite] == face[0] || cell[opposite] == face[1] || cell[opposite] == face[dimension - 1]) {
            opposite++;
        }
        return Arrays.copyOfRange(gradients, 3 * opposite, 3 * opposite + 3);
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    private static List<Integer> sorted(int[] nodes) {
        return Arrays.stream(nodes).sorted().distinct().boxed().toList();
    }

    /** Drops the nodes that no cell uses. */
    private Mesh finish(Mesh mesh) {
        int[] numbers = new int[mesh.nodeCount()];
        for (int node : mesh.cells()) numbers[node] = 1;
        int[] used = IntStream.range(0, numbers.length)
                .filter(node -> numbers[node] == 1)
                .toArray();
        for (int i = 0; i < used.length; i++) numbers[used[i]] = i;
        double[] points = new double[3 * used.length];
        Arrays.setAll(points, i -> mesh.points()[3 * used[i / 3] + i % 3]);
        int[] facetTags = facets.values().stream().mapToInt(tag -> tag).toArray();
        return new Mesh(
                dimension,
                points,
                Arrays.stream(mesh.cells()).map(node -> numbers[node]).toArray(),
                mesh.cellTags(),
                facets.keySet().stream()
                        .flatMap(List::stream)
                        .mapToInt(node -> numbers[node])
                        .toArray(),
                facetTags,
                groups(mesh.cellTags(), facetTags));
    }

    private List<Group> groups(int[] cellTags, int[] facetTags) {
        Map<GroupId, Set<Integer>> members = new HashMap<>();
        for (int level : new int[] {dimension, dimension - 1}) {
            for (int tag : Arrays.stream(level == dimension ? cellTags : facetTags)
                    .distinct()
                    .toArray()) {
                for (int id : contents.groups.of(tag)) {
                    members.computeIfAbsent(new GroupId(level, id), key -> new HashSet<>())
                            .add(tag);
                }
            }
        }
        List<Group> groups = new ArrayList<>();
        contents.groups.labels.forEach((key, label) -> groups.add(new Group(
                label.name(), label.number(), key.dimension(), members.getOrDefault(key, Set.of()), points(key))));
        return groups;
    }

    private List<Double> points(GroupId group) {
        if (group.dimension() > 0) return List.of();
        return contents.nodeSets.getOrDefault(group.id(), new BitSet()).stream()
                .flatMap(node -> IntStream.range(3 * node, 3 * node + 3))
                .mapToObj(i -> contents.points()[i])
                .toList();
    }
}
