package wetfront.fem.time;

import org.jspecify.annotations.Nullable;
import wetfront.fem.assembly.WetSystem;
import wetfront.fem.front.DryRegions;
import wetfront.fem.model.Coefficients;
import wetfront.fem.model.MaterialMesh;
import wetfront.fem.model.MeshedCase;
import wetfront.fem.model.NodalFields;
import wetfront.fem.model.Valves;
import wetfront.fem.pressure.WetProblem;
import wetfront.fem.solute.Carried;
import wetfront.fem.solute.SoluteAccount;

/**
 * All that a run carries from one step to the next, and so all that a checkpoint holds. Its arrays are never changed,
 * so frames may share them.
 *
 * @param time [s]
 */
public record State(
        double time,
        int steps,
        MaterialMesh domain,
        NodalFields fields,
        DryRegions regions,
        VolumeBalance balance,
        StepControl control,
        Milestones milestones,
        SoluteAccount solutes) {
    public MeshedCase model() {
        return domain.model;
    }

    /** When the front reached each probe [s], or {@link Valves#NOT_YET}. */
    public double[] probeArrivals() {
        return milestones.probeArrivals();
    }

    public Valves valves() {
        return new Valves(model().setup, balance.given(), probeArrivals(), time);
    }

    /**
     * The wet mesh of this state, assembled and with its conditions.
     *
     * @param earlier the system of the step before, if it is at hand
     */
    public WetProblem remesh(@Nullable WetSystem earlier) {
        WetSystem system = WetSystem.assemble(new Coefficients(domain, time), fields, earlier);
        return WetProblem.of(system, valves().open(), regions.gas(model(), time, valves().varies()));
    }

    public State with(MaterialMesh otherDomain, NodalFields otherFields, DryRegions otherRegions) {
        return new State(time, steps, otherDomain, otherFields, otherRegions, balance, control, milestones, solutes);
    }

    /** One step later, but no later than the deadline. */
    State after(double step, double deadline, NodalFields next) {
        return new State(
                step >= deadline - time ? deadline : time + step,
                steps + 1,
                domain,
                next,
                regions,
                balance,
                control,
                milestones,
                solutes);
    }

    public State with(VolumeBalance other) {
        return new State(time, steps, domain, fields, regions, other, control, milestones, solutes);
    }

    public State with(StepControl other) {
        return new State(time, steps, domain, fields, regions, balance, other, milestones, solutes);
    }

    public State with(Milestones other) {
        return new State(time, steps, domain, fields, regions, balance, control, other, solutes);
    }

    public State with(Carried carried) {
        return new State(
                time, steps, domain, carried.fields(), regions, balance, control, milestones, carried.account());
    }

    public State withProbeArrivals(double[] other) {
        return with(milestones.withProbeArrivals(other));
    }
}
