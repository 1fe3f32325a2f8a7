package wetfront.fem.time;

import org.jspecify.annotations.Nullable;
import wetfront.fem.assembly.WetSystem;
import wetfront.fem.front.DryRegions;
import wetfront.fem.model.Coefficients;
import wetfront.fem.model.MaterialMesh;
import wetfront.fem.model.MeshedCase;
import wetfront.fem.model.NodalFields;
import wetfront.fem.pressure.WetProblem;

/**
 * All that a run carries from one step to the next, and so all that a checkpoint holds. Its arrays are never changed,
 * so frames may share them.
 *
 * @param time [s]
 * @param probeArrivals when the front reached each probe [s], or {@link #NOT_YET}
 */
public record State(
        double time,
        int steps,
        MaterialMesh domain,
        NodalFields fields,
        DryRegions regions,
        VolumeBalance balance,
        StepControl control,
        double[] probeArrivals) {
    public static final double NOT_YET = -1;

    public MeshedCase model() {
        return domain.model;
    }

    public InletSchedule inlets() {
        return new InletSchedule(model().setup.boundaries(), balance.given(), time);
    }

    /**
     * The wet mesh of this state, assembled and with its conditions.
     *
     * @param earlier the system of the step before, if that had the same background
     */
    public WetProblem remesh(@Nullable WetSystem earlier) {
        WetSystem system = WetSystem.assemble(new Coefficients(domain, time), fields, earlier);
        return WetProblem.of(system, inlets().open(), regions.gas(model(), inlets().varies()));
    }

    public State with(MaterialMesh otherDomain, NodalFields otherFields, DryRegions otherRegions) {
        return new State(time, steps, otherDomain, otherFields, otherRegions, balance, control, probeArrivals);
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
                probeArrivals);
    }

    public State with(VolumeBalance other) {
        return new State(time, steps, domain, fields, regions, other, control, probeArrivals);
    }

    public State with(StepControl other) {
        return new State(time, steps, domain, fields, regions, balance, other, probeArrivals);
    }

    public State withProbeArrivals(double[] other) {
        return new State(time, steps, domain, fields, regions, balance, control, other);
    }
}
