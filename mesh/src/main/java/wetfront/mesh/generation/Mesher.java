package wetfront.mesh.generation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wetfront.mesh.Box;
import wetfront.mesh.Geometry;
import wetfront.mesh.Group;
import wetfront.mesh.Hole;
import wetfront.mesh.Mesh;
import wetfront.mesh.Polygon;
import wetfront.mesh.Resolution;
import wetfront.mesh.Shape;
import wetfront.mesh.Simplex;
import wetfront.mesh.generation.Border.Role;

/** Makes the base mesh of a domain. */
public final class Mesher {
    /** Cut cells below this quality are cut again from a finer background, unless they are as small as the cell size. */
    private static final double POOR_2D = 0.55;

    private static final double POOR_3D = 0.25;
    /** The grid around a polygon starts with no more cells across than this, as much of it may lie outside. */
    private static final int POLYGON_GRID = 128;

    private static final int OUTLINE_TAG = 1;

    private Mesher() {}

    /**
     * Meshes a geometry without its holes, conforming to the borders of regions and the edges of patches. The groups
     * are the geometry's own (for a box, xmin to zmax), {@code outline}, and one for each hole.
     *
     * @throws IllegalArgumentException if the mesh would be too large, or a hole removes nothing or everything
     */
    public static Mesh build(
            Geometry geometry, List<Hole> holes, List<Shape> regions, List<Shape> patches, Resolution resolution) {
        List<Shape> shapes = Stream.of(regions, holes.stream().map(Hole::shape).toList(), patches)
                .flatMap(List::stream)
                .toList();
        Mesh start = background(geometry, shapes, regions, resolution);
        List<Group> groups = new ArrayList<>(start.groups());
        List<Border> borders = new ArrayList<>();
        if (geometry instanceof Polygon polygon) borders.add(new Border(polygon, Role.OUTLINE, OUTLINE_TAG));
        int firstTag = Outline.unusedTag(start);
        for (int i = 0; i < holes.size(); i++) {
            Hole hole = holes.get(i);
            if (groups.stream().anyMatch(group -> group.name().equals(hole.name()))) {
                throw new IllegalArgumentException(
                        "hole \"" + hole.name() + "\" has the name of another hole or group");
            }
            Role role = resolution.inletHoles().contains(hole.name()) ? Role.INLET : Role.HOLE;
            borders.add(new Border(hole.shape(), role, firstTag + i));
            groups.add(new Group(hole.name(), 0, start.dimension() - 1, Set.of(firstTag + i)));
        }
        for (Shape region : regions) borders.add(new Border(region, Role.REGION, 0));
        for (Shape patch : patches) borders.add(new Border(patch, Role.PATCH, 0));

        double coarsest = coarsest(start);
        double cellSize = resolution.cellSize() > 0 ? resolution.cellSize() : 2 * coarsest;
        double maxCellSize = resolution.maxCellSize() > 0 ? resolution.maxCellSize() : Double.POSITIVE_INFINITY;
        if (borders.isEmpty() && coarsest <= Refiner.SLACK * maxCellSize) return start;
        Refiner background = new Refiner(start);
        background.refine(new Sizing(start, borders, cellSize, maxCellSize));
        if (borders.isEmpty()) return background.toMesh();
        Mesh mesh = conform(background, Cutter.inOrder(borders), cellSize).finish(groups);
        requireSurfaces(mesh, holes, firstTag);
        return Pinches.separate(mesh);
    }

    private static Mesh background(Geometry geometry, List<Shape> shapes, List<Shape> regions, Resolution resolution) {
        if (geometry instanceof Mesh mesh) return Outline.addTo(mesh);
        double cellSize = resolution.cellSize();
        if (cellSize == 0) throw new IllegalArgumentException("cell_size is needed to mesh a box or a polygon");
        List<Box> boxes = regions.stream()
                .filter(Box.class::isInstance)
                .map(Box.class::cast)
                .toList();
        List<Face> faces = new ArrayList<>();
        for (Shape shape : shapes) faces.addAll(new Border(shape, Role.REGION, 0).faces);
        if (geometry instanceof Polygon polygon) {
            Box box = polygon.bounds();
            faces.addAll(new Border(polygon, Role.OUTLINE, OUTLINE_TAG).faces);
            double step = Math.max(resolution.maxCellSize(), 2 * Math.max(box.side(0), box.side(1)) / POLYGON_GRID);
            Mesh grid = Grid.of(2, Spacing.of(box, faces, boxes, cellSize, step));
            int[] tags = new int[grid.facetCount()];
            Arrays.fill(tags, OUTLINE_TAG);
            return Outline.addTo(
                    new Mesh(2, grid.points(), grid.cells(), grid.cellTags(), grid.facets(), tags, List.of()));
        }
        Box box = (Box) geometry;
        if (box.axes() == 1 || IntStream.range(0, box.axes()).anyMatch(axis -> box.side(axis) == 0)) {
            throw new IllegalArgumentException("box needs 2 or 3 sides longer than 0 to be meshed, got a " + box);
        }
        return Outline.addTo(Grid.of(box.axes(), Spacing.of(box, faces, boxes, cellSize, resolution.maxCellSize())));
    }

    /** The size of the largest cell. */
    private static double coarsest(Mesh mesh) {
        double longest = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            longest = Math.max(
                    longest, Simplex.diameter(mesh.points(), mesh.cells(), cell * mesh.corners(), mesh.corners()));
        }
        return longest / Math.sqrt(mesh.dimension());
    }

    /** Cuts the background, and starts again from a finer one wherever coarse cells were squeezed between borders. */
    private static Workpiece conform(Refiner background, List<Border> borders, double cellSize) {
        while (true) {
            Workpiece piece = new Workpiece(background.toMesh(), borders, cellSize);
            Cutter cutter = new Cutter(piece);
            borders.stream().filter(border -> border.role != Role.PATCH).forEach(cutter::cut);
            piece.dropVoids();
            borders.stream().filter(border -> border.role == Role.PATCH).forEach(cutter::cut);
            Polisher polisher = new Polisher(piece);
            polisher.polish();
            boolean refined = false;
            for (int cell : polisher.worseThan(piece.dimension == 2 ? POOR_2D : POOR_3D)) {
                int[] nodes = piece.cells.nodes(cell);
                double size = Corners.size(piece.points(nodes));
                if (size <= cellSize) continue;
                for (int node : nodes) {
                    refined |= background.refineAt(piece.origin(node), Math.max(cellSize, 0.6 * size));
                }
            }
            if (!refined) return piece;
        }
    }

    private static void requireSurfaces(Mesh mesh, List<Hole> holes, int firstTag) {
        if (mesh.cellCount() == 0) {
            String names = holes.stream().map(hole -> '"' + hole.name() + '"').collect(Collectors.joining(", "));
            throw new IllegalArgumentException(
                    holes.isEmpty()
                            ? "the outline is too thin to be meshed"
                            : holes.size() == 1
                                    ? "hole " + names + " removes the whole domain"
                                    : "holes " + names + " remove the whole domain");
        }
        Set<Integer> tags = Arrays.stream(mesh.facetTags()).boxed().collect(Collectors.toSet());
        for (int i = 0; i < holes.size(); i++) {
            if (tags.contains(firstTag + i)) continue;
            throw new IllegalArgumentException(
                    "hole \"" + holes.get(i).name() + "\" removes nothing: the surface of the "
                            + holes.get(i).shape() + " is nowhere inside the domain and outside the other holes");
        }
    }
}
