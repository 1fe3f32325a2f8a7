package wetfront.fem.solute;

import java.util.Arrays;
import wetfront.fem.assembly.CellValues;
import wetfront.fem.model.Coefficients;
import wetfront.fem.model.WetVolumes;
import wetfront.mesh.Simplex;
import wetfront.mesh.front.Indices;

/**
 * The edges along which liquid flows in a step, and what each conducts. Most belong to cells that are wet throughout at its
 * start, so they can be found while the step is still being solved.
 */
public final class WetNetwork {
    /** The wet share of a cell that is wet throughout, but for rounding. */
    private static final double WHOLE = 1 - 1e-12;

    final Coefficients coefficients;
    final WetVolumes before;
    final CellEdges edges;
    private double[] conductances = {};

    /** Starts with the cells that this level set wets throughout. */
    public WetNetwork(Coefficients coefficients, double[] level) {
        this.coefficients = coefficients;
        before = coefficients.domain().wetVolumes(level);
        edges = new CellEdges(coefficients.domain().mesh);
        add(before.shares(), true);
    }

    /** Adds the other cells that have any liquid, given the wet share of each. */
    void complete(double[] shares) {
        add(shares, false);
    }

    boolean isWhole(int cell) {
        return before.shares()[cell] > WHOLE;
    }

    /** That of each edge, through the wet shares of its cells [m³/(s Pa)]. */
    double[] conductances() {
        return conductances;
    }

    private void add(double[] shares, boolean whole) {
        boolean[] added = new boolean[shares.length];
        for (int cell = 0; cell < added.length; cell++) added[cell] = shares[cell] > 0 && isWhole(cell) == whole;
        int[] cells = Indices.where(added);
        edges.add(cells);
        conductances = Arrays.copyOf(conductances, edges.count());
        int pairs = Simplex.pairs(coefficients.domain().mesh.corners());
        CellValues cellValues = new CellValues(coefficients);
        double[] products = new double[pairs];
        for (int cell : cells) {
            cellValues.couplings(-shares[cell] * cellValues.visit(cell), products);
            for (int pair = 0; pair < pairs; pair++) conductances[edges.of(cell, pair)] += products[pair];
        }
    }
}
