package wetfront.fem.engine;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import wetfront.fem.Checkpoint;
import wetfront.fem.Observer;
import wetfront.fem.Summary;
import wetfront.fem.Summary.Status;
import wetfront.fem.engine.Profile.Phase;
import wetfront.fem.engine.Supply.Feed;
import wetfront.fem.linear.NotConvergedException;
import wetfront.mesh.Parallel;

/** The time loop: solve, report, step. */
public final class Run {
    /** A site within this share of the pressure scale of its entry pressure has crept up to an equilibrium. */
    private static final double EQUILIBRIUM = 1e-3;

    private final State state;
    private final Observer observer;
    private final Profile profile;

    private Run(State state, Observer observer, Profile profile) {
        this.state = state;
        this.observer = observer;
        this.profile = profile;
    }

    public static Summary fromStart(Model model, Observer observer, Profile profile) {
        return new Run(Start.of(model), observer, profile).run(false);
    }

    public static Summary resume(Model model, Checkpoint checkpoint, Observer observer) {
        return new Run(Checkpoints.load(model, checkpoint), observer, new Profile()).run(true);
    }

    private Summary run(boolean resumed) {
        Status status;
        try {
            if (!resumed) {
                Start.openInlets(state);
                Start.fitMesh(state, profile);
            }
            status = loop(resumed);
        } catch (NotConvergedException | ArithmeticException e) {
            warn("the run failed at t = " + (float) state.time + " s: " + e.getMessage());
            status = Status.FAILED;
        }
        profile.enter(Phase.OUTPUT);
        return History.summary(state, status);
    }

    private Status loop(boolean resumed) {
        for (boolean reported = resumed; ; reported = false) {
            profile.countCells(state.terrain.mesh.cellCount());
            Departure start = state.depart(profile);
            Flow flow = start.flow;
            profile.enter(Phase.OUTPUT);
            Optional<Status> ending = ending(flow);
            if (!reported) report(flow, ending.isPresent());
            if (ending.isPresent()) return ending.get();
            if (observer.stopRequested()) return Status.INTERRUPTED;
            Stride stride = step(new Stepper(state, start, profile));
            // The step's two wet meshes are garbage by the time that the next background is made.
            profile.enter(Phase.REGRADING);
            state.moveTo(stride.fields(), stride.remesher());
            if (Start.openInlets(state)) state.control.restart();
        }
    }

    private record Stride(Fields fields, @Nullable Remesher remesher) {}

    /** Takes a step, and meanwhile refines the mesh where it is expected to lead. */
    private Stride step(Stepper stepper) {
        if (state.model.isUniform) return new Stride(stepper.advance(), null);
        double[] forecast = stepper.forecast();
        return Parallel.both(stepper::advance, () -> new Remesher(state.terrain).refineAhead(forecast), Stride::new);
    }

    private void report(Flow flow, boolean last) {
        if (fingers(flow)) {
            warn("part of the front descends slower than gravity alone would move it, so it is unstable and forms"
                    + " fingers; nothing in the model sets their width, and their pattern depends on the mesh");
        }
        if (flow.scene.supply.isChoked() && state.regions.dryVolume() > 0) {
            warn("an inlet cannot deliver its rate, because the part that it feeds is full");
        }
        if (History.volumeError(state) > 1e-4) warn("inflow and wet volume have differed by more than 1e-4");
        observer.step(History.row(state, flow));
        boolean due = last
                || state.steps == 0
                || Arrays.binarySearch(state.model.setup.timing().outputs(), state.time) >= 0;
        if (due && observer.wantsFrames()) observer.frame(Frames.of(state, flow));
    }

    private Optional<Status> ending(Flow flow) {
        if (state.regions.regions().isEmpty()) return Optional.of(Status.FILLED);
        if (hasHalted(flow)) return Optional.of(Status.HALTED);
        return state.time >= state.model.setup.timing().end() ? Optional.of(Status.FINISHED) : Optional.empty();
    }

    /** A front that has only crept up to an equilibrium has not halted, since in the model it never gets there. */
    private boolean hasHalted(Flow flow) {
        if (!flow.isStill() || Double.isFinite(state.ledger.nextChange(state.time))) return false;
        Scene scene = flow.scene;
        double near = EQUILIBRIUM * state.model.pressureScale;
        for (int k = 0; k < scene.sites.size(); k++) {
            int node = scene.sites.front.nodes()[k];
            if (scene.supply.feedAt(node) == Feed.NONE) {
                if (scene.supply.sinks[node] > 0) return false;
            } else if (!scene.isPinned(k)
                    && flow.head[node] - scene.datum(k) > scene.sites.closures[k].stopPressure() - near) {
                return false;
            }
        }
        return true;
    }

    /** Whether more than a stray part of the front descends at less than Kρg/(μφ). */
    private static boolean fingers(Flow flow) {
        Sites sites = flow.scene.sites;
        double unstable = 0, all = 0;
        for (int k = 0; k < sites.size(); k++) {
            double gradient =
                    sites.front.interpolate(flow.speeds, k) * sites.material(k).resistance();
            if (flow.moving[k] && gradient < -sites.climbs[k]) unstable += sites.areas[k];
            all += sites.areas[k];
        }
        return unstable > 0.05 * all;
    }

    private void warn(String message) {
        if (state.warnings.contains(message)) return;
        state.warnings.add(message);
        observer.warning(message);
    }
}
