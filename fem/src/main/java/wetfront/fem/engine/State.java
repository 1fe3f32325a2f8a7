package wetfront.fem.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.Cut;

/** All that a run carries from one step to the next. Its arrays are replaced, never changed, so frames may share them. */
final class State {
    /** The arrival time of a probe that is still dry. */
    static final double NOT_YET = -1;

    final Model model;
    final Ledger ledger;
    final StepControl control = new StepControl();
    final List<String> warnings = new ArrayList<>();

    double time;
    int steps;
    Terrain terrain;
    Fields fields;
    DryRegions regions;
    double[] probeArrivals;

    /** Kept only if the background never changes. It saves work and changes no result. */
    private @Nullable Bulk lastBulk;

    State(Terrain terrain, Fields fields, DryRegions regions) {
        this.terrain = terrain;
        this.fields = fields;
        this.regions = regions;
        model = terrain.model;
        ledger = new Ledger(model);
        probeArrivals = new double[model.setup.probes().size()];
        Arrays.fill(probeArrivals, NOT_YET);
    }

    /** Solves both pressure problems for this state. */
    Flow solve(Profile profile) {
        return solve(terrain.cut(fields.level(), profile), profile);
    }

    /** Solves them and prepares the next step. Its distances need not wait for the flow, unless barriers do. */
    Departure depart(Profile profile) {
        Cut cut = terrain.cut(fields.level(), profile);
        Supplier<Flow> solving = () -> {
            Flow flow = solve(cut, profile);
            profile.enter(Profile.Phase.DISTANCES);
            return flow;
        };
        if (model.hasBarriers()) {
            Flow flow = solving.get();
            return new Departure(flow, Approach.of(terrain, cut, Barriers.update(flow)), fields);
        }
        return Parallel.both(
                solving,
                () -> Approach.of(terrain, cut, cut.level()),
                (flow, approach) -> new Departure(flow, approach, fields));
    }

    private Flow solve(Cut cut, Profile profile) {
        Bulk bulk = Bulk.of(terrain, cut, fields, lastBulk, profile);
        if (model.isUniform) lastBulk = bulk;
        Scene scene = new Scene(terrain, bulk, fields, time, ledger.open(time), regions.gasPressures(model), profile);
        return scene.solve(fields, Lookahead.none(scene.sites.size()));
    }

    /** Takes these fields, which belong to the present mesh, and fits the mesh to them. */
    void moveTo(Fields next) {
        moveTo(next, model.isUniform ? null : new Remesher(terrain));
    }

    /** The same with a remesher that has begun its work, or with none if the mesh never changes. */
    void moveTo(Fields next, @Nullable Remesher remesher) {
        Remesher.Outcome outcome = remesher == null
                ? new Remesher.Outcome(terrain, next, regions.labels())
                : remesher.finish(next, regions.labels());
        terrain = outcome.terrain();
        fields = outcome.fields();
        regions = regions.follow(terrain, fields.level(), outcome.labels(), time);
    }
}
