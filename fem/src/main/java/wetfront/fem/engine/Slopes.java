package wetfront.fem.engine;

import java.util.Arrays;
import wetfront.fem.Boundary;
import wetfront.mesh.Mesh;
import wetfront.mesh.front.Interior;

/** The gradient of a head at the nodes of the background, recovered from the cells that are wet throughout. */
final class Slopes {
    /** Three components for each node [Pa/m]. */
    final double[] values;
    /** (AH)ᵢ over those cells [m³/s]. */
    final double[] flows;

    private final Terrain terrain;
    private final Mesh mesh;
    private final Darcy darcy;
    private final double[] weights;
    private final double[] vector = new double[3];

    Slopes(Terrain terrain, Interior interior, double[] head) {
        this.terrain = terrain;
        mesh = terrain.mesh;
        darcy = new Darcy(terrain);
        values = new double[3 * head.length];
        flows = new double[head.length];
        weights = new double[head.length];
        for (int cell : interior.cells()) add(cell, head);
        for (int i = 0; i < values.length; i++) {
            if (weights[i / 3] > 0) values[i] /= weights[i / 3];
        }
        Model model = terrain.model;
        boolean[] done = model.nodesOn(mesh, b -> model.boundary(b).type() != Boundary.Type.VENT);
        for (int node : mesh.facets()) {
            if (!done[node] && interior.surrounds()[node]) followWall(node);
            done[node] = true;
        }
    }

    /** Small cells know the gradient at a node best, so each counts with its volume over its squared diameter. */
    private void add(int cell, double[] head) {
        int n = mesh.corners(), first = cell * n;
        int[] cells = mesh.cells();
        double volume = darcy.visit(cell), diameter = terrain.background.diameters()[cell];
        double weight = volume / (diameter * diameter);
        Arrays.fill(vector, 0);
        for (int i = 1; i < n; i++) darcy.addGradient(i, head[cells[first + i]] - head[cells[first]], vector);
        for (int i = 0; i < n; i++) {
            int node = cells[first + i];
            for (int k = 0; k < 3; k++) values[3 * node + k] += weight * vector[k];
            weights[node] += weight;
            flows[node] += volume * Darcy.dot(darcy.fluxes, i, vector, 0);
        }
    }

    /**
     * At a wall the mean belongs to a point inside, so the part of it that would carry liquid through the wall is
     * dropped. That part lies along K n, and the normal n is the integral of the node's ∇φ.
     */
    private void followWall(int node) {
        int[] start = terrain.background.stars().start(),
                members = terrain.background.stars().members();
        Arrays.fill(vector, 0);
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
