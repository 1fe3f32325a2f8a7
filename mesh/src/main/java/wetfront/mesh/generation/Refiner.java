package wetfront.mesh.generation;

import java.util.List;
import java.util.Random;
import wetfront.mesh.Mesh;
import wetfront.mesh.adapt.EditableMesh;
import wetfront.mesh.adapt.Elements;

/** The background mesh, which is only ever bisected and so keeps the shapes of its cells. */
final class Refiner {
    /** A cell may be this much larger than asked, so that rounding bisects none. */
    static final double SLACK = 1.001;
    /** A refinement is forecast once the mesh has this many cells. */
    private static final int FORECAST_FROM = 50_000;

    private final EditableMesh mesh;
    private final Elements cells;
    private final Elements facets;

    Refiner(Mesh start) {
        mesh = new EditableMesh(start);
        cells = Elements.cellsOf(mesh);
        facets = Elements.facetsOf(mesh);
    }

    Mesh toMesh() {
        return mesh.toMesh();
    }

    /** Bisects until no cell is larger than the sizing asks. */
    void refine(Sizing sizing) {
        boolean forecast = false;
        for (int fresh = 0; fresh < mesh.nodeCount(); ) {
            int since = fresh;
            int count = mesh.cellCount();
            fresh = mesh.nodeCount();
            if (!forecast && count >= FORECAST_FROM) {
                List<Vec[]> sample = new Random(1)
                        .ints(10L * Budget.SAMPLE, 0, count)
                        .mapToObj(this::corners)
                        .toList();
                Budget.requireRefinement(sample, count, cell -> sizing.isTooLarge(cell, false));
                forecast = true;
            }
            for (int cell = 0; cell < count; cell++) {
                boolean changed = false;
                boolean atBoundary = false;
                for (int node : cells.nodes(cell)) {
                    changed |= node >= since;
                    atBoundary |= facets.touches(node);
                }
                if (changed && sizing.isTooLarge(corners(cell), atBoundary)) mesh.bisect(cell);
            }
            Budget.require(mesh.cellCount());
        }
    }

    /** Bisects the cells at a node until none is larger than a size, and says whether any was. */
    boolean refineAt(int node, double size) {
        int before = mesh.nodeCount();
        for (int i = 0; i < mesh.starSize(node); i++) {
            int cell = mesh.star(node, i);
            if (Corners.size(corners(cell)) <= SLACK * size) continue;
            mesh.bisect(cell);
            i = -1;
        }
        return mesh.nodeCount() > before;
    }

    private Vec[] corners(int cell) {
        return Corners.of(mesh.points(), cells.nodes(cell));
    }
}
