package wetfront.fem.engine;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;
import wetfront.fem.linear.SpdSolver;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.Indices;

/**
 * Solves the bulk problem with linear {@link Exits}. Held nodes are eliminated and the nodes of a flow-rate inlet share
 * one unknown, so the matrix is symmetric and positive definite. While the same nodes are held, only its diagonal
 * changes and the solver's set-up is reused.
 */
final class LinearStep {
    /** A defect is scaled down for a head that has less than this share of the flow that it stands for. */
    private static final double SUITS = 0.7;

    /** Below this share of its full size it is dropped. */
    private static final double NEGLIGIBLE = 0.05;

    private final Stiffness stiffness;
    private final Supply supply;
    private final Profile profile;

    /** The unknown of each node, or −1 if it is held. */
    private int[] unknowns = new int[0];

    private DMatrixSparseCSC matrix = new DMatrixSparseCSC(0, 0);
    private double[] bulkDiagonal = new double[0];
    private @Nullable SpdSolver solver;
    private boolean diagonalChanged;

    /** The flows that the elements miss, on the wet mesh, and how much of them applies. */
    private Defect defect;

    private double defectScale;

    LinearStep(Stiffness stiffness, Supply supply, Profile profile) {
        this.stiffness = stiffness;
        this.supply = supply;
        this.profile = profile;
        defect = Defect.none(supply.ports.length);
    }

    /**
     * Corrects the head, and moves the exits along their lines to it.
     *
     * @param imbalance how much flow may stay unaccounted for, summed over the nodes [m³/s]
     */
    void solve(double[] head, Exits exits, double imbalance) {
        double[] rhs = assemble(head, exits).rhs(), change = new double[rhs.length];
        double tolerance = imbalance / Math.sqrt(rhs.length), squares = 0;
        for (double r : rhs) squares += r * r;
        if (!(Math.sqrt(squares) <= tolerance)) profile.countIterations(solver().solve(rhs, change, tolerance));
        for (int node = 0; node < head.length; node++) {
            if (unknowns[node] >= 0) head[node] += change[unknowns[node]];
        }
        Parallel.forRange(head.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                exits.outflow[node] = exits.isHeld(node) ? arriving(node, head) : leaving(node, head, exits);
                exits.head[node] = head[node];
            }
        });
    }

    /** The system for the change in head, which is first made to meet the constraints. */
    PressureSystem assemble(double[] head, Exits exits) {
        int[] numbering = number(head, exits);
        if (!Arrays.equals(numbering, unknowns)) reduce(numbering);
        double[] residuals = new double[head.length], rhs = new double[matrix.numCols], diagonal = bulkDiagonal.clone();
        Parallel.forRange(head.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                if (unknowns[node] >= 0) residuals[node] = arriving(node, head) - leaving(node, head, exits);
            }
        });
        for (int node = 0; node < head.length; node++) {
            if (unknowns[node] < 0) continue;
            rhs[unknowns[node]] += residuals[node];
            diagonal[unknowns[node]] += exits.conductance[node];
        }
        for (int column = 0; column < diagonal.length; column++) {
            diagonalChanged |= matrix.nz_values[matrix.col_idx[column]] != diagonal[column];
            matrix.nz_values[matrix.col_idx[column]] = diagonal[column];
        }
        return new PressureSystem(matrix, rhs);
    }

    /** Corrects the solves that follow by this defect. */
    void correctBy(Defect other) {
        defect = other;
        defectScale = 1;
    }

    /** Scales the defect down if this head has much less flow than it stands for, and says whether. */
    boolean fitDefect(double[] head) {
        double share = defect.shareIn(head);
        if (defectScale == 0 || share >= SUITS * defectScale) return false;
        defectScale = share > NEGLIGIBLE ? share : 0;
        return true;
    }

    /** Frees the reduced matrix and the solver, which the next solve would make again. */
    void release() {
        unknowns = new int[0];
        matrix = new DMatrixSparseCSC(0, 0);
        solver = null;
    }

    /** The flow that the bulk, the sources and the sinks bring to a node [m³/s]. */
    double arriving(int node, double[] head) {
        return supply.sources[node]
                - supply.sinks[node]
                - stiffness.flowFrom(node, head)
                - defectScale * defect.flows()[node];
    }

    private static double leaving(int node, double[] head, Exits exits) {
        return exits.outflow[node] + exits.conductance[node] * (head[node] - exits.head[node]);
    }

    /** Numbers the unknowns, and makes the head meet the constraints. */
    private int[] number(double[] head, Exits exits) {
        int[] numbering = new int[head.length], leaders = new int[supply.rates.length];
        Arrays.fill(leaders, -1);
        for (int node = 0, count = 0; node < head.length; node++) {
            int leader = supply.isTied(node) ? leaders[supply.ports[node]] : -1;
            if (leader >= 0) {
                numbering[node] = numbering[leader];
                head[node] = head[leader];
                continue;
            }
            if (supply.isTied(node)) leaders[supply.ports[node]] = node;
            if (exits.isHeld(node)) head[node] = exits.head[node];
            numbering[node] = exits.isHeld(node) ? -1 : count++;
        }
        return numbering;
    }

    /** Forms ZᵀAZ, where Z copies each unknown to its nodes. */
    private void reduce(int[] numbering) {
        unknowns = numbering;
        int count = 0;
        for (int unknown : unknowns) count = Math.max(count, unknown + 1);
        int[] start = new int[count + 1], nodes = new int[unknowns.length];
        for (int unknown : unknowns) {
            if (unknown >= 0) start[unknown + 1]++;
        }
        Indices.accumulate(start);
        int[] next = start.clone();
        for (int node = 0; node < unknowns.length; node++) {
            if (unknowns[node] >= 0) nodes[next[unknowns[node]]++] = node;
        }
        DMatrixSparseCSC full = stiffness.matrix();
        bulkDiagonal = new double[count];
        boolean shared = start[count] > count;
        matrix = Columns.build(count, full.nz_length, (column, out) -> {
            for (int m = start[column]; m < start[column + 1]; m++) {
                if (shared) out.merge(full, nodes[m], unknowns);
                else out.copy(full, nodes[m], unknowns);
            }
            bulkDiagonal[column] = out.diagonal();
        });
        solver = null;
    }

    private SpdSolver solver() {
        if (solver == null) {
            solver = new SpdSolver(matrix);
        } else if (diagonalChanged) {
            solver.diagonalChanged();
        }
        diagonalChanged = false;
        return solver;
    }
}
