package wetfront.fem.assembly;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;
import wetfront.fem.model.Coefficients;
import wetfront.fem.model.MaterialMesh;
import wetfront.mesh.Parallel;
import wetfront.mesh.Simplex;
import wetfront.mesh.adapt.Regrading;
import wetfront.mesh.front.Cut;
import wetfront.mesh.front.Indices;
import wetfront.mesh.front.Stars;

/**
 * Makes a {@link Stiffness}. Liquid never leaves, so a node that lay among whole wet cells at an earlier position of the
 * front keeps its column unless those were regraded, and only the cells around the others are visited. The result is the same to the last bit.
 */
final class Assembly {
    /** A cosine below this is the rounding error of a right angle. Dropping it cell by cell keeps the matrix symmetric. */
    private static final double RIGHT_ANGLE = 1e-13;

    /** Three for each corner of a cell: the other corners, and the {@link Simplex#pair} that leads to each. */
    private static final int[] OTHERS = {1, 2, 3, 0, 2, 3, 0, 1, 3, 0, 1, 2};

    private static final int[] EDGES = IntStream.range(0, OTHERS.length)
            .map(i -> Simplex.pair(i / 3, OTHERS[i]))
            .toArray();

    private final Coefficients coefficients;
    private final MaterialMesh domain;
    private final Cut cut;
    /** The earlier column that each node keeps, or −1. */
    private final int[] kept;
    /** The present number of each earlier node that is not on the front. */
    private final int[] renumbered;
    /** The cells that are visited, and their corners. */
    private int[] fresh = {};

    private int[] corners = {};
    private double[] couplings = {};
    private double[] losses = {};

    private Assembly(Coefficients coefficients, Cut cut, int earlierNodes) {
        this.coefficients = coefficients;
        this.cut = cut;
        domain = coefficients.domain();
        kept = new int[cut.nodeCount()];
        renumbered = new int[earlierNodes];
    }

    /** The stiffness on a wet mesh, given that of an earlier one if there is any. */
    static Stiffness of(Coefficients coefficients, Cut cut, @Nullable WetSystem earlier) {
        Assembly assembly = new Assembly(
                coefficients, cut, earlier == null ? 0 : earlier.cut().nodeCount());
        Arrays.fill(assembly.kept, -1);
        if (earlier != null) assembly.match(earlier);
        assembly.selectCells();
        return assembly.build(earlier == null ? null : earlier.stiffness());
    }

    private void selectCells() {
        boolean[] needed = new boolean[cut.cellCount()];
        Parallel.forRange(needed.length, (from, to) -> {
            for (int cell = from, n = domain.mesh.corners(); cell < to; cell++) {
                for (int i = 0; i < n; i++) needed[cell] |= kept[cut.cells()[cell * n + i]] < 0;
            }
        });
        fresh = Indices.where(needed);
        corners = fresh.length == needed.length ? cut.cells() : new int[domain.mesh.corners() * fresh.length];
        couplings = new double[Simplex.pairs(domain.mesh.corners()) * fresh.length];
        losses = new double[domain.model.evaporates() ? corners.length : 0];
    }

    private void match(WetSystem earlier) {
        Regrading.Result regraded = domain.regradedFrom(earlier.coefficients().domain());
        if (regraded == null && domain != earlier.coefficients().domain()) return;
        if (earlier.coefficients().relativeViscosity() != coefficients.relativeViscosity()) return;
        int[] before = earlier.cut().nodeOf(), now = cut.nodeOf();
        for (int node = 0; node < now.length; node++) {
            int origin = regraded == null ? node : regraded.origins()[node];
            if (origin >= before.length || before[origin] < 0) continue;
            renumbered[before[origin]] = now[node];
            if (earlier.interior().surrounds()[origin] && (regraded == null || regraded.intact()[node])) {
                kept[now[node]] = before[origin];
            }
        }
    }

    private Stiffness build(@Nullable Stiffness earlier) {
        Parallel.forRange(fresh.length, this::visit);
        double[] sinks = new double[kept.length];
        for (int i = 0; i < losses.length; i++) sinks[corners[i]] += losses[i];
        Stars stars = Stars.of(corners, domain.mesh.corners(), kept.length);
        DMatrixSparseCSC matrix = CscBuilder.build(kept.length, kept.length + 3 * cut.cellCount(), (node, out) -> {
            if (earlier == null || kept[node] < 0) {
                gather(node, stars, out);
            } else {
                out.copy(earlier.matrix(), kept[node], renumbered);
                sinks[node] = earlier.sinks()[kept[node]];
            }
        });
        return new Stiffness(matrix, sinks);
    }

    private void visit(int from, int to) {
        int n = domain.mesh.corners();
        CellValues cellValues = new CellValues(coefficients);
        double[] own = new double[n], products = new double[Simplex.pairs(n)];
        for (int f = from; f < to; f++) {
            int cell = fresh[f];
            for (int i = 0; i < n; i++) corners[f * n + i] = cut.cells()[cell * n + i];
            double volume = cellValues.visit(cut, cell);
            for (int i = 0; i < n; i++) own[i] = cellValues.power(cellValues.gradients, i);
            cellValues.couplings(1, products);
            for (int pair = 0; pair < Simplex.pairs(n); pair++) {
                double coupling = products[pair], most = own[Simplex.later(pair)] * own[Simplex.earlier(pair)];
                couplings[f * Simplex.pairs(n) + pair] =
                        coupling * coupling > RIGHT_ANGLE * RIGHT_ANGLE * most ? volume * coupling : 0;
            }
            if (cellValues.evaporation() > 0) evaporate(cellValues, volume, f);
        }
    }

    /** The sinks of a cell. Those of a crossed one include the flows of its {@link EdgeBubble}, which sum to zero. */
    private void evaporate(CellValues cellValues, double volume, int f) {
        int n = domain.mesh.corners();
        int parent = cut.parents()[fresh[f]];
        double[] bubble = new double[3];
        if (cut.crosses(parent)) {
            double[] normal = new double[3], values = new double[n];
            domain.background.gradientIn(parent, cut.level(), new double[12], normal);
            for (int i = 1; i < n; i++) {
                for (int j = 0; j < i; j++) {
                    cellValues.addBubble(i, j, cellValues.evaporativeBubble(i, j, normal), values);
                }
            }
            cellValues.gradientFrom(values, bubble);
            cellValues.conduct(1, bubble, 0, bubble);
        }
        for (int i = 0; i < n; i++) {
            losses[f * n + i] =
                    volume * (cellValues.evaporation() * cellValues.meanHat(i) + cellValues.towards(i, bubble));
        }
    }

    private void gather(int node, Stars stars, CscBuilder out) {
        int n = domain.mesh.corners();
        int from = stars.start()[node], to = stars.start()[node + 1];
        out.open(node, (n - 1) * (to - from) + 1);
        double diagonal = 0;
        for (int s = from; s < to; s++) {
            int cell = stars.members()[s], own = 0;
            for (int j = 1; j < n; j++) own += corners[cell * n + j] == node ? j : 0;
            for (int i = 0; i < n - 1; i++) {
                double coupling = couplings[cell * Simplex.pairs(n) + EDGES[3 * own + i]];
                out.add(corners[cell * n + OTHERS[3 * own + i]], coupling);
                diagonal -= coupling;
            }
        }
        out.add(node, diagonal);
        out.close();
    }
}
