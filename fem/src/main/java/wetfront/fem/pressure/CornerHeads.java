package wetfront.fem.pressure;

import static wetfront.mesh.front.Background.FAR;

import java.util.Arrays;
import wetfront.mesh.Mesh;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.Band;
import wetfront.mesh.front.Cut;

/**
 * The head of p̄ less the gas pressure, carried from the front to the nodes of the background around it.
 *
 * @param values [Pa]
 * @param gradient its three components, or none if the head is level in each wet body [Pa/m]
 */
public record CornerHeads(double[] values, double[][] gradient) {
    /** At the corners of crossed cells, from the head on the wet mesh. */
    static CornerHeads of(WetProblem problem, double[] head) {
        Cut cut = problem.cut();
        Cut.Front front = cut.front();
        double[] areas = new double[front.size()], atFront = areas.clone(), rises = areas.clone();
        boolean level = true;
        for (int k = 0; k < areas.length; k++) {
            double own = head[front.nodes()[k]];
            atFront[k] = own - problem.gas().pressureAt(front.dryEnd(k));
            // An unfed body has no bound on p̄, which must not lift the obstacle of a front across the cell.
            if (!problem.isFed(k)) continue;
            areas[k] = problem.front().areas[k];
            rises[k] = own - head[cut.nodeOf()[front.wetEnd(k)]];
            level &= rises[k] == 0;
        }
        double[] values = new double[cut.level().length];
        problem.fit().mean(areas, atFront, values);
        if (level) return new CornerHeads(values, new double[0][]);
        problem.fit().extrapolate(areas, rises, values);
        return new CornerHeads(values, gradient(cut, values));
    }

    /** The mean over the crossed cells around each corner. */
    private static double[][] gradient(Cut cut, double[] values) {
        Mesh mesh = cut.background().mesh();
        int[] parents = cut.front().parents(), cells = mesh.cells();
        double[] sums = Parallel.sums(parents.length, 4 * values.length, (from, to, part) -> {
            double[] scratch = new double[12], own = new double[3];
            for (int facet = from, n = mesh.corners(); facet < to; facet++) {
                int cell = parents[facet];
                if (facet > 0 && parents[facet - 1] == cell) continue;
                double measure = cut.background().gradientIn(cell, values, scratch, own);
                boolean bounded = true;
                for (int i = 0; i < n; i++) bounded &= values[cells[cell * n + i]] < FAR;
                for (int i = 0; i < n && bounded; i++) {
                    int at = 4 * cells[cell * n + i];
                    for (int k = 0; k < 3; k++) part[at + k] += measure * own[k];
                    part[at + 3] += measure;
                }
            }
        });
        double[][] gradient = new double[3][values.length];
        for (int node : cut.front().corners()) {
            double total = sums[4 * node + 3];
            for (int k = 0; k < 3 && total > 0; k++) gradient[k][node] = sums[4 * node + k] / total;
        }
        return gradient;
    }

    /** The same at all nodes of a band. No liquid crosses the front in the conjugate problem, so its head is constant along the normals. */
    public CornerHeads over(Band band) {
        CornerHeads all = new CornerHeads(
                values.clone(), Arrays.stream(gradient).map(double[]::clone).toArray(double[][]::new));
        Parallel.forEach(1 + gradient.length, i -> band.extend(i == 0 ? all.values : all.gradient[i - 1]));
        return all;
    }
}
