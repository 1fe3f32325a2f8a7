package wetfront.fem.meshing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import wetfront.core.Field;
import wetfront.core.Medium;
import wetfront.core.Permeability;
import wetfront.core.Property;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.Domain;
import wetfront.fem.InvalidCaseException;
import wetfront.fem.Layer;
import wetfront.fem.model.CaseChecks;
import wetfront.mesh.Box;
import wetfront.mesh.Group;
import wetfront.mesh.Mesh;
import wetfront.mesh.Resolution;
import wetfront.mesh.Shape;
import wetfront.mesh.Simplex;
import wetfront.mesh.extrusion.Directors;
import wetfront.mesh.extrusion.Extrusion;
import wetfront.mesh.front.CellTree;
import wetfront.mesh.generation.Mesher;

/**
 * The layers of a case on its 2D domain or shell, as a solid of flat cells. Shapes that are upright prisms are met by the
 * surface and by heights in the stack, so that they cut no cell.
 */
final class Layup implements Extrusion.Plies {
    /**
     * A layer, as it lies on some cells.
     *
     * @param medium with its permeability turned to those
     */
    record Ply(int layer, Medium medium) {}

    private final Case setup;
    private final FieldSurvey survey;
    private final Mesh surface;
    private final Directors directors;
    private final int[][] stacks;
    private final double[] nominals;
    private final Map<Ply, Integer> plies = new LinkedHashMap<>();

    /** Each tag of the solid, by the tag of the surface and the index of the ply that it stands for. */
    private final Map<List<Integer>, Integer> tags = new LinkedHashMap<>();

    /** Meshes the surface. */
    Layup(Case setup, Resolution resolution) {
        this.setup = setup;
        survey = new FieldSurvey(setup);
        surface = meshSurface(resolution);
        directors = Directors.of(surface, side());
        List<Layer> layers = setup.layers();
        stacks = IntStream.range(0, surface.cellCount())
                .mapToObj(cell -> IntStream.range(0, layers.size())
                        .filter(layer -> covers(layer, cell))
                        .toArray())
                .toArray(int[][]::new);
        nominals = IntStream.range(0, layers.size())
                .mapToDouble(this::typicalThickness)
                .toArray();
    }

    private boolean isFlat() {
        return CaseChecks.axes(setup.domain().geometry()) == 2;
    }

    private boolean isUpright(Shape shape) {
        return isFlat() && (shape.axes() == 2 || shape instanceof Box);
    }

    private static Shape footprint(Shape shape) {
        return shape instanceof Box box ? new Box(Arrays.copyOf(box.lower(), 2), Arrays.copyOf(box.upper(), 2)) : shape;
    }

    private Mesh meshSurface(Resolution resolution) {
        Domain domain = setup.domain();
        CaseChecks.require(
                !(domain.geometry() instanceof Box box && box.axes() == 3)
                        && !(domain.geometry() instanceof Mesh mesh && mesh.dimension() == 3)
                        && !domain.axisymmetric(),
                "layer",
                "needs a 2D domain or a shell to lie on, and not a solid or an axisymmetric section");
        List<Shape> borders = new ArrayList<>(), patches = new ArrayList<>();
        setup.layers().stream().map(Layer::shape).filter(Objects::nonNull).forEach(borders::add);
        CaseMesher.regions(setup).stream()
                .filter(this::isUpright)
                .map(Layup::footprint)
                .forEach(borders::add);
        for (Boundary boundary : setup.boundaries()) {
            Shape within = boundary.within();
            if (within == null || !isUpright(within)) continue;
            (Extrusion.FACES.contains(boundary.on()) ? borders : patches).add(footprint(within));
        }
        Mesh mesh = Mesher.build(domain.geometry(), domain.holes(), borders, patches, resolution);
        for (int b = 0; b < setup.boundaries().size(); b++) {
            String on = setup.boundaries().get(b).on();
            CaseChecks.require(
                    !Extrusion.FACES.contains(on)
                            || GroupNames.find(mesh, on, 1).isEmpty(),
                    "boundary." + b + ".on",
                    "\"" + on
                            + "\" is a face of the layers, and also a side of the domain; rename that side, or give it by its number");
        }
        return withThicknessesResolved(mesh);
    }

    private Mesh withThicknessesResolved(Mesh coarse) {
        Mesh mesh = coarse;
        for (Layer layer : setup.layers()) {
            Field thickness = layer.medium().fields().get(Property.THICKNESS);
            if (thickness != null) mesh = survey.refine(mesh, tag -> Map.of(Property.THICKNESS, thickness));
        }
        return mesh;
    }

