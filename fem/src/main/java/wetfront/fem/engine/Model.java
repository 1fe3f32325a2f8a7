package wetfront.fem.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import wetfront.core.Pores;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.Domain;
import wetfront.fem.InvalidCaseException;
import wetfront.fem.Preview;
import wetfront.fem.Region;
import wetfront.mesh.Mesh;
import wetfront.mesh.Resolution;
import wetfront.mesh.Shape;
import wetfront.mesh.Simplex;
import wetfront.mesh.adapt.GradedMesh;
import wetfront.mesh.generation.Mesher;

/** A 2D or 3D case that has been checked and meshed: all that stays the same during a run. */
public final class Model {
    /** Unless the case says otherwise, the domain is at least this many cells long. */
    private static final int FEWEST_CELLS = 8;

    final Case setup;
    final List<Material> materials;
    /** The coarsest mesh. A cell's tag is its material, and a facet's is an index of {@link #selections}. */
    final GradedMesh base;
    /** The boundaries that hold a facet, ascending; none for a wall. */
    final List<int[]> selections;
    /** ρg [Pa/m], with three components. */
    final double[] weight;
    /** |ρg| [Pa/m]. */
    final double weightNorm;
    /** Coordinates that a point has in the case and the results. */
    final int axes;
    /** The longest side of the domain [m]. */
    final double length;
    /** Cells at the front are at most this size [m]; infinite if the mesh is used as it is. */
    final double cellSize;
    /** The longest edge that a cell at the front may have: the diagonal of a cube of the cell size [m]. */
    final double fineDiameter;
    /** Whether the coarsest mesh is fine everywhere, so that it never changes. */
    final boolean isUniform;
    /** The size of the pressures that drive the flow [Pa]. */
    final double pressureScale;

    final Pace pace;

    private final Preview preview;

    /** Checks and meshes the case, and refuses it if it would not fit in the heap. */
    public Model(Case setup) {
        this.setup = setup;
        pace = Pace.of(setup.timing().tolerance());
        Domain domain = setup.domain();
        Checks.beforeMeshing(setup);
        double[] bounds = Checks.bounds(domain.geometry());
        length = Math.max(bounds[3] - bounds[0], Math.max(bounds[4] - bounds[1], bounds[5] - bounds[2]));
        axes = Checks.axes(domain.geometry());
        materials =
                setup.media().stream().map(m -> Material.of(setup.fluid(), m)).toList();
        weight = Arrays.copyOf(domain.gravity(), 3);
        for (int k = 0; k < 3; k++) weight[k] *= setup.fluid().density();
        weightNorm = Math.sqrt(weight[0] * weight[0] + weight[1] * weight[1] + weight[2] * weight[2]);
        cellSize = domain.cellSize() > 0 ? domain.cellSize() : Double.POSITIVE_INFINITY;

        Tagging tagging = new Tagging(setup, mesh(), hasBarriers());
        selections = tagging.selections();
        fineDiameter = 1.001 * Math.sqrt(tagging.mesh().dimension()) * cellSize;
        // The mesher may stretch a few cells to meet a border. Halving them now spares a uniform mesh all regrading.
        boolean evenly = domain.maxCellSize() > 0 && domain.maxCellSize() <= domain.cellSize();
        base = GradedMesh.of(tagging.mesh(), evenly ? fineDiameter : Double.POSITIVE_INFINITY);
        int n = base.mesh().corners();
        isUniform = IntStream.range(0, base.mesh().cellCount())
                .allMatch(cell ->
                        Simplex.diameter(base.mesh().points(), base.mesh().cells(), cell * n, n) <= fineDiameter);
        Checks.onMesh(setup, base.mesh());
        pressureScale = Math.max(weightNorm * length, Math.max(greatestSuction(), greatestPressure()));
        preview = Footprint.of(this);
        Start.check(this);
    }

    public Preview preview() {
        return preview;
    }

