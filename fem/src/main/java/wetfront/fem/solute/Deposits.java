package wetfront.fem.solute;

import java.util.Arrays;
import java.util.stream.IntStream;
import wetfront.fem.Chemistry;
import wetfront.fem.Deposit;
import wetfront.fem.Solute;
import wetfront.fem.model.CaseChecks;
import wetfront.fem.model.MaterialMesh;
import wetfront.fem.model.MeshedCase;
import wetfront.fem.model.NodalFields;
import wetfront.mesh.Ball;
import wetfront.mesh.Box;
import wetfront.mesh.Mesh;
import wetfront.mesh.Parallel;
import wetfront.mesh.Shape;
import wetfront.mesh.Simplex;

/** Puts the deposits of a case on its first mesh, each as a P1 density whose integral is just its amount. */
public final class Deposits {
    /** Points in a cell that the surface of a shape may cross. */
    private static final int SAMPLES = 256;

    /** Steps along each axis of a sequence that fills a cube evenly: powers of the root of x⁴ = x + 1. */
    private static final double[] STRIDES = {0.8191725133961645, 0.6710436067037893, 0.5497004779019703};

    /** Cells are no smaller than this share of the cell size, however thin a deposit is. */
    private static final double FINEST = 0.25;

    private Deposits() {}

    /** Whether a cell of this diameter lies at the edge of a deposit, and is too coarse for it. */
    public static boolean needSmallerCell(MeshedCase model, double[] points, int[] cells, int first, double diameter) {
        int n = model.base.mesh().corners();
        for (Deposit deposit : model.setup.chemistry().deposits()) {
            double size = Math.max(FINEST * model.resolution, Math.min(model.resolution, width(deposit.shape()) / 2));
            if (diameter > MeshedCase.diagonal(n - 1, size)
                    && Math.abs(distance(deposit.shape(), points, cells, first, n))
                            < Simplex.diameter(points, cells, first, n)) {
                return true;
            }
        }
        return false;
    }

    /** Within a plate or a narrow strip, a box is as wide as its second shortest side. */
    private static double width(Shape shape) {
        if (shape instanceof Ball ball) return 2 * ball.radius();
        if (!(shape instanceof Box box)) return Double.POSITIVE_INFINITY;
        return IntStream.range(0, box.axes()).mapToDouble(box::side).sorted().toArray()[box.axes() == 3 ? 1 : 0];
    }

    private static double distance(Shape shape, double[] points, int[] cells, int first, int n) {
        return shape.distance(
                Simplex.centroid(points, cells, first, n, 0),
                Simplex.centroid(points, cells, first, n, 1),
                Simplex.centroid(points, cells, first, n, 2));
    }

    /** The fields with a concentration of zero for each solute, and with its deposits. */
    public static NodalFields addTo(NodalFields given, MaterialMesh domain) {
        Chemistry chemistry = domain.model.setup.chemistry();
        int count = domain.mesh.nodeCount();
        NodalFields fields = given;
        for (Solute solute : chemistry.solutes()) {
            fields = fields.with(NodalFields.CONCENTRATION + solute.name(), new double[count]);
        }
        double[] wet = new double[count];
        Arrays.fill(wet, -1);
        for (int d = 0; d < chemistry.deposits().size(); d++) {
            Deposit deposit = chemistry.deposits().get(d);
            double[] inside = poresInside(deposit.shape(), domain),
                    pores = domain.wetVolumes(wet).atNodes();
            double total = Arrays.stream(inside).sum();
            CaseChecks.require(
                    total > 0, "deposit." + d + ".shape", "holds no part of the domain, or is far thinner than a cell");
            String name = NodalFields.DEPOSIT + deposit.solute();
            double[] density = fields.byName().getOrDefault(name, new double[count]);
            for (int node = 0; node < count; node++) {
                density[node] += deposit.amount() * inside[node] / (total * pores[node]);
            }
            fields = fields.with(name, density);
        }
        return fields;
    }

    /** ∫ φ Nᵢ over a shape [m³]. */
    private static double[] poresInside(Shape shape, MaterialMesh domain) {
        Mesh mesh = domain.mesh;
        int n = mesh.corners();
        double[][] rule =
                IntStream.rangeClosed(1, SAMPLES / n).mapToObj(i -> hats(i, n)).toArray(double[][]::new);
        return Parallel.sums(mesh.cellCount(), mesh.nodeCount(), (from, to, sums) -> {
            double[] at = new double[3];
            for (int cell = from, first = from * n; cell < to; cell++, first += n) {
                if (distance(shape, mesh.points(), mesh.cells(), first, n)
                        > Simplex.diameter(mesh.points(), mesh.cells(), first, n)) {
                    continue;
                }
                // Each point is taken with its corners in every cyclic order, so a cell inside the shape is met
                // exactly.
                for (int point = 0; point < n * rule.length; point++) {
                    double[] hats = rule[point / n];
                    Arrays.fill(at, 0);
                    for (int i = 0; i < 3 * n; i++) {
                        at[i % 3] += hats[(i / 3 + point) % n] * mesh.points()[3 * mesh.cells()[first + i / 3] + i % 3];
                    }
                    if (shape.distance(at[0], at[1], at[2]) > 0) continue;
                    double ring = domain.model.setup.domain().axisymmetric()
                            ? at[0] / Simplex.centroid(mesh.points(), mesh.cells(), first, n, 0)
                            : 1;
                    for (int i = 0; i < n; i++) {
                        sums[mesh.cells()[first + i]] +=
                                hats[(i + point) % n] * ring * domain.poreVolumes[cell] / (n * rule.length);
                    }
                }
            }
        });
    }

    /** The gaps between the sorted coordinates of a point in a cube fill a simplex evenly. */
    private static double[] hats(int index, int n) {
        double[]
                cuts =
                        IntStream.range(0, n - 1)
                                .mapToDouble(k -> (0.5 + index * STRIDES[k]) % 1)
                                .sorted()
                                .toArray(),
                hats = new double[n];
        Arrays.setAll(hats, i -> (i < n - 1 ? cuts[i] : 1) - (i > 0 ? cuts[i - 1] : 0));
        return hats;
    }
}
