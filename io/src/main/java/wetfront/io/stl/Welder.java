package wetfront.io.stl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import wetfront.io.InputException;
import wetfront.io.meshfile.Contents;
import wetfront.io.meshfile.Kind;
import wetfront.mesh.Simplex;

/** Joins loose triangles at the corners that they share but for rounding, and takes out those with no area. */
final class Welder {
    /** Corners are the same if they differ by less than this part of the largest coordinate, as 7 digits may. */
    private static final double SAME = 1e-6;
    /** Nor by more than this part of the size of the shell, which may lie far from the origin. */
    private static final double MOST = 1e-4;
    /** The side of a bin in tolerances. Few corners are then near enough to another bin to look there. */
    private static final int BIN = 16;

    private static final int MOST_SPLITS = 100;

    private record Bin(long x, long y, long z) {}

    private record Edge(int low, int high) {
        static Edge of(int a, int b) {
            return new Edge(Math.min(a, b), Math.max(a, b));
        }
    }

    private final double[] points;
    private final double tolerance;
    private final Contents contents;
    private final Map<Bin, List<Integer>> bins = new HashMap<>();
    /** The middle corner of each flat triangle, by its longest edge. Such a triangle closes a T-junction. */
    private final Map<Edge, Integer> middles = new HashMap<>();
    /** The node of each corner that others are welded to. */
    private final int[] nodes;

    private Welder(double[] points, Contents contents) {
        this.points = points;
        this.contents = contents;
        nodes = new int[points.length / 3];
        double[] box = Simplex.bounds(points);
        double size = Math.max(box[3] - box[0], Math.max(box[4] - box[1], box[5] - box[2]));
        tolerance = Math.min(SAME * Arrays.stream(box).map(Math::abs).max().orElse(0), MOST * size);
    }

    /** Adds triangles, each given by nine coordinates and a tag. */
    static void weld(double[] points, int[] tags, Contents contents) {
        for (int i = 0; i < points.length; i++) {
            if (!(Math.abs(points[i]) <= Float.MAX_VALUE)) {
                throw new InputException("triangle " + (i / 9 + 1) + " is not at a finite place");
            }
        }
        Welder welder = new Welder(points, contents);
        int[] corners = new int[3 * tags.length];
        Arrays.setAll(corners, welder::firstAt);
        boolean[] flat = new boolean[tags.length];
        for (int t = 0; t < tags.length; t++) {
            flat[t] = welder.noteIfFlat(Arrays.copyOfRange(corners, 3 * t, 3 * t + 3));
        }
        for (int t = 0; t < tags.length; t++) {
            if (!flat[t]) welder.add(t + 1, Arrays.copyOfRange(corners, 3 * t, 3 * t + 3), tags[t], new int[1]);
        }
    }

    /** The first corner that is at the place of this one. */
    private int firstAt(int corner) {
        Bin low = bin(corner, -tolerance);
        Bin high = bin(corner, tolerance);
        for (int i = 0; i < 8; i++) {
            Bin near = new Bin((i & 1) == 0 ? low.x : high.x, (i & 2) == 0 ? low.y : high.y, i < 4 ? low.z : high.z);
            for (int other : bins.getOrDefault(near, List.of())) {
                if (Simplex.distance(points, corner, other) <= tolerance) return other;
            }
            if (low.equals(high)) break;
        }
        bins.computeIfAbsent(bin(corner, 0), absent -> new ArrayList<>(1)).add(corner);
        nodes[corner] =
                contents.addNode(corner + 1, points[3 * corner], points[3 * corner + 1], points[3 * corner + 2]);
        return corner;
    }

    private Bin bin(int corner, double shift) {
        double side = BIN * tolerance;
        return new Bin(
                Math.round((points[3 * corner] + shift) / side),
                Math.round((points[3 * corner + 1] + shift) / side),
                Math.round((points[3 * corner + 2] + shift) / side));
    }

    private boolean noteIfFlat(int[] t) {
        if (t[0] == t[1] || t[1] == t[2] || t[2] == t[0]) return true;
        double longest = Simplex.diameter(points, t, 0, 3);
        if (2 * Simplex.measure(points, t, 0, 3) > tolerance * longest) return false;
        for (int i = 0; i < 3; i++) {
            int a = t[(i + 1) % 3];
            int b = t[(i + 2) % 3];
            if (Simplex.distance(points, a, b) == longest) middles.put(Edge.of(a, b), t[i]);
        }
        return true;
    }

    /** Adds a triangle, split wherever a flat one lay along its edge. */
    private void add(int number, int[] t, int tag, int[] splits) {
        for (int i = 0; i < 3 && splits[0] < MOST_SPLITS; i++) {
            int a = t[(i + 1) % 3];
            int b = t[(i + 2) % 3];
            Integer middle = middles.get(Edge.of(a, b));
            if (middle == null || middle == t[i]) continue;
            splits[0]++;
            add(number, new int[] {t[i], a, middle}, tag, splits);
            add(number, new int[] {t[i], middle, b}, tag, splits);
            return;
        }
        contents.addElement(number, Kind.TRIANGLE, new int[] {nodes[t[0]], nodes[t[1]], nodes[t[2]]}, tag);
    }
}
