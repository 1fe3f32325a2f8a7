package wetfront.mesh.extrusion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import wetfront.mesh.Group;
import wetfront.mesh.Mesh;
import wetfront.mesh.Simplex;

/**
 * Stacks plies on a mesh of triangles, as flat tetrahedra. Each node gets a chain of all the heights at which a ply of one
 * of its cells ends. A prism is cut by climbing its three chains, always to the lowest next height and, among equals, on the
 * lowest node. That order is the same from both sides of a face, so cells match also where a ply ends or drops.
 */
public final class Extrusion {
    /** The groups of facets that a stack adds to those of its surface. */
    public static final List<String> FACES = List.of("bottom", "top", "steps");

    /** Heights are told apart down to this share of the whole stack. */
    private static final double ROUNDING = 1e-9;

    /** The plies of a stack, from the bottom up. */
    public interface Plies {
        /** Those on a cell, ascending. */
        int[] on(int cell);

        /** Its usual thickness, which orders the heights [m]. */
        double nominal(int ply);

        /** Its true thickness at a node [m]. */
        double thickness(int ply, int node);

        /** The tag of its cells above a cell of the surface. */
        int tag(int ply, int cell);
    }

    private final Mesh surface;
    private final Directors directors;
    private final Plies plies;
    private final double quantum;
    private final double[] cuts;

    /** For each node of the surface, its nodes in the solid by their nominal height in quanta. */
    private final List<TreeMap<Long, Integer>> chains = new ArrayList<>();

    private final DoubleStream.Builder points = DoubleStream.builder();
    private final List<int[]> cells = new ArrayList<>();
    private final IntStream.Builder cellTags = IntStream.builder();
    private final Map<List<Integer>, Integer> facets = new LinkedHashMap<>();
    private final Map<List<Integer>, Integer> edgeTags = new HashMap<>();
    private final int bottomTag;
    private int nodeCount;

    private Extrusion(Mesh surface, Directors directors, Plies plies, double[] cuts) {
        this.surface = surface;
        this.directors = directors;
        this.plies = plies;
        this.cuts = cuts;
        quantum = ROUNDING
                * IntStream.range(0, surface.cellCount())
                        .mapToDouble(cell -> Arrays.stream(plies.on(cell))
                                .mapToDouble(plies::nominal)
                                .sum())
                        .max()
                        .orElse(0);
        bottomTag = 1
                + IntStream.concat(
                                Arrays.stream(surface.facetTags()),
                                surface.groups().stream()
                                        .flatMap(group -> group.tags().stream())
                                        .mapToInt(tag -> tag))
                        .max()
                        .orElse(0);
    }

    /**
     * The solid. Its groups of facets are those of the surface, with {@code bottom}, {@code top} and {@code steps}.
     *
     * @param cuts further heights at which cells must have faces [m]
     * @throws IllegalArgumentException if the plies would fold over
     */
    public static Mesh of(Mesh surface, Directors directors, Plies plies, double[] cuts) {
        return new Extrusion(surface, directors, plies, cuts).build();
    }

    private Mesh build() {
        for (int node = 0; node < surface.nodeCount(); node++) chains.add(new TreeMap<>());
        for (int facet = 0; facet < surface.facetCount(); facet++) {
            edgeTags.put(
                    sorted(surface.facets()[2 * facet], surface.facets()[2 * facet + 1]), surface.facetTags()[facet]);
        }
        for (int i = 0; i < surface.cells().length; i++) addLevels(i / 3, surface.cells()[i]);
        double[] coordinates = points.build().toArray();
        for (int cell = 0; cell < surface.cellCount(); cell++) stack(cell, coordinates);
        List<Group> groups = new ArrayList<>(surface.groups().stream()
                .filter(group -> group.dimension() == 1)
                .map(group -> new Group(group.name(), group.number(), 2, group.tags()))
                .toList());

        for (int i = 0; i < FACES.size(); i++) groups.add(new Group(FACES.get(i), 0, 2, Set.of(bottomTag + i)));
        return new Mesh(
                3,
                coordinates,
                cells.stream().flatMapToInt(Arrays::stream).toArray(),
                cellTags.build().toArray(),
                facets.keySet().stream()
                        .flatMap(List::stream)
                        .mapToInt(node -> node)
                        .toArray(),
                facets.values().stream().mapToInt(tag -> tag).toArray(),
                groups);
    }

