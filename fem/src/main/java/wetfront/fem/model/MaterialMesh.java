package wetfront.fem.model;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import wetfront.mesh.Mesh;
import wetfront.mesh.Parallel;
import wetfront.mesh.Simplex;
import wetfront.mesh.adapt.GradedMesh;
import wetfront.mesh.adapt.Regrading;
import wetfront.mesh.front.Background;
import wetfront.mesh.front.Cut;
import wetfront.mesh.front.Location;
import wetfront.mesh.front.WetMoments;
import wetfront.mesh.front.WetShare;

/** The porous body on one background mesh, whatever part of it is wet. */
public final class MaterialMesh {
    /** A step may cross this many times as many cells where they are smaller than the cell size. */
    public static final double UNDERSIZE = 2;

    public final MeshedCase model;
    public final GradedMesh graded;
    public final Mesh mesh;
    public final Background background;
    public final MaterialFields materialFields;
    /** Of each cell [m³]. */
    public final double[] poreVolumes;
    /** Whether two materials meet at each node. */
    public final boolean[] border;
    /** The highest {@link Material#stop} around each node, if there are barriers [Pa]. */
    public final double[] highestStop;

    public final NodeSides sides;

    private final CellProperties properties;

    /** Found when they are first asked for. */
    private final @Nullable Location[] probes;

    /** The last that were asked for. The solutes, the grading and the history all ask for the same. */
    private volatile @Nullable WetVolumes wetVolumes;

    /** The mesh that it was regraded from, for as long as anything else needs that, and how. */
    private WeakReference<MaterialMesh> predecessor = new WeakReference<>(null);

    private Regrading.@Nullable Result regraded;

    private MaterialMesh(
            MeshedCase model,
            GradedMesh graded,
            Background background,
            MaterialFields materialFields,
            boolean[] border,
            NodeSides sides) {
        this.sides = sides;
        probes = new Location[model.probePoints.size()];
        this.model = model;
        this.graded = graded;
        this.background = background;
        this.materialFields = materialFields;
        mesh = graded.mesh();
        properties = CellProperties.of(model, mesh);
        poreVolumes = new double[mesh.cellCount()];
        this.border = border;
        highestStop = new double[mesh.nodeCount()];
    }

    public static MaterialMesh of(MeshedCase model, GradedMesh graded) {
        return of(model, graded, MaterialFields.of(model, graded.mesh()));
    }

    /** The same body on a mesh that was regraded from this one. */
    public MaterialMesh after(Regrading.Result result) {
        MaterialMesh next =
                of(model, result.graded(), materialFields.on(result.graded().mesh(), result.origins()));
        next.predecessor = new WeakReference<>(this);
        next.regraded = result;
        return next;
    }

    /** How it came from another mesh, if that was in one round of regrading. */
    public Regrading.@Nullable Result regradedFrom(MaterialMesh earlier) {
        return predecessor.refersTo(earlier) ? regraded : null;
    }

    private static MaterialMesh of(MeshedCase model, GradedMesh graded, MaterialFields materialFields) {
        Mesh mesh = graded.mesh();
        Background background = Background.of(mesh, model.metric);
        boolean[] border = new boolean[mesh.nodeCount()];
        for (int i = 0, n = mesh.corners(); i < mesh.cells().length && model.materials.size() > 1; i++) {
            border[mesh.cells()[i]] |= mesh.cellTags()[i / n] != background.tags()[mesh.cells()[i]];
        }
        MaterialMesh domain =
                new MaterialMesh(model, graded, background, materialFields, border, NodeSides.of(background, border));
        Parallel.forRange(domain.mesh.cellCount(), domain::measurePores);
        if (model.hasBarriers()) Parallel.forRange(mesh.nodeCount(), domain::findHighestStops);
        return domain;
    }

    private void measurePores(int from, int to) {
        for (int cell = from; cell < to; cell++) {
            int n = mesh.corners();
            poreVolumes[cell] =
                    porosity(cell) * depth(cell, mesh.points(), mesh.cells(), cell * n, n) * mesh.measure(cell);
        }
    }

    public double porosity(int cell) {
        return properties.isEmpty()
                ? material(cell).medium().porosity()
                : properties.porosities()[cell];
    }

    /** The permeability of a cell over that of its material. */
    public double permeabilityFactor(int cell) {
        return materialFields.permeabilityFactor(mesh, cell)
                * (properties.isEmpty() ? 1 : properties.permeabilityFactors()[cell]);
    }

    /** The extent out of the mesh's plane of a simplex in a cell: the sheet's thickness, 2πr, or 1 in a solid. */
    public double depth(int cell, double[] points, int[] nodes, int first, int count) {
        if (properties.isEmpty() || model.setup.domain().axisymmetric()) {
            return model.depth(mesh.cellTags()[cell], points, nodes, first, count);
        }
        return properties.thicknesses()[cell];
    }

    private void findHighestStops(int from, int to) {
        int[] start = background.stars().start(), members = background.stars().members();
        Arrays.fill(highestStop, from, to, Double.NEGATIVE_INFINITY);
        for (int node = from; node < to; node++) {
            for (int s = start[node]; s < start[node + 1]; s++) {
                highestStop[node] =
                        Math.max(highestStop[node], material(members[s]).stop());
            }
        }
    }

    public Material material(int cell) {
        return model.materials.get(mesh.cellTags()[cell]);
    }

    /**
     * The length that the Courant number counts in at a node, in the units of the level set. Bisection leaves some cells
     * smaller than was asked, and those need not shorten the step.
     */
    public double stride(int node) {
        double asked = model.metric.scale(background.tags()[node]) * model.resolution;
        return Math.max(size(node), Math.min(UNDERSIZE * size(node), asked));
    }

    /** How far ahead of the front the narrow band reaches at a node, in the units of the level set. */
    public double reach(int node) {
        return model.tolerances.reach() * stride(node);
    }

    /** Where a probe of the case lies. */
    public Location probe(int index) {
        if (probes[index] == null) probes[index] = Location.of(background, model.probePoints.get(index));
        return Objects.requireNonNull(probes[index]);
    }

    /** h at a node, in the units of the level set. */
    public double size(int node) {
        return background.sizes()[node];
    }

    /** The wet mesh behind the zero set. */
    public Cut cut(double[] level) {
        return Cut.of(background, level);
    }

    /** The liquid behind a level set, which must not change afterwards. */
    public WetVolumes wetVolumes(double[] level) {
        WetVolumes last = wetVolumes;
        if (last != null && last.level() == level) return last;
        WetVolumes found = WetVolumes.of(this, level);
        wetVolumes = found;
        return found;
    }

    public WetMoments wetMoments() {
        return new WetMoments(mesh, model.setup.domain().axisymmetric());
    }

    public WetShare wetShare() {
        return new WetShare(mesh, model.setup.domain().axisymmetric());
    }

    /**
     * Finds for each node of a facet in a cell its share ∫ φᵢ dS of the facet's true area, with a sheet's thickness or 2πr.
     *
     * @param nodes the facet's nodes in {@code points}
     * @param shares takes the shares, in the order of those nodes
     */
    public void shareArea(int cell, double[] points, int[] nodes, double[] shares) {
        int d = mesh.dimension();
        double share = Simplex.measure(points, nodes, 0, d) / d;
        double depth = depth(cell, points, nodes, 0, d);
        for (int i = 0; i < d; i++) {
            // ∫ φᵢ r over a segment has r = (rᵢ + 2 r̄) / 3.
            shares[i] = share * (depth(cell, points, nodes, i, 1) + 2 * depth) / 3;
        }
    }
}
