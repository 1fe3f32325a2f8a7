package wetfront.mesh.front;

import wetfront.mesh.Metric;

/**
 * The shortest way from a node x to the front through one facet of a cell around it: the Hopf–Lax formula
 * d(x) = min over y in the facet of d(y) + |x − y|, with d linear on the facet and the length taken in the
 * metric of the cell. One instance serves one thread.
 */
final class Upwind {
    /** The least distance found since {@link #start}. */
    double best;

    /** Barycentric coordinates of the y that gave it; unused entries have weight 0. */
    final int[] nodes = new int[3];

    final double[] weights = new double[3];

    /** The tag of the cell that it was found in. */
    int bestTag;

    private final Metric metric;
    private final double[] points;
    private final double[] distance;
    /** The corners of the facet, and the edges from x to them. */
    private final int[] corners = new int[3];

    private final double[] edges = new double[9];
    private int x;
    private int tag;

    Upwind(Metric metric, double[] points, double[] distance) {
        this.metric = metric;
        this.points = points;
        this.distance = distance;
    }

    void start(int node) {
        x = node;
        best = distance[node];
    }

    /** Tries the facet with the first so many of these corners, in a cell with this tag. */
    void through(int[] facet, int count, int cellTag) {
        tag = cellTag;
        double scale = metric.scale(tag);
        for (int i = 0; i < count; i++) {
            corners[i] = facet[i];
            for (int k = 0; k < 3; k++) edges[3 * i + k] = scale * (points[3 * facet[i] + k] - points[3 * x + k]);
            metric.toShape(tag, edges, 3 * i);
        }
        switch (count) {
            case 1 -> corner(0);
            case 2 -> segment(0, 1);
            default -> triangle(0, 1, 2);
        }
    }

    private void corner(int a) {
        offer(known(a) + Math.sqrt(dot(a, a)), a, a, a, 1, 0, 0);
    }

    /**
     * With edges eᵢ from x and their Gram matrix G, a unit gradient needs (D − d)ᵀ G⁻¹ (D − d) = 1, where D holds the
     * known distances. The weights of y are proportional to G⁻¹ (d − D); if one is negative, y lies on the rim.
     */
    private void segment(int a, int b) {
        double aa = dot(a, a), ab = dot(a, b), bb = dot(b, b), db = known(b) - known(a);
        double ua = bb - ab, ub = aa - ab, va = -ab * db, vb = aa * db;
        double d = root(ua + ub, va + vb, vb * db - (aa * bb - ab * ab));
        double wa = d * ua - va, wb = d * ub - vb;
        if (wa >= 0 && wb >= 0) offer(known(a) + d, a, b, b, wa, wb, 0);
        else corner(wa >= 0 || (Double.isNaN(d) && db > 0) ? a : b);
    }

    private void triangle(int a, int b, int c) {
        double aa = dot(a, a), ab = dot(a, b), ac = dot(a, c), bb = dot(b, b), bc = dot(b, c), cc = dot(c, c);
        double db = known(b) - known(a), dc = known(c) - known(a);
        // The adjugate of G; u is its product with (1, 1, 1) and v that with (0, db, dc).
        double iaa = bb * cc - bc * bc, iab = ac * bc - ab * cc, iac = ab * bc - ac * bb;
        double ibb = aa * cc - ac * ac, ibc = ab * ac - aa * bc, icc = aa * bb - ab * ab;
        double ua = iaa + iab + iac, ub = iab + ibb + ibc, uc = iac + ibc + icc;
        double va = iab * db + iac * dc, vb = ibb * db + ibc * dc, vc = ibc * db + icc * dc;
        double d = root(ua + ub + uc, va + vb + vc, vb * db + vc * dc - (aa * iaa + ab * iab + ac * iac));
        if (known(a) + d >= best) return;
        double wa = d * ua - va, wb = d * ub - vb, wc = d * uc - vc;
        if (wa >= 0 && wb >= 0 && wc >= 0) {
            offer(known(a) + d, a, b, c, wa, wb, wc);
            return;
        }
        if (!(wa >= 0)) segment(b, c);
        if (!(wb >= 0)) segment(a, c);
        if (!(wc >= 0)) segment(a, b);
    }

    /** The larger root of p d² − 2 q d + r, or NaN if the known distances rise faster than a distance can. */
    private static double root(double p, double q, double r) {
        return (q + Math.sqrt(q * q - p * r)) / p;
    }

    private void offer(double value, int a, int b, int c, double wa, double wb, double wc) {
        double total = wa + wb + wc;
        if (!(value < best && total > 0)) return;
        best = value;
        bestTag = tag;
        nodes[0] = corners[a];
        nodes[1] = corners[b];
        nodes[2] = corners[c];
        weights[0] = wa / total;
        weights[1] = wb / total;
        weights[2] = wc / total;
    }

    private double known(int corner) {
        return distance[corners[corner]];
    }

    private double dot(int a, int b) {
        return edges[3 * a] * edges[3 * b] + edges[3 * a + 1] * edges[3 * b + 1] + edges[3 * a + 2] * edges[3 * b + 2];
    }
}
