package wetfront.mesh.generation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import wetfront.mesh.adapt.Elements;

/** One cut along one surface: nodes close to it move onto it, and the edges that still cross it are split there. */
final class Slice {
    /** A node snaps to a surface that crosses one of its edges within this fraction of it. */
    private static final double SNAP = 0.35;
    /** Within this fraction it may also slide round a gentle bend of the boundary. */
    private static final double SHAVE = 0.15;
    /** Within this fraction of the edge and of the cell size, it counts as on the surface even if it cannot move. */
    private static final double TOUCH = 1e-3;
    /** No snap brings the quality of a cell below this, or below half of what it was. */
    private static final double SOUND = 0.2;

    private record Edge(int a, int b) {}

    final Border border;
    private final Workpiece piece;
    private final Surface surface;
    private final Elements elements;
    /** Nodes amid a thin layer, which would close it if they moved to one of its sides. */
    private final Set<Integer> amidLayer = new HashSet<>();

    private final Map<Integer, Double> levels = new HashMap<>();

    Slice(Workpiece piece, Border border, Surface surface) {
        this.piece = piece;
        this.border = border;
        this.surface = surface;
        elements = elementsCutBy(piece, border);
    }

    static Elements elementsCutBy(Workpiece piece, Border border) {
        return border.role == Border.Role.PATCH ? piece.facets : piece.cells;
    }

    /** The signed distance of a node from the surface: exactly 0 if it is on it. */
    double level(int node) {
        return levels.computeIfAbsent(node, unknown -> {
            double level = surface.level(piece.point(node));
            return Math.abs(level) <= piece.rounding ? 0 : level;
        });
    }

    /** Whether the surface may pass through a node's cells. The distance from a formula is too rough to tell. */
    boolean isNear(int node, double reach) {
        if (border.bounds == null) return true;
        Vec point = piece.point(node);
        return Math.abs(surface.level(point)) <= reach
                && (!(surface instanceof Face face) || face.meets(List.of(point), reach));
    }

    /** Puts a node into every layer that is thin enough to pass between the ends of an edge. */
    void openLayers(Curved curved, int[] candidates) {
        for (Edge edge : edgesOf(candidates)) {
            double a = level(edge.a);
            double b = level(edge.b);
            Vec from = piece.point(edge.a);
            Vec to = piece.point(edge.b);
            if (a * b < 0 || a + b == 0 || Math.abs(a + b) >= from.distance(to)) continue;
            double fraction = curved.layerBetween(from, to, a + b > 0);
            if (!Double.isNaN(fraction)) amidLayer.add(piece.split(edge.a, edge.b, from.towards(to, fraction)));
        }
    }

    /** Cuts those of the elements that it crosses, with or without moving nodes. */
    void cut(int[] candidates, boolean moving) {
        TreeMap<Integer, Double> nearness = new TreeMap<>();
        for (Edge edge : crossedEdges(candidates)) {
            nearness.merge(edge.a, fraction(edge.a, edge.b), Math::min);
            nearness.merge(edge.b, fraction(edge.b, edge.a), Math::min);
        }
        nearness.entrySet().stream()
                .filter(entry -> entry.getValue() < SNAP)
                .sorted(Map.Entry.comparingByValue())
                .forEachOrdered(entry -> snap(entry.getKey(), moving));
        List<Edge> crossed = crossedEdges(candidates);
        crossed.sort(Comparator.comparingDouble(edge -> -piece.point(edge.a).distance(piece.point(edge.b))));
        for (Edge edge : crossed) {
            levels.put(piece.split(edge.a, edge.b, surface.crossing(piece.point(edge.a), piece.point(edge.b))), 0.0);
        }
    }