    private Mesh mesh() {
        Domain domain = setup.domain();
        double coarsest = domain.maxCellSize() > 0 ? domain.maxCellSize() : Math.max(cellSize, length / FEWEST_CELLS);
        Set<String> inlets = setup.boundaries().stream()
                .filter(boundary -> boundary.type() == Boundary.Type.INLET)
                .map(Boundary::on)
                .collect(Collectors.toSet());
        List<Shape> regions = new ArrayList<>(), patches = new ArrayList<>();
        for (Region region : setup.regions()) {
            if (region.shape() != null) regions.add(region.shape());
        }
        for (Boundary boundary : setup.boundaries()) {
            if (boundary.within() != null) patches.add(boundary.within());
        }
        Resolution resolution = new Resolution(domain.cellSize(), coarsest, inlets);
        try {
            return Mesher.build(domain.geometry(), domain.holes(), regions, patches, resolution);
        } catch (IllegalArgumentException e) {
            String problem = String.valueOf(e.getMessage());
            throw new InvalidCaseException(problem.startsWith("hole") ? "hole" : "domain", problem);
        }
    }

    /** 2σ/a in the finest pores [Pa]. */
    double greatestSuction() {
        double most = 0;
        for (Material material : materials) {
            Pores pores = material.medium().pores();
            if (pores != null) most = Math.max(most, 2 * setup.fluid().surfaceTension() / pores.radius());
        }
        return most;
    }

    /** The largest size of a pressure that is given on a boundary [Pa]. */
    double greatestPressure() {
        double most = 0;
        for (Boundary boundary : setup.boundaries()) {
            double largest = Math.max(boundary.value().max(), -boundary.value().min());
            if (boundary.control() == Boundary.Control.PRESSURE) most = Math.max(most, largest);
            if (boundary.control() == Boundary.Control.LEVEL) most = Math.max(most, largest * weightNorm);
        }
        return most;
    }

    Boundary boundary(int index) {
        return setup.boundaries().get(index);
    }

    /** Marks the nodes of the boundaries whose indices pass the test. */
    boolean[] nodesOn(Mesh mesh, IntPredicate boundaries) {
        boolean[] chosen = new boolean[selections.size()], marked = new boolean[mesh.nodeCount()];
        for (int s = 0; s < chosen.length; s++) {
            for (int boundary : selections.get(s)) chosen[s] |= boundaries.test(boundary);
        }
        for (int facet = 0, d = mesh.dimension(); facet < mesh.facetCount(); facet++) {
            if (!chosen[mesh.facetTags()[facet]]) continue;
            for (int i = facet * d; i < (facet + 1) * d; i++) marked[mesh.facets()[i]] = true;
        }
        return marked;
    }

    boolean isInlet(int boundary) {
        return boundary(boundary).type() == Boundary.Type.INLET;
    }

    /** Whether some materials are harder to enter than others. */
    boolean hasBarriers() {
        return materials.stream()
                .anyMatch(material -> material.stop() != materials.get(0).stop());
    }

    boolean evaporates() {
        return materials.stream().anyMatch(material -> material.medium().evaporation() > 0);
    }

    boolean hasGas() {
        return setup.gasPressure() > 0;
    }

    /** ρg·x at a node, so that p = H + this [Pa]. */
    double hydrostatic(double[] points, int node) {
        return weight[0] * points[3 * node] + weight[1] * points[3 * node + 1] + weight[2] * points[3 * node + 2];
    }

    /** The extent of a simplex out of the mesh's plane: the sheet's thickness, 2πr, or 1 in a solid. */
    double depth(int material, double[] points, int[] nodes, int first, int count) {
        if (setup.domain().axisymmetric()) return 2 * Math.PI * Simplex.centroid(points, nodes, first, count, 0);
        return materials.get(material).medium().thickness();
    }

    /** The volume of the pores in a cell of the background [m³]. */
    double poreVolume(Mesh mesh, int cell) {
        int material = mesh.cellTags()[cell], n = mesh.corners();
        return materials.get(material).medium().porosity()
                * depth(material, mesh.points(), mesh.cells(), cell * n, n)
                * mesh.measure(cell);
    }
}
