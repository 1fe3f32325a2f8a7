package wetfront.fem.run;

import java.util.Arrays;
import java.util.stream.IntStream;
import wetfront.fem.front.DryRegions;
import wetfront.fem.front.FrontSpeed;
import wetfront.fem.front.LevelSets;
import wetfront.fem.model.CaseChecks;
import wetfront.fem.model.MaterialMesh;
import wetfront.fem.model.MeshedCase;
import wetfront.fem.model.NodalFields;
import wetfront.fem.pressure.PressureField;
import wetfront.fem.pressure.StagnationField;
import wetfront.fem.time.State;
import wetfront.fem.time.StepControl;
import wetfront.fem.time.VolumeBalance;
import wetfront.mesh.Mesh;
import wetfront.mesh.Shape;
import wetfront.mesh.Simplex;
import wetfront.mesh.adapt.GradedMesh;
import wetfront.mesh.adapt.Regrading;
import wetfront.mesh.front.Indices;
import wetfront.mesh.front.Stars;

/** How liquid first gets into the medium: as the initial shape, or as a film on an inlet that opens. */
final class InitialState {

    /** The mesh inside an initial wet region is fitted to the pressure in at most this many rounds. */
    private static final int FITTING_ROUNDS = 20;

    private InitialState() {}

    /** Refuses an initial shape that would wet nothing. */
    static void check(MeshedCase model) {
        Shape shape = model.setup.initial();
        if (shape == null || holdsNode(shape, model.base.mesh(), model)) return;
        CaseChecks.require(
                holdsNode(shape, fineAtInletsAndShape(model).mesh(), model),
                "initial.wet",
                "holds no node of the mesh: it lies outside the domain, or is thinner than a cell");
    }

    private static boolean holdsNode(Shape shape, Mesh mesh, MeshedCase model) {
        double near = LevelSets.ON_SURFACE * Math.min(model.cellSize, model.length / mesh.cellCount());
        return IntStream.range(0, mesh.nodeCount())
                .anyMatch(node -> LevelSets.distance(shape, mesh.points(), node) < near);
    }

    /** The state at t = 0, before any inlet opens. */
    static State dry(MeshedCase model) {
        MaterialMesh domain = MaterialMesh.of(model, fineAtInletsAndShape(model));
        NodalFields fields = NodalFields.dry(domain.mesh.nodeCount());
        Shape shape = model.setup.initial();
        if (shape != null) fields = fields.withLevelSet(LevelSets.ofShape(shape, domain));
        DryRegions regions = DryRegions.initial(domain, fields.levelSet());
        VolumeBalance balance =
                new VolumeBalance(new double[model.setup.boundaries().size()], regions.wetVolume(), 0, 0);
        double[] arrivals = new double[model.setup.probes().size()];
        Arrays.fill(arrivals, State.NOT_YET);
        return new State(0, 0, domain, fields, regions, balance, StepControl.START, arrivals);
    }

    /** Wets the open inlets that are dry. If there are any, the control of the step starts afresh. */
    static State openInlets(State state) {
        MaterialMesh domain = state.domain();
        boolean[] open = state.inlets().open(), fresh = state.model().nodesOn(domain.mesh, boundary -> open[boundary]);
        double[] before = state.fields().levelSet();
        for (int node = 0; node < before.length; node++) fresh[node] &= before[node] >= 0;
        int[] seeds = Indices.where(fresh);
        if (seeds.length == 0) return state;
        NodalFields fields = state.fields().withLevelSet(LevelSets.withFilm(domain, before, seeds));
        for (int node : seeds) fields.arrival()[node] = state.time();
        DryRegions regions = state.steps() == 0 ? DryRegions.initial(domain, fields.levelSet()) : state.regions();
        State opened = Regrade.of(state.with(domain, fields, regions));
        double[] weights = new double[open.length], given = new double[open.length];
        for (int b = 0; b < open.length; b++) weights[b] = open[b] ? 1 : 0;
        VolumeBalance.share(opened.regions().wetVolume() - state.regions().wetVolume(), weights, given);
        return opened.with(state.balance().plus(given, 0, 0)).with(StepControl.START);
    }

    /** Refines the mesh inside an initial wet region until it resolves the pressure. */
    static State fitMesh(State initial) {
        State state = initial;
        for (int round = 0;
                round < FITTING_ROUNDS && state.balance().seeded() > 0 && !state.model().isUniform;
                round++) {
            NodalFields fields = state.fields().withLevelSet(state.fields().levelSet());
            solve(state).storeAsGuess(fields, null);
            int before = state.domain().mesh.cellCount();
            state = Regrade.of(state.with(state.domain(), fields, state.regions()));
            if (round > 0 && state.domain().mesh.cellCount() < 1.01 * before) break;
        }
        return state;
    }

    static FrontSpeed solve(State state) {
        return FrontSpeed.of(
                PressureField.solve(StagnationField.solve(state.remesh(null), state.fields()), state.fields()));
    }

    private static GradedMesh fineAtInletsAndShape(MeshedCase model) {
        GradedMesh graded = model.base;
        Shape shape = model.setup.initial();
        // Each round halves the cells once; which nodes lie on an inlet is known only for a finished mesh.
        while (!model.isUniform) {
            boolean[] inlet = model.nodesOn(graded.mesh(), model::isInlet);
            int n = graded.mesh().corners();
            Regrading regrading =
                    new Regrading(graded, model.metric, Stars.of(graded.mesh().cells(), n, inlet.length));
            Regrading.Criterion criterion = (points, cells, first, tag) -> {
                double diameter = model.metric.diameter(tag, points, cells, first, n);
                if (diameter <= model.fineDiameter) return false;
                for (int i = first; i < first + n; i++) {
                    if (cells[i] < inlet.length && inlet[cells[i]]) return true;
                }
                return shape != null
                        && Math.abs(LevelSets.distance(shape, points, cells[first]))
                                < Simplex.diameter(points, cells, first, n) + model.cellSize;
            };
            regrading.refine(criterion, created -> {});
            if (!regrading.changed()) break;
            graded = regrading.finish().graded();
        }
        return graded;
    }
}
