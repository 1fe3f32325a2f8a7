package wetfront.fem.model;

import wetfront.core.Closure;
import wetfront.mesh.front.Cut;

/** The data of the equations at a place and a time. Assembly and the conditions read them here, and not from the case. */
public record Coefficients(MaterialMesh domain, double time) {
    /** A cell's K/μ over its material's permeability: 1/μ, times the factor of any random field [1/(Pa s)]. */
    public double mobilityFactor(int cell) {
        return 1 / domain.model.setup.fluid().viscosity() * domain.materialFields.permeabilityFactor(domain.mesh, cell);
    }

    /** μφ/K in the metric: the gradient of head that makes the level set fall at unit rate in a cell [Pa s/m²]. */
    public double metricResistance(int cell) {
        return domain.model.metricResistance(domain.mesh.cellTags()[cell])
                / domain.materialFields.permeabilityFactor(domain.mesh, cell);
    }

    /** The closure of a material at a node of the front. */
    public Closure closure(int material, Cut.Front front, int node) {
        return domain.materialFields.closure(material, front, node);
    }

    /** The pressure, level, rate or flux of a boundary, as its control says. */
    public double boundaryValue(int boundary) {
        return domain.model.boundary(boundary).value().at(time);
    }
}
