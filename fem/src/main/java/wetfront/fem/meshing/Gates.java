package wetfront.fem.meshing;

import static wetfront.fem.model.CaseChecks.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.Domain;
import wetfront.fem.InvalidCaseException;
import wetfront.fem.model.CaseChecks;
import wetfront.mesh.Ball;
import wetfront.mesh.Group;
import wetfront.mesh.Hole;
import wetfront.mesh.Mesh;
import wetfront.mesh.Resolution;
import wetfront.mesh.extrusion.Extrusion;
import wetfront.mesh.generation.Mesher;

/** Cuts out of an imported mesh the gates that are groups of cells or of points. Their rims become plain boundaries. */
public final class Gates {
    private static final int MOST_POINTS = 1000;

    private Gates() {}

    /** The case with its gates cut out of its mesh. */
    public static Case cutOut(Case setup) {
        Domain domain = setup.domain();
        if (!(domain.geometry() instanceof Mesh given)) {
            for (int b = 0; b < setup.boundaries().size(); b++) {
                require(
                        setup.boundaries().get(b).radius() == 0,
                        "boundary." + b + ".radius",
                        "is for a group of points in a mesh file; here, make the gate a [[hole]]");
            }
            return setup;
        }
        Mesh mesh = given;
        for (int b = 0; b < setup.boundaries().size(); b++) {
            Boundary boundary = setup.boundaries().get(b);
            String name = groupName(boundary);
            boolean exists = name.equals("outline")
                    || (!setup.layers().isEmpty() && Extrusion.FACES.contains(name))
                    || !GroupNames.find(mesh, name, mesh.dimension() - 1).isEmpty()
                    || domain.holes().stream().anyMatch(hole -> hole.name().equals(name));
            if (exists) continue;
            // The mesher keeps the tags of groups but not their points, so those are taken from the given mesh.
            mesh = boundary.radius() > 0
                    ? aroundPoints(mesh, given, boundary, domain.cellSize(), "boundary." + b)
                    : withoutCells(mesh, name, "boundary." + b);
        }
        return setup.withDomain(new Domain(
                mesh,
                domain.holes(),
                domain.cellSize(),
                domain.maxCellSize(),
                domain.gravity(),
                domain.axisymmetric()));
    }

    /** The name of the group of facets that a boundary lies on, once the gates are cut. */
    static String groupName(Boundary boundary) {
        return boundary.radius() > 0 ? boundary.on() + " with radius " + boundary.radius() : boundary.on();
    }

    private static Mesh withoutCells(Mesh mesh, String name, String key) {
        Set<Integer> tags = GroupNames.tags(GroupNames.find(mesh, name, mesh.dimension()));
        if (tags.isEmpty()) {
            require(
                    GroupNames.find(mesh, name, 0).isEmpty(),
                    key + ".radius",
                    "is needed, as \"" + name + "\" is a group of points");
            return mesh;
        }
        require(
                !Arrays.stream(mesh.cellTags()).allMatch(tags::contains),
                key + ".on",
                "\"" + name + "\" holds all the cells, so it cannot be cut out as a gate; "
                        + GroupNames.known(mesh, mesh.dimension() - 1));
        // Given nothing to cut, the mesher only names the outline, of which a gate's rim is then no part.
        return CellRemoval.remove(drill(mesh, List.of(), 0, Set.of()), tags, name);
    }

    private static Mesh aroundPoints(Mesh mesh, Mesh given, Boundary boundary, double cellSize, String key) {
        List<Double> points = GroupNames.find(given, boundary.on(), 0).stream()
                .flatMap(group -> group.points().stream())
                .toList();
        require(
                !points.isEmpty(),
                key + ".radius",
                "is for a group of points, and \"" + boundary.on() + "\" is none; " + GroupNames.known(mesh, 0));
        require(
                points.size() <= 3 * MOST_POINTS,
                key + ".on",
                "has " + points.size() / 3 + " points; the limit is " + MOST_POINTS);
        int axes = CaseChecks.axes(mesh);
        Set<List<Double>> seen = new HashSet<>();
        List<Hole> holes = new ArrayList<>();
        for (int first = 0; first < points.size(); first += 3) {
            List<Double> centre = points.subList(first, first + axes);
            if (!seen.add(centre)) continue;
            Ball ball = new Ball(centre.stream().mapToDouble(x -> x).toArray(), boundary.radius());
            holes.add(new Hole(boundary.on() + ", point " + seen.size(), ball));
        }
        Set<String> names = holes.stream().map(Hole::name).collect(Collectors.toSet());
        Mesh cut;
        try {
            cut = drill(mesh, holes, cellSize, boundary.type() == Boundary.Type.INLET ? names : Set.of());
        } catch (IllegalArgumentException e) {
            throw new InvalidCaseException(key + ".radius", String.valueOf(e.getMessage()));
        }
        List<Group> groups = new ArrayList<>(cut.groups());
        groups.removeIf(group -> names.contains(group.name()));
        List<Group> rims = cut.groups().stream()
                .filter(group -> names.contains(group.name()))
                .toList();
        groups.add(new Group(groupName(boundary), 0, mesh.dimension() - 1, GroupNames.tags(rims)));
        return new Mesh(
                cut.dimension(), cut.points(), cut.cells(), cut.cellTags(), cut.facets(), cut.facetTags(), groups);
    }

    private static Mesh drill(Mesh mesh, List<Hole> holes, double cellSize, Set<String> inlets) {
        return Mesher.build(
                mesh, holes, List.of(), List.of(), new Resolution(cellSize, Double.POSITIVE_INFINITY, inlets));
    }
}