    /** Up from a flat domain. A shell's plies lie on the side from which its cells' nodes run counter-clockwise. */
    private UnaryOperator<Vector3D> side() {
        if (isFlat()) return point -> Vector3D.PLUS_K;
        Mesh given = (Mesh) setup.domain().geometry();
        CellTree tree = new CellTree(given);
        return point -> Directors.normal(given, tree.nearest(point.toArray()).nodes());
    }

    private boolean covers(int layer, int cell) {
        Shape shape = setup.layers().get(layer).shape();
        IntToDoubleFunction centre = k -> Simplex.centroid(surface.points(), surface.cells(), 3 * cell, 3, k);
        return shape == null
                || shape.distance(centre.applyAsDouble(0), centre.applyAsDouble(1), centre.applyAsDouble(2)) <= 0;
    }

    private double typicalThickness(int layer) {
        IntPredicate covered = cell -> Arrays.binarySearch(stacks[cell], layer) >= 0;
        CaseChecks.require(
                IntStream.range(0, stacks.length).anyMatch(covered),
                "layer." + layer + ".shape",
                "covers no part of the domain");
        Medium medium = setup.layers().get(layer).medium();
        Field field = medium.fields().get(Property.THICKNESS);
        return field == null
                ? medium.thickness()
                : survey.typical(Medium.of(1).withField(Property.THICKNESS, field), "layer." + layer, surface, covered)
                        .thickness();
    }

    @Override
    public int[] on(int cell) {
        return stacks[cell];
    }

    @Override
    public double nominal(int ply) {
        return nominals[ply];
    }

    @Override
    public double thickness(int ply, int node) {
        double[] points = surface.points();
        return setup.layers()
                .get(ply)
                .medium()
                .thicknessAt(points[3 * node], points[3 * node + 1], points[3 * node + 2]);
    }

    @Override
    public int tag(int ply, int cell) {
        int index = plies.computeIfAbsent(new Ply(ply, solidMedium(ply, cell)), absent -> plies.size());
        return tags.computeIfAbsent(List.of(surface.cellTags()[cell], index), absent -> tags.size());
    }

    /** On a shell, k₁ follows the projection of its direction, and k₃ the normal. */
    private Medium solidMedium(int layer, int cell) {
        Medium given = setup.layers().get(layer).medium();

        Permeability permeability = given.permeability();
        if (!isFlat() && permeability.axes() == 3) {
            // Rounding gives all cells of a plane one material.
            double[] normal = Arrays.stream(directors.normals(), 3 * cell, 3 * cell + 3)
                    .map(x -> Math.rint(1e6 * x) + 0.0)
                    .toArray();
            try {
                permeability = permeability.laidOn(normal);
            } catch (IllegalArgumentException e) {
                throw new InvalidCaseException("layer." + layer + ".direction", "is normal to a part of the shell");
            }
        }
        return given.inSolid().withPermeability(permeability);
    }

    /** Stacks the plies, and cuts the solid along the shapes that are not upright. */
    Mesh solid() {
        List<Shape> regions = CaseMesher.regions(setup), patches = CaseMesher.patches(setup);
        double floor = surface.points()[2];
        double[] cuts = Stream.concat(regions.stream(), patches.stream())
                .filter(shape -> isUpright(shape) && shape.axes() == 3)
                .map(Box.class::cast)
                .flatMapToDouble(box -> DoubleStream.of(box.lower()[2] - floor, box.upper()[2] - floor))
                .toArray();
        Mesh mesh = Extrusion.of(surface, directors, this, cuts);
        List<Group> groups = new ArrayList<>(mesh.groups());
        for (Group group : surface.groups()) {
            if (group.dimension() != 2) continue;
            Set<Integer> members = tags.entrySet().stream()
                    .filter(tag -> group.tags().contains(tag.getKey().get(0)))
                    .map(Map.Entry::getValue)
                    .collect(Collectors.toSet());
            groups.add(new Group(group.name(), group.number(), 3, members));
        }
        mesh = new Mesh(3, mesh.points(), mesh.cells(), mesh.cellTags(), mesh.facets(), mesh.facetTags(), groups);
        Predicate<Shape> cutting = shape -> !isUpright(shape);
        return Mesher.build(
                mesh,
                List.of(),
                regions.stream().filter(cutting).toList(),
                patches.stream().filter(cutting).toList(),
                new Resolution(setup.domain().cellSize(), Double.POSITIVE_INFINITY, Set.of()));
    }

    /** Those of the {@link #solid}. */
    List<Ply> plies() {
        return List.copyOf(plies.keySet());
    }

    /** For each tag of its cells, an index of the {@link #plies}. */
    int[] plyOfTags() {
        return tags.keySet().stream().mapToInt(key -> key.get(1)).toArray();
    }
}
