package wetfront.fem.model;

import wetfront.core.Medium;
import wetfront.core.Property;
import wetfront.mesh.Mesh;
import wetfront.mesh.Parallel;
import wetfront.mesh.Simplex;

/**
 * The properties that fields give, as means over each cell of a mesh by a rule of second degree. The arrays are empty if
 * no material has a field.
 *
 * @param permeabilityFactors the geometric mean, over the material's typical permeability
 * @param porosities by volume
 * @param thicknesses [m]
 */
public record CellProperties(double[] permeabilityFactors, double[] porosities, double[] thicknesses) {
    /** The rule has a point near each corner. This is its weight of the other corners, by the number of corners. */
    private static final double[] FAR_WEIGHT = {0, 0, 0, 1.0 / 6, (5 - Math.sqrt(5)) / 20};

    static CellProperties of(MeshedCase model, Mesh mesh) {
        int count = model.hasFields ? mesh.cellCount() : 0;
        CellProperties means = new CellProperties(new double[count], new double[count], new double[count]);
        Parallel.forRange(count, Parallel.GRAIN / 4, (from, to) -> {
            for (int cell = from; cell < to; cell++) means.average(model, mesh, cell);
        });
        return means;
    }

    boolean isEmpty() {
        return porosities.length == 0;
    }

    private void average(MeshedCase model, Mesh mesh, int cell) {
        Material material = model.materials.get(mesh.cellTags()[cell]);
        Medium medium = material.medium();
        int n = mesh.corners();
        double logarithm = 0, pores = 0, thickness = 0;
        double[] at = new double[3];
        for (int i = 0; i < n; i++) {
            for (int k = 0; k < 3; k++) {
                at[k] = n * FAR_WEIGHT[n] * Simplex.centroid(mesh.points(), mesh.cells(), cell * n, n, k)
                        + (1 - n * FAR_WEIGHT[n]) * mesh.points()[3 * mesh.cells()[cell * n + i] + k];
            }
            double depth = material.valueAt(Property.THICKNESS, medium.thickness(), at),
                    mean = medium.permeability().mean();
            logarithm += Math.log(material.valueAt(Property.PERMEABILITY, mean, at) / mean);
            pores += depth * material.valueAt(Property.POROSITY, medium.porosity(), at);
            thickness += depth;
        }
        permeabilityFactors[cell] = Math.exp(logarithm / n);
        porosities[cell] = pores / thickness;
        thicknesses[cell] = thickness / n;
    }
}
