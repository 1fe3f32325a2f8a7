package wetfront.mesh.front;

import static wetfront.mesh.front.WetShare.fraction;

import wetfront.mesh.Mesh;

/** ∫ λᵢ over the part of a simplex where a linear level is not negative, as shares of its volume. One instance serves one thread. */
public final class DryMoments {
    private final Mesh mesh;
    private final int[] wet = new int[4];
    private final int[] dry = new int[4];

    /** For simplices with as many corners as the cells of this mesh. */
    public DryMoments(Mesh mesh) {
        this.mesh = mesh;
    }

    /** Writes the moment of each corner, given the level there. */
    public void of(double[] level, double[] moments) {
        int n = mesh.corners(), wetCount = 0;
        for (int i = 0; i < n; i++) {
            wet[wetCount] = dry[i - wetCount] = i;
            wetCount += level[i] < 0 ? 1 : 0;
        }
        int dryCount = n - wetCount;
        if (dryCount == 0 || wetCount == 0) {
            for (int i = 0; i < n; i++) moments[i] = dryCount == 0 ? 0 : 1.0 / n;
        } else if (dryCount == 1) {
            tip(dry[0], wet, level, moments);
        } else if (wetCount == 1) {
            tip(wet[0], dry, level, moments);
            for (int i = 0; i < n; i++) moments[i] = 1.0 / n - moments[i];
        } else {
            wedge(level, moments);
        }
    }

    /** The simplex that the front cuts off around one corner. Each moment is its volume times the mean of λᵢ over its corners. */
    private void tip(int apex, int[] others, double[] level, double[] moments) {
        int n = mesh.corners();
        double share = 1.0 / n;
        moments[apex] = n;
        for (int i = 0; i < n - 1; i++) {
            double fraction = fraction(apex, others[i], level);
            share *= fraction;
            moments[others[i]] = fraction;
            moments[apex] -= fraction;
        }
        for (int i = 0; i < n; i++) moments[i] *= share;
    }

    /** Between the dry corners a and b and the wet ones c and d: the three tetrahedra of its {@link Staircase}. */
    private void wedge(double[] level, double[] moments) {
        double ac = fraction(dry[0], wet[0], level), ad = fraction(dry[0], wet[1], level);
        double bc = fraction(dry[1], wet[0], level), bd = fraction(dry[1], wet[1], level);
        // A quarter of the volume of each: (a, b, bc, bd), (a, ac, bc, bd) and (a, ac, ad, bd).
        double first = bc * bd / 4, second = ac * (1 - bc) * bd / 4, third = ac * ad * (1 - bd) / 4;
        moments[dry[0]] = first + second * (2 - ac) + third * (3 - ac - ad);
        moments[dry[1]] = first * (3 - bc - bd) + second * (2 - bc - bd) + third * (1 - bd);
        moments[wet[0]] = first * bc + second * (ac + bc) + third * ac;
        moments[wet[1]] = (first + second) * bd + third * (ad + bd);
    }
}
