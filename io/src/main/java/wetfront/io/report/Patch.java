package wetfront.io.report;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import wetfront.fem.Frame;
import wetfront.mesh.Simplex;

/**
 * Simplices with one value at each node: what a picture is made of.
 *
 * @param points x, y and z of each node [m]
 * @param corners nodes of a cell
 */
record Patch(double[] points, int corners, int[] cells, double[] values) {
    /** Node numbers and coordinates go to the page in 16 bits. */
    private static final int LEVELS = Character.MAX_VALUE;

    static Patch of(Frame.Grid grid, String field) {
        return new Patch(grid.points(), grid.corners(), grid.cells(), grid.field(field));
    }

    int nodeCount() {
        return values.length;
    }

    int cellCount() {
        return cells.length / corners;
    }

    /** Other cells on the same nodes, without the nodes that they do not use. */
    Patch withCells(int newCorners, int[] newCells) {
        int[] number = new int[nodeCount()];
        Arrays.fill(number, -1);
        int count = 0;
        int[] renumbered = new int[newCells.length];
        for (int k = 0; k < newCells.length; k++) {
            if (number[newCells[k]] < 0) number[newCells[k]] = count++;
            renumbered[k] = number[newCells[k]];
        }
        double[] usedPoints = new double[3 * count];
        double[] usedValues = new double[count];
        for (int node = 0; node < number.length; node++) {
            if (number[node] < 0) continue;
            System.arraycopy(points, 3 * node, usedPoints, 3 * number[node], 3);
            usedValues[number[node]] = values[node];
        }
        return new Patch(usedPoints, newCorners, renumbered, usedValues);
    }

    /** Segments or triangles for a page, thinned until they take at most this many characters. */
    Map<String, Object> data(int budget) {
        double measure = 0;
        for (int k = 0; !fits(budget) && k < cells.length; k += corners) {
            measure += Simplex.measure(points, cells, k, corners);
        }
        // A node, with its share of the cells, takes about 30 characters.
        double spacing = Math.max(Double.MIN_NORMAL, Math.pow(measure * 30 / budget, 1.0 / (corners - 1)));
        Patch thinned = this;
        for (; !thinned.fits(budget); spacing *= 1.25) thinned = clustered(spacing);
        return thinned.quantized();
    }

    private boolean fits(int budget) {
        return nodeCount() <= LEVELS && (10L * nodeCount() + 2L * cells.length) * 4 / 3 <= budget;
    }

    /** Merges the nodes in each cube of a lattice into one of them, and drops the cells that collapse. */
    private Patch clustered(double spacing) {
        int[] survivor = survivors(spacing);
        int[] kept = new int[cells.length];
        int length = 0;
        for (int first = 0; first < cells.length; first += corners) {
            boolean collapsed = false;
            for (int c = 0; c < corners; c++) {
                kept[length + c] = survivor[cells[first + c]];
                for (int earlier = 0; earlier < c; earlier++) collapsed |= kept[length + earlier] == kept[length + c];
            }
            if (!collapsed) length += corners;
        }
        return withCells(corners, Arrays.copyOf(kept, length));
    }

    /** For each node, the one in its cube that lies nearest the middle. It keeps its true place and value. */
    private int[] survivors(double spacing) {
        double[] bounds = Simplex.bounds(points);
        Map<Long, Integer> cubes = new HashMap<>();
        int[] cubeOf = new int[nodeCount()];
        int[] nearest = new int[nodeCount()];
        double[] distance = new double[nodeCount()];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        for (int node = 0; node < cubeOf.length; node++) {
            long key = 0;
            double offset = 0;
            for (int axis = 0; axis < 3; axis++) {
                // Cubes are centred on the faces of the bounding box, so that the nodes on those survive.
                double extent = bounds[3 + axis] - bounds[axis];
                double place = extent == 0
                        ? 0
                        : (points[3 * node + axis] - bounds[axis])
                                / extent
                                * Math.min(LEVELS, Math.ceil(extent / spacing));
                key = key * 1_000_003 + Math.round(place);
                offset += Math.abs(place - Math.rint(place));
            }
            int cube = cubes.computeIfAbsent(key, unused -> cubes.size());
            cubeOf[node] = cube;
            if (offset < distance[cube]) {
                distance[cube] = offset;
                nearest[cube] = node;
            }
        }
        Arrays.setAll(cubeOf, node -> nearest[cubeOf[node]]);
        return cubeOf;
    }

    private Map<String, Object> quantized() {
        double[] bounds = Simplex.bounds(points);
        char[] places = new char[points.length];
        for (int k = 0; k < places.length; k++) {
            double extent = bounds[3 + k % 3] - bounds[k % 3];
            if (extent > 0) places[k] = (char) Math.round((points[k] - bounds[k % 3]) / extent * LEVELS);
        }
        char[] nodes = new char[cells.length];
        for (int k = 0; k < nodes.length; k++) nodes[k] = (char) cells[k];
        float[] floats = new float[values.length];
        for (int k = 0; k < floats.length; k++) floats[k] = (float) values[k];
        return Map.of("bounds", bounds, "places", places, "corners", corners, "cells", nodes, "values", floats);
    }
}