    private void snap(int node, boolean moving) {
        Vec here = piece.point(node);
        int[] across = Arrays.stream(piece.neighbours(node))
                .filter(other -> crosses(node, other))
                .boxed()
                .sorted(Comparator.comparingDouble(other -> fraction(node, other)))
                .mapToInt(other -> other)
                .toArray();
        if (across.length == 0 || fraction(node, across[0]) >= SNAP || isAmidLayer(node, across)) return;
        double edge = here.distance(piece.point(across[0]));
        List<Vec> faces = border.facesNear(here, edge)
                .filter(face -> Math.abs(face.level(here)) <= piece.rounding && face.meets(List.of(here), edge))
                .map(Face::direction)
                .toList();
        // However thin a shape is, its two sides never merge.
        boolean touches = Math.abs(level(node)) < TOUCH * Math.min(edge, piece.cellSize)
                && faces.stream().allMatch(face -> Math.abs(face.dot(surface.normal(here))) < 0.9);
        if ((moving && moveOnto(node, across, faces, SNAP * edge)) || touches) levels.put(node, 0.0);
    }

    /**
     * Moves a node onto the surface if it can, and says whether it did.
     *
     * @param across its neighbours on the other side
     * @param faces the normals of the shape's other faces that it lies on
     */
    private boolean moveOnto(int node, int[] across, List<Vec> faces, double limit) {
        Freedom freedom = new Freedom(piece, node);
        faces.forEach(freedom::forbid);
        Vec foot = freedom.reach(surface, limit);
        if (foot != null && moveIfSound(piece, node, foot)) return true;
        for (int other : across) {
            if (!faces.isEmpty() || fraction(node, other) >= SHAVE || !freedom.almostLeadsTo(other)) continue;
            if (moveIfSound(piece, node, surface.crossing(piece.point(node), piece.point(other)))) return true;
        }
        return false;
    }

    private boolean isAmidLayer(int node, int[] across) {
        if (amidLayer.contains(node) || amidLayer.contains(across[0])) return amidLayer.contains(node);
        Vec normal = surface.normal(piece.point(across[0]));
        return Arrays.stream(across)
                .anyMatch(other -> surface.normal(piece.point(other)).dot(normal) < -0.5);
    }

    /** Moves a node unless that would spoil one of its cells, and says whether it did. */
    static boolean moveIfSound(Workpiece piece, int node, Vec to) {
        Star star = new Star(piece, node);
        double after = star.worst(to);
        boolean sound = after > 0 && after >= Math.min(SOUND, star.worst(piece.point(node)) / 2);
        if (sound) piece.move(node, to);
        return sound;
    }

    private boolean crosses(int a, int b) {
        return Math.signum(level(a)) * Math.signum(level(b)) < 0;
    }

    private double fraction(int from, int to) {
        return level(from) / (level(from) - level(to));
    }

    private List<Edge> crossedEdges(int[] candidates) {
        List<Edge> edges =
                edgesOf(Arrays.stream(candidates).filter(this::isCrossed).toArray());
        edges.removeIf(edge -> !crosses(edge.a, edge.b));
        return edges;
    }

    private boolean isCrossed(int element) {
        int[] nodes = elements.nodes(element);
        List<Vec> section = new ArrayList<>();
        for (int a : nodes) {
            for (int b : nodes) {
                if (a < b && crosses(a, b)) section.add(piece.point(a).towards(piece.point(b), fraction(a, b)));
            }
        }
        if (section.isEmpty() || !(surface instanceof Face face)) return !section.isEmpty();
        for (int node : nodes) {
            if (level(node) == 0) section.add(piece.point(node));
        }
        // A cell that only touches the face is left whole, but a patch may do no more than touch the boundary.
        return face.meets(section, border.role == Border.Role.PATCH ? piece.rounding : -piece.rounding);
    }

    private List<Edge> edgesOf(int[] some) {
        List<Edge> edges = new ArrayList<>();
        Set<Long> seen = new HashSet<>();
        for (int element : some) {
            int[] nodes = elements.nodes(element);
            for (int a : nodes) {
                for (int b : nodes) {
                    if (a < b && seen.add((long) a * piece.nodeCount() + b)) edges.add(new Edge(a, b));
                }
            }
        }
        return edges;
    }
}
