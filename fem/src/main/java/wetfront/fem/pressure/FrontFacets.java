package wetfront.fem.pressure;

import static wetfront.mesh.front.Background.FAR;

import wetfront.fem.assembly.CellValues;
import wetfront.fem.model.Coefficients;
import wetfront.fem.model.MaterialMesh;
import wetfront.mesh.Mesh;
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
        MaterialMesh domain = coefficients.domain();
        Mesh mesh = domain.mesh;
        Metric metric = domain.model.metric;

        int d = mesh.dimension();
        int[] nodes = new int[d];
        double[] scratch = new double[12], normal = new double[3];
        for (int facet = from; facet < to; facet++) {
            int cell = cut.front().parents()[facet], tag = mesh.cellTags()[cell];

            for (int i = 0; i < d; i++) {
                nodes[i] = cut.front().nodes()[cut.front().facets()[facet * d + i]];
            }
            domain.shareArea(cell, cut.points(), nodes, scratch);
            System.arraycopy(scratch, 0, shares, facet * d, d);
            domain.background.gradientIn(cell, cut.level(), scratch, normal);
            double length = Math.sqrt(CellValues.dot(normal, 0, normal, 0)), steepest = 0;
            gravityGradients[facet] = -CellValues.dot(normal, 0, domain.model.weight, 0) / length;
            for (int i = 0; i < 3; i++) normals[3 * facet + i] = normal[i] / length;
            double slope = metric.toMetricGradient(tag, normal, 0);
            shielded[facet] = slope > Math.sqrt(FAR);

            stretches[facet] =
                    length / slope * (shielded[facet] ? 1 : Math.max(1 - MOST_DRIFT, Math.min(1 + MOST_DRIFT, slope)));
            slopes[facet] = Math.max(length, stretches[facet]);
            for (int i = 0; i <= d; i++) steepest = Math.max(steepest, metric.toMetricGradient(tag, scratch, 3 * i));
            thicknesses[facet] = 1 / steepest;
            resistances[facet] = coefficients.metricResistance(cell);
        }
    }
}
