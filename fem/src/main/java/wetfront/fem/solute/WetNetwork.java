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
    final CellBlocks blocks;
    private double[] conductances = {};

    /** Starts with the edges of the cells that this level set wets, and the conductances of those that it wets throughout. */
    public WetNetwork(Coefficients coefficients, double[] level) {
        this.coefficients = coefficients;
        before = coefficients.domain().wetVolumes(level);
        edges = new CellEdges(coefficients.domain().mesh);
        blocks = new CellBlocks(coefficients.domain().mesh);
        int[] whole = wetCells(before.shares(), true);
        edges.add(whole);
        edges.add(wetCells(before.shares(), false));
        addConductances(whole, before.shares());
    }

    /** Adds the other cells that have any liquid, given the wet share of each. */
    void complete(double[] shares) {
        int[] partial = wetCells(shares, false);
        edges.add(Arrays.stream(partial)
                .filter(cell -> before.shares()[cell] == 0)
                .toArray());
        addConductances(partial, shares);
    }

    boolean isWhole(int cell) {
        return before.shares()[cell] > WHOLE;
    }

    /** That of each edge, through the wet shares of its cells [m³/(s Pa)]. */
    double[] conductances() {
        return conductances;
    }

    private int[] wetCells(double[] shares, boolean whole) {
        boolean[] chosen = new boolean[shares.length];
        for (int cell = 0; cell < chosen.length; cell++) chosen[cell] = shares[cell] > 0 && isWhole(cell) == whole;
        return Indices.where(chosen);
    }

    private void addConductances(int[] cells, double[] shares) {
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
