package wetfront.fem.pressure;

import java.util.Arrays;
import wetfront.core.Closure;
import wetfront.fem.assembly.CellValues;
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
    /** Where the zero set crosses the edges of the background. */
    public final Cut.Front crossings;

    public final int[] materials;
    public final Closure[] closures;
    /** Each node's share of the front [m²]. */
    public final double[] areas;
    /** The part of that through which it advances: the pores of the materials that it can enter [m²]. */
    public final double[] poreAreas;
    /** −ρg·n, the fall in hydrostatic pressure as it advances [Pa/m]. */
    public final double[] gravityGradients;

    public final MaterialMesh domain;

    private FrontNodes(MaterialMesh domain, Cut.Front crossings) {
        this.domain = domain;
        this.crossings = crossings;
        materials = new int[crossings.size()];
        closures = new Closure[materials.length];
        areas = new double[materials.length];
        poreAreas = new double[materials.length];
        gravityGradients = new double[materials.length];
    }

    public static FrontNodes of(Coefficients coefficients, Cut cut) {
        FrontNodes front = new FrontNodes(coefficients.domain(), cut.front());
        front.lumpFacets(cut, front.chooseMaterials());
        Parallel.forRange(front.size(), (from, to) -> {
            for (int k = from; k < to; k++) {
                front.gravityGradients[k] /= front.areas[k];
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

    private void lumpFacets(Cut cut, double[] stops) {
        int d = domain.mesh.dimension();
        int[] facets = crossings.facets(), parents = crossings.parents();
        double[] shares = new double[facets.length], facetGradients = new double[parents.length];
        Parallel.forRange(parents.length, (from, to) -> {
            int[] nodes = new int[d];
            double[] scratch = new double[12], normal = new double[3];
            for (int facet = from; facet < to; facet++) {
                for (int i = 0; i < d; i++) nodes[i] = crossings.nodes()[facets[facet * d + i]];
                domain.shareArea(domain.mesh.cellTags()[parents[facet]], cut.points(), nodes, scratch);
                System.arraycopy(scratch, 0, shares, facet * d, d);
                if (domain.model.weightNorm > 0) {
                    facetGradients[facet] = gravityGradient(cut.level(), parents[facet], scratch, normal);
                }
            }
        });
        for (int facet = 0; facet < parents.length; facet++) {
            Material material = domain.material(parents[facet]);
            double porosity = material.medium().porosity(), stop = material.stop();
            for (int i = facet * d; i < (facet + 1) * d; i++) {
                areas[facets[i]] += shares[i];
                gravityGradients[facets[i]] += shares[i] * facetGradients[facet];
                if (stop <= stops[facets[i]]) poreAreas[facets[i]] += shares[i] * porosity;
            }
        }
    }

    private double gravityGradient(double[] level, int cell, double[] scratch, double[] normal) {
        domain.background.gradientIn(cell, level, scratch, normal);
        double squares = CellValues.dot(normal, 0, normal, 0);
        return squares > 0 ? -CellValues.dot(normal, 0, domain.model.weight, 0) / Math.sqrt(squares) : 0;
    }

    public int size() {
        return crossings.size();
    }

    public Material material(int node) {
        return domain.model.materials.get(materials[node]);
    }

    /** h around a front node [m]. */
    public double cellSize(int node) {
        return crossings.interpolate(domain.background.sizes(), node);
    }

    /** ∫ φ v dS over the front, for a P1 field v of the background. */
    public double integrate(double[] field) {
        return Parallel.sum(size(), (from, to) -> {
            double sum = 0;
            for (int k = from; k < to; k++) sum += poreAreas[k] * crossings.interpolate(field, k);
            return sum;
        });
    }

    /** The material ahead of each corner of a crossed cell: the easiest among those of its front nodes. */
    int[] cornerMaterials() {
        int[] ahead = new int[domain.mesh.nodeCount()], ends = crossings.ends();
        if (domain.model.materials.size() == 1) return ahead;
        for (int i = 0; i < ends.length; i++) ahead[ends[i]] = materials[i / 2];
        for (int i = 0; i < ends.length; i++) {
            if (material(i / 2).stop()
                    < domain.model.materials.get(ahead[ends[i]]).stop()) ahead[ends[i]] = materials[i / 2];
        }
        return ahead;
    }
}
