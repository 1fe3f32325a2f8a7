package wetfront.mesh.generation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import wetfront.mesh.Mesh;
import wetfront.mesh.Shape;
import wetfront.mesh.Simplex;

/** Measures a mesh without any of the mesher's own code. */
record Survey(Mesh mesh) {
    /** Asserts that cells meet face to face, on opposite sides of each, and that the facets are the bare faces. */
    Survey requireConforming() {
        int corners = mesh.corners();
        Map<List<Integer>, List<Vec>> inwards = new HashMap<>();
        double[] gradients = new double[12];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            Simplex.gradients(mesh.points(), mesh.cells(), cell * corners, corners, gradients);
            for (int i = 0; i < corners; i++) {
                int opposite = mesh.cells()[cell * corners + i];
                inwards.computeIfAbsent(sorted(mesh.cells(), cell, corners, opposite), face -> new ArrayList<>())
                        .add(Vec.at(gradients, i).unit());
            }
        }
        assertThat(inwards.values().stream()
                        .filter(s ->
                                s.size() > 2 || (s.size() == 2 && !(s.get(0).dot(s.get(1)) < 0.5))))
                .as("folded faces")
                .isEmpty();
        inwards.values().removeIf(sides -> sides.size() == 2);
        List<List<Integer>> facets = IntStream.range(0, mesh.facetCount())
                .mapToObj(facet -> sorted(mesh.facets(), facet, corners - 1, -1))
                .toList();
        assertThat(facets.size() == inwards.size() && inwards.keySet().equals(Set.copyOf(facets)))
                .as("the facets are the bare faces")
                .isTrue();
        assertThat(Arrays.stream(mesh.cells()).distinct().count())
                .as("used nodes")
                .isEqualTo(mesh.nodeCount());
        return this;
    }

    private static List<Integer> sorted(int[] nodes, int element, int width, int left) {
        return Arrays.stream(nodes, element * width, (element + 1) * width)
                .filter(node -> node != left)
                .sorted()
                .boxed()
                .toList();
    }

    /** The number of parts that share no node. */
    long pieces() {
        int[] least = IntStream.range(0, mesh.nodeCount()).toArray();
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int corner = 0; corner < mesh.cells().length; corner++) {
                int a = mesh.cells()[corner];
                int b = mesh.cells()[corner - corner % mesh.corners()];
                changed |= least[a] != least[b];
                least[a] = Math.min(least[a], least[b]);
                least[b] = least[a];
            }
        }
        return Arrays.stream(least).distinct().count();
    }

    double volume() {
        return IntStream.range(0, mesh.cellCount()).mapToDouble(mesh::measure).sum();
    }

    /** The volume of the cells whose centroids lie in a shape. */
    double volumeIn(Shape shape) {
        return IntStream.range(0, mesh.cellCount())
                .filter(cell -> distance(shape, mesh.cells(), cell, mesh.corners()) < 0)
                .mapToDouble(mesh::measure)
                .sum();
    }

    double area(String group) {
        return facets(group, facet -> true).mapToDouble(mesh::facetMeasure).sum();
    }

    /** The area of a group's facets whose centroids lie in or on a shape. */
    double areaIn(String group, Shape shape) {
        return facets(group, facet -> distance(shape, mesh.facets(), facet, mesh.dimension()) <= 1e-12)
                .mapToDouble(mesh::facetMeasure)
                .sum();
    }

    long facetsIn(String group, Shape shape) {
        return facets(group, facet -> distance(shape, mesh.facets(), facet, mesh.dimension()) <= 1e-12)
                .count();
    }

    /** The number of corners that lie on the other side of a shape's surface than their cell's centroid. */
    long straddling(Shape shape) {
        return IntStream.range(0, mesh.cells().length)
                .filter(corner -> distance(shape, mesh.cells(), corner, 1)
                                * Math.signum(distance(shape, mesh.cells(), corner / mesh.corners(), mesh.corners()))
                        < -1e-12)
                .count();
    }

    /** The number of cells below a height that reach across the line x = offset + slope y. */
    long crossings(double offset, double slope, double height) {
        return IntStream.range(0, mesh.cellCount())
                .mapToObj(cell -> Arrays.stream(mesh.cells(), cell * mesh.corners(), (cell + 1) * mesh.corners())
                        .mapToObj(node -> Vec.at(mesh.points(), node))
                        .filter(point -> point.y() < height)
                        .map(point -> point.x() > offset + slope * point.y()))
                .filter(sides -> sides.distinct().count() > 1)
                .count();
    }

    /** How far the nodes of a group stray from a shape's surface. */
    double stray(String group, Shape shape) {
        return facets(group, facet -> true)
                .flatMap(facet -> IntStream.range(facet * mesh.dimension(), (facet + 1) * mesh.dimension()))
                .mapToDouble(corner -> Math.abs(distance(shape, mesh.facets(), corner, 1)))
                .max()
                .orElseThrow();
    }

    double longestEdge(String group) {
        return facets(group, facet -> true)
                .mapToDouble(
                        f -> Simplex.diameter(mesh.points(), mesh.facets(), f * mesh.dimension(), mesh.dimension()))
                .max()
                .orElseThrow();
    }

    /** The least and the greatest angle between two faces of a cell, in degrees. */
    double[] angles() {
        double[] range = {180, 0};
        double[] gradients = new double[12];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            Simplex.gradients(mesh.points(), mesh.cells(), cell * mesh.corners(), mesh.corners(), gradients);
            for (int i = 0; i < mesh.corners(); i++) {
                for (int j = 0; j < i; j++) {
                    double angle = Math.toDegrees(Math.acos(-Vec.at(gradients, i)
                            .unit()
                            .dot(Vec.at(gradients, j).unit())));
                    range[0] = Math.min(range[0], angle);
                    range[1] = Math.max(range[1], angle);
                }
            }
        }
        return range;
    }

    private IntStream facets(String name, IntPredicate wanted) {
        Set<Integer> tags = mesh.groups().stream()
                .filter(group -> group.name().equals(name))
                .findFirst()
                .orElseThrow()
                .tags();
        return IntStream.range(0, mesh.facetCount())
                .filter(facet -> tags.contains(mesh.facetTags()[facet]) && wanted.test(facet));
    }

    private double distance(Shape shape, int[] nodes, int element, int width) {
        double[] at = new double[3];
        Arrays.setAll(at, axis -> Simplex.centroid(mesh.points(), nodes, element * width, width, axis));
        return shape.distance(at[0], at[1], at[2]);
    }
}
