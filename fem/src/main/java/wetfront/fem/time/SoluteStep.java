package wetfront.fem.time;

import java.util.Arrays;
import java.util.function.Supplier;
import wetfront.fem.model.Coefficients;
import wetfront.fem.pressure.PressureField;
import wetfront.fem.solute.Carried;
import wetfront.fem.solute.ControlVolumes;
import wetfront.fem.solute.MeshVolumes;
import wetfront.fem.solute.Transport;
import wetfront.fem.solute.WetNetwork;
import wetfront.mesh.Parallel;

/** Moves the solutes with the volumes of a step that has been taken. */
public final class SoluteStep {
    /** Two measures of the wet volume agree to this share of it. */
    private static final double SAME_VOLUME = 1e-7;

    private final State before;
    private final Supplier<WetNetwork> network;

    /** Starts what can be done before the step from this state is known. */
    public SoluteStep(State before) {
        this.before = before;
        Supplier<WetNetwork> make = () -> new WetNetwork(
                new Coefficients(before.domain(), before.time()),
                before.fields().levelSet());
        network = before.model().hasSolutes() ? Parallel.meanwhile(make) : make;
    }

    /** The state after the step, with its solutes. */
    public State carry(StepResult step) {
        State next = step.state();
        PressureField flow = step.flow();
        if (flow == null) return next;

        double[] given = next.balance().given().clone();
        Arrays.setAll(given, b -> given[b] - before.balance().given()[b]);
        double evaporated = next.balance().evaporated() - before.balance().evaporated();
        ControlVolumes volumes =
                MeshVolumes.ofStep(network.get(), flow, next.fields(), given, evaporated, next.time() - before.time());
        State carried = next.with(Transport.advance(
                before.model().setup,
                volumes,
                new Carried(next.fields(), before.solutes()),
                before.time(),
                next.time()));
        // The control volumes know which wet body, and so which inlet, took a correction that the step shared among
        // all.
        double[] moved = volumes.byBoundary(given.length);
        Arrays.setAll(moved, b -> moved[b] - given[b]);
        boolean sameTotal = Math.abs(Arrays.stream(moved).sum())
                <= SAME_VOLUME * before.regions().wetVolume();
        return sameTotal ? carried.with(next.balance().plus(moved, 0, 0)) : carried;
    }
}
