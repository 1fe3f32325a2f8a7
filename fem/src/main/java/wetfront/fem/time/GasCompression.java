package wetfront.fem.time;

import wetfront.fem.front.DryRegions;
import wetfront.fem.pressure.FrontNodes;

/**
 * The pressure that a front loses to the gas that it compresses, by the tangent of Boyle's law.
 *
 * @param start the dry regions at the start of the step
 * @param now the same regions in the stage
 * @param areas the pore area of the front around each of them at the start [m²]
 */
record GasCompression(DryRegions start, DryRegions now, double[] areas) implements StiffTerm {
    /** A stage takes at most this share of a pocket's volume; beyond it the tangent would overshoot. */
    private static final double MOST_SQUEEZED = 0.4;

    static GasCompression of(FrontNodes front, DryRegions start, DryRegions now) {
        double[] areas = new double[start.regions().size()];
        for (int k = 0; k < front.size(); k++) areas[start.labels()[front.crossings.dryEnd(k)]] += front.poreAreas[k];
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
