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

    final double[] head;

    private final Coefficients coefficients;
    private final MaterialMesh domain;
    private final Mesh mesh;

    private GradientRecovery(Coefficients coefficients, double[] head) {
        this.head = head;
        this.coefficients = coefficients;
        domain = coefficients.domain();
        mesh = domain.mesh;
        values = new double[3 * domain.sides.count()];
        flows = new double[mesh.nodeCount()];
    }

    /** For each of some heads, which share the work on the geometry. */
    public static GradientRecovery[] of(Coefficients coefficients, Interior interior, double[]... heads) {
        GradientRecovery[] all = new GradientRecovery[heads.length];
        Arrays.setAll(all, h -> new GradientRecovery(coefficients, heads[h]));
        int[] cells = interior.cells();
        int width = SUMS * coefficients.domain().sides.count();
        double[] sums = Parallel.sums(cells.length, heads.length * width, (from, to, part) -> {
            CellValues cellValues = new CellValues(coefficients);
            double[] gradient = new double[3];
            for (int c = from; c < to; c++) {
                double volume = cellValues.visit(cells[c]);
                for (int h = 0; h < all.length; h++) {
                    all[h].add(cells[c], volume, cellValues, gradient, part, h * width);
                }
            }
        });
        for (int h = 0; h < all.length; h++) {
            all[h].average(sums, h * width);
            all[h].followWalls(interior);
        }
        return all;
    }

    /** What the head dissipates in those cells [W]. */
    public double power() {
        double power = 0;
        for (int node = 0; node < head.length; node++) power += flows[node] * head[node];
        return Math.max(0, power);
    }

    /**
     * How far the head strays from its interpolant on the edges of a cell [Pa]. It needs no lengths,
     * so it is the same in any metric.
     */
    public double interpolationError(int cell) {
        int[] cells = mesh.cells();
        double[] x = mesh.points();
        double most = 0;
        for (int n = mesh.corners(), tag = mesh.cellTags()[cell], i = 1; i < n; i++) {
            int a = cells[cell * n + i], atA = 3 * domain.sides.of(a, tag);
            for (int j = 0; j < i; j++) {
                int b = cells[cell * n + j], atB = 3 * domain.sides.of(b, tag);
                double dx = x[3 * b] - x[3 * a],
                        dy = x[3 * b + 1] - x[3 * a + 1],
                        dz = x[3 * b + 2] - x[3 * a + 2],
                        rise = head[b] - head[a];
                double fromA = values[atA] * dx + values[atA + 1] * dy + values[atA + 2] * dz - rise,
                        fromB = values[atB] * dx + values[atB + 1] * dy + values[atB + 2] * dz - rise;
                double miss = (Math.abs(fromA + fromB) + Math.abs(fromA - fromB)) / 2; // the greater size of the two
                most = Math.max(most, miss);
            }
        }
        return most / 4;
    }

    private void average(double[] sums, int offset) {
        for (int side = 0, count = domain.sides.count(); side < count; side++) {
            int at = offset + SUMS * side;
            for (int k = 0; k < 3 && sums[at + 3] > 0; k++) values[3 * side + k] = sums[at + k] / sums[at + 3];
            if (side < flows.length) flows[side] = sums[at + 4];
        }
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
    private void add(int cell, double volume, CellValues cellValues, double[] gradient, double[] sums, int offset) {
        int n = mesh.corners(), tag = mesh.cellTags()[cell];
        int[] cells = mesh.cells();
        double diameter = domain.background.diameters()[cell], weight = volume / (diameter * diameter);
        cellValues.gradientOf(head, gradient);
        for (int i = 0; i < n; i++) {
            int at = offset + SUMS * domain.sides.of(cells[cell * n + i], tag);
            sums[at] += weight * gradient[0];
            sums[at + 1] += weight * gradient[1];
            sums[at + 2] += weight * gradient[2];
            sums[at + 3] += weight;
        }
        cellValues.conduct(volume, gradient, 0, gradient);
        for (int i = 0; i < n; i++) sums[offset + SUMS * cells[cell * n + i] + 4] += cellValues.towards(i, gradient);
    }

    /**
     * At a wall the mean belongs to a point inside, so the part of it that would carry liquid through the wall is
     * dropped. That part lies along K n, and the normal n is the integral of the node's ∇φ.
     */
    private void followWall(int node, CellValues cellValues) {
        int[] start = domain.background.stars().start(),
                members = domain.background.stars().members();
        double[] vector = new double[3], parts = new double[12];
        for (int s = start[node], n = mesh.corners(); s < start[node + 1]; s++) {
            int cell = members[s], own = 0;
            while (mesh.cells()[cell * n + own] != node) own++;
            double volume = cellValues.visit(cell) / domain.permeabilityFactor(cell);
            cellValues.conduct(volume, cellValues.gradients, own, parts);
            for (int k = 0; k < 3; k++) vector[k] += parts[3 * own + k];
        }
        double across = CellValues.dot(values, node, vector, 0) / CellValues.dot(vector, 0, vector, 0);
        for (int k = 0; k < 3 && Double.isFinite(across); k++) values[3 * node + k] -= across * vector[k];
    }
}
