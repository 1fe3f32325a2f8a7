package wetfront.fem.assembly;

import java.util.Arrays;
import wetfront.fem.Boundary;
import wetfront.fem.model.Coefficients;
import wetfront.fem.model.MaterialMesh;
import wetfront.fem.model.MeshedCase;
import wetfront.mesh.Mesh;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.Interior;

/** The gradient of a head on each side of each node of the background, recovered from the cells that are wet throughout. */
public final class GradientRecovery {
    /** For each side: the weighted gradient, its weight and the flow. */
    private static final int SUMS = 5;

    /** Three components for each of the {@link NodeSides} [Pa/m]. */
    public final double[] values;
    /** (AH)ᵢ over those cells [m³/s]. */
    public final double[] flows;

    private final Coefficients coefficients;
    private final MaterialMesh domain;
    private final Mesh mesh;

    private GradientRecovery(Coefficients coefficients) {
        this.coefficients = coefficients;
        domain = coefficients.domain();
        mesh = domain.mesh;
        values = new double[3 * domain.sides.count()];
        flows = new double[mesh.nodeCount()];
    }

    public static GradientRecovery of(Coefficients coefficients, Interior interior, double[] head) {
        GradientRecovery recovery = new GradientRecovery(coefficients);
        recovery.average(interior, head);
        recovery.followWalls(interior);
        return recovery;
    }

    /** What that head dissipates in those cells [W]. */
    public double power(double[] head) {
        double power = 0;
        for (int node = 0; node < head.length; node++) power += flows[node] * head[node];
        return Math.max(0, power);
    }

    /**
     * How far a head that has these gradients strays from its interpolant on the edges of a cell [Pa]. It needs no lengths,
     * so it is the same in any metric.
     */
    public double interpolationError(int cell, double[] head) {
        int[] cells = mesh.cells();
        double[] x = mesh.points();
        double most = 0;
        for (int n = mesh.corners(), i = cell * n; i < (cell + 1) * n; i++) {
            int a = cells[i], side = domain.sides.of(a, mesh.cellTags()[cell]);
            double base = head[a] - CellValues.dot(values, side, x, a);
            for (int j = cell * n; j < (cell + 1) * n; j++) {
                double miss = Math.abs(base + CellValues.dot(values, side, x, cells[j]) - head[cells[j]]);
                if (miss > most) most = miss;
            }
        }
        return most / 4;
    }

    private void average(Interior interior, double[] head) {
        int[] cells = interior.cells();
        double[] sums = Parallel.sums(cells.length, SUMS * domain.sides.count(), (from, to, part) -> {
            CellValues cellValues = new CellValues(coefficients);
            double[] gradient = new double[3];
            for (int c = from; c < to; c++) add(cells[c], head, cellValues, gradient, part);
        });

        for (int side = 0; side < domain.sides.count(); side++) {
            double weight = sums[SUMS * side + 3];
            for (int k = 0; k < 3 && weight > 0; k++) values[3 * side + k] = sums[SUMS * side + k] / weight;
        }
        Arrays.setAll(flows, node -> sums[SUMS * node + 4]);
    }

    private void followWalls(Interior interior) {
        MeshedCase model = domain.model;
        CellValues cellValues = new CellValues(coefficients);
        boolean[] done = model.nodesOn(mesh, b -> model.boundary(b).type() != Boundary.Type.VENT);
        for (int node : mesh.facets()) {
            if (!done[node] && interior.surrounds()[node] && !domain.border[node]) followWall(node, cellValues);
            done[node] = true;
        }
    }

    /** Small cells know the gradient at a node best, so each counts with its volume over its squared diameter. */
    private void add(int cell, double[] head, CellValues cellValues, double[] gradient, double[] sums) {
        int n = mesh.corners(), first = cell * n;
        int[] cells = mesh.cells();
        double volume = cellValues.visit(cell), diameter = domain.background.diameters()[cell];
        double weight = volume / (diameter * diameter);
        cellValues.gradientOf(head, gradient);
        for (int i = 0; i < n; i++) {
            int at = SUMS * domain.sides.of(cells[first + i], mesh.cellTags()[cell]);
            for (int k = 0; k < 3; k++) sums[at + k] += weight * gradient[k];
            sums[at + 3] += weight;
            sums[SUMS * cells[first + i] + 4] += volume * CellValues.dot(cellValues.fluxes, i, gradient, 0);
        }
    }

    /**
     * At a wall the mean belongs to a point inside, so the part of it that would carry liquid through the wall is
     * dropped. That part lies along K n, and the normal n is the integral of the node's ∇φ.
     */
    private void followWall(int node, CellValues cellValues) {
        int[] start = domain.background.stars().start(),
                members = domain.background.stars().members();
        double[] vector = new double[3];
        for (int s = start[node], n = mesh.corners(); s < start[node + 1]; s++) {
            int cell = members[s], own = 0;
            while (mesh.cells()[cell * n + own] != node) own++;
            double volume = cellValues.visit(cell) / domain.permeabilityFactor(cell);
            for (int k = 0; k < 3; k++) vector[k] += volume * cellValues.fluxes[3 * own + k];
        }
        double across = CellValues.dot(values, node, vector, 0) / CellValues.dot(vector, 0, vector, 0);
        for (int k = 0; k < 3 && Double.isFinite(across); k++) values[3 * node + k] -= across * vector[k];
    }
}
