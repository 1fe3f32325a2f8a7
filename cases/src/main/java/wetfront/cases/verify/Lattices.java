package wetfront.cases.verify;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import wetfront.mesh.Box;
import wetfront.mesh.Mesh;
import wetfront.mesh.Resolution;
import wetfront.mesh.generation.Mesher;

/** Meshes with which no front is aligned. */
final class Lattices {
    private Lattices() {}

    static Mesh uniform(Box box, double cellSize) {
        return Mesher.build(box, List.of(), List.of(), List.of(), new Resolution(cellSize, cellSize, Set.of()));
    }

    /** A uniform mesh whose nodes are shaken by up to a fifth of a cell, along the sides if they lie on them. */
    static Mesh shaken(Box box, double cellSize) {
        Random random = new Random(1);
        return mapped(uniform(box, cellSize), point -> {
            for (int k = 0; k < box.axes(); k++) {
                boolean inside = Math.min(point[k] - box.lower()[k], box.upper()[k] - point[k]) > cellSize / 4;
                if (inside) point[k] += 0.4 * cellSize * (random.nextDouble() - 0.5);
            }
            return point;
        });
    }

    static Mesh mapped(Mesh mesh, UnaryOperator<double[]> map) {
        double[] points = mesh.points().clone();
        for (int i = 0; i < points.length; i += 3) {
            System.arraycopy(map.apply(new double[] {points[i], points[i + 1], points[i + 2]}), 0, points, i, 3);
        }
        return new Mesh(
                mesh.dimension(),
                points,
                mesh.cells(),
                mesh.cellTags(),
                mesh.facets(),
                mesh.facetTags(),
                mesh.groups());
    }
}
