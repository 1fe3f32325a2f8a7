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
import wetfront.fem.model.Valves;
import wetfront.fem.pressure.PressureField;
import wetfront.fem.pressure.StagnationField;
import wetfront.fem.solute.Carried;
import wetfront.fem.solute.ControlVolumes;
import wetfront.fem.solute.Deposits;
import wetfront.fem.solute.MeshVolumes;
import wetfront.fem.solute.SoluteAccount;
import wetfront.fem.solute.Transport;
import wetfront.fem.time.Milestones;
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

    /** Refuses an initial shape that would wet nothing, and a deposit that lies nowhere. */
    static void check(MeshedCase model) {
        if (!model.setup.chemistry().deposits().isEmpty()) dry(model);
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
        Milestones milestones = Milestones.none(model.setup);
        double[] given = new double[model.setup.boundaries().size()];
        DryRegions regions = DryRegions.initial(
                domain, fields.levelSet(), new Valves(model.setup, given, milestones.probeArrivals(), 0));
        State state = new State(
                0,
                0,
                domain,
                Deposits.addTo(fields, domain),
                regions,
                new VolumeBalance(given, regions.wetVolume(), 0, 0),
                StepControl.START,
                milestones,
                SoluteAccount.empty(model.setup.chemistry()));
        return soak(state, NodalFields.dry(domain.mesh.nodeCount()).levelSet(), new boolean[given.length]);
    }

    /** Gives what has become wet in no time its solutes: those of the open inlets, and of the deposits. */
    private static State soak(State state, double[] before, boolean[] open) {
        if (!state.model().hasSolutes()) return state;
        ControlVolumes volumes =
                MeshVolumes.ofJump(state.domain(), before, state.fields().levelSet(), open);
        return state.with(Transport.advance(
                state.model().setup,
                volumes,
                new Carried(state.fields(), state.solutes()),
                state.time(),
                state.time()));
    }

    /** Wets the inlets that have opened and notes the probes that are wet, until that switches no more valves. */
    static State switchValves(State given) {
        State state = given;
        while (true) {
            boolean[] open = state.valves().open();
            state = Probes.noteWet(openInlets(state));
            if (Arrays.equals(open, state.valves().open())) {
                return state.valves().elapsed() == 0 ? state.with(StepControl.START) : state;
            }
            DryRegions regions = state.regions();
            state = state.with(
                    state.domain(),
                    state.fields(),
                    regions.follow(state.domain(), state.fields().levelSet(), regions.labels(), state.valves()));
        }
    }

    /** Wets the open inlets that are dry. If there are any, the control of the step starts afresh. */
    static State openInlets(State state) {
        MaterialMesh domain = state.domain();
        boolean[] open = state.valves().open();
        for (int b = 0; b < open.length; b++) open[b] &= state.model().isInlet(b);
        boolean[] fresh = state.model().nodesOn(domain.mesh, boundary -> open[boundary]);
        double[] before = state.fields().levelSet();
        for (int node = 0; node < before.length; node++) fresh[node] &= before[node] >= 0;
        int[] seeds = Indices.where(fresh);
        if (seeds.length == 0) return state;
        NodalFields fields = state.fields().withLevelSet(LevelSets.withFilm(domain, before, seeds));
        for (int node : seeds) fields.arrival()[node] = state.time();
        DryRegions regions =
                state.steps() == 0 ? DryRegions.initial(domain, fields.levelSet(), state.valves()) : state.regions();
        State opened = Regrade.of(soak(state.with(domain, fields, regions), before, open));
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
            // A few cells at a singular point would go on being halved, to no gain.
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
                if (Deposits.needSmallerCell(model, points, cells, first, diameter)) return true;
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
