package wetfront.mesh.generation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import wetfront.mesh.Formula;
import wetfront.mesh.adapt.Elements;

/**
 * Makes a mesh conform to borders, one after another, and labels what lies inside them. Boxes and polygons are cut
 * plane by plane, each only as far as its face goes, which keeps their edges and corners.
 */
final class Cutter {
    private final Workpiece piece;
    /** For each node of the background, a length that no edge near it exceeds, even after cutting has moved nodes. */
    private final double[] reaches;

    Cutter(Workpiece piece) {
        this.piece = piece;
        reaches = new double[piece.nodeCount()];
        for (int cell : piece.cells.all()) {
            int[] nodes = piece.cells.nodes(cell);
            double reach = 2.5 * Corners.size(piece.points(nodes));
            for (int node : nodes) reaches[node] = Math.max(reaches[node], reach);
        }
    }

    void cut(Border border) {
        Vicinity vicinity = new Vicinity(piece, border, this::reach);
        Curved curved = border.curved;
        if (curved != null) {
            Slice slice = new Slice(piece, border, curved);
            if (curved.shape() instanceof Formula) slice.openLayers(curved, nearTo(slice, vicinity.all()));
            slice.cut(nearTo(slice, vicinity.all()), true);
            label(border, around(border, vicinity.all()), slice);
            return;
        }
        if (piece.dimension == 2 && border.role != Border.Role.PATCH) pinCorners(border, vicinity);
        // Snapping to one face can pull the end of another's cut back, so a second round only splits what is left.
        for (boolean moving : new boolean[] {true, false}) {
            for (Face face : border.faces) {
                Slice slice = new Slice(piece, border, face);
                slice.cut(nearTo(slice, vicinity.near(face.shadow())), moving);
            }
        }
        Elements elements = Slice.elementsCutBy(piece, border);
        for (int element : around(border, vicinity.all())) {
            Vec centroid = Corners.centroid(piece.points(elements.nodes(element)));
            if (border.selects(centroid, piece.rounding)) mark(border, elements, element);
        }
    }

    /** A flat element may have its centroid on the wrong side of a curved surface, so its corners decide if they can. */
    private void label(Border border, int[] candidates, Slice slice) {
        Elements elements = Slice.elementsCutBy(piece, border);
        for (int element : candidates) {
            int[] nodes = elements.nodes(element);
            double side = Arrays.stream(nodes).mapToDouble(slice::level).sum();
            if (side < 0 || (side == 0 && border.selects(Corners.centroid(piece.points(nodes)), piece.rounding))) {
                mark(border, elements, element);
            }
        }
    }

    private void mark(Border border, Elements elements, int element) {
        elements.retag(element, piece.labels.inside(elements.tag(element), border));
    }

    /** Moves a node onto each corner of an outline, so that its sides end at nodes and no cut runs on past them. */
    private void pinCorners(Border border, Vicinity vicinity) {
        Set<Integer> pinned = new HashSet<>();
        for (Border.Corner corner : border.corners) {
            int nearest = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int node : vicinity.near(corner.at().surroundings(0)).toArray()) {
                double distance = corner.at()
                        .minus(piece.point(node))
                        .across(Vec.AXES.get(2))
                        .length();
                if (distance >= Math.min(least, reach(node))) continue;
                nearest = node;
                least = distance;
            }
            if (nearest < 0 || pinned.contains(nearest)) continue;
            Vec to = new Vec(
                    corner.at().x(), corner.at().y(), piece.point(nearest).z());
            if (new Freedom(piece, nearest).allows(to) && Slice.moveIfSound(piece, nearest, to)) pinned.add(nearest);
        }
    }

    private int[] nearTo(Slice slice, IntStream nodes) {
        return around(slice.border, nodes.filter(node -> slice.isNear(node, reach(node))));
    }

    private double reach(int node) {
        return reaches[piece.origin(node)];
    }

    /** The elements at some nodes that a border may cut. */
    private int[] around(Border border, IntStream nodes) {
        Elements elements = Slice.elementsCutBy(piece, border);
        return nodes.flatMap(node -> Arrays.stream(elements.around(node)))
                .distinct()
                .filter(element -> border.role == Border.Role.PATCH || !piece.isVoid(element))
                .toArray();
    }

    /** Flat borders go first: a node put on a flat wall later stays on it, but one put on a chord leaves its curve. */
    static List<Border> inOrder(List<Border> borders) {
        return borders.stream()
                .sorted(Comparator.comparing(border -> border.curved != null))
                .toList();
    }
}
