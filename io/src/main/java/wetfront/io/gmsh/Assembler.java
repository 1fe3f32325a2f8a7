package wetfront.io.gmsh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import wetfront.io.InputException;
import wetfront.io.gmsh.Contents.Element;
import wetfront.io.gmsh.Contents.Numbered;
import wetfront.mesh.Group;
import wetfront.mesh.Mesh;
import wetfront.mesh.Simplex;
import wetfront.mesh.adapt.EditableMesh;
import wetfront.mesh.adapt.Elements;

/** Makes a simplex mesh of a file's elements: those of the highest dimension are its cells. */
final class Assembler {
    /** Two cells overlap if the cosine of the angle between them, at the face that they share, is above this. */
    private static final double FOLDED = 1 - 1e-9;

    private final Contents contents;
    private final int dimension;
    /** The tag of each facet, by its nodes in ascending order. */
    private final Map<List<Integer>, Integer> facets = new LinkedHashMap<>();

    private boolean closed;

    private Assembler(Contents contents, int dimension) {
        this.contents = contents;
        this.dimension = dimension;
    }

    static Mesh assemble(Contents contents) {
        int dimension = contents.elements.stream()
                .mapToInt(element -> element.kind().dimension)
                .max()
                .orElse(0);
        if (dimension < 2) throw new InputException(missing(Math.max(2, highestKnown(contents))));
        Assembler assembler = new Assembler(contents, dimension);
        Mesh cells = assembler.distinct(assembler.split());
        assembler.findFacets(cells);
        assembler.refuseSkin();
        return assembler.finish(cells);
    }

    private static int highestKnown(Contents contents) {
        return contents.groups.keySet().stream()
                .mapToInt(Numbered::dimension)
                .reduce(contents.modelDimension, Math::max);
    }

    private static String missing(int dimension) {
        String entity = dimension == 2 ? "Surface" : "Volume";
        return "the file has no " + (dimension == 2 ? "surface" : "volume") + " elements. Once a model has physical"
                + " groups, Gmsh saves only those: add Physical " + entity + "(\"domain\") = {" + entity
                + "{:}}; to the .geo file, and mesh it with gmsh -" + dimension;
    }

    /** Tells the boundary of a solid that was not saved from a shell, which would have groups on its edges. */
    private void refuseSkin() {
        if (dimension == 3) return;
        boolean edgeGroups = facets.values().stream().anyMatch(tag -> tag != 0);
        boolean ofSolid = highestKnown(contents) == 3;
        if (ofSolid && closed) throw new InputException(missing(3) + ". If a shell is meant, delete the volume");
        if (!edgeGroups && (ofSolid || (closed && contents.modelDimension < 0))) {
            throw new InputException(missing(3) + ". If a shell is meant, give it a Physical Curve");
        }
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
            tags.add(Arrays.stream(copies).map(cells::tag).reduce(0, contents::union));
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
        closed = facets.isEmpty();
        Set<Integer> attached = new HashSet<>();
        Set<Integer> loose = new TreeSet<>();
        for (Element element : contents.elements) {
            if (element.kind().dimension != dimension - 1 || element.tag() == 0) continue;
            for (int[] face : Splitter.face(element.corners())) {
                boolean isFace = sorted(face).size() == dimension && cells.sharing(face).length > 0;
                if (isFace) facets.merge(sorted(face), element.tag(), contents::union);
                (isFace ? attached : loose).addAll(contents.groupsOf(element.tag()));
            }
        }
        loose.retainAll(attached);
        if (!loose.isEmpty()) {
            int number = loose.iterator().next();
            String name = contents.groups.getOrDefault(new Numbered(dimension - 1, number), "");
            throw new InputException("part of group " + (name.isEmpty() ? number : '"' + name + '"')
                    + " lies on no cell: add what it bounds to a Physical " + (dimension == 2 ? "Surface" : "Volume")
                    + ", or embed it in one");
        }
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
        Map<Numbered, Set<Integer>> members = new HashMap<>();
        for (int level : new int[] {dimension, dimension - 1}) {
            for (int tag : Arrays.stream(level == dimension ? cellTags : facetTags)
                    .distinct()
                    .toArray()) {
                for (int number : contents.groupsOf(tag)) {
                    members.computeIfAbsent(new Numbered(level, number), key -> new HashSet<>())
                            .add(tag);
                }
            }
        }
        List<Group> groups = new ArrayList<>();
        contents.groups.forEach((key, name) ->
                groups.add(new Group(name, key.number(), key.dimension(), members.getOrDefault(key, Set.of()))));
        return groups;
    }
}
