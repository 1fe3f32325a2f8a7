package wetfront.io.gmsh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import wetfront.io.InputException;

/** What a mesh file holds, in the same form for every version. It grows with the data, never with a claimed count. */
final class Contents {
    /** The most nodes, and the most simplices that the elements may split into. */
    static final int MAX_COUNT = 20_000_000;

    private static final int BYTES_PER_ITEM = 300;

    /** An entity or a physical group. Numbers may repeat from one dimension to the next. */
    record Numbered(int dimension, int number) {}

    /** An element by its corners, which index the points. */
    record Element(long number, Kind kind, int[] corners, int tag) {}

    /** Every physical group, with its name or "". */
    final Map<Numbered, String> groups =
            new TreeMap<>(Comparator.comparingInt(Numbered::dimension).thenComparingInt(Numbered::number));

    final List<Element> elements = new ArrayList<>();
    /** The highest dimension in the model that the mesh was made from, or −1 if the file does not say. */
    int modelDimension = -1;

    private double[] points = new double[48];
    private int nodeCount;
    private long simplices;
    private final Map<Long, Integer> indices = new HashMap<>();
    /** A tag stands for a set of physical groups; 0 is for none. */
    private final List<Set<Integer>> memberships = new ArrayList<>(List.of(Set.of()));

    private final Map<Set<Integer>, Integer> tags = new HashMap<>(Map.of(Set.of(), 0));

    void addNode(long number, double x, double y, double z) {
        if (!Double.isFinite(x * x + y * y + z * z)) {
            throw new InputException("node " + number + " is not at a finite place: (" + x + ", " + y + ", " + z + ")");
        }
        Integer earlier = indices.putIfAbsent(number, nodeCount);
        if (earlier != null) throw new InputException("node " + number + " is given twice");
        addPoint(x, y, z);
    }

    /** Adds a node without a number, and returns its index. */
    int addPoint(double x, double y, double z) {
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

    void addElement(long number, Kind kind, long[] nodes, int tag) {
        int[] corners = new int[kind.corners];
        for (int i = 0; i < corners.length; i++) {
            Integer index = indices.get(nodes[i]);
            if (index == null) {
                throw new InputException(
                        "element " + number + " uses node " + nodes[i] + ", which $Nodes does not list");
            }
            corners[i] = index;
        }
        simplices += kind == Kind.HEXAHEDRON ? 6 : kind.corners - kind.dimension;
        requireRoom(simplices, "elements, once split into triangles or tetrahedra");
        elements.add(new Element(number, kind, corners, tag));
    }

    /** The tag of elements of a dimension that are in these physical groups. */
    int tag(int dimension, Set<Integer> numbers) {
        for (int number : numbers) groups.putIfAbsent(new Numbered(dimension, number), "");
        return tag(numbers);
    }

    /** The tag of an element that is given twice, as format 2 does for one in two groups. */
    int union(int first, int second) {
        if (first == second || second == 0) return first;
        Set<Integer> numbers = new TreeSet<>(memberships.get(first));
        numbers.addAll(memberships.get(second));
        return tag(numbers);
    }

    Set<Integer> groupsOf(int tag) {
        return memberships.get(tag);
    }

    private int tag(Set<Integer> numbers) {
        return tags.computeIfAbsent(numbers, unknown -> {
            memberships.add(unknown);
            return memberships.size() - 1;
        });
    }

    static void requireRoom(long count, String things) {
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
