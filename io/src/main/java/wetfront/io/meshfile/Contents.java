package wetfront.io.meshfile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import wetfront.io.InputException;
import wetfront.io.meshfile.Groups.GroupId;
import wetfront.io.meshfile.Groups.Label;

/** What a mesh file holds, in the same form for every format. It grows with the data, never with a claimed count. */
public final class Contents {
    /** The most nodes, and the most simplices that the elements may split into. */
    private static final int MAX_COUNT = 20_000_000;
    /** The most members of all sets together, as a short range may stand for very many. */
    private static final long MAX_MEMBERS = 200_000_000;

    private static final int BYTES_PER_ITEM = 300;
    private static final int MOST_WARNINGS = 10;

    /** An element by its corners, which index the points. */
    public record Element(long number, Kind kind, int[] corners, int tag) {}

    public final Groups groups = new Groups();

    final List<Element> elements = new ArrayList<>();
    /** The nodes of each group of points, by its id. */
    final Map<Integer, BitSet> nodeSets = new TreeMap<>();
    /** The ids of the sets of nodes that stand for the part of the boundary which they cover. */
    final BitSet bounding = new BitSet();

    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<Label, Integer> ids = new HashMap<>();
    private double[] points = new double[48];
    private int nodeCount;
    private long simplices;
    private long members;

    /** Adds a node, and returns its index. */
    public int addNode(long number, double x, double y, double z) {
        if (!Double.isFinite(x * x + y * y + z * z)) {
            throw new InputException("node " + number + " is not at a finite place: (" + x + ", " + y + ", " + z + ")");
        }
        requireRoom(nodeCount + 1, "nodes");
        if (3 * nodeCount == points.length) points = Arrays.copyOf(points, 2 * points.length);
        points[3 * nodeCount] = x;
        points[3 * nodeCount + 1] = y;
        points[3 * nodeCount + 2] = z;
        return nodeCount++;
    }

    /** The live coordinates, three a node, with room to spare. */
    double[] points() {
        return points;
    }

    /** Adds an element, and returns its index. */
    public int addElement(long number, Kind kind, int[] corners, int tag) {
        simplices += kind == Kind.HEXAHEDRON ? 6 : kind.corners - kind.dimension;
        requireRoom(simplices, "elements, once split into triangles or tetrahedra");
        elements.add(new Element(number, kind, corners, tag));
        if (kind == Kind.POINT) {
            for (int id : groups.of(tag)) nodeSet(id).set(corners[0]);
        }
        return elements.size() - 1;
    }

    public Element element(int index) {
        return elements.get(index);
    }

    /** The highest dimension of any element. */
    public int dimension() {
        return elements.stream().mapToInt(e -> e.kind().dimension).max().orElse(0);
    }

    /** The tag for elements of a dimension in one group, in a format that does not number its groups as Gmsh does. */
    public int tag(int dimension, Label label) {
        int id = id(label);
        groups.define(new GroupId(dimension, id), label);
        return groups.tag(dimension, Set.of(id));
    }

    /** Puts elements, given by their indices, into a group for each dimension that they have. */
    public void addElementSet(Label label, BitSet indices) {
        countMembers(indices.cardinality());
        int[] tags = new int[4];
        indices.stream().forEach(index -> {
            Element old = elements.get(index);
            int dimension = old.kind().dimension;
            if (tags[dimension] == 0) tags[dimension] = tag(dimension, label);
            int tag = groups.union(old.tag(), tags[dimension]);
            elements.set(index, new Element(old.number(), old.kind(), old.corners(), tag));
        });
    }

    /** Puts nodes into a group of points, which is a boundary too if they are the nodes of a part of the rim. */
    public void addNodeSet(Label label, BitSet indices) {
        if (indices.isEmpty()) return;
        countMembers(indices.cardinality());
        groups.define(new GroupId(0, id(label)), label);
        nodeSet(id(label)).or(indices);
        bounding.set(id(label));
    }

    private BitSet nodeSet(int id) {
        return nodeSets.computeIfAbsent(id, absent -> new BitSet());
    }

    private int id(Label label) {
        return ids.computeIfAbsent(label, absent -> ids.size() + 1);
    }

    /** Counts work done on the members of sets against its limit. */
    public void countMembers(long count) {
        members += count;
        if (members > MAX_MEMBERS) {
            throw new InputException("the sets have more than the limit of " + MAX_MEMBERS + " members in all");
        }
    }

    public void warn(String message) {
        warnings.add(warnings.size() < MOST_WARNINGS ? message : "more warnings are left out");
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    public static void requireRoom(long count, String things) {
        if (count > MAX_COUNT) {
            throw new InputException("the mesh has more than the limit of " + MAX_COUNT + " " + things);
        }
        long heap = Runtime.getRuntime().maxMemory();
        if (count > heap / BYTES_PER_ITEM) {
            throw new InputException("the mesh has at least " + count + " " + things + ": too many for the "
                    + heap / 1_000_000 + " MB that Java has; give it more with -Xmx");
        }
    }
}
