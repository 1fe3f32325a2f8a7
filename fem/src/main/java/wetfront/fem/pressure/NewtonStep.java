package wetfront.fem.pressure;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;
import wetfront.fem.assembly.Defect;
import wetfront.fem.assembly.Reduction;
import wetfront.fem.assembly.Stiffness;
import wetfront.fem.linear.SpdSolver;
import wetfront.mesh.Parallel;

/**
 * Solves the bulk problem with linear {@link RobinData}. Held nodes are eliminated and the nodes of a flow-rate inlet share
 * one unknown, so the matrix is symmetric and positive definite. While the same nodes are held, only its diagonal
 * changes and the solver's set-up is reused.
 */
final class NewtonStep {
    /** A defect is scaled down for a head that has less than this share of the flow that it stands for. */
    private static final double SCALED_BELOW = 0.7;

    /** Below this share of its full size it is dropped. */
    private static final double NEGLIGIBLE = 0.05;

    /** One solve brings its residual down to no less than this share, as rounding in the change could hide the rest. */
    private static final double MOST_REDUCTION = 1e-11;

    private final Stiffness stiffness;
    private final BoundaryConditions conditions;
    private final WetBodies bodies;

    /** The unknown of each node, or −1 if it is held. */
    private int[] unknowns = new int[0];

    private DMatrixSparseCSC matrix = new DMatrixSparseCSC(0, 0);
    private double[] bulkDiagonal = new double[0];
    private @Nullable SpdSolver solver;
    private boolean diagonalChanged;

    /** The flows that the elements miss, on the wet mesh, and how much of them applies. */
    private Defect defect;

    private double defectScale;

    NewtonStep(Stiffness stiffness, BoundaryConditions conditions, WetBodies bodies) {
        this.stiffness = stiffness;
        this.conditions = conditions;
        this.bodies = bodies;
        defect = Defect.none(conditions.ports.length);
    }

