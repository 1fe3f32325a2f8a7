package wetfront.fem.model;

import static wetfront.fem.model.CaseChecks.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.Region;
import wetfront.mesh.Group;
import wetfront.mesh.Mesh;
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
     * @param barriers whether a front may have to stand on the borders between materials
     */
    Mesh tag(boolean barriers) {
        Mesh mesh = new Mesh(
                given.dimension(), given.points(), given.cells(), materials(), given.facets(), ports(), List.of());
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

    private int[] materials() {
        int[] materials = new int[given.cellCount()];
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
            Set<Integer> tags = tagsOf(boundary.on(), d - 1, "boundary." + b + ".on");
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
            boolean outranks = other.type() == boundary.type()
                    ? b > index && other.type() != Boundary.Type.VENT
                    : other.type() == Boundary.Type.INLET;
            boolean always = other.opens() <= boundary.opens()
                    && other.closes() >= boundary.closes()
                    && Double.isInfinite(other.volume());
            if (outranks && always) left.andNot(facetsOf.get(b));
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
        return distance <= 1e-7 * Simplex.diameter(points, nodes, first, count);
    }

    /** The tags of the groups of this dimension with that name or, failing that, that number. */
    private Set<Integer> tagsOf(String name, int dimension, String key) {
        List<Group> groups =
                given.groups().stream().filter(g -> g.name().equals(name)).toList();
        if (groups.isEmpty()) {
            groups = given.groups().stream()
                    .filter(g -> g.number() != 0 && Integer.toString(g.number()).equals(name))
                    .toList();
        }
        require(!groups.isEmpty(), key, "nothing is called \"" + name + "\"; " + known(dimension));
        require(
                groups.stream().anyMatch(g -> g.dimension() == dimension),
                key,
                "\"" + name + "\" has dimension " + groups.get(0).dimension() + ", not " + dimension + "; "
                        + known(dimension));
        return groups.stream()
                .filter(g -> g.dimension() == dimension)
                .flatMap(g -> g.tags().stream())
                .collect(Collectors.toSet());
    }

    private String known(int dimension) {
        String names = given.groups().stream()
                .filter(g -> g.dimension() == dimension)
                .map(g -> g.number() == 0
                        ? g.name()
                        : g.name().isEmpty() ? "" + g.number() : g.name() + " (" + g.number() + ")")
                .collect(Collectors.joining(", "));
        String kind = dimension == given.dimension() ? "groups of cells" : "boundaries";
        return names.isEmpty() ? "there are no " + kind : "the " + kind + " are " + names;
    }

    private String extent() {
        double[] bounds = given.bounds();
        int axes = CaseChecks.axes(given);
        return "the domain reaches from " + Arrays.toString(Arrays.copyOfRange(bounds, 0, axes)) + " to "
                + Arrays.toString(Arrays.copyOfRange(bounds, 3, 3 + axes)) + " m";
    }
}
