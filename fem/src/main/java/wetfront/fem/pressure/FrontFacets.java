package wetfront.fem.pressure;

import static wetfront.mesh.front.Background.FAR;

import wetfront.fem.assembly.CellValues;
import wetfront.fem.model.Coefficients;
import wetfront.fem.model.MaterialMesh;
import wetfront.mesh.Metric;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.Cut;

/**
 * The geometry of each segment or triangle of the front, which {@link FrontNodes} lumps.
 *
 * @param shares the area that each of its nodes gets [m²]
 * @param normals three components of its unit normal, towards the dry side
 * @param stretches how far the level set falls as the facet advances by one metre
 * @param shielded whether it lies against a barrier; its stretch is then that of a distance
 * @param slopes |∇f| as it is, unless that is less than the stretch
 * @param resistances the gradient of head in the metric that makes the level set fall at unit rate [Pa s/m²]
 * @param gravityGradients −ρg·n [Pa/m]
 * @param thicknesses the least height of its cell, in the metric
 */
record FrontFacets(
        double[] shares,
        double[] normals,
        double[] stretches,
        boolean[] shielded,
        double[] slopes,
        double[] resistances,
        double[] gravityGradients,
        double[] thicknesses) {
    /**
     * The slope of the level set drifts in the cells that the front stays in, and the speed must allow for that. But the speed
     * is also extended to nodes where the slope is 1, so only this much of the drift counts.
     */
    private static final double MOST_DRIFT = 0.5;

    /**
     * The interpolant of a true distance has slopes this far from 1, if the front has a radius of ten cells. They do not drift,
     * and where the front lies along the mesh they agree from cell to cell, so a speed that allowed for them would raise a bump.
     */
    private static final double OF_INTERPOLATION = 0.05;

    static FrontFacets of(Coefficients coefficients, Cut cut) {
        int count = cut.front().parents().length;
        FrontFacets facets = new FrontFacets(
                new double[cut.front().facets().length],
                new double[3 * count],
                new double[count],
                new boolean[count],
                new double[count],
                new double[count],
                new double[count],
                new double[count]);
        Parallel.forRange(count, Parallel.GRAIN / 2, (from, to) -> facets.measure(coefficients, cut, from, to));
        return facets;
    }

    private void measure(Coefficients coefficients, Cut cut, int from, int to) {
        int d = cut.background().mesh().dimension();
        int[] nodes = new int[d], parents = cut.front().parents();
        double[] scratch = new double[12], normal = new double[3];
        for (int facet = from; facet < to; facet++) {
            for (int i = 0; i < d; i++) {
                nodes[i] = cut.front().nodes()[cut.front().facets()[facet * d + i]];
            }
            coefficients.domain().shareArea(parents[facet], cut.points(), nodes, scratch);
            for (int i = 0; i < d; i++) shares[facet * d + i] = scratch[i];
            if (facet > from && parents[facet] == parents[facet - 1]) repeatCell(facet);
            else measureCell(coefficients, cut, facet, scratch, normal);
        }
    }

    private void measureCell(Coefficients coefficients, Cut cut, int facet, double[] scratch, double[] normal) {
        MaterialMesh domain = coefficients.domain();
        Metric metric = domain.model.metric;
        int cell = cut.front().parents()[facet], tag = domain.mesh.cellTags()[cell];
        domain.background.gradientIn(cell, cut.level(), scratch, normal);
        double length = Math.sqrt(CellValues.dot(normal, 0, normal, 0)), steepest = 0;
        gravityGradients[facet] = -CellValues.dot(normal, 0, domain.model.weight, 0) / length;
        for (int i = 0; i < 3; i++) normals[3 * facet + i] = normal[i] / length;
        double slope = metric.toMetricGradient(tag, normal, 0);
        shielded[facet] = slope > Math.sqrt(FAR);
        stretches[facet] = length / slope * (shielded[facet] ? 1 : 1 + drift(slope));
        slopes[facet] = Math.max(length, stretches[facet]);
        for (int i = 0; i < domain.mesh.corners(); i++) {
            steepest = Math.max(steepest, metric.toMetricGradient(tag, scratch, 3 * i));
        }
        thicknesses[facet] = 1 / steepest;
        resistances[facet] = coefficients.metricResistance(cell);
    }

    /** The second facet of a cell lies in the plane of the first. */
    private void repeatCell(int facet) {
        for (int i = 3 * facet; i < 3 * facet + 3; i++) normals[i] = normals[i - 3];
        gravityGradients[facet] = gravityGradients[facet - 1];
        shielded[facet] = shielded[facet - 1];
        stretches[facet] = stretches[facet - 1];
        slopes[facet] = slopes[facet - 1];
        thicknesses[facet] = thicknesses[facet - 1];
        resistances[facet] = resistances[facet - 1];
    }

    /** As much of a slope's departure from 1 as counts. */
    private static double drift(double slope) {
        return Math.copySign(Math.max(0, Math.min(MOST_DRIFT, Math.abs(slope - 1) - OF_INTERPOLATION)), slope - 1);
    }
}
