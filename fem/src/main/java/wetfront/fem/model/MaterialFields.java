package wetfront.fem.model;

import wetfront.core.Closure;
import wetfront.core.Medium;
import wetfront.core.Pores;
import wetfront.core.Property;
import wetfront.mesh.Mesh;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.Cut;

/** The random fields of the materials, and pores that vary, sampled at the nodes of a background mesh and linear between them. */
public final class MaterialFields {
    private static final int LOG_PERMEABILITY = 0;
    private static final int PORE_RADIUS = 1;
    private static final int THRESHOLD_ANGLE = 2;
    private static final int STOP = 3;

    private final MeshedCase model;
    /** By material, field and node. A plain material has none. */
    private final double[][][] samples;

    private MaterialFields(MeshedCase model, int nodeCount) {
        this.model = model;
        samples = new double[model.materials.size()][][];
        for (int m = 0; m < samples.length; m++) {
            Medium medium = model.materials.get(m).medium();
            boolean plain = medium.disorder().isNone() && !medium.poresVary();
            samples[m] = new double[plain ? 0 : STOP + 1][nodeCount];
        }
    }

    public static MaterialFields of(MeshedCase model, Mesh mesh) {
        return new MaterialFields(model, 0).on(mesh, new int[mesh.nodeCount()]);
    }

    /** The same fields on another mesh. Only nodes whose origin is not a node of this one are sampled anew. */
    public MaterialFields on(Mesh mesh, int[] origins) {
        MaterialFields next = new MaterialFields(model, mesh.nodeCount());
        for (int m = 0; m < samples.length; m++) {
            if (samples[m].length == 0) continue;
            double[][] known = samples[m], fields = next.samples[m];
            Material material = model.materials.get(m);
            Parallel.forRange(origins.length, Parallel.GRAIN / 4, (from, to) -> {
                for (int node = from; node < to; node++) {
                    if (origins[node] >= known[0].length) {
                        sample(material, mesh.points(), node, fields);
                    } else {
                        for (int f = 0; f < fields.length; f++) fields[f][node] = known[f][origins[node]];
                    }
                }
            });
        }
        return next;
    }

    private static void sample(Material material, double[] points, int node, double[][] fields) {
        Medium medium = material.medium();
        double x = points[3 * node], y = points[3 * node + 1], z = points[3 * node + 2];
        double radius = medium.poreRadiusAt(x, y, z), angle = medium.thresholdAngleAt(x, y, z);
        // A field was checked inside its material, and may be anything beyond.
        Pores pores = medium.pores();
        if (pores != null && !Property.PORE_RADIUS.allows(radius)) radius = pores.radius();
        if (pores != null && !Property.THRESHOLD_ANGLE.allows(angle)) angle = pores.thresholdAngle();
        if (medium.disorder().permeability() != null) {
            fields[LOG_PERMEABILITY][node] = Math.log(medium.permeabilityFactorAt(x, y, z));
        }
        fields[PORE_RADIUS][node] = radius;
        fields[THRESHOLD_ANGLE][node] = angle;
        fields[STOP][node] = material.closure().with(radius, angle).stopPressure();
    }

    /** A cell's random permeability over its material's mean: the geometric mean of that at its corners. */
    double permeabilityFactor(Mesh mesh, int cell) {
        double[][] fields = samples[mesh.cellTags()[cell]];
        if (fields.length == 0) return 1;
        double sum = 0;
        int n = mesh.corners();
        for (int i = 0; i < n; i++) sum += fields[LOG_PERMEABILITY][mesh.cells()[cell * n + i]];
        return Math.exp(sum / n);
    }

    /** The closure of a material at a node of the front, from that at its typical pores. */
    Closure local(Closure mean, int material, Cut.Front front, int node) {
        if (!model.materials.get(material).medium().poresVary()) return mean;
        double[][] fields = samples[material];
        return mean.with(
                front.interpolate(fields[PORE_RADIUS], node), front.interpolate(fields[THRESHOLD_ANGLE], node));
    }

    /** The stop pressure at each node, of a material whose pores vary [Pa]. */
    public double[] stops(int material) {
        return samples[material][STOP];
    }
}