    private void addLevels(int cell, int node) {
        double nominal = 0, height = 0;
        for (int ply : plies.on(cell)) {
            double thickness = plies.thickness(ply, node);
            addLevel(node, nominal, height);
            for (double cut : cuts) {
                double share = (cut - nominal) / plies.nominal(ply);
                if (share > 1e-3 && share < 1 - 1e-3) addLevel(node, cut, height + share * thickness);
            }
            nominal += plies.nominal(ply);
            height += thickness;
            addLevel(node, nominal, height);
        }
    }

    private void addLevel(int node, double nominal, double height) {
        if (key(node, nominal) != null) return;
        chains.get(node).put(Math.round(nominal / quantum), nodeCount++);
        for (int k = 3 * node; k < 3 * node + 3; k++) {
            points.add(surface.points()[k] + height * directors.atNodes()[k]);
        }
    }

    /** Sums of the same thicknesses in another order may round to the next quantum. */
    private @Nullable Long key(int node, double nominal) {
        long wanted = Math.round(nominal / quantum);
        Long found = chains.get(node).ceilingKey(wanted - 1);
        return found != null && found <= wanted + 1 ? found : null;
    }

    private void stack(int cell, double[] coordinates) {
        int[] on = plies.on(cell),
                base =
                        Arrays.stream(surface.cells(), 3 * cell, 3 * cell + 3)
                                .sorted()
                                .toArray();
        if (on.length == 0) return;
        long[] at = new long[3];
        int[] face = new int[3];
        Arrays.setAll(face, i -> level(base[i], 0));
        facets.put(sorted(face), bottomTag);
        double top = 0,
                side =
                        Directors.normal(surface, base)
                                .dotProduct(
                                        new Vector3D(Arrays.copyOfRange(directors.normals(), 3 * cell, 3 * cell + 3)));
        for (int ply : on) {
            top += plies.nominal(ply);
            for (int i = lowest(base, at, top); i >= 0; i = lowest(base, at, top)) {
                at[i] = Objects.requireNonNull(chains.get(base[i]).higherKey(at[i]));
                int[] tetrahedron = {face[0], face[1], face[2], level(base[i], at[i])};
                if (!(side * Simplex.orientation(coordinates, tetrahedron, 0, 4) > 0)) {
                    throw new IllegalArgumentException("the plies fold over near " + Directors.place(surface, base[i])
                            + ": they are thicker than a bend allows, or vary too much beside a step");
                }
                cells.add(tetrahedron);
                cellTags.add(plies.tag(ply, cell));
                for (int j : new int[] {(i + 1) % 3, (i + 2) % 3}) {
                    addSide(sorted(base[i], base[j]), sorted(face[i], face[j], tetrahedron[3]));
                }
                face[i] = tetrahedron[3];
            }
        }
        facets.put(sorted(face), bottomTag + 1);
    }

    private int level(int node, long key) {
        return Objects.requireNonNull(chains.get(node).get(key));
    }

    /** The corner whose next level is lowest and not above the top, or −1. */
    private int lowest(int[] base, long[] at, double top) {
        int best = -1;
        long least = Math.round(top / quantum) + 3;
        for (int i = 0; i < 3; i++) {
            Long next = chains.get(base[i]).higherKey(at[i]);
            if (next == null || next >= least - 1) continue;
            best = i;
            least = next;
        }
        return best;
    }

    /** A side above a tagged edge keeps that tag. Any other is a step, unless the next prism has it too. */
    private void addSide(List<Integer> edge, List<Integer> triangle) {
        Integer tag = edgeTags.get(edge);
        if (tag != null) {
            facets.put(triangle, tag);
        } else if (facets.remove(triangle) == null) {
            facets.put(triangle, bottomTag + 2);
        }
    }

    private static List<Integer> sorted(int... nodes) {
        return Arrays.stream(nodes).sorted().boxed().toList();
    }
}
