package wetfront.fem.meshing;

import static wetfront.fem.model.CaseChecks.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.InvalidCaseException;
import wetfront.fem.Region;
import wetfront.fem.model.CaseChecks;
import wetfront.mesh.Group;
import wetfront.mesh.Mesh;
import wetfront.mesh.Polygon;
import wetfront.mesh.Shape;
import wetfront.mesh.Simplex;
import wetfront.mesh.adapt.Chords;

/** Finds the cells of each region and the facets of each boundary, and tags the mesh with them. */
final class Tagging {
    private final Case setup;
    private final Mesh given;
    private final Map<BitSet, Integer> selections = new LinkedHashMap<>();

    Tagging(Case setup, Mesh given) {
        this.setup = setup;
        this.given = given;
    }

    /**
     * The mesh with each cell's material for its tag, and an index of {@link #selections} for each facet's.
     *
     * @param materials of each cell
     * @param barriers whether a front may have to stand on the borders between materials
     */
    Mesh tag(int[] materials, boolean barriers) {
        Mesh mesh = new Mesh(
                given.dimension(), given.points(), given.cells(), materials, given.facets(), ports(), List.of());
        List<int[]> holders = selections();
        mesh = Chords.splitBetweenFacets(
                mesh,
                tag -> Arrays.stream(holders.get(tag))
                        .anyMatch(b -> setup.boundaries().get(b).type() == Boundary.Type.INLET));
        return barriers ? Chords.splitBetweenBorders(mesh) : mesh;
    }

    /** The sets of boundaries that occur together on a facet. */
    List<int[]> selections() {
        return selections.keySet().stream().map(set -> set.stream().toArray()).toList();
    }

    /** Of each cell: one more than the index of its region, or else what its tag gives. */
    int[] materials(IntUnaryOperator ofTag) {
        int[] materials = Arrays.stream(given.cellTags()).map(ofTag).toArray();
        int n = given.corners();
        for (int r = 0; r < setup.regions().size(); r++) {
            Region region = setup.regions().get(r);
            String group = region.group();
            Set<Integer> tags = group == null ? null : tagsOf(group, given.dimension(), "region." + r + ".group");
            boolean any = false;
            for (int cell = 0; cell < materials.length; cell++) {
                if (tags != null
                        ? tags.contains(given.cellTags()[cell])
                        : holds(region.shape(), given.cells(), cell * n, n)) {
                    materials[cell] = r + 1;
                    any = true;
                }
            }
            require(any, "region." + r, "selects no cell; " + extent() + " and " + known(given.dimension()));
        }
        for (int r = 0; r < setup.regions().size(); r++) {
            int material = r + 1;
            require(Arrays.stream(materials).anyMatch(m -> m == material), "region." + r, "is hidden by later regions");
        }
        return materials;
    }

    private int[] ports() {
        int d = given.dimension();
        List<BitSet> facetsOf = new ArrayList<>();
        for (int b = 0; b < setup.boundaries().size(); b++) {
            Boundary boundary = setup.boundaries().get(b);
            Set<Integer> tags = tagsOf(Gates.groupName(boundary), d - 1, "boundary." + b + ".on");
            BitSet facets = new BitSet();
            for (int facet = 0; facet < given.facetCount(); facet++) {
                if (tags.contains(given.facetTags()[facet])
                        && holds(boundary.within(), given.facets(), facet * d, d)
                        && !onAxis(facet)) {
                    facets.set(facet);
                }
            }
            require(
                    !facets.isEmpty(),
                    "boundary." + b + (boundary.within() == null ? ".on" : ".within"),
                    "selects nothing of \"" + boundary.on() + "\"; " + extent() + " and " + known(d - 1));
            facetsOf.add(facets);
        }
        for (int b = 0; b < facetsOf.size(); b++) requireVisible(b, facetsOf);
        int[] tags = new int[given.facetCount()];
        for (int facet = 0; facet < tags.length; facet++) {
            BitSet holders = new BitSet();
            for (int b = 0; b < facetsOf.size(); b++) {
                holders.set(b, facetsOf.get(b).get(facet));
            }
            tags[facet] = selections.computeIfAbsent(holders, key -> selections.size());
        }
        return tags;
    }

    /** An open inlet overrides earlier inlets, and every outlet and vent; an outlet overrides earlier outlets. */
    private void requireVisible(int index, List<BitSet> facetsOf) {
        Boundary boundary = setup.boundaries().get(index);
        BitSet left = (BitSet) facetsOf.get(index).clone();
        for (int b = 0; b < facetsOf.size(); b++) {
            Boundary other = setup.boundaries().get(b);
            boolean alike = other.type() == boundary.type()
                    || (other.type().drains() && boundary.type().drains());
            boolean outranks =
                    alike ? b > index && other.type() != Boundary.Type.VENT : other.type() == Boundary.Type.INLET;
            if (outranks && other.outlasts(boundary)) left.andNot(facetsOf.get(b));
        }
        require(
                !left.isEmpty(),
                "boundary." + index + ".on",
                "would have no effect, as other boundaries cover all of it");
    }

    private boolean onAxis(int facet) {
        return setup.domain().axisymmetric()
                && Simplex.centroid(given.points(), given.facets(), 2 * facet, 2, 0)
                        <= 1e-9 * given.facetMeasure(facet);
    }

    /** Whether the centroid of a simplex is in the shape or on its surface; no shape holds everything. */
    private boolean holds(@Nullable Shape shape, int[] nodes, int first, int count) {
        if (shape == null) return true;
        double[] points = given.points();
        double distance = shape.distance(
                Simplex.centroid(points, nodes, first, count, 0),
                Simplex.centroid(points, nodes, first, count, 1),
                Simplex.centroid(points, nodes, first, count, 2));
        double size = Simplex.diameter(points, nodes, first, count);
        // The mesher leaves a node where it is if a polygon's side passes within a thousandth of a cell of it.
        boolean onCut = count == given.dimension() && setup.domain().geometry() instanceof Polygon;
        return distance <= (onCut ? Math.min(2e-3 * setup.domain().cellSize(), 1e-2 * size) : 1e-7 * size);
    }

    private Set<Integer> tagsOf(String name, int dimension, String key) {
        List<Group> groups = GroupNames.find(given, name, dimension);
        if (!groups.isEmpty()) return GroupNames.tags(groups);
        for (int other = 0; other <= given.dimension(); other++) {
            require(
                    GroupNames.find(given, name, other).isEmpty(),
                    key,
                    "\"" + name + "\" has dimension " + other + ", not " + dimension + "; " + known(dimension));
        }
        throw new InvalidCaseException(key, "nothing is called \"" + name + "\"; " + known(dimension));
    }

    /** The names that may be given, with those of cells and points where they may be gates. */
    private String known(int dimension) {
        StringBuilder names = new StringBuilder(GroupNames.known(given, dimension));
        for (int other : dimension == given.dimension() ? new int[0] : new int[] {given.dimension(), 0}) {
            if (given.groups().stream().anyMatch(group -> group.dimension() == other)) {
                names.append("; ").append(GroupNames.known(given, other));
            }
        }
        return names.toString();
    }

    private String extent() {
        double[] bounds = given.bounds();
        int axes = CaseChecks.axes(given);
        return "the domain reaches from " + Arrays.toString(Arrays.copyOfRange(bounds, 0, axes)) + " to "
                + Arrays.toString(Arrays.copyOfRange(bounds, 3, 3 + axes)) + " m";
    }
}
