package wetfront.fem.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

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
        Scene scene = new Scene(terrain, fields, time, ledger.open(time), regions.gasPressures(model), profile);
        return scene.solve(fields, Lookahead.none(scene.sites.size()));
    }

    /** Takes these fields, which belong to the present mesh, and fits the mesh to them. */
    void moveTo(Fields next) {
        Remesher.Outcome outcome = new Remesher(terrain, next, regions.labels()).regrade();
        terrain = outcome.terrain();
        fields = outcome.fields();
        regions = regions.follow(terrain, fields.level(), outcome.labels(), time);
    }
}
