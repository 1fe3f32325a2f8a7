package wetfront.fem.front;

import java.util.function.IntToDoubleFunction;
import wetfront.fem.model.MaterialMesh;
import wetfront.mesh.Parallel;
import wetfront.mesh.Simplex;
import wetfront.mesh.front.Cut;
import wetfront.mesh.front.DryMoments;
import wetfront.mesh.front.WetShare;

/** Takes what happened between two positions of the front to the nodes of the later wet mesh, by its hat functions φᵢ. */
public final class SweptMoments {
    private SweptMoments() {}

    /**
     * ∫ φᵢ over the pores that were dry at an earlier level set [m³]. The front of a wet mesh keeps clear of the nodes, so its
     * cells only say how the true volume of each background cell is shared.
     */
    public static double[] ofPores(MaterialMesh domain, double[] before, Cut later) {
        int[] cells = later.cells(), parents = later.parents();
        double[] level = later.load(before), fall = new double[before.length];
        for (int node : later.front().corners()) fall[node] = before[node] - later.level()[node];
        for (int k = 0; k < later.front().size(); k++) {
            level[later.front().nodes()[k]] = later.front().interpolate(fall, k);
        }
        return Parallel.sums(parents.length, later.nodeCount(), (from, to, sums) -> {
            int n = domain.mesh.corners();
            DryMoments dryMoments = new DryMoments(domain.mesh);
            WetShare wetShare = domain.wetShare();
            double[] corners = new double[n], moments = new double[n], parts = new double[n * n];
            for (int first = from; first < to; first++) {
                int parent = parents[first], count = 0;
                if (first > 0 && parents[first - 1] == parent) continue;
                double was = wetShare.of(parent, before), total = 0;
                for (int cell = first; was < 1 && cell < parents.length && parents[cell] == parent; cell++) {
                    for (int i = 0; i < n; i++) corners[i] = level[cells[cell * n + i]];
                    dryMoments.of(corners, moments);
                    double measure = Simplex.measure(later.points(), cells, cell * n, n);
                    for (int i = 0; i < n; i++, count++) {
                        parts[count] = measure * moments[i];
                        total += parts[count];
                    }
                }
                if (!(total > 0)) continue;
                double scale = domain.poreVolumes[parent] * (wetShare.of(parent, later.level()) - was) / total;
                for (int i = 0; i < count; i++) sums[cells[first * n + i]] += scale * parts[i];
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

    /** Volumes at the nodes of a front, shared between the ends of their edges. */
    public static double[] onBackground(Cut cut, IntToDoubleFunction volume) {
        Cut.Front front = cut.front();
        double[] shares = new double[cut.level().length];
        for (int k = 0; k < front.size(); k++) {
            double own = volume.applyAsDouble(k);
            shares[front.wetEnd(k)] += (1 - front.fractions()[k]) * own;
            shares[front.dryEnd(k)] += front.fractions()[k] * own;
        }
        return shares;
    }

    /** Adds volumes at the nodes of the background. That of a dry node goes to the front around it, by these areas. */
    public static void addFromBackground(double[] volumes, Cut cut, double[] areas, double[] loads) {
        Cut.Front front = cut.front();
        double[] totals = onBackground(cut, k -> areas[k]);
        for (int node = 0; node < volumes.length; node++) {
            if (cut.nodeOf()[node] >= 0) loads[cut.nodeOf()[node]] += volumes[node];
        }
        for (int k = 0; k < front.size(); k++) {
            int dry = front.dryEnd(k);
            if (totals[dry] > 0) {
                loads[front.nodes()[k]] += volumes[dry] * front.fractions()[k] * areas[k] / totals[dry];
            }
        }
    }
}
