package wetfront.io.meshfile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import wetfront.io.InputException;
import wetfront.io.meshfile.Contents.Element;
import wetfront.mesh.Simplex;

/**
 * Splits elements into simplices that match across faces. Every quadrilateral face is cut from its lowest node, on
 * which both its cells agree, and a solid is the cone from its lowest node over the faces that do not hold that node.
 */
final class Splitter {
    /** A cell is flat if its measure is less than this part of that of a square or cube on its longest edge. */
    private static final double FLAT = 1e-13;

    private final Contents contents;

    Splitter(Contents contents) {
        this.contents = contents;
    }

    /** The triangles or tetrahedra of a cell. */
    List<int[]> cell(Element element) {
        int[] nodes = element.corners();
        List<int[]> parts = element.kind().isSimplex()
                ? List.of(nodes)
                : element.kind().dimension == 2 ? sheet(nodes) : solid(element);
        if (parts.isEmpty() || parts.stream().anyMatch(this::isFlat)) {
            throw new InputException("element " + element.number() + " is flat or twisted; mesh the part again");
        }
        return parts;
    }

    /** The segment or the triangles of a cell's face. */
    static List<int[]> face(int[] nodes) {
        if (nodes.length < 4) return List.of(nodes);
        int first = 0;
        for (int i = 1; i < 4; i++) {
            if (nodes[i] < nodes[first]) first = i;
        }
        return fan(nodes, first);
    }

    /** The triangles of a quadrilateral from one corner; one is left out if two corners are the same node. */
    private static List<int[]> fan(int[] nodes, int first) {
        List<int[]> triangles = new ArrayList<>();
        for (int i = first + 1; i <= first + 2; i++) {
            triangles.add(new int[] {nodes[first], nodes[i % 4], nodes[(i + 1) % 4]});
        }
        triangles.removeIf(t -> t[0] == t[1] || t[1] == t[2] || t[2] == t[0]);
        return triangles;
    }

    /** A quadrilateral cell is free to take the better diagonal, and must if it is not convex. */
    private List<int[]> sheet(int[] nodes) {
        Vector3D normal = edge(nodes[0], nodes[2]).crossProduct(edge(nodes[1], nodes[3]));
        List<int[]> first = fan(nodes, 0);
        List<int[]> second = fan(nodes, 1);
        double a = worst(first, normal);
        double b = worst(second, normal);
        return Math.max(a, b) <= 0 ? List.of() : b > 1.001 * a ? second : first;
    }

    private double worst(List<int[]> triangles, Vector3D normal) {
        return triangles.stream()
                .mapToDouble(
                        t -> area(t).dotProduct(normal) / Math.pow(Simplex.diameter(contents.points(), t, 0, 3), 2))
                .min()
                .orElse(0);
    }

    private List<int[]> solid(Element element) {
        int[] nodes = element.corners();
        List<int[]> triangles = new ArrayList<>();
        for (int[] face : element.kind().faces(nodes)) triangles.addAll(face(face));
        List<int[]> cone = cone(Arrays.stream(nodes).min().orElseThrow(), triangles);
        if (!cone.isEmpty()) return cone;
        // A warped cell may not be wholly visible from its corner, but it is from its middle.
        double[] middle = new double[3];
        Arrays.setAll(middle, axis -> Simplex.centroid(contents.points(), nodes, 0, nodes.length, axis));
        return cone(contents.addNode(0, middle[0], middle[1], middle[2]), triangles);
    }

    /** The tetrahedra from an apex to the triangles without it, or none if they overlap or one is flat. */
    private List<int[]> cone(int apex, List<int[]> triangles) {
        List<int[]> parts = new ArrayList<>();
        int sides = 0;
        for (int[] t : triangles) {
            if (t[0] == apex || t[1] == apex || t[2] == apex) continue;
            parts.add(new int[] {apex, t[0], t[1], t[2]});
            sides += area(t).dotProduct(edge(apex, t[0])) > 0 ? 1 : -1;
        }
        return Math.abs(sides) == parts.size() && parts.stream().noneMatch(this::isFlat) ? parts : List.of();
    }

    private boolean isFlat(int[] simplex) {
        double longest = Simplex.diameter(contents.points(), simplex, 0, simplex.length);
        return !(Simplex.measure(contents.points(), simplex, 0, simplex.length)
                > FLAT * Math.pow(longest, simplex.length - 1));
    }

    private Vector3D area(int[] triangle) {
        return edge(triangle[0], triangle[1]).crossProduct(edge(triangle[0], triangle[2]));
    }

    private Vector3D edge(int from, int to) {
        double[] p = contents.points();
        return new Vector3D(p[3 * to] - p[3 * from], p[3 * to + 1] - p[3 * from + 1], p[3 * to + 2] - p[3 * from + 2]);
    }
}
