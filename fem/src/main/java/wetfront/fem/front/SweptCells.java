package wetfront.fem.front;

import wetfront.fem.model.MaterialMesh;
import wetfront.mesh.Mesh;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.Indices;
import wetfront.mesh.front.WetMoments;
import wetfront.mesh.front.WetShare;

/**
 * The cells whose wet share can change in a step, to measure the volume that the front sweeps.
 *
 * @param owners the piece of front that each belongs to
 * @param shares the wet share of each at the start
 */
public record SweptCells(MovingFront start, int[] cells, int[] owners, double[] shares) {
    /** For level sets that fall no lower than this one. */
    public static SweptCells downTo(MovingFront start, double[] lowest) {
        double[] before = start.fields().levelSet(),
                cutLevel = start.pressure().problem().cut().level();
        Mesh mesh = start.domain().mesh;
        boolean[] changes = new boolean[mesh.cellCount()];
        Parallel.forRange(changes.length, (from, to) -> {
            for (int cell = from, n = mesh.corners(); cell < to; cell++) {
                boolean dry = false, wets = false;
                for (int i = 0; i < n; i++) {
                    dry |= before[mesh.cells()[cell * n + i]] >= 0;
                    wets |= lowest[mesh.cells()[cell * n + i]] < 0;
                }
                changes[cell] = dry && wets;
            }
        });
        int[] cells = Indices.where(changes), owners = new int[cells.length], pieces = start.pieces();
        double[] shares = new double[cells.length];
        Parallel.forRange(cells.length, (from, to) -> {
            WetShare wetShare = start.domain().wetShare();
            for (int c = from, n = mesh.corners(); c < to; c++) {
                double nearest = Double.POSITIVE_INFINITY;
                for (int i = 0; i < n; i++) {
                    int node = mesh.cells()[cells[c] * n + i];
                    if (before[node] < 0 || before[node] >= nearest) continue;
                    nearest = before[node];
                    owners[c] = pieces[node];
                }
                shares[c] = wetShare.of(cells[c], cutLevel);
            }
        });
        return new SweptCells(start, cells, owners, shares);
    }

    /** The volume that each piece sweeps on its way to this level set [m³]. */
    public double[] byPiece(double[] level) {
        MaterialMesh domain = start.domain();
        return Parallel.sums(cells.length, start.pieceCount(), (from, to, sums) -> {
            WetShare wetShare = domain.wetShare();
            for (int c = from; c < to; c++) {
                sums[owners[c]] += (wetShare.of(cells[c], level) - shares[c]) * domain.poreVolumes[cells[c]];
            }
        });
    }

    /** ∫ φᵢ over the pores that are wet at the second level set, less that at the first [m³]. */
    public double[] moments(double[] first, double[] second) {
        MaterialMesh domain = start.domain();

        int[] corners = domain.mesh.cells();
        return Parallel.sums(cells.length, first.length, (from, to, sums) -> {
            int n = domain.mesh.corners();
            WetMoments wet = domain.wetMoments();
            double[] before = new double[n], after = new double[n];
            for (int c = from; c < to; c++) {
                wet.of(cells[c], first, before);
                wet.of(cells[c], second, after);
                for (int i = 0; i < n; i++) {
                    sums[corners[cells[c] * n + i]] += (after[i] - before[i]) * domain.poreVolumes[cells[c]];
                }
            }
        });
    }
}