    /**
     * Corrects the head, and moves the Robin data along their lines to it.
     *
     * @param imbalances how much flow may stay unaccounted for at each node, as a root mean square [m³/s]
     * @return whether it got there. From a wild guess one solve does not
     */
    boolean solve(double[] head, RobinData robin, double[] imbalances) {
        double[] rhs = assemble(head, robin).rhs(), change = new double[rhs.length];
        boolean solved = solve(rhs, imbalances, change);
        for (int node = 0; node < head.length; node++) {
            if (unknowns[node] >= 0) head[node] += change[unknowns[node]];
        }
        Parallel.forRange(head.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                robin.outflow[node] = robin.isHeld(node) ? flowIn(node, head) : flowOut(node, head, robin);
                robin.head[node] = head[node];
            }
        });
        return solved;
    }

    /**
     * Where volumes that are put in at the nodes come out, with the conductances of the last linear solve.
     *
     * @param imbalances how much may stay unaccounted for at each node, as a root mean square
     */
    double[] respond(double[] loads, RobinData robin, double[] imbalances) {
        double[] rhs = new double[matrix.numCols], head = new double[loads.length], out = new double[loads.length];
        for (int node = 0; node < loads.length; node++) {
            if (unknowns[node] >= 0) rhs[unknowns[node]] += loads[node];
        }
        double[] solution = new double[rhs.length];
        solve(rhs, imbalances, solution);
        for (int node = 0; node < loads.length; node++) head[node] = unknowns[node] < 0 ? 0 : solution[unknowns[node]];
        for (int node = 0; node < loads.length; node++) {
            out[node] = robin.isHeld(node)
                    ? loads[node] - stiffness.flowFrom(node, head)
                    : robin.conductance[node] * head[node];
        }
        return out;
    }

    private boolean solve(double[] rhs, double[] imbalances, double[] solution) {
        double[] weights = new double[rhs.length];
        for (int node = 0; node < unknowns.length; node++) {
            if (unknowns[node] >= 0) weights[unknowns[node]] += imbalances[node];
        }
        double squares = 0;
        for (int i = 0; i < rhs.length; i++) {
            weights[i] = weights[i] > 0 ? 1 / weights[i] : 0;
            squares += weights[i] * rhs[i] * weights[i] * rhs[i];
        }
        double wanted = Math.sqrt(rhs.length), tolerance = Math.max(wanted, MOST_REDUCTION * Math.sqrt(squares));
        if (!(squares <= rhs.length)) solver().solve(rhs, solution, weights, tolerance);
        return tolerance == wanted;
    }

    /** The system for the change in head, which is first made to meet the constraints. */
    PressureSystem assemble(double[] head, RobinData robin) {
        setMatrix(head, robin);
        double[] residuals = new double[head.length], rhs = new double[matrix.numCols];
        Parallel.forRange(head.length, (from, to) -> {
            for (int node = from; node < to; node++) {
                if (unknowns[node] >= 0) residuals[node] = flowIn(node, head) - flowOut(node, head, robin);
            }
        });
        for (int node = 0; node < head.length; node++) {
            if (unknowns[node] >= 0) rhs[unknowns[node]] += residuals[node];
        }
        return new PressureSystem(matrix, rhs);
    }

    private void setMatrix(double[] head, RobinData robin) {
        int[] numbering = number(head, robin);
        if (!Arrays.equals(numbering, unknowns)) reduce(numbering);
        double[] diagonal = bulkDiagonal.clone();
        for (int node = 0; node < head.length; node++) {
            if (unknowns[node] >= 0) diagonal[unknowns[node]] += robin.conductance[node];
        }
        for (int column = 0; column < diagonal.length; column++) {
            diagonalChanged |= matrix.nz_values[matrix.col_idx[column]] != diagonal[column];
            matrix.nz_values[matrix.col_idx[column]] = diagonal[column];
        }
    }

    /** Corrects the solves that follow by this defect. */
    void correctBy(Defect other) {
        defect = other;
        defectScale = 1;
    }

    /** Scales the defect down if this head has much less flow than it stands for, and says whether. */
    boolean fitDefect(double[] head) {
        double share = defect.shareIn(head);
        if (defectScale == 0 || share >= SCALED_BELOW * defectScale) return false;
        defectScale = share > NEGLIGIBLE ? share : 0;
        return true;
    }

    /** Frees the reduced matrix and the solver, which the next solve would make again. */
    void release() {
        unknowns = new int[0];
        matrix = new DMatrixSparseCSC(0, 0);
        solver = null;
    }

    /** Makes the matrix that of these Robin data. */
    void update(double[] head, RobinData robin) {
        setMatrix(head.clone(), robin);
    }

    /** The flow that the bulk, the sources and the sinks bring to a node [m³/s]. */
    double flowIn(int node, double[] head) {
        return bodies.sources()[node]
                - bodies.sinks()[node]
                - stiffness.flowFrom(node, head)
                - defectScale * defect.flows()[node];
    }

    private static double flowOut(int node, double[] head, RobinData robin) {
        return robin.outflow[node] + robin.conductance[node] * (head[node] - robin.head[node]);
    }

    /** Numbers the unknowns, and makes the head meet the constraints. */
    private int[] number(double[] head, RobinData robin) {
        int[] numbering = new int[head.length], leaders = new int[bodies.rates().length];
        Arrays.fill(leaders, -1);
        for (int node = 0, count = 0; node < head.length; node++) {
            int leader = conditions.isTied(node) ? leaders[conditions.ports[node]] : -1;
            if (leader >= 0) {
                numbering[node] = numbering[leader];
                head[node] = head[leader];
                continue;
            }
            if (conditions.isTied(node)) leaders[conditions.ports[node]] = node;
            if (robin.isHeld(node)) head[node] = robin.head[node];
            numbering[node] = robin.isHeld(node) ? -1 : count++;
        }
        return numbering;
    }

    private void reduce(int[] numbering) {
        unknowns = numbering;
        matrix = Reduction.of(stiffness.matrix(), unknowns);
        bulkDiagonal = new double[matrix.numCols];
        for (int column = 0; column < bulkDiagonal.length; column++) {
            bulkDiagonal[column] = matrix.nz_values[matrix.col_idx[column]];
        }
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
