package wetfront.io.picture;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.TaggedMesh;
import wetfront.mesh.Box;
import wetfront.mesh.Mesh;
import wetfront.mesh.Shape;

/** A column has no mesh, so it is drawn as a strip of thin slices. */
final class Strip {
    private static final int SLICES = 1000;
    private static final double WIDTH = 0.08;

    private Strip() {}

    static TaggedMesh of(Case setup) {
        Box box = (Box) setup.domain().geometry();
        double[] points = new double[6 * (SLICES + 1)];
        for (int node = 0; node < points.length / 3; node++) {
            int slice = node / 2;
            points[3 * node] = box.lower()[0] + box.side(0) * slice / SLICES;
            points[3 * node + 1] = (node % 2 - 0.5) * WIDTH * box.side(0);
        }
        int[] cells = new int[6 * SLICES];
        Arrays.setAll(cells, i -> i / 3 + i % 3);
        int[] tags = new int[2 * SLICES];
        for (int cell = 0; cell < tags.length; cell++) {
            double middle = (points[3 * cell] + points[3 * (cell + 2)]) / 2;
            for (int r = 0; r < setup.regions().size(); r++) {
                Shape shape = setup.regions().get(r).shape();
                if (shape != null && shape.distance(middle, 0, 0) <= 0) tags[cell] = r + 1;
            }
        }
        int[] ends = {0, 1, 2 * SLICES, 2 * SLICES + 1};
        return new TaggedMesh(
                new Mesh(2, points, cells, tags, ends, new int[] {0, 1}, List.of()),
                List.of(holders(setup, box, "xmin", box.lower()[0]), holders(setup, box, "xmax", box.upper()[0])));
    }

    private static int[] holders(Case setup, Box box, String end, double x) {
        return IntStream.range(0, setup.boundaries().size())
                .filter(index -> {
                    Boundary boundary = setup.boundaries().get(index);
                    Shape patch = boundary.within();
                    return (boundary.on().equals(end) || boundary.on().equals("outline"))
                            && (patch == null || patch.distance(x, 0, 0) <= box.side(0) / SLICES);
                })
                .toArray();
    }
}
