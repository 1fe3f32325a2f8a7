package wetfront.fem.model;

import java.util.List;
import wetfront.core.Closure;
import wetfront.core.Fluid;
import wetfront.mesh.front.Cut;

/** The data of the equations at a place and a time. Assembly and the conditions read them here, and not from the case. */
public final class Coefficients {
    private final MaterialMesh domain;
    private final double time;
    private final double relativeViscosity;

    /** 1/μ [1/(Pa s)] */
    private final double fluidity;

    /** That of each material at this viscosity, which the Cox–Voinov law depends on. */
    private final List<Closure> closures;

    public Coefficients(MaterialMesh domain, double time) {
        this(domain, time, domain.model.setup.fluid().relativeViscosity(time));
    }

    private Coefficients(MaterialMesh domain, double time, double relativeViscosity) {
        this.domain = domain;
        this.time = time;
        this.relativeViscosity = relativeViscosity;
        Fluid fluid = domain.model.setup.fluid();
        Fluid now = new Fluid(relativeViscosity * fluid.viscosity(), fluid.density(), fluid.surfaceTension());
        fluidity = 1 / now.viscosity();
        closures = domain.model.materials.stream()
                .map(it -> relativeViscosity == 1 ? it.closure() : Closure.of(now, it.medium()))
                .toList();
    }

    /**
     * For the second stage of a step that ends at a later time. The two stages are averaged, so μ is here such that the mean of
     * their 1/μ is the true one over the step, in which μ is linear. Where it grows by much, that would take a very large μ, and
     * the step will be refused for its error.
     */
    public Coefficients atEndOfStep(double end) {
        double last = domain.model.setup.fluid().relativeViscosity(end), growth = last / relativeViscosity - 1;
        if (growth == 0 || growth > 1) return new Coefficients(domain, end, last);
        return new Coefficients(domain, end, relativeViscosity / (2 * Math.log1p(growth) / growth - 1));
    }

    public MaterialMesh domain() {
        return domain;
    }

    /** [s] */
    public double time() {
        return time;
    }

    /** μ over its value at t = 0, with which the resistances of the materials are given. */
    public double relativeViscosity() {
        return relativeViscosity;
    }

    /** A cell's K/μ over its material's permeability: 1/μ, times the factor of any field [1/(Pa s)]. */
    public double mobilityFactor(int cell) {
        return fluidity * domain.permeabilityFactor(cell);
    }

    /** μφ/K in the metric: the gradient of head that makes the level set fall at unit rate in a cell [Pa s/m²]. */
    public double metricResistance(int cell) {
        return typicalResistance(domain.mesh.cellTags()[cell])
                * (domain.porosity(cell) / domain.material(cell).medium().porosity())
                / domain.permeabilityFactor(cell);
    }

    /** The same for a material, at the typical values of its fields. */
    public double typicalResistance(int material) {
        return relativeViscosity * domain.model.metricResistance(material);
    }

    /** The closure of a material at a node of the front. */
    public Closure closure(int material, Cut.Front front, int node) {
        return domain.materialFields.local(closures.get(material), material, front, node);
    }

    /** The pressure, level, rate or flux of a boundary, as its control says. */
    public double boundaryValue(int boundary) {
        return domain.model.boundary(boundary).value().at(time);
    }
}
