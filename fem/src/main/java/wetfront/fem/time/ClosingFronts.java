package wetfront.fem.time;

import java.util.Arrays;
import wetfront.fem.assembly.CellValues;
import wetfront.fem.front.DryRegions;
import wetfront.fem.pressure.FrontNodes;

/** Finds the dry regions that the front closes in on, such as inserts and last pockets, which will need finer cells. */
final class ClosingFronts {
    private ClosingFronts() {}

    /**
     * The curvature of the head at the front of each region [Pa/m²]: its gradient times the curvature of the front. It is
     * weighted by the region's share of the flow, as a pocket that fills beside a larger front costs no time.
     */
    static double[] curvatures(DryRegions regions, Ros2Stages stages) {
        int count = regions.regions().size();
        double[] before = new double[count], after = new double[count], flows = new double[count];
        double[] gradients = new double[count], normals = new double[3 * count];
        FrontNodes first = stages.first().problem().front(),
                second = stages.second().problem().front();
        for (int k = 0; k < first.size(); k++) {
            int region = regions.labels()[first.crossings.dryEnd(k)];
            double speed = stages.first().speeds()[k];
            before[region] += first.poreAreas[k];
            flows[region] += first.poreAreas[k] * speed;
            gradients[region] += first.poreAreas[k] * first.resistances[k] * speed;
            for (int i = 0; i < 3; i++) normals[3 * region + i] += first.normals[3 * k + i];
        }
        for (int k = 0; k < second.size(); k++) {
            after[regions.labels()[second.crossings.dryEnd(k)]] += second.poreAreas[k];
        }
        double total = Arrays.stream(flows).sum();
        double[] curvatures = new double[count];
        for (int r = 0; r < count; r++) {
            if (!(flows[r] > 0 && after[r] < before[r])) continue;
            // A front loses area at the rate of its mean curvature. So does a flat one that meets a wall,
            // but its normals do not cancel as those around a pocket do.
            double shrinking = (before[r] - after[r]) / (stages.step() * flows[r]);
            double enclosing = (before[r] - Math.sqrt(CellValues.dot(normals, r, normals, r))) / regions.volumes()[r];
            curvatures[r] = flows[r] / total * gradients[r] / before[r] * Math.min(shrinking, enclosing);
        }
        return curvatures;
    }
}
