package wetfront.fem.adapt;

import java.util.List;
import wetfront.fem.Solute;
import wetfront.fem.model.MaterialMesh;
import wetfront.fem.model.MeshedCase;
import wetfront.fem.model.NodalFields;
import wetfront.fem.solute.SoluteAccount;
import wetfront.mesh.Mesh;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.Indices;

/** What solutes ask of the mesh: fine cells wherever a concentration varies, and their amounts kept as nodes go. */
final class SoluteGrading {
    /** Nodes stay until the variation has fallen to this share of what refines a cell. */
    private static final double KEPT_DOWN_TO = 0.5;

    private SoluteGrading() {}

    /** Adds to an indicator the cells in which a concentration varies, their neighbours, and the inlets that will change one. */
    static void resolve(
            MaterialMesh domain, double time, NodalFields fields, SoluteAccount account, ErrorIndicator indicator) {
        Mesh mesh = domain.mesh;
        int[] interior = indicator.interior().cells();
        double[] variations = variations(domain, fields, account, interior);
        boolean[] fine = domain.model.nodesOn(
                mesh,
                b -> domain.model.boundary(b).concentrations().values().stream().anyMatch(c -> !c.constantAfter(time)));
        boolean[] kept = fine.clone(), tooCoarse = new boolean[fine.length];
        double size = MeshedCase.diagonal(mesh.dimension(), domain.model.resolution);
        // Flags are only ever set, so threads may share them.
        Parallel.forRange(interior.length, (from, to) -> {
            for (int c = from; c < to; c++) {
                if (variations[c] > KEPT_DOWN_TO) set(kept, mesh, interior[c]);
                if (variations[c] >= 1) set(fine, mesh, interior[c]);
            }
        });
        Parallel.forRange(interior.length, (from, to) -> {
            for (int c = from; c < to; c++) {
                if (any(kept, mesh, interior[c])) set(indicator.needed(), mesh, interior[c]);
                if (domain.background.diameters()[interior[c]] > size && any(fine, mesh, interior[c])) {
                    set(tooCoarse, mesh, interior[c]);
                }
            }
        });
        for (int node : Indices.where(tooCoarse)) {
            indicator.sizes()[node] = Math.min(indicator.sizes()[node], size);
        }
    }

    /** The most that any concentration varies in each of some cells, over what is noticeable. */
    private static double[] variations(MaterialMesh domain, NodalFields fields, SoluteAccount account, int[] interior) {
        int[] cells = domain.mesh.cells();
        double[] variations = new double[interior.length];
        List<Solute> solutes = domain.model.setup.chemistry().solutes();
        for (int s = 0; s < solutes.size(); s++) {
            double[] c = fields.get(NodalFields.CONCENTRATION + solutes.get(s).name());
            double noticeable = account.noticeable(s, c);
            Parallel.forRange(noticeable > 0 ? interior.length : 0, (from, to) -> {
                for (int cell = from, n = domain.mesh.corners(); cell < to; cell++) {
                    double low = c[cells[interior[cell] * n]], high = low;
                    for (int i = 1; i < n; i++) {
                        double own = c[cells[interior[cell] * n + i]];
                        low = Math.min(low, own);
                        high = Math.max(high, own);
                    }
                    variations[cell] = Math.max(variations[cell], (high - low) / noticeable);
                }
            });
        }
        return variations;
    }

    private static void set(boolean[] flags, Mesh mesh, int cell) {
        for (int i = 0, n = mesh.corners(); i < n; i++) flags[mesh.cells()[cell * n + i]] = true;
    }

    private static boolean any(boolean[] flags, Mesh mesh, int cell) {
        for (int i = 0, n = mesh.corners(); i < n; i++) {
            if (flags[mesh.cells()[cell * n + i]]) return true;
        }
        return false;
    }

    /**
     * The fields once these nodes have gone, in this order. Each leaves half of its control volume and of its amounts to
     * each end of the edge that it halved, whose hat functions grow by just half of its own.
     */
    static NodalFields withoutNodes(MaterialMesh domain, NodalFields fields, int[] removed) {
        if (!domain.model.hasSolutes() || removed.length == 0) return fields;
        double[] first = domain.wetVolumes(fields.levelSet()).atNodes();
        NodalFields result = fields;
        for (Solute solute : domain.model.setup.chemistry().solutes()) {
            String name = NodalFields.CONCENTRATION + solute.name();
            double[] c = fields.get(name).clone(), volumes = first.clone();
            for (int node : removed) {
                for (int end = 0; end < 2; end++) {
                    int parent = domain.graded.parent(node, end);
                    volumes[parent] += volumes[node] / 2;
                    c[parent] += (c[node] - c[parent]) * volumes[node] / 2 / volumes[parent];
                }
            }
            result = result.with(name, c);
        }
        return result;
    }
}
