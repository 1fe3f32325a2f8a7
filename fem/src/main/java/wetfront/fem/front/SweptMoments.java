package wetfront.fem.front;

import wetfront.fem.model.MaterialMesh;
import wetfront.mesh.Parallel;
import wetfront.mesh.Simplex;
import wetfront.mesh.front.Cut;
import wetfront.mesh.front.DryMoments;

/** Takes what happened between two positions of the front to the nodes of the later wet mesh, by its hat functions φᵢ. */
public final class SweptMoments {
    private SweptMoments() {}

    /** ∫ φᵢ over the pores that were dry at an earlier level set [m³]. */
    public static double[] ofPores(MaterialMesh domain, double[] before, Cut later) {
        int n = domain.mesh.corners();
        int[] cells = later.cells();
        double[] level = later.restrict(before);
        return Parallel.sums(later.cellCount(), later.nodeCount(), (from, to, sums) -> {
            DryMoments dryMoments = new DryMoments(n);
            double[] corners = new double[n], moments = new double[n];
            for (int cell = from; cell < to; cell++) {
                boolean swept = false;
                for (int i = 0; i < n; i++) {
                    corners[i] = level[cells[cell * n + i]];
                    swept |= corners[i] > 0;
                }
                if (!swept) continue;
                dryMoments.of(corners, moments);
                int parent = later.parents()[cell];
                double pores = domain.porosity(parent) * Simplex.measure(later.points(), cells, cell * n, n);
                // A ring counts by the radius of its swept part, so that the moments add up to its volume.
                double depth = 0, share = 0;
                for (int i = 0; i < n; i++) {
                    depth += moments[i] * domain.depth(parent, later.points(), cells, cell * n + i, 1);
                    share += moments[i];
                }
                for (int i = 0; i < n && share > 0; i++) {
                    sums[cells[cell * n + i]] += pores * depth / share * moments[i];
                }
            }
        });
    }

    /** Adds volumes at the nodes of an earlier front. Each lies on an edge of the later wet mesh. */
    public static void addAtFront(Cut.Front earlier, double[] volumes, Cut later, double[] loads) {
        for (int k = 0; k < earlier.size(); k++) {
            int wet = earlier.wetEnd(k), dry = earlier.dryEnd(k), end = later.nodeOf()[dry];
            double fraction = earlier.fractions()[k];
            if (end < 0) {
                int next = later.front().on(wet, dry);
                end = later.front().nodes()[next];
                fraction = Math.min(1, fraction / later.front().fractions()[next]);
            }
            loads[later.nodeOf()[wet]] += (1 - fraction) * volumes[k];
            loads[end] += fraction * volumes[k];
        }
    }
}
