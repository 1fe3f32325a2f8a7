package wetfront.fem.time;

import java.util.Arrays;
import wetfront.fem.front.DryRegions;
import wetfront.fem.pressure.FrontNodes;
import wetfront.fem.pressure.StagnationField;

/**
 * The pressure that a front loses to the gas that it compresses, by the tangent of Boyle's law.
 *
 * @param start the dry regions at the start of the step
 * @param now the same regions in the stage
 * @param areas the pore area of the front that can move around each of them at the start [m²]
 */
record GasCompression(DryRegions start, DryRegions now, double[] areas) implements StiffTerm {
    /** A stage takes at most this share of a pocket's volume; beyond it the tangent would overshoot. */
    private static final double MOST_SQUEEZED = 0.4;

    /** A part of the front that is held still compresses nothing, unless a rising pressure may free it. */
    static GasCompression of(StagnationField stagnation, boolean rising, DryRegions start, DryRegions now) {
        FrontNodes front = stagnation.problem().front();
        double[] areas = new double[start.regions().size()], all = areas.clone();
        for (int k = 0; k < front.size(); k++) {
            int region = start.labels()[front.crossings.dryEnd(k)];
            all[region] += front.poreAreas[k];
            if (rising || !stagnation.standing()[k]) areas[region] += front.poreAreas[k];
        }
        Arrays.setAll(areas, region -> areas[region] > 0 ? areas[region] : all[region]);
        return new GasCompression(start, now, areas);
    }

    @Override
    public double loss(FrontNodes front, int k, double step) {
        int region = start.labels()[front.crossings.dryEnd(k)];
        double pressure = start.absolutePressure(region);
        return pressure > 0 ? pressure * areas[region] / start.volumes()[region] : 0;
    }

    @Override
    public double speedLimit(FrontNodes front, int k, double step) {
        int region = start.labels()[front.crossings.dryEnd(k)];
        if (!(start.absolutePressure(region) > 0)) return Double.POSITIVE_INFINITY;
        return MOST_SQUEEZED * now.volumes()[region] / (areas[region] * step);
    }
}
