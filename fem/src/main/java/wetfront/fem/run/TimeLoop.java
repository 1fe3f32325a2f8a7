package wetfront.fem.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import wetfront.fem.Observer;
import wetfront.fem.Summary;
import wetfront.fem.Summary.Status;
import wetfront.fem.assembly.WetSystem;
import wetfront.fem.front.FrontSpeed;
import wetfront.fem.front.MovingFront;
import wetfront.fem.front.NarrowBand;
import wetfront.fem.linear.NotConvergedException;
import wetfront.fem.pressure.PressureField;
import wetfront.fem.pressure.StagnationField;
import wetfront.fem.pressure.WetProblem;
import wetfront.fem.time.State;
import wetfront.fem.time.TimeStepper;

/** Repeats the step of the paper until the run ends, and tells an observer what happens. */
final class TimeLoop {
    private final Observer observer;
    private final List<String> warnings;
    private State state;

    /** Whether the observer has had the present state already, as it has after a resume. */
    private boolean reported;

    /** That of the last step, until the next has been assembled. It saves work and changes no result. */
    private @Nullable WetSystem lastSystem;

    TimeLoop(State state, Observer observer, List<String> warnings) {
        this.state = state;
        this.observer = observer;
        this.warnings = new ArrayList<>(warnings);
    }

    /** One step: remesh, solve for p̄, solve for p with the closure, move the front. It returns why the run ends, if it does. */
    private Optional<Status> step() {
        WetProblem wet = remesh();
        Function<PressureField, NarrowBand> band = NarrowBand.prepare(wet);
        StagnationField pBar = StagnationField.solve(wet, state.fields());
        PressureField p = PressureField.solve(pBar, state.fields());
        FrontSpeed speed = FrontSpeed.of(p);
        state = MilestoneWatch.note(state, p);
        Optional<Status> ending = report(speed);
        if (ending.isEmpty()) moveFront(MovingFront.extend(speed, band.apply(p), state.fields()));
        return ending;
    }

    private WetProblem remesh() {
        WetProblem wet = state.remesh(lastSystem);
        lastSystem = null;
        return wet;
    }

    private void moveFront(MovingFront front) {
        lastSystem = front.pressure().problem().system();
        State moved = Regrade.afterStep(state, TimeStepper.from(state, front), this::warn);
        state = InitialState.switchValves(moved);
        reported = false;
    }

    Summary start() {
        return run(() -> Probes.noteWet(InitialState.fitMesh(InitialState.switchValves(state))));
    }

    Summary resume() {
        reported = true;
        return run(() -> state);
    }

    private Summary run(Supplier<State> first) {
        Optional<Status> ending = Optional.empty();
        try {
            state = first.get();
            while (ending.isEmpty()) ending = step();
        } catch (NotConvergedException | ArithmeticException e) {
            warn("the run failed at t = " + (float) state.time() + " s: " + e.getMessage());
        }
        return RunFigures.summary(state, ending.orElse(Status.FAILED), warnings);
    }

    private Optional<Status> report(FrontSpeed speed) {
        Optional<Status> ending = Diagnosis.ending(state, speed.pressure());
        if (!reported) {
            Diagnosis.warnings(state, speed, ending.isPresent()).forEach(this::warn);
            observer.step(RunFigures.row(state, speed.pressure()));
            boolean due = ending.isPresent()
                    || state.steps() == 0
                    || Arrays.binarySearch(state.model().setup.timing().outputs(), state.time()) >= 0;
            if (due && observer.wantsFrames()) observer.frame(Frames.of(state, speed, warnings));
        }
        return ending.isEmpty() && observer.stopRequested() ? Optional.of(Status.INTERRUPTED) : ending;
    }

    private void warn(String message) {
        if (warnings.contains(message)) return;
        warnings.add(message);
        observer.warning(message);
    }
}
