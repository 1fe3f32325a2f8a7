package wetfront.io.report;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import wetfront.mesh.Simplex;

/** Ways to see a patch by one of lower dimension: its skin, its creases and its sections. */
final class Outlines {
    private static final double CREASE_COSINE = Math.cos(Math.toRadians(40));

    private Outlines() {}

    /** The faces on the boundary, and those between cells of different labels. */
    static Patch skin(Patch patch, IntUnaryOperator labelOfCell) {
        int[] cells = patch.cells();
        int corners = patch.corners();
        // A face seen from both sides cancels, which finds the few nodes worth a closer look without any table of
        // faces.
        long[] unpaired = new long[patch.nodeCount()];
        for (int opposite = 0; opposite < cells.length; opposite++) {
            long hash = faceHash(cells, corners, opposite, labelOfCell);
            for (int k = 1; k < corners; k++) unpaired[faceNode(cells, corners, opposite, k)] ^= hash;
        }
        Map<Long, Integer> open = new LinkedHashMap<>();
        for (int opposite = 0; opposite < cells.length; opposite++) {
            int k = 1;
            while (k < corners && unpaired[faceNode(cells, corners, opposite, k)] != 0) k++;
            if (k < corners) continue;
            long hash = faceHash(cells, corners, opposite, labelOfCell);
            if (open.remove(hash) == null) open.put(hash, opposite);
        }
        IntStream.Builder faces = IntStream.builder();
        for (int opposite : open.values()) {
            for (int k = 1; k < corners; k++) faces.add(faceNode(cells, corners, opposite, k));
        }
        return patch.withCells(corners - 1, faces.build().toArray());
    }

    /** Node k, from 1, of the face across from the corner that is entry {@code opposite} of the cells. */
    private static int faceNode(int[] cells, int corners, int opposite, int k) {
        return cells[opposite - opposite % corners + (opposite + k) % corners];
    }

    private static long faceHash(int[] cells, int corners, int opposite, IntUnaryOperator labelOfCell) {
        long hash = scramble(labelOfCell.applyAsInt(opposite / corners) + (1L << 40));
        for (int k = 1; k < corners; k++) hash += scramble(faceNode(cells, corners, opposite, k) + 1L);
        return scramble(hash);
    }

    /** The finalizer of SplitMix64. */
    private static long scramble(long bits) {
        long mixed = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
        return mixed ^ (mixed >>> 31);
    }

    /** The edges at which triangles meet at a sharp angle. */
    static Patch creases(Patch triangles) {
        int[] cells = triangles.cells();
        Map<Long, double[]> firstSeen = new HashMap<>();
        IntStream.Builder edges = IntStream.builder();
        for (int first = 0; first < cells.length; first += 3) {
            double[] here = new double[12]; // the unit normal ends up in the last three
            Simplex.gradients(triangles.points(), cells, first, 3, here);
            for (int opposite = first; opposite < first + 3; opposite++) {
                double[] there = firstSeen.putIfAbsent(faceHash(cells, 3, opposite, cell -> 0), here);
                if (there == null) continue;
                if (Math.abs(here[9] * there[9] + here[10] * there[10] + here[11] * there[11]) < CREASE_COSINE) {
                    edges.add(faceNode(cells, 3, opposite, 1)).add(faceNode(cells, 3, opposite, 2));
                }
            }
        }
        return triangles.withCells(2, edges.build().toArray());
    }

    /** Where the cells cross the plane on which one coordinate has a given value. */
    static Patch section(Patch patch, int axis, double position) {
        int[] cells = patch.cells();
        int corners = patch.corners();
        double[] points = patch.points();
        Map<Long, Integer> nodeOnEdge = new HashMap<>();
        DoubleStream.Builder cutPoints = DoubleStream.builder();
        DoubleStream.Builder cutValues = DoubleStream.builder();
        IntStream.Builder cutCells = IntStream.builder();
        int[] strip = new int[4];
        for (int first = 0; first < cells.length; first += corners) {
            int length = 0;
            for (int i = first; i < first + corners; i++) {
                int a = cells[i];
                for (int j = first; points[3 * a + axis] < position && j < first + corners; j++) {
                    int b = cells[j];
                    if (points[3 * b + axis] < position) continue;
                    strip[length++] = nodeOnEdge.computeIfAbsent((long) a * patch.nodeCount() + b, unused -> {
                        double t = (position - points[3 * a + axis]) / (points[3 * b + axis] - points[3 * a + axis]);
                        for (int k = 0; k < 3; k++) {
                            cutPoints.add(k == axis ? position : (1 - t) * points[3 * a + k] + t * points[3 * b + k]);
                        }
                        cutValues.add((1 - t) * patch.values()[a] + t * patch.values()[b]);
                        return nodeOnEdge.size();
                    });
                }
            }
            // In this order the crossed edges form a strip: a segment, a triangle, or two triangles.
            for (int end = corners - 1; end <= length; end++) {
                Arrays.stream(strip, end - corners + 1, end).forEach(cutCells);
            }
        }
        return new Patch(
                cutPoints.build().toArray(),
                corners - 1,
                cutCells.build().toArray(),
                cutValues.build().toArray());
    }
}
