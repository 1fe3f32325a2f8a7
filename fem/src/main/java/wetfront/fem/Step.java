package wetfront.fem;

import java.util.List;

/**
 * The state of a run after a step, in figures: a row of its history. The first is the state at t = 0.
 *
 * @param time [s]
 * @param wetVolume of liquid [m³]; a column has the cross-section thickness × 1 m
 * @param inflow net volume that has come in through the boundary [m³]
 * @param inflowRate [m³/s]
 * @param frontArea [m²]
 * @param pinnedFraction share of that area which is pinned
 * @param pockets the enclosed dry regions
 * @param extent least and greatest wet coordinate along each axis: x_min, x_max, y_min, ... [m]
 * @param probePressures in the order of the case's probes [Pa]; that of the gas while a probe is dry
 * @param evaporated volume lost so far [m³]
 * @param boundaries those of the case that have a name, in its order
 * @param solutes in the order of the case
 */
public record Step(
        double time,
        double wetVolume,
        double inflow,
        double inflowRate,
        double frontArea,
        double pinnedFraction,
        List<Pocket> pockets,
        double[] extent,
        double[] probePressures,
        double evaporated,
        List<Port> boundaries,
        List<Species> solutes) {
    /**
     * What a named boundary reads.
     *
     * @param flow inwards [m³/s]
     * @param pressure the mean over its area, of the gas where it is dry [Pa]
     */
    public record Port(String name, double flow, double pressure) {}

    /**
     * What there is of a solute.
     *
     * @param amount in the wet region, with what is sorbed [mol]
     * @param atProbes its concentration at each probe, which is 0 while that is dry [mol/m³]
     */
    public record Species(String name, double amount, double[] atProbes) {}

    /** A step with no named boundaries and no solutes. */
    public Step(
            double time,
            double wetVolume,
            double inflow,
            double inflowRate,
            double frontArea,
            double pinnedFraction,
            List<Pocket> pockets,
            double[] extent,
            double[] probePressures,
            double evaporated) {
        this(
                time,
                wetVolume,
                inflow,
                inflowRate,
                frontArea,
                pinnedFraction,
                pockets,
                extent,
                probePressures,
                evaporated,
                List.of(),
                List.of());
    }
}
