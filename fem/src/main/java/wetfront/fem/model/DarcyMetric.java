package wetfront.fem.model;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;
import wetfront.core.Permeability;
import wetfront.fem.Boundary;
import wetfront.mesh.Mesh;
import wetfront.mesh.Metric;
import wetfront.mesh.Simplex;

/**
 * The metric μφK⁻¹, relative to that of the first material, in which the level set is a distance. Stretching space
 * together with K changes no length in it. Washburn's law reads d² = 2∫p dt in every material and direction, so the
 * distance and the speed of a front that runs along a border are continuous across it.
 */
final class DarcyMetric {
    /** Cells are no thinner than the cell size over this. Where K is more anisotropic still, they get longer instead. */
    private static final double THINNEST = 4;

    private DarcyMetric() {}

    static Metric of(MeshedCase model) {
        List<Material> materials = model.materials;
        Mesh mesh = model.base.mesh();
        double exponent = uniformity(model) / 2;
        int count = materials.size();
        double[] scales = new double[count];
        double[][] shapes = new double[count][0], inverses = new double[count][0];
        for (int m = 0; m < count; m++) {
            Permeability permeability = materials.get(m).medium().permeability();
            scales[m] =
                    Math.pow(materials.get(m).resistance() / materials.get(0).resistance(), exponent);
            if (permeability.largest() == least(permeability)) continue;
            double unit = unit(permeability);
            scales[m] *= Math.sqrt(permeability.mean() / unit);
            double[] tensor = tensor(permeability, commonNormal(mesh, m));
            shapes[m] = power(tensor, unit, -0.5);
            inverses[m] = power(tensor, unit, 0.5);
        }
        return new Metric(scales, shapes, inverses);
    }

    /**
     * Speeds are continuous in the metric only where the head at the front is. So the contrast between materials counts
     * in full if that head is the same everywhere, and fades out as it varies by up to half of the pressure that drives the flow.
     */
    private static double uniformity(MeshedCase model) {
        DoubleSummaryStatistics stops =
                model.materials.stream().mapToDouble(Material::stop).summaryStatistics();
        double[] bounds = model.base.mesh().bounds();
        double variation = stops.getMax() - stops.getMin(), drive = model.greatestPressure() + model.greatestSuction();
        for (int k = 0; k < 3; k++) variation += Math.abs(model.weight[k]) * (bounds[3 + k] - bounds[k]);
        double resistance =
                model.materials.stream().mapToDouble(Material::resistance).min().orElseThrow();
        for (Boundary boundary : model.setup.boundaries()) {
            if (!boundary.control().isRate()) continue;
            double speed = boundary.value().max()
                    * (boundary.control() == Boundary.Control.FLUX ? 1 : model.length / model.poreVolume);
            drive += resistance * speed * model.length;
        }
        return variation == 0 ? 1 : Math.max(0, 1 - 2 * variation / drive);
    }

    /** μφ/K of a material whose lengths have this scale in the metric [Pa s/m²]. */
    static double resistance(Material material, double scale) {
        Permeability permeability = material.medium().permeability();
        return material.resistance() * permeability.mean() / (unit(permeability) * scale * scale);
    }

    /** The permeability of a direction that the shape of the metric leaves as it is. */
    private static double unit(Permeability permeability) {
        return Math.min(permeability.mean(), THINNEST * THINNEST * least(permeability));
    }

    private static double least(Permeability permeability) {
        return Arrays.stream(permeability.values()).min().orElseThrow();
    }

    /** K in space. A bent shell has no one tensor, but any metric is valid, so it takes its direction unprojected. */
    private static double[] tensor(Permeability permeability, double[] normal) {
        double[] tensor = new double[9];
        permeability.tensor(normal, tensor);
        for (int i = 0; i < 9; i++) tensor[i] += permeability.mean() * normal[i / 3] * normal[i % 3];
        return tensor;
    }

    /** The normal of a material's cells if they are triangles in one plane, or else zeros. */
    private static double[] commonNormal(Mesh mesh, int material) {
        double[] normal = new double[3], gradients = new double[12];
        for (int cell = 0; cell < mesh.cellCount() && mesh.dimension() == 2; cell++) {
            if (mesh.cellTags()[cell] != material) continue;
            Simplex.gradients(mesh.points(), mesh.cells(), 3 * cell, 3, gradients);
            double cosine = normal[0] * gradients[9] + normal[1] * gradients[10] + normal[2] * gradients[11];
            if (Arrays.equals(normal, new double[3])) {
                normal = Arrays.copyOfRange(gradients, 9, 12);
            } else if (Math.abs(cosine) < 1 - 1e-6) {
                return new double[3];
            }
        }
        return normal;
    }

    /** (K / unit)^exponent. */
    private static double[] power(double[] tensor, double unit, double exponent) {
        SymmetricQRAlgorithmDecomposition_DDRM eigen = new SymmetricQRAlgorithmDecomposition_DDRM(true);
        eigen.decompose(
                DMatrixRMaj.wrap(3, 3, Arrays.stream(tensor).map(k -> k / unit).toArray()));
        double[] result = new double[9];
        for (int axis = 0; axis < 3; axis++) {
            // Rounding can leave the least of very unequal values at or below zero.
            double value = Math.pow(Math.max(eigen.getEigenvalue(axis).real, 1 / (THINNEST * THINNEST)), exponent);
            double[] vector = Objects.requireNonNull(eigen.getEigenVector(axis)).data;
            for (int i = 0; i < 9; i++) result[i] += value * vector[i / 3] * vector[i % 3];
        }
        return result;
    }
}
