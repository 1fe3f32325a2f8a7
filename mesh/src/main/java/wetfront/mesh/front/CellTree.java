package wetfront.mesh.front;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import wetfront.mesh.Mesh;
import wetfront.mesh.Simplex;

/** Finds the cell of a mesh that is nearest to a point, by a tree of boxes. It is safe to share between threads. */
public final class CellTree {
    private final Mesh mesh;

    /** The cells, so ordered that each box holds a range of them and its two children the halves of that. */
    private final int[] order;

    /** The three least and three greatest coordinates of each box. The root is number 1, and the children of b are 2b and 2b + 1. */
    private final double[] boxes;

    public CellTree(Mesh mesh) {
        this.mesh = mesh;
        order = IntStream.range(0, mesh.cellCount()).toArray();
        boxes = new double[6 * 4 * Integer.highestOneBit(order.length)];
        build(1, 0, order.length);
    }

    private void build(int box, int from, int to) {
        int n = mesh.corners(), at = 6 * box, longest = 0;
        Arrays.fill(boxes, at, at + 3, Double.POSITIVE_INFINITY);
        Arrays.fill(boxes, at + 3, at + 6, Double.NEGATIVE_INFINITY);
        for (int i = n * from; i < n * to; i++) {
            for (int k = 0; k < 3; k++) {
                double x = mesh.points()[3 * mesh.cells()[order[i / n] * n + i % n] + k];
                if (x < boxes[at + k]) boxes[at + k] = x;
                if (x > boxes[at + 3 + k]) boxes[at + 3 + k] = x;
            }
        }
        if (to - from == 1) return;
        for (int k = 1; k < 3; k++) {
            if (boxes[at + 3 + k] - boxes[at + k] > boxes[at + 3 + longest] - boxes[at + longest]) longest = k;
        }
        long[] keys = new long[to - from];
        for (int i = 0; i < keys.length; i++) {
            double way = Simplex.centroid(mesh.points(), mesh.cells(), order[from + i] * n, n, longest)
                    - boxes[at + longest];
            keys[i] = (long) Float.floatToRawIntBits(Math.abs((float) way)) << 32 | order[from + i];
        }
        Arrays.sort(keys);
        for (int i = 0; i < keys.length; i++) order[from + i] = (int) keys[i];
        build(2 * box, from, (from + to) / 2);
        build(2 * box + 1, (from + to) / 2, to);
    }

    /** Where a point of three coordinates lies. */
    public Location nearest(double[] point) {
        Search search = new Search(point);
        search.visit(1, 0, order.length);
        return Objects.requireNonNull(search.found);
    }

    private final class Search {
        private final double[] point;
        private double least = Double.POSITIVE_INFINITY;
        private @Nullable Location found;

        Search(double[] point) {
            this.point = point;
        }

        void visit(int box, int from, int to) {
            if (squaredDistance(box) >= least) return;
            int middle = (from + to) / 2;
            if (to - from == 1) {
                test(order[from]);
            } else if (squaredDistance(2 * box) <= squaredDistance(2 * box + 1)) {
                visit(2 * box, from, middle);
                visit(2 * box + 1, middle, to);
            } else {
                visit(2 * box + 1, middle, to);
                visit(2 * box, from, middle);
            }
        }

        private void test(int cell) {
            Location at = Location.among(mesh.points(), mesh.cells(), mesh.corners(), cell, cell + 1, point);
            double distance = at.miss() == 0 ? 0 : new Vector3D(at.point(mesh)).distanceSq(new Vector3D(point));
            if (distance >= least) return;
            least = distance;
            found = at;
        }

        private double squaredDistance(int box) {
            double sum = 0;
            for (int k = 0; k < 3; k++) {
                double outside =
                        Math.max(0, Math.max(boxes[6 * box + k] - point[k], point[k] - boxes[6 * box + 3 + k]));
                sum += outside * outside;
            }
            return sum;
        }
    }
}
