package wetfront.fem.model;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import wetfront.core.Medium;
import wetfront.core.Property;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.Domain;
import wetfront.fem.InvalidCaseException;
import wetfront.fem.Probe;
import wetfront.mesh.Box;
import wetfront.mesh.Geometry;
import wetfront.mesh.Mesh;
import wetfront.mesh.Polygon;
import wetfront.mesh.Shape;
import wetfront.mesh.Simplex;
import wetfront.mesh.front.Location;

/** What must hold between the parts of a 2D or 3D case, each of which is valid on its own. */
public final class CaseChecks {
    private CaseChecks() {}

    /** The three least coordinates of a geometry, then the three greatest. */
    public static double[] bounds(Geometry geometry) {
        if (geometry instanceof Mesh mesh) return mesh.bounds();
        Box box = geometry instanceof Polygon polygon ? polygon.bounds() : (Box) geometry;
        double[] bounds = Arrays.copyOf(box.lower(), 6);
        System.arraycopy(box.upper(), 0, bounds, 3, box.axes());
        return bounds;
    }

    /** Its longest side [m]. */
    public static double length(Geometry geometry) {
        double[] bounds = bounds(geometry);
        return Math.max(bounds[3] - bounds[0], Math.max(bounds[4] - bounds[1], bounds[5] - bounds[2]));
    }

    /** A mesh that lies in a plane z = constant has two axes. */
    public static int axes(Geometry geometry) {
        double[] bounds = bounds(geometry);
        return bounds[5] - bounds[2] > 1e-12 * (bounds[3] - bounds[0] + bounds[4] - bounds[1]) ? 3 : 2;
    }

    /** Coordinates that a point has in a case and its results. */
    public static int axes(Case setup) {
        return setup.layers().isEmpty() ? axes(setup.domain().geometry()) : 3;
    }

    public static void beforeMeshing(Case setup) {
        Domain domain = setup.domain();
        int axes = axes(setup);
        // A flat shape stands for all that lies above it, and so only says something of a stack of plies.
        IntPredicate fits =
                count -> count == axes || (count == 2 && !setup.layers().isEmpty());
        double[] gravity = domain.gravity();
        require(
                gravity.length == 0
                        || gravity.length == axes
                        || (gravity.length == 3 && domain.geometry() instanceof Mesh),
                "domain.gravity",
                "must have " + axes + " components, as the domain has, got " + gravity.length);
        boolean heavy = Arrays.stream(gravity).anyMatch(g -> g != 0);
        require(!heavy || setup.fluid().density() > 0, "fluid.density", "is needed with gravity");
        for (Medium medium : setup.media()) {
            require(
                    medium.pores() == null || setup.fluid().surfaceTension() > 0,
                    "fluid.surface_tension",
                    "is needed with pore_radius");
        }
        if (domain.axisymmetric()) {
            require(axes == 2, "domain.axisymmetric", "needs a 2D domain in the xy plane");
            double[] bounds = bounds(domain.geometry());
            require(bounds[0] >= -1e-12 * bounds[3], "domain.axisymmetric", "needs x >= 0, as x is the radius");
            require(!heavy || gravity[0] == 0, "domain.gravity", "must lie along y, the axis of symmetry");
        }
        boolean fed = false;
        for (int i = 0; i < setup.boundaries().size(); i++) {
            Boundary boundary = setup.boundaries().get(i);
            require(boundary.control() != Boundary.Control.LEVEL || heavy, "boundary." + i + ".level", "needs gravity");
            requireAxes(boundary.within(), fits, axes, "boundary." + i + ".within");
            fed |= boundary.type() == Boundary.Type.INLET;
        }
        require(fed || setup.initial() != null, "boundary", "the case needs an inlet, or [initial] with something wet");
        requireAxes(setup.initial(), fits, axes, "initial.wet");
        for (int i = 0; i < setup.regions().size(); i++) {
            requireAxes(setup.regions().get(i).shape(), fits, axes, "region." + i + ".shape");
        }
        for (int i = 0; i < setup.chemistry().deposits().size(); i++) {
            requireAxes(setup.chemistry().deposits().get(i).shape(), fits, axes, "deposit." + i + ".shape");
        }
        int own = axes(domain.geometry());
        for (int i = 0; i < domain.holes().size(); i++) {
            requireAxes(domain.holes().get(i).shape(), count -> count == own, own, "hole." + i + ".shape");
        }
        for (int i = 0; i < setup.layers().size(); i++) {
            requireAxes(setup.layers().get(i).shape(), count -> count == own, own, "layer." + i + ".shape");
        }
    }

    public static void onMesh(Case setup, List<Material> materials, Mesh mesh) {
        int axes = axes(setup);
        for (int m = 0; m < materials.size(); m++) {
            String table = materials.get(m).key();
            Medium medium = materials.get(m).medium();
            boolean sheet = mesh.dimension() == 2 && !setup.domain().axisymmetric();
            require(
                    sheet || (medium.thickness() == 1 && !medium.fields().containsKey(Property.THICKNESS)),
                    table + ".thickness",
                    "is for 2D sheets and shells only");
            int values = medium.permeability().axes();
            require(
                    values == 0 || values == mesh.dimension(),
                    table + ".permeability",
                    "must have 1 or " + mesh.dimension() + " values in this domain, got " + values);
            if (values == 2) requireDirectionInSheet(medium, m, mesh, table);
        }
        Set<String> names = new HashSet<>();
        for (int i = 0; i < setup.probes().size(); i++) {
            Probe probe = setup.probes().get(i);
            require(
                    names.add(probe.name()),
                    "probe." + i + ".name",
                    "another probe is called \"" + probe.name() + "\"");
            require(
                    probe.at().length == axes,
                    "probe." + i + ".at",
                    "must have " + axes + " coordinates, got " + probe.at().length);
            require(
                    Location.of(mesh, probe.at()).isInside(),
                    "probe." + i + ".at",
                    Arrays.toString(probe.at()) + " m lies outside the domain");
        }
    }

    private static void requireDirectionInSheet(Medium medium, int material, Mesh mesh, String table) {
        double[] gradients = new double[12], tensor = new double[9];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            if (mesh.cellTags()[cell] != material) continue;
            Simplex.gradients(mesh.points(), mesh.cells(), 3 * cell, 3, gradients);
            try {
                medium.permeability().tensor(Arrays.copyOfRange(gradients, 9, 12), tensor);
            } catch (IllegalArgumentException e) {
                throw new InvalidCaseException(table + ".direction", "is normal to a part of the sheet");
            }
        }
    }

    private static void requireAxes(@Nullable Shape shape, IntPredicate fits, int axes, String key) {
        if (shape == null || shape.axes() == 0) return;
        require(
                fits.test(shape.axes()),
                key,
                "must have " + axes + " coordinates, as the domain has, got " + shape.axes());
    }

    public static void require(boolean holds, String key, String problem) {
        if (!holds) throw new InvalidCaseException(key, problem);
    }
}
