package wetfront.core.column;

/**
 * What can be measured on a column at one moment, in SI units.
 *
 * @param height of the front
 * @param volume of the liquid in the pores
 * @param inflow the volume that has come in through the inlet
 * @param drained the volume that has left through the far end
 * @param inflowRate 0 at the first instant of a start at unbounded speed
 * @param frontArea 0 once the column is full
 * @param gasPressure above the ambient pressure
 * @param probePressures that of the gas while a probe is dry
 */
public record Reading(
        double time,
        double height,
        double volume,
        double inflow,
        double inflowRate,
        double drained,
        double outflowRate,
        double evaporated,
        double frontArea,
        boolean pinned,
        boolean gasShutIn,
        double gasPressure,
        double inletPressure,
        double farPressure,
        double[] probePressures) {}
