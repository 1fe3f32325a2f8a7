package wetfront.fem.engine;

import static wetfront.mesh.front.Background.FAR;

import java.util.Arrays;
import java.util.stream.IntStream;
import wetfront.mesh.Mesh;
import wetfront.mesh.Parallel;
import wetfront.mesh.Shape;
import wetfront.mesh.Simplex;
import wetfront.mesh.adapt.GradedMesh;
import wetfront.mesh.adapt.Regrading;
import wetfront.mesh.front.Band;
import wetfront.mesh.front.Cut;
import wetfront.mesh.front.Indices;

/** How liquid first gets into the medium: as the initial shape, or as a film on an inlet that opens. */
final class Start {
    /** The thickness of that film in cell sizes. It is far below anything that a result can show. */
    static final double FILM = 1e-5;

    /** A node this many cell sizes outside the initial shape lies on it. */
    private static final double ON_SURFACE = 1e-9;

    /** The mesh inside an initial wet region is fitted to the pressure in at most this many rounds. */
    private static final int FITTING_ROUNDS = 20;

    private Start() {}

    /** Refuses an initial shape that would wet nothing. */
    static void check(Model model) {
        Shape shape = model.setup.initial();
        if (shape == null || holdsNode(shape, model.base.mesh(), model)) return;
        Checks.require(
                holdsNode(shape, fineAtInletsAndShape(model).mesh(), model),
                "initial.wet",
                "holds no node of the mesh: it lies outside the domain, or is thinner than a cell");
    }

    private static boolean holdsNode(Shape shape, Mesh mesh, Model model) {
        double near = ON_SURFACE * Math.min(model.cellSize, model.length / mesh.cellCount());
        return IntStream.range(0, mesh.nodeCount()).anyMatch(node -> distance(shape, mesh.points(), node) < near);
    }

    /** The state at t = 0, before any inlet opens. */
    static State of(Model model) {
        Terrain terrain = Terrain.of(model, fineAtInletsAndShape(model));
        Fields fields = Fields.dry(terrain.mesh.nodeCount());
        Shape shape = model.setup.initial();
        if (shape != null) {
            fields = fields.withLevel(levelOf(shape, terrain));
        }
        State state = new State(terrain, fields, DryRegions.initial(terrain, fields.level()));
        state.ledger.seeded = state.regions.wetVolume();
        return state;
    }

    /** Wets the open inlets that are dry, and returns whether there were any. */
    static boolean openInlets(State state) {
        Terrain terrain = state.terrain;
        boolean[] open = state.ledger.open(state.time),
                fresh = state.model.nodesOn(terrain.mesh, boundary -> open[boundary]);
        double[] level = state.fields.level().clone();
        for (int node = 0; node < level.length; node++) fresh[node] &= level[node] >= 0;
        int[] seeds = Indices.where(fresh);
        if (seeds.length == 0) return false;

        double film = FAR;
        double[] fromInlet = level.clone();
        for (int node : seeds) {
            fromInlet[node] = 0;
            film = Math.min(film, FILM * terrain.size(node));
        }
        Band band = Band.around(terrain.background, fromInlet, seeds, state.model.pace.reach());
        fromInlet = band.restore(fromInlet);
        for (int node : band.nodes()) level[node] = Math.min(level[node], fromInlet[node] - film);
        Fields fields = state.fields.withLevel(level);
        for (int node : seeds) fields.arrival()[node] = state.time;
        double before = state.regions.wetVolume();
        if (state.steps == 0) state.regions = DryRegions.initial(terrain, level);
        state.moveTo(fields);
        double[] weights = new double[open.length];
        for (int b = 0; b < open.length; b++) weights[b] = open[b] ? 1 : 0;
        Ledger.share(state.regions.wetVolume() - before, weights, state.ledger.given);
        return true;
    }

    /** Refines the mesh inside an initial wet region until it resolves the pressure. */
    static void fitMesh(State state, Profile profile) {
        for (int round = 0; round < FITTING_ROUNDS && state.ledger.seeded > 0 && !state.model.isUniform; round++) {
            Fields fields = state.fields.withLevel(state.fields.level());
            state.solve(profile).storeAsGuess(fields, null);
            int before = state.terrain.mesh.cellCount();
            state.moveTo(fields);
            if (round > 0 && state.terrain.mesh.cellCount() < 1.01 * before) return;
        }
    }

    private static GradedMesh fineAtInletsAndShape(Model model) {
        GradedMesh graded = model.base;
        Shape shape = model.setup.initial();
        // Each round halves the cells once; which nodes lie on an inlet is known only for a finished mesh.
        while (!model.isUniform) {
            boolean[] inlet = model.nodesOn(graded.mesh(), model::isInlet);
            int n = graded.mesh().corners();
            Regrading regrading = new Regrading(graded);
            Regrading.Criterion criterion = (points, cells, first) -> {
                double diameter = Simplex.diameter(points, cells, first, n);
                if (diameter <= model.fineDiameter) return false;
                for (int i = first; i < first + n; i++) {
                    if (cells[i] < inlet.length && inlet[cells[i]]) return true;
                }
                return shape != null && Math.abs(distance(shape, points, cells[first])) < diameter + model.cellSize;
            };
            regrading.refine(criterion, created -> {});
            if (!regrading.changed()) break;
            graded = regrading.finish().graded();
        }
        return graded;
    }

    /**
     * The signed distance from a shape. Where the shape's surface runs along the boundary it is no front, so wet nodes
     * beside the boundary take their distance from the tangent planes at their dry neighbours, if that is more.
     */
    private static double[] levelOf(Shape shape, Terrain terrain) {
        Mesh mesh = terrain.mesh;
        double[] points = mesh.points(), level = new double[mesh.nodeCount()];
        Parallel.forRange(level.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                level[node] = distance(shape, points, node) - ON_SURFACE * terrain.size(node);
            }
        });
        boolean[] onBoundary = new boolean[level.length], beside = new boolean[level.length];
        for (int node : mesh.facets()) onBoundary[node] = true;
        for (int i = 0, n = mesh.corners(); i < mesh.cells().length; i++) {
            for (int j = i - i % n; j < i - i % n + n && onBoundary[mesh.cells()[i]]; j++) {
                beside[mesh.cells()[j]] = true;
            }
        }
        Cut.Front front = Cut.of(terrain.background, level).front();
        double[] extended = new double[level.length];
        Arrays.fill(extended, -FAR);
        for (int k = 0; k < front.size(); k++) {
            int wet = front.wetEnd(k);
            if (beside[wet]) extended[wet] = Math.max(extended[wet], tangentPlane(shape, points, front.dryEnd(k), wet));
        }
        double[] result = level.clone();
        for (int node = 0; node < level.length; node++) {
            if (extended[node] > -FAR && extended[node] < level[node] - 0.01 * terrain.size(node)) {
                result[node] = extended[node];
            }
        }
        return result;
    }

    /** The distance at a dry node, carried linearly to another node. */
    private static double tangentPlane(Shape shape, double[] points, int dry, int other) {
        double own = distance(shape, points, dry),
                step = Math.min(1e-4, own / Simplex.distance(points, dry, other) / 2);
        double[] at = new double[3];
        for (int k = 0; k < 3; k++) at[k] = points[3 * dry + k] + step * (points[3 * other + k] - points[3 * dry + k]);
        return own + (distance(shape, at, 0) - own) / step;
    }

    private static double distance(Shape shape, double[] points, int node) {
        return shape.distance(points[3 * node], points[3 * node + 1], points[3 * node + 2]);
    }
}
