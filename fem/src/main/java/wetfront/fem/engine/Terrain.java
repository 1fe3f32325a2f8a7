package wetfront.fem.engine;

import java.util.Arrays;
import wetfront.mesh.Mesh;
import wetfront.mesh.Parallel;
import wetfront.mesh.Simplex;
import wetfront.mesh.adapt.GradedMesh;
import wetfront.mesh.front.Background;
import wetfront.mesh.front.Cut;
import wetfront.mesh.front.WetShare;

/** The porous body on one background mesh, whatever part of it is wet. */
final class Terrain {
    final Model model;
    final GradedMesh graded;
    final Mesh mesh;
    final Background background;
    final Texture texture;
    /** Of each cell [m³]. */
    final double[] poreVolumes;
    /** Whether two materials meet at each node. */
    final boolean[] border;
    /** The highest {@link Material#stop} around each node, if there are several materials [Pa]. */
    final double[] highestStop;

    Terrain(Model model, GradedMesh graded, Texture texture) {
        this.model = model;
        this.graded = graded;
        this.texture = texture;
        mesh = graded.mesh();
        background = Background.of(mesh);
        poreVolumes = new double[mesh.cellCount()];
        Parallel.forRange(poreVolumes.length, (from, to) -> {
            for (int cell = from; cell < to; cell++) poreVolumes[cell] = model.poreVolume(mesh, cell);
        });
        border = new boolean[mesh.nodeCount()];
        highestStop = new double[mesh.nodeCount()];
        if (model.materials.size() > 1) Parallel.forRange(border.length, this::findBorders);
    }

    static Terrain of(Model model, GradedMesh graded) {
        return new Terrain(model, graded, Texture.of(model, graded.mesh()));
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

    Material material(int cell) {
        return model.materials.get(mesh.cellTags()[cell]);
    }

    double size(int node) {
        return background.sizes()[node];
    }

    Cut cut(double[] level, Profile profile) {
        profile.enter(Profile.Phase.CUTTING);
        return Cut.of(background, level);
    }

    WetShare wetShare() {
        return new WetShare(mesh, model.setup.domain().axisymmetric());
    }

    /**
     * Finds for each node of a facet its share ∫ φᵢ dS of the facet's true area, with a sheet's thickness or 2πr.
     *
     * @param nodes the facet's nodes in {@code points}
     * @param shares takes the shares, in the order of those nodes
     */
    void shareArea(int material, double[] points, int[] nodes, double[] shares) {
        int d = mesh.dimension();
        double share = Simplex.measure(points, nodes, 0, d) / d;
        double depth = model.depth(material, points, nodes, 0, d);
        for (int i = 0; i < d; i++) {
            // ∫ φᵢ r over a segment has r = (rᵢ + 2 r̄) / 3.
            shares[i] = share * (model.depth(material, points, nodes, i, 1) + 2 * depth) / 3;
        }
    }
}
