package wetfront.fem.front;

import static wetfront.mesh.front.Background.FAR;

import java.util.Arrays;
import wetfront.fem.assembly.CellValues;
import wetfront.fem.model.MaterialMesh;
import wetfront.mesh.Mesh;
import wetfront.mesh.Parallel;
import wetfront.mesh.Shape;
import wetfront.mesh.Simplex;
import wetfront.mesh.front.Background;
import wetfront.mesh.front.Band;
import wetfront.mesh.front.Cut;

/** The level sets that a front starts from: the distance from an initial shape, or a film on an inlet. */
public final class LevelSets {
    /** The thickness of a film in cell sizes. It is far below anything that a result can show. */
    public static final double FILM = 1e-5;

    /** A node this many cell sizes outside the initial shape lies on it. */
    public static final double ON_SURFACE = 1e-9;

    private LevelSets() {}

    /** A level set with a film added on these dry nodes. */
    public static double[] withFilm(MaterialMesh domain, double[] before, int[] seeds) {
        double film = FAR;
        double[] level = before.clone(), fromInlet = before.clone();
        for (int node : seeds) {
            fromInlet[node] = 0;
            film = Math.min(film, FILM * domain.size(node));
        }
        Band band = Band.around(domain.background, fromInlet, seeds, domain::reach);
        fromInlet = band.reinitialise(fromInlet);
        for (int node : band.nodes()) level[node] = Math.min(level[node], fromInlet[node] - film);
        return level;
    }

    /**
     * The signed distance from a shape. Where the shape's surface runs along the boundary it is no front, so wet nodes
     * beside the boundary take their distance from the tangent planes at their dry neighbours, if that is more.
     */
    public static double[] ofShape(Shape shape, MaterialMesh domain) {
        Mesh mesh = domain.mesh;
        double[] points = mesh.points(), level = new double[mesh.nodeCount()];
        Parallel.forRange(level.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                level[node] = distance(shape, points, node) - ON_SURFACE * domain.background.width(node);
            }
        });
        boolean[] onBoundary = new boolean[level.length], beside = new boolean[level.length];
        for (int node : mesh.facets()) onBoundary[node] = true;
        for (int i = 0, n = mesh.corners(); i < mesh.cells().length; i++) {
            for (int j = i - i % n; j < i - i % n + n && onBoundary[mesh.cells()[i]]; j++) {
                beside[mesh.cells()[j]] = true;
            }
        }
        Cut.Front front = Cut.of(domain.background, level).front();
        double[] extended = new double[level.length];
        Arrays.fill(extended, -FAR);
        for (int k = 0; k < front.size(); k++) {
            int wet = front.wetEnd(k);
            if (beside[wet]) extended[wet] = Math.max(extended[wet], tangentPlane(shape, points, front.dryEnd(k), wet));
        }
        // A change of less than a hundredth of a cell is only the error of that slope.
        double[] result = level.clone();
        for (int node = 0; node < level.length; node++) {
            if (extended[node] > -FAR && extended[node] < level[node] - 0.01 * domain.background.width(node)) {
                result[node] = extended[node];
            }
        }
        return inMetric(domain.background, result);
    }

    /** Turns a Euclidean distance into that of the metric, to first order at its zero set. */
    private static double[] inMetric(Background background, double[] distance) {
        double[] level = new double[distance.length];
        Parallel.forRange(level.length, (from, to) -> {
            double[] scratch = new double[12], gradient = new double[3];
            for (int node = from; node < to; node++) {
                int tag = background.tags()[node];
                level[node] = distance[node] * background.metric().scale(tag);
                if (background.metric().isIsotropic(tag)) continue;
                background.gradient(distance, node, scratch, gradient);
                double length = Math.sqrt(CellValues.dot(gradient, 0, gradient, 0));
                if (length > 0) {
                    level[node] = distance[node] * length / background.metric().toMetricGradient(tag, gradient, 0);
                }
            }
        });
        return level;
    }

    /** The distance at a dry node, carried linearly to another node. */
    private static double tangentPlane(Shape shape, double[] points, int dry, int other) {
        // The slope is a difference over a short step that stays outside the shape.
        double own = distance(shape, points, dry),
                step = Math.min(1e-4, own / Simplex.distance(points, dry, other) / 2);
        double[] at = new double[3];
        for (int k = 0; k < 3; k++) at[k] = points[3 * dry + k] + step * (points[3 * other + k] - points[3 * dry + k]);
        return own + (distance(shape, at, 0) - own) / step;
    }

    public static double distance(Shape shape, double[] points, int node) {
        return shape.distance(points[3 * node], points[3 * node + 1], points[3 * node + 2]);
    }
}
