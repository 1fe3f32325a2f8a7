package wetfront.fem.engine;

import java.util.Arrays;
import wetfront.core.Closure;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.Cut;

/**
 * The nodes of the front, each with its share of the front and the material ahead of it. A node on a border belongs to
 * the material that is easiest to enter.
 */
final class Sites {
    final Cut.Front front;
    final int[] materials;
    final Closure[] closures;
    /** Each node's share of the front [m²]. */
    final double[] areas;
    /** The part of that through which it advances: the pores of the materials that it can enter [m²]. */
    final double[] poreAreas;
    /** −ρg·n, the fall in hydrostatic pressure as it advances [Pa/m]. */
    final double[] climbs;

    private final Terrain terrain;

    Sites(Terrain terrain, Cut cut) {
        this.terrain = terrain;
        front = cut.front();
        int size = front.size(), d = terrain.mesh.dimension();
        int[] facets = front.facets(), parents = front.parents();
        double[] shares = new double[facets.length], facetClimbs = new double[parents.length];
        Parallel.forRange(parents.length, (from, to) -> {
            int[] nodes = new int[d];
            double[] scratch = new double[12], normal = new double[3];
            for (int facet = from; facet < to; facet++) {
                for (int i = 0; i < d; i++) nodes[i] = front.nodes()[facets[facet * d + i]];
                terrain.shareArea(terrain.mesh.cellTags()[parents[facet]], cut.points(), nodes, scratch);
                System.arraycopy(scratch, 0, shares, facet * d, d);
                if (terrain.model.weightNorm > 0) {
                    facetClimbs[facet] = climb(cut.level(), parents[facet], scratch, normal);
                }
            }
        });
        materials = new int[size];
        double[] stops = new double[size];
        Arrays.fill(stops, Double.POSITIVE_INFINITY);
        for (int facet = 0; facet < parents.length && terrain.model.materials.size() > 1; facet++) {
            double stop = terrain.material(parents[facet]).stop();
            for (int i = facet * d; i < (facet + 1) * d; i++) {
                if (stop < stops[facets[i]]) materials[facets[i]] = terrain.mesh.cellTags()[parents[facet]];
                stops[facets[i]] = Math.min(stops[facets[i]], stop);
            }
        }
        areas = new double[size];
        poreAreas = new double[size];
        climbs = new double[size];
        for (int facet = 0; facet < parents.length; facet++) {
            Material material = terrain.material(parents[facet]);
            double porosity = material.medium().porosity(), stop = material.stop();
            for (int i = facet * d; i < (facet + 1) * d; i++) {
                areas[facets[i]] += shares[i];
                climbs[facets[i]] += shares[i] * facetClimbs[facet];
                if (stop <= stops[facets[i]]) poreAreas[facets[i]] += shares[i] * porosity;
            }
        }
        closures = new Closure[size];
        Parallel.forRange(size, (from, to) -> {
            for (int k = from; k < to; k++) {
                climbs[k] /= areas[k];
                closures[k] = terrain.texture.closure(materials[k], front, k);
            }
        });
    }

    private double climb(double[] level, int cell, double[] scratch, double[] normal) {
        terrain.background.gradientIn(cell, level, scratch, normal);
        double squares = Darcy.dot(normal, 0, normal, 0);
        return squares > 0 ? -Darcy.dot(normal, 0, terrain.model.weight, 0) / Math.sqrt(squares) : 0;
    }

    int size() {
        return front.size();
    }

    Material material(int site) {
        return terrain.model.materials.get(materials[site]);
    }

    /** h around a site [m]. */
    double cellSize(int site) {
        return front.interpolate(terrain.background.sizes(), site);
    }

    /** ∫ φ v dS over the front, for a P1 field v of the background. */
    double integrate(double[] field) {
        return Parallel.sum(size(), (from, to) -> {
            double sum = 0;
            for (int k = from; k < to; k++) sum += poreAreas[k] * front.interpolate(field, k);
            return sum;
        });
    }

    /** The material ahead of each corner of a crossed cell: the easiest among those of its sites. */
    int[] cornerMaterials() {
        int[] ahead = new int[terrain.mesh.nodeCount()], ends = front.ends();
        if (terrain.model.materials.size() == 1) return ahead;
        for (int i = 0; i < ends.length; i++) ahead[ends[i]] = materials[i / 2];
        for (int i = 0; i < ends.length; i++) {
            if (material(i / 2).stop()
                    < terrain.model.materials.get(ahead[ends[i]]).stop()) ahead[ends[i]] = materials[i / 2];
        }
        return ahead;
    }
}
