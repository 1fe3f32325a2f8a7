package wetfront.cases.verify;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import wetfront.fem.Domain;
import wetfront.mesh.Box;
import wetfront.mesh.Mesh;
import wetfront.mesh.Resolution;
import wetfront.mesh.generation.Mesher;

/** The four ways to pose a strip along x. */
enum Space {
    COLUMN("1D", 1),
    SHEET("2D", 2),
    /** A sheet that is turned about the x axis. */
    SHELL("shell", 3),
    SOLID("3D", 3);

    private final String label;
    private final int axes;

    Space(String label, int axes) {
        this.label = label;
        this.axes = axes;
    }

    /** A strip of length 1 from the origin. */
    Domain strip(double width, double cellSize) {
        if (this == COLUMN) return Domain.of(new Box(new double[1], new double[] {1}));
        double[] upper = Arrays.copyOf(new double[] {1, width, width}, this == SOLID ? 3 : 2);
        Box box = new Box(new double[upper.length], upper);
        if (this != SHELL) return Domain.of(box, cellSize);
        Mesh flat =
                Mesher.build(box, List.of(), List.of(), List.of(), new Resolution(cellSize, 4 * cellSize, Set.of()));
        double[] points = flat.points().clone();
        for (int i = 0; i < points.length; i += 3) {
            points[i + 2] = 0.8 * points[i + 1];
            points[i + 1] *= 0.6;
        }
        return Domain.of(
                new Mesh(2, points, flat.cells(), flat.cellTags(), flat.facets(), flat.facetTags(), flat.groups()),
                cellSize);
    }

    /** The cross-section of such a strip. */
    double area(double width) {
        return this == COLUMN ? 1 : this == SOLID ? width * width : width;
    }

    /** A point of the x axis, or a vector along it. */
    double[] along(double x) {
        return Arrays.copyOf(new double[] {x}, axes);
    }

    /** All between two values of x. */
    Box slab(double from, double to) {
        return new Box(Arrays.copyOf(new double[] {from, -1, -1}, axes), Arrays.copyOf(new double[] {to, 1, 1}, axes));
    }

    @Override
    public String toString() {
        return label;
    }
}
