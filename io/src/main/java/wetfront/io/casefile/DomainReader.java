package wetfront.io.casefile;

import static wetfront.io.text.Quantity.ACCELERATION;
import static wetfront.io.text.Quantity.LENGTH;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import wetfront.core.Field;
import wetfront.fem.Case;
import wetfront.fem.Domain;
import wetfront.fem.meshing.DefaultCellSize;
import wetfront.io.casefile.DomainFiles.Loaded;
import wetfront.io.meshfile.Imported;
import wetfront.io.text.Spelling;
import wetfront.mesh.Box;
import wetfront.mesh.Geometry;
import wetfront.mesh.Hole;
import wetfront.mesh.Polygon;
import wetfront.mesh.Shape;
import wetfront.mesh.extrusion.Extrusion;

/** Reads {@code [domain]} and each {@code [[hole]]}, and answers what the other tables need to know of them. */
final class DomainReader {
    private static final List<String> SIDES = List.of("xmin", "xmax", "ymin", "ymax", "zmin", "zmax");

    private final DomainFiles files;
    private final DrawingReader drawing = new DrawingReader();
    private final ShapeReader shapes = new ShapeReader(drawing);
    private final Set<String> holeNames = new LinkedHashSet<>();
    private boolean allHolesNamed = true;
    private @Nullable Geometry geometry;
    private @Nullable DomainFile meshFile;
    private @Nullable Entry defaultSize;
    private boolean hasGravity;
    private boolean layered;
    private String meshName = "";
    private double meshUnit;

    DomainReader(DomainFiles files) {
        this.files = files;
    }

    @Nullable
    Domain read(Section root) {
        Section domain = root.get("domain").section(Keys.DOMAIN);
        layered = root.has("layer");
        String kind = domain.oneOf(List.of("box", "wkt", "mesh", "drawing"));
        Geometry body = switch (kind) {
            case "box" -> ShapeReader.box(domain);
            case "wkt" -> ShapeReader.polygon(domain);
            case "mesh" -> mesh(domain);
            case "drawing" ->
                drawing.outline(domain, files, domain.get("cell_size").positiveOrZero(LENGTH));
            default -> null;
        };
        geometry = body;
        if (!domain.has("mesh")) domain.refuse(List.of("mesh_unit"), "goes only with mesh");
        if (!domain.has("drawing")) domain.refuse(List.of("drawing_unit", "layer"), "goes only with drawing");
        if (axes() > 1 && !domain.has("cell_size")) {
            // This keeps its place among the settings until the rest of the case is known.
            defaultSize = domain.get("cell_size");
            defaultSize.number(LENGTH, Range.POSITIVE, 0);
        }
        double cellSize = size(domain.get("cell_size"));
        double maxCellSize = size(domain.get("max_cell_size"));
        double[] gravity = domain.has("gravity") ? domain.get("gravity").vector(ACCELERATION, axes()) : new double[0];
        for (double g : gravity) hasGravity |= g != 0;
        boolean axisymmetric = domain.get("axisymmetric").flag(false);
        List<Hole> holes = holes(root);
        if (body == null) return null;
        return domain.make(() -> new Domain(body, holes, cellSize, maxCellSize, gravity, axisymmetric));
    }

    /** The case with the default cell size, if it needs that. */
    Case withCellSize(Case setup) {
        if (defaultSize == null) return setup;
        Case sized = DefaultCellSize.appliedTo(setup);
        defaultSize.number(LENGTH, Range.POSITIVE, sized.domain().cellSize());
        return sized;
    }

    private double size(Entry entry) {
        double size = entry.positiveOrZero(LENGTH);
        if (axes() != 1) return size;
        if (entry.present()) entry.warn("has no effect, as a column is solved without a mesh");
        return 0;
    }

    private @Nullable Geometry mesh(Section domain) {
        double unit = domain.get("mesh_unit").unitAsValue().number(LENGTH, Range.POSITIVE, 1);
        Entry entry = domain.get("mesh");
        String name = entry.text("the name of a mesh file");
        if (name == null || Double.isNaN(unit)) return null;
        Loaded<Imported> loaded = entry.attempt(() -> files.mesh(name, unit));
        if (loaded == null) return null;
        entry.note(loaded.file().fingerprint());
        loaded.content().warnings().forEach(entry::warn);
        meshFile = loaded.file();
        meshName = name;
        meshUnit = unit;
        return loaded.content().mesh();
    }

    private List<Hole> holes(Section root) {
        List<Hole> holes = new ArrayList<>();
        for (Entry item : root.repeated("hole")) {
            Section hole = item.section(Keys.HOLE);
            String name = hole.get("name").name("a name");
            if (name == null) allHolesNamed = false;
            else holeNames.add(name);
            Shape shape = shapes.shape(hole.get("shape"));
            if (name != null && shape != null) holes.add(new Hole(name, shape));
        }
        return holes;
    }

    /** The coordinates that a point has, or 0 if that is not known. A mesh is judged by the simulator. */
    int axes() {
        int own = geometry instanceof Box box ? box.axes() : geometry instanceof Polygon ? 2 : 0;
        return layered && own == 2 ? 3 : own;
    }

    /** The data of this name in the mesh file, or null after a fault. */
    @Nullable
    Field data(Entry entry) {
        String name = entry.name("the name of a field in the mesh file");
        if (name != null && geometry == null) entry.followsFromAnotherFault();
        if (name == null || geometry == null) return null;
        if (!meshName.isEmpty()) return entry.attempt(() -> files.data(meshName, meshUnit, name));
        entry.fault("needs a domain.mesh from Gmsh, with $NodeData or $ElementData; a formula needs none");
        return null;
    }

    boolean hasGravity() {
        return hasGravity;
    }

    /** The reader of shapes, which knows the domain's drawing once that is read. */
    ShapeReader shapes() {
        return shapes;
    }

    /** The mesh or drawing that was read, if any. */
    @Nullable
    DomainFile file() {
        return meshFile != null ? meshFile : drawing.file();
    }

    /** Checks the name of a boundary of a box. This needs no mesh, so it can be told with the other faults. */
    void checkBoundary(Entry on, String name) {
        if (!(geometry instanceof Box box) || !allHolesNamed) return;
        List<String> names = new ArrayList<>(SIDES.subList(0, 2 * box.axes()));
        names.addAll(holeNames);
        names.add("outline");
        if (layered) names.addAll(Extrusion.FACES);
        if (names.contains(name)) return;
        on.fault("there is no boundary " + on.written() + "; the boundaries are " + String.join(", ", names)
                + Spelling.closest(name, names)
                        .map(meant -> "; did you mean \"" + meant + "\"?")
                        .orElse(""));
    }
}
