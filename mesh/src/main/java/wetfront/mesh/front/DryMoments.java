package wetfront.mesh.front;

import java.util.Arrays;
import wetfront.mesh.Mesh;

/** ∫ λᵢ over the part of a simplex where a linear level is not negative, as shares of its volume. One instance serves one thread. */
public final class DryMoments {
    private final Mesh mesh;
    private final int[] wet = new int[4];
    private final int[] dry = new int[4];

    /** How far from its dry corner each entry of the table lies. */
    private final double[] fractions = new double[4 * Staircase.STRIDE];

    /** For simplices with as many corners as the cells of this mesh. */
    public DryMoments(Mesh mesh) {
        this.mesh = mesh;
    }

    /** Writes the moment of each corner, given the level there. */
    public void of(double[] level, double[] moments) {
        int n = mesh.corners();
        int rows = 0, columns = 0;
        for (int i = 0; i < n; i++) {
            moments[i] = 0;
            if (level[i] < 0) wet[columns++] = i;
            else dry[rows++] = i;
        }
        if (rows == 0) return;
        if (columns == 0) {
            Arrays.fill(moments, 0, n, 1.0 / n);
            return;
        }
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                fractions[row * Staircase.STRIDE + column + 1] =
                        level[dry[row]] / (level[dry[row]] - level[wet[column]]);
            }
        }
        // The dry part is a staircase, as the wet part of a cut is: a row for each dry corner, which holds that corner
        // and then the crossings on its edges.
        int[] paths = Staircase.paths(rows, columns + 1);
        for (int first = 0; first < paths.length; first += n) {
            double share = 1.0 / n;
            for (int i = first + 1; i < first + n; i++) {
                double fraction = fractions[paths[i]];
                share *= paths[i] == paths[i - 1] + 1 ? fraction : 1 - fraction;
            }
            for (int i = first; i < first + n; i++) {
                double fraction = fractions[paths[i]];
                moments[dry[paths[i] / Staircase.STRIDE]] += share * (1 - fraction);
                if (fraction > 0) moments[wet[paths[i] % Staircase.STRIDE - 1]] += share * fraction;
            }
        }
    }
}
