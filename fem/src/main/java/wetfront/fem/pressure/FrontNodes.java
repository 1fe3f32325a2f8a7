package wetfront.fem.pressure;

import java.util.Arrays;
import java.util.List;
import wetfront.core.Closure;
import wetfront.fem.model.Coefficients;
import wetfront.fem.model.Material;
import wetfront.fem.model.MaterialMesh;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.Cut;

/**
 * The nodes of the front, each with its share of the front and the material ahead of it. A node on a border belongs to
 * the material that is easiest to enter.
 */
public final class FrontNodes {
    /** A change at one place of the front is felt about this many cells behind it. */
    static final double DEPTH = 4;

    /** The nodes are lumped in at most this many parts, as each has to look through all the facets. */
    private static final int MOST_PARTS = 4;

    /** Where the zero set crosses the edges of the background. */
    public final Cut.Front crossings;

    public final int[] materials;
    public final Closure[] closures;

    /** Each node's share of the front [m²]. */
    public final double[] areas;

    /** The part of that through which it advances: the pores of the materials that it can enter [m²]. */
    public final double[] poreAreas;

    /** Three components for each node: ∫ n dS over those pores [m²]. */
    public final double[] normals;

    /** The volume that it sweeps as the level set falls by one [m²]. */
    public final double[] capacities;

    /** The same with the whole drift of its slope, and without what lies against a barrier [m²]. */
    public final double[] freeCapacities;

    /** μφ/K along the normal: the gradient of head that drives it at unit speed [Pa s/m²]. */
    public final double[] resistances;

    /** −ρg·n, the fall in hydrostatic pressure as it advances [Pa/m]. */
    public final double[] gravityGradients;

    /** The least height of the cells around it, in the units of the level set. */
    public final double[] thicknesses;

    public final MaterialMesh domain;

    private FrontNodes(MaterialMesh domain, Cut.Front crossings) {
        this.domain = domain;
        this.crossings = crossings;
        int size = crossings.size();
        materials = new int[size];
        closures = new Closure[size];
        areas = new double[size];
        poreAreas = new double[size];
        normals = new double[3 * size];
        capacities = new double[size];
        freeCapacities = new double[size];
        resistances = new double[size];
        gravityGradients = new double[size];
        thicknesses = new double[size];
    }

    static FrontNodes of(Coefficients coefficients, Cut cut, FrontFacets facets) {
        FrontNodes front = new FrontNodes(coefficients.domain(), cut.front());
        double[] stops = front.chooseMaterials();
        Parallel.forRange(front.size(), Math.max(Parallel.GRAIN, front.size() / MOST_PARTS + 1), (from, to) -> {
            front.lump(facets, stops, from, to);
            for (int k = from; k < to; k++) {
                front.gravityGradients[k] /= front.areas[k];
                front.thicknesses[k] /= front.capacities[k];
                front.resistances[k] *= front.stretch(k) * front.stretch(k) / front.capacities[k];
                front.closures[k] = coefficients.closure(front.materials[k], cut.front(), k);
            }
        });
        return front;
    }

    /** Gives each node its material, and returns the stop pressure of that if there is a choice. */
    private double[] chooseMaterials() {
        int d = domain.mesh.dimension();
        int[] facets = crossings.facets(), parents = crossings.parents();
        double[] stops = new double[size()];
        Arrays.fill(stops, Double.POSITIVE_INFINITY);
        for (int facet = 0; facet < parents.length && domain.model.materials.size() > 1; facet++) {
            double stop = domain.material(parents[facet]).stop();
            for (int i = facet * d; i < (facet + 1) * d; i++) {
                if (stop < stops[facets[i]]) materials[facets[i]] = domain.mesh.cellTags()[parents[facet]];
                stops[facets[i]] = Math.min(stops[facets[i]], stop);
            }
        }
        return stops;
    }

    /** Gives some of the nodes their shares of the facets around them. */
    private void lump(FrontFacets values, double[] stops, int from, int to) {
        int d = domain.mesh.dimension();
        int[] facets = crossings.facets(), parents = crossings.parents();
        for (int facet = 0; facet < parents.length; facet++) {
            if (!hasNodeIn(facet, from, to)) continue;
            Material material = domain.material(parents[facet]);
            double porosity = domain.porosity(parents[facet]), stop = material.stop();
            for (int i = 0; i < d; i++) {
                int k = facets[facet * d + i];
                if (k < from || k >= to) continue;
                double area = values.shares()[facet * d + i], capacity = area * porosity / values.stretches()[facet];
                areas[k] += area;
                gravityGradients[k] += area * values.gravityGradients()[facet];
                if (stop > stops[k] && values.shielded()[facet]) continue;
                poreAreas[k] += area * porosity;
                for (int j = 0; j < 3; j++) normals[3 * k + j] += area * porosity * values.normals()[3 * facet + j];
                capacities[k] += capacity;
                if (!values.shielded()[facet]) freeCapacities[k] += area * porosity / values.slopes()[facet];
                resistances[k] += capacity * values.resistances()[facet];
                thicknesses[k] += capacity * values.thicknesses()[facet];
            }
        }
    }

    private boolean hasNodeIn(int facet, int from, int to) {
        int d = domain.mesh.dimension();
        int[] facets = crossings.facets();
        int a = facets[facet * d], b = facets[facet * d + 1], c = facets[facet * d + d - 1];
        return Math.max(a, Math.max(b, c)) >= from && Math.min(a, Math.min(b, c)) < to;
    }

    public int size() {
        return crossings.size();
    }

    /** How far the level set falls as a node advances by one metre. */
    public double stretch(int k) {
        return poreAreas[k] / capacities[k];
    }

    /** The advance or the speed of a node, from a field of the background in the units of the level set. */
    public double normalValue(double[] field, int k) {
        return crossings.interpolate(field, k) / stretch(k);
    }

    /** h along the normal of a node [m]. */
    public double cellSize(int k) {
        double[] sizes = domain.background.sizes();
        return Math.max(sizes[crossings.wetEnd(k)], sizes[crossings.dryEnd(k)]) / stretch(k);
    }

    /** Z, the pressure that it costs a node and its neighbours to speed up [Pa s/m]. */
    public double impedance(int k) {
        return DEPTH * cellSize(k) * resistances[k];
    }

    /** The material ahead of each corner of a crossed cell: the easiest among those of its front nodes. */
    int[] cornerMaterials() {
        int[] ahead = new int[domain.mesh.nodeCount()], ends = crossings.ends();
        List<Material> all = domain.model.materials;
        if (all.size() == 1) return ahead;
        for (int i = 0; i < ends.length; i++) ahead[ends[i]] = materials[i / 2];
        for (int i = 0; i < ends.length; i++) {
            if (all.get(materials[i / 2]).stop() < all.get(ahead[ends[i]]).stop()) ahead[ends[i]] = materials[i / 2];
        }
        return ahead;
    }
}
