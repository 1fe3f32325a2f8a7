package wetfront.mesh.front;

/**
 * The shortest way from a node x to the front through one facet of a cell around it: the Hopf–Lax formula
 * d(x) = min over y in the facet of d(y) + |x − y|, with d linear on the facet. One instance serves one thread.
 */
final class Upwind {
    /** The least distance found since {@link #start}. */
    double best;

    /** Barycentric coordinates of the y that gave it; unused entries have weight 0. */
    final int[] nodes = new int[3];

    final double[] weights = new double[3];

    private final double[] points;
    private final double[] distance;
    private int x;

    Upwind(double[] points, double[] distance) {
        this.points = points;
        this.distance = distance;
    }

    void start(int node) {
        x = node;
        best = distance[node];
    }

    void through(int a) {
        offer(distance[a] + Math.sqrt(dot(a, a)), a, a, a, 1, 0, 0);
    }

    /**
     * With edges eᵢ from x and their Gram matrix G, a unit gradient needs (D − d)ᵀ G⁻¹ (D − d) = 1, where D holds the
     * known distances. The weights of y are proportional to G⁻¹ (d − D); if one is negative, y lies on the rim.
     */
    void through(int a, int b) {
        double aa = dot(a, a), ab = dot(a, b), bb = dot(b, b), db = distance[b] - distance[a];
        double ua = bb - ab, ub = aa - ab, va = -ab * db, vb = aa * db;
        double d = root(ua + ub, va + vb, vb * db - (aa * bb - ab * ab));
        double wa = d * ua - va, wb = d * ub - vb;
        if (wa >= 0 && wb >= 0) offer(distance[a] + d, a, b, b, wa, wb, 0);
        else through(wa >= 0 || (Double.isNaN(d) && db > 0) ? a : b);
    }

    void through(int a, int b, int c) {
        double aa = dot(a, a), ab = dot(a, b), ac = dot(a, c), bb = dot(b, b), bc = dot(b, c), cc = dot(c, c);
        double db = distance[b] - distance[a], dc = distance[c] - distance[a];
        // The adjugate of G; u is its product with (1, 1, 1) and v that with (0, db, dc).
        double iaa = bb * cc - bc * bc, iab = ac * bc - ab * cc, iac = ab * bc - ac * bb;
        double ibb = aa * cc - ac * ac, ibc = ab * ac - aa * bc, icc = aa * bb - ab * ab;
        double ua = iaa + iab + iac, ub = iab + ibb + ibc, uc = iac + ibc + icc;
        double va = iab * db + iac * dc, vb = ibb * db + ibc * dc, vc = ibc * db + icc * dc;
        double d = root(ua + ub + uc, va + vb + vc, vb * db + vc * dc - (aa * iaa + ab * iab + ac * iac));
        if (distance[a] + d >= best) return;
        double wa = d * ua - va, wb = d * ub - vb, wc = d * uc - vc;
        if (wa >= 0 && wb >= 0 && wc >= 0) {
            offer(distance[a] + d, a, b, c, wa, wb, wc);
            return;
        }
        if (!(wa >= 0)) through(b, c);
        if (!(wb >= 0)) through(a, c);
        if (!(wc >= 0)) through(a, b);
    }

    /** The larger root of p d² − 2 q d + r, or NaN if the known distances rise faster than a distance can. */
    private static double root(double p, double q, double r) {
        return (q + Math.sqrt(q * q - p * r)) / p;
    }

    private void offer(double value, int a, int b, int c, double wa, double wb, double wc) {
        double total = wa + wb + wc;
        if (!(value < best && total > 0)) return;
        best = value;
        nodes[0] = a;
        nodes[1] = b;
        nodes[2] = c;
        weights[0] = wa / total;
        weights[1] = wb / total;
        weights[2] = wc / total;
    }

    private double dot(int a, int b) {
        double sum = 0;
        for (int k = 0; k < 3; k++) {
            sum += (points[3 * a + k] - points[3 * x + k]) * (points[3 * b + k] - points[3 * x + k]);
        }
        return sum;
    }
}
