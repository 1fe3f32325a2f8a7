package wetfront.io.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import wetfront.fem.TaggedMesh;
import wetfront.mesh.Mesh;
import wetfront.mesh.adapt.EditableMesh;
import wetfront.mesh.adapt.Elements;

/** The triangles and lines that show a mesh. */
final class Part {
    /** Faces that meet at more than the angle of this cosine have an edge drawn between them. */
    private static final double SHARP = Math.cos(Math.toRadians(35));

    /** A triangle or a line, and what it belongs to; null for a plain edge. */
    record Piece(int[] nodes, @Nullable Item item) {}

    final Mesh mesh;
    final List<Piece> faces = new ArrayList<>();
    /** Triangles of boundaries and regions, which show through whatever hides them. */
    final List<Piece> ghosts = new ArrayList<>();

    final List<Piece> lines = new ArrayList<>();
    /** What each item is made of, to place its name on. */
    final Map<Item, List<int[]>> pieces = new LinkedHashMap<>();

    private Part(Mesh mesh) {
        this.mesh = mesh;
    }

    /** The regions follow the first of the media, and lie over it and over the layers that follow them. */
    static Part of(TaggedMesh tagged, List<Item> media, int regions, List<Item> boundaries) {
        Mesh mesh = tagged.mesh();
        Part part = new Part(mesh);
        Elements cells = Elements.cellsOf(new EditableMesh(mesh));
        int d = mesh.dimension();
        IntUnaryOperator rank = cell -> cells.tag(cell) > regions ? 0 : cells.tag(cell);
        for (int cell : cells.all()) {
            Item medium = media.get(cells.tag(cell));
            int[] nodes = cells.nodes(cell);
            part.note(medium, nodes);
            if (d == 2) part.faces.add(new Piece(nodes, medium));
            if (d == 2 || rank.applyAsInt(cell) == 0) continue;
            for (int opposite : nodes) {
                int[] face =
                        Arrays.stream(nodes).filter(node -> node != opposite).toArray();
                if (Arrays.stream(cells.sharing(face))
                        .anyMatch(other -> rank.applyAsInt(other) < rank.applyAsInt(cell))) {
                    part.ghosts.add(new Piece(face, medium));
                }
            }
        }
        for (int facet = 0; facet < mesh.facetCount(); facet++) {
            int[] nodes = Arrays.copyOfRange(mesh.facets(), facet * d, (facet + 1) * d);
            int[] beside = cells.sharing(nodes);
            Item boundary = null;
            for (int index : tagged.boundaries().get(mesh.facetTags()[facet])) {
                boundary = boundaries.get(index);
                part.note(boundary, nodes);
            }
            if (d == 2 && boundary != null) part.lines.add(new Piece(nodes, boundary));
            if (d == 3 && boundary != null) part.ghosts.add(new Piece(nodes, boundary));
            if (d == 3 && beside.length == 1) {
                part.faces.add(new Piece(nodes, boundary != null ? boundary : media.get(cells.tag(beside[0]))));
            }
        }
        part.addEdges();
        part.lines.sort(Comparator.comparing(line -> line.item() != null));
        return part;
    }

    private void note(Item item, int[] nodes) {
        if (!item.name().isEmpty()) {
            pieces.computeIfAbsent(item, absent -> new ArrayList<>()).add(nodes);
        }
    }

    /** Adds the free edges of the faces, and their creases. */
    private void addEdges() {
        Map<List<Integer>, int[]> open = new HashMap<>();
        for (Piece face : faces) {
            int[] nodes = face.nodes();
            for (int i = 0; i < 3; i++) {
                int a = nodes[i];
                int b = nodes[(i + 1) % 3];
                List<Integer> edge = List.of(Math.min(a, b), Math.max(a, b));
                int[] other = open.remove(edge);
                if (other == null) open.put(edge, nodes);
                else if (Math.abs(normal(nodes).dotProduct(normal(other))) < SHARP) {
                    lines.add(new Piece(new int[] {a, b}, null));
                }
            }
        }
        open.keySet().forEach(edge -> lines.add(new Piece(new int[] {edge.get(0), edge.get(1)}, null)));
    }

    Vector3D point(int node) {
        return new Vector3D(Arrays.copyOfRange(mesh.points(), 3 * node, 3 * node + 3));
    }

    Vector3D centre(int[] nodes) {
        Vector3D sum = Vector3D.ZERO;
        for (int node : nodes) sum = sum.add(1.0 / nodes.length, point(node));
        return sum;
    }

    Vector3D normal(int[] triangle) {
        Vector3D first = point(triangle[0]);
        return point(triangle[1])
                .subtract(first)
                .crossProduct(point(triangle[2]).subtract(first))
                .normalize();
    }
}
