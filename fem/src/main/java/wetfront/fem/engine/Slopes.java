package wetfront.fem.engine;

import wetfront.fem.Boundary;
import wetfront.mesh.Mesh;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.Interior;

/** The gradient of a head at the nodes of the background, recovered from the cells that are wet throughout. */
final class Slopes {
    /** For each node: the weighted gradient, its weight and the flow. */
    private static final int SUMS = 5;

    /** Three components for each node [Pa/m]. */
    final double[] values;
    /** (AH)ᵢ over those cells [m³/s]. */
    final double[] flows;

    private final Terrain terrain;
    private final Mesh mesh;

    Slopes(Terrain terrain, Interior interior, double[] head) {
        this.terrain = terrain;
        mesh = terrain.mesh;
        int[] cells = interior.cells();
        double[] sums = Parallel.sums(cells.length, SUMS * head.length, (from, to, part) -> {
            Darcy darcy = new Darcy(terrain);
            double[] gradient = new double[3];
            for (int c = from; c < to; c++) add(cells[c], head, darcy, gradient, part);
        });
        values = new double[3 * head.length];
        flows = new double[head.length];
        for (int node = 0; node < head.length; node++) {
            double weight = sums[SUMS * node + 3];
            for (int k = 0; k < 3 && weight > 0; k++) values[3 * node + k] = sums[SUMS * node + k] / weight;
            flows[node] = sums[SUMS * node + 4];
        }
        followWalls(interior);
    }

    private void followWalls(Interior interior) {
        Model model = terrain.model;
        Darcy darcy = new Darcy(terrain);
        boolean[] done = model.nodesOn(mesh, b -> model.boundary(b).type() != Boundary.Type.VENT);
        for (int node : mesh.facets()) {
            if (!done[node] && interior.surrounds()[node]) followWall(node, darcy);
            done[node] = true;
        }
    }

    /** Small cells know the gradient at a node best, so each counts with its volume over its squared diameter. */
    private void add(int cell, double[] head, Darcy darcy, double[] gradient, double[] sums) {
        int n = mesh.corners(), first = cell * n;
        int[] cells = mesh.cells();
        double volume = darcy.visit(cell), diameter = terrain.background.diameters()[cell];
        double weight = volume / (diameter * diameter);
        darcy.gradientOf(head, gradient);
        for (int i = 0; i < n; i++) {
            int at = SUMS * cells[first + i];
            for (int k = 0; k < 3; k++) sums[at + k] += weight * gradient[k];
            sums[at + 3] += weight;
            sums[at + 4] += volume * Darcy.dot(darcy.fluxes, i, gradient, 0);
        }
    }

    /**
     * At a wall the mean belongs to a point inside, so the part of it that would carry liquid through the wall is
     * dropped. That part lies along K n, and the normal n is the integral of the node's ∇φ.
     */
    private void followWall(int node, Darcy darcy) {
        int[] start = terrain.background.stars().start(),
                members = terrain.background.stars().members();
        double[] vector = new double[3];
        for (int s = start[node], n = mesh.corners(); s < start[node + 1]; s++) {
            int cell = members[s], own = 0;
            while (mesh.cells()[cell * n + own] != node) own++;
            double volume = darcy.visit(cell) / terrain.texture.permeabilityFactor(mesh, cell);
            for (int k = 0; k < 3; k++) vector[k] += volume * darcy.fluxes[3 * own + k];
        }
        double across = Darcy.dot(values, node, vector, 0) / Darcy.dot(vector, 0, vector, 0);
        for (int k = 0; k < 3 && Double.isFinite(across); k++) values[3 * node + k] -= across * vector[k];
    }
}
