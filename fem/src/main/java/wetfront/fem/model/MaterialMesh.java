package wetfront.fem.model;

import java.util.Arrays;
import wetfront.mesh.Mesh;
import wetfront.mesh.Parallel;
import wetfront.mesh.Simplex;
import wetfront.mesh.adapt.GradedMesh;
import wetfront.mesh.front.Background;
import wetfront.mesh.front.Cut;
import wetfront.mesh.front.WetShare;

/** The porous body on one background mesh, whatever part of it is wet. */
public final class MaterialMesh {
    public final MeshedCase model;
    public final GradedMesh graded;
    public final Mesh mesh;
    public final Background background;
    public final MaterialFields materialFields;
    /** Of each cell [m³]. */
    public final double[] poreVolumes;
    /** Whether two materials meet at each node. */
    public final boolean[] border;
    /** The highest {@link Material#stop} around each node, if there are several materials [Pa]. */
    public final double[] highestStop;

    private MaterialMesh(MeshedCase model, GradedMesh graded, Background background, MaterialFields materialFields) {
        this.model = model;
        this.graded = graded;
        this.background = background;
        this.materialFields = materialFields;
        mesh = graded.mesh();
        poreVolumes = new double[mesh.cellCount()];
        border = new boolean[mesh.nodeCount()];
        highestStop = new double[mesh.nodeCount()];
    }

    public static MaterialMesh of(MeshedCase model, GradedMesh graded) {
        return of(model, graded, MaterialFields.of(model, graded.mesh()));
    }

    /** For random fields that are already sampled on the mesh. */
    public static MaterialMesh of(MeshedCase model, GradedMesh graded, MaterialFields materialFields) {
        MaterialMesh domain = new MaterialMesh(model, graded, Background.of(graded.mesh()), materialFields);
        Parallel.forRange(domain.mesh.cellCount(), domain::measurePores);
        if (model.materials.size() > 1) Parallel.forRange(domain.mesh.nodeCount(), domain::findBorders);
        return domain;
    }

    private void measurePores(int from, int to) {
        for (int cell = from; cell < to; cell++) poreVolumes[cell] = model.poreVolume(mesh, cell);
    }

    private void findBorders(int from, int to) {
        int[] start = background.stars().start(), members = background.stars().members(), tags = mesh.cellTags();
        Arrays.fill(highestStop, from, to, Double.NEGATIVE_INFINITY);
        for (int node = from; node < to; node++) {
            for (int s = start[node]; s < start[node + 1]; s++) {
                border[node] |= tags[members[s]] != tags[members[start[node]]];
                highestStop[node] =
                        Math.max(highestStop[node], material(members[s]).stop());
            }
        }
    }

    public Material material(int cell) {
        return model.materials.get(mesh.cellTags()[cell]);
    }

    public double size(int node) {
        return background.sizes()[node];
    }

    /** The wet mesh behind the zero set. */
    public Cut cut(double[] level) {
        return Cut.of(background, level);
    }

    public WetShare wetShare() {
        return new WetShare(mesh, model.setup.domain().axisymmetric());
    }

    /**
     * Finds for each node of a facet its share ∫ φᵢ dS of the facet's true area, with a sheet's thickness or 2πr.
     *
     * @param nodes the facet's nodes in {@code points}
     * @param shares takes the shares, in the order of those nodes
     */
    public void shareArea(int material, double[] points, int[] nodes, double[] shares) {
        int d = mesh.dimension();
        double share = Simplex.measure(points, nodes, 0, d) / d;
        double depth = model.depth(material, points, nodes, 0, d);
        for (int i = 0; i < d; i++) {
            // ∫ φᵢ r over a segment has r = (rᵢ + 2 r̄) / 3.
            shares[i] = share * (model.depth(material, points, nodes, i, 1) + 2 * depth) / 3;
        }
    }
}
