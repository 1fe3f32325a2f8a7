package wetfront.fem.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import wetfront.core.Medium;
import wetfront.core.Pores;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.Domain;
import wetfront.mesh.Mesh;
import wetfront.mesh.Metric;
import wetfront.mesh.Simplex;
import wetfront.mesh.adapt.GradedMesh;
import wetfront.mesh.front.Location;

/** A 2D or 3D case that has been checked and meshed: all that stays the same during a run. */
public final class MeshedCase {
    /** A mesh with no cell size gets the accuracy of at least this many cells along the part. */
    public static final double CELLS_ALONG = 50;

    public final Case setup;
    public final List<Material> materials;
    /** The coarsest mesh. A cell's tag is its material, and a facet's is an index of {@link #selections}. */
    public final GradedMesh base;
    /** The boundaries that hold a facet, ascending; none for a wall. */
    public final List<int[]> selections;
    /** ρg [Pa/m], with three components. */
    public final double[] weight;
    /** |ρg| [Pa/m]. */
    public final double weightNorm;
    /** Coordinates that a point has in the case and the results. */
    public final int axes;
    /** The longest side of the domain [m]. */
    public final double length;
    /** The same in the shape of the metric, against which cell sizes are measured [m]. */
    public final double span;
    /** Cells at the front are at most this size [m]; infinite for a mesh with no cell size. */
    public final double cellSize;
    /** The longest edge that a cell at the front may have: the diagonal of a cube of the cell size [m]. */
    public final double fineDiameter;
    /** The h that errors are held to [m]: the cell size, or one that suits the part if a mesh has none. */
    public final double resolution;

    /** x, y and z of each probe, moved onto the mesh if it misses that narrowly, as on a curved wall [m]. */
    public final List<double[]> probePoints;

    /** In which the level set is a distance. */
    public final Metric metric;

    /** Whether the case asks for a uniform mesh, which never changes. */
    public final boolean isUniform;
    /** The pressure that heads are counted from: that of the deepest vacuum, or 0. A vacuum then acts exactly as a push does [Pa]. */
    public final double datum;

    /** Whether some material has a property that is given from place to place. */
    public final boolean hasFields;

    /** The size of the pressures that drive the flow [Pa]. */
    public final double pressureScale;

    public final Tolerances tolerances;

    /** [m³] */
    public final double poreVolume;

    private final double[] metricResistances;
    private final boolean hasBarriers;

    public MeshedCase(Case setup, List<Material> materials, GradedMesh base, List<int[]> selections) {
        this.setup = setup;
        this.materials = materials;
        this.base = base;
        this.selections = selections;
        Domain domain = setup.domain();
        hasBarriers = Material.differInEntry(materials);
        tolerances = Tolerances.of(setup.timing().tolerance());
        length = CaseChecks.length(domain.geometry());
        axes = CaseChecks.axes(setup);
        datum = setup.boundaries().stream()
                .filter(port -> port.type() == Boundary.Type.VACUUM)
                .mapToDouble(port -> port.value().min())
                .min()
                .orElse(0);
        hasFields = materials.stream()
                .anyMatch(material -> !material.medium().fields().isEmpty());
        weight = Arrays.stream(Arrays.copyOf(domain.gravity(), 3))
                .map(g -> g * setup.fluid().density())
                .toArray();
        weightNorm = Math.sqrt(weight[0] * weight[0] + weight[1] * weight[1] + weight[2] * weight[2]);
        cellSize = cellSize(domain);
        fineDiameter = fineDiameter(domain, base.mesh().dimension());

        probePoints = setup.probes().stream()
                .map(probe -> Location.of(base.mesh(), probe.at()).point(base.mesh()))
                .toList();

        isUniform = isUniform(domain);
        pressureScale = Math.max(weightNorm * length, Math.max(greatestSuction(), greatestPressure()));
        poreVolume = totalPoreVolume();
        metric = DarcyMetric.of(this);
        metricResistances = IntStream.range(0, materials.size())
                .mapToDouble(m -> DarcyMetric.resistance(materials.get(m), metric.scale(m)))
                .toArray();
        span = span(base.mesh(), node -> true);
        resolution = domain.cellSize() > 0 ? cellSize : Math.min(span / CELLS_ALONG, typicalCellSize());
    }

    public static double cellSize(Domain domain) {
        return domain.cellSize() > 0 ? domain.cellSize() : Double.POSITIVE_INFINITY;
    }

    public static double fineDiameter(Domain domain, int dimension) {
        return diagonal(dimension, cellSize(domain));
    }

    /** That of a square or cube with this side, and a little more, so that rounding cannot make a cell of just that size too large. */
    public static double diagonal(int dimension, double side) {
        return 1.001 * Math.sqrt(dimension) * side;
    }

    public static boolean isUniform(Domain domain) {
        return domain.maxCellSize() > 0 && domain.maxCellSize() <= domain.cellSize();
    }

    /** The longest side of the box around some nodes, in the shape of the metric if all materials share one [m]. */
    public double span(Mesh mesh, IntPredicate nodes) {
        boolean shared = metric.hasOneShape();
        double[] point = new double[3], low = new double[3], high = new double[3];
        Arrays.fill(low, Double.POSITIVE_INFINITY);
        Arrays.fill(high, Double.NEGATIVE_INFINITY);
        for (int node = 0; node < mesh.nodeCount(); node++) {
            if (!nodes.test(node)) continue;
            System.arraycopy(mesh.points(), 3 * node, point, 0, 3);
            if (shared) metric.toShape(0, point, 0);
            for (int k = 0; k < 3; k++) {
                if (point[k] < low[k]) low[k] = point[k];
                if (point[k] > high[k]) high[k] = point[k];
            }
        }
        return Math.max(Math.max(0, high[0] - low[0]), Math.max(high[1] - low[1], high[2] - low[2]));
    }

    /** The mean over the base mesh, by area or volume. */
    private double typicalCellSize() {
        Mesh mesh = base.mesh();
        double sum = 0, total = 0;
        for (int cell = 0, n = mesh.corners(); cell < mesh.cellCount(); cell++) {
            sum += mesh.measure(cell)
                    * metric.diameter(mesh.cellTags()[cell], mesh.points(), mesh.cells(), cell * n, n);
            total += mesh.measure(cell);
        }
        return sum / total / Math.sqrt(mesh.dimension());
    }

    private double totalPoreVolume() {
        Mesh mesh = base.mesh();
        CellProperties local = CellProperties.of(this, mesh);
        double sum = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            Medium typical = materials.get(mesh.cellTags()[cell]).medium();
            sum += poreVolume(mesh, cell)
                    * (local.isEmpty()
                            ? 1
                            : local.porosities()[cell]
                                    * local.thicknesses()[cell]
                                    / (typical.porosity() * typical.thickness()));
        }
        return sum;
    }

    /** 2σ/a in the finest pores [Pa]. */
    public double greatestSuction() {
        double most = 0;
        for (Material material : materials) {
            Pores pores = material.medium().pores();
            if (pores != null) most = Math.max(most, 2 * setup.fluid().surfaceTension() / pores.radius());
        }
        return most;
    }

    /** The largest size of a pressure that is given on a boundary, from the datum [Pa]. */
    public double greatestPressure() {
        double most = 0;
        for (Boundary boundary : setup.boundaries()) {
            double largest = Math.max(boundary.value().max(), -boundary.value().min());
            if (boundary.control() == Boundary.Control.PRESSURE && boundary.type() != Boundary.Type.VENT) {
                most = Math.max(
                        most,
                        Math.max(
                                boundary.value().max() - datum,
                                datum - boundary.value().min()));
            }
            if (boundary.control() == Boundary.Control.LEVEL) {
                most = Math.max(most, largest * weightNorm + Math.abs(datum));
            }
        }
        return most;
    }

    /** μφ/K of a material in the metric, where it is the same in all directions [Pa s/m²]. */
    public double metricResistance(int material) {
        return metricResistances[material];
    }

    public Boundary boundary(int index) {
        return setup.boundaries().get(index);
    }

    /** Marks the nodes of the boundaries whose indices pass the test. */
    public boolean[] nodesOn(Mesh mesh, IntPredicate boundaries) {
        boolean[] chosen = new boolean[selections.size()], marked = new boolean[mesh.nodeCount()];
        for (int s = 0; s < chosen.length; s++) {
            for (int boundary : selections.get(s)) chosen[s] |= boundaries.test(boundary);
        }
        for (int facet = 0, d = mesh.dimension(); facet < mesh.facetCount(); facet++) {
            if (!chosen[mesh.facetTags()[facet]]) continue;
            for (int i = 0; i < d; i++) marked[mesh.facets()[facet * d + i]] = true;
        }
        return marked;
    }

    public boolean isInlet(int boundary) {
        return boundary(boundary).type() == Boundary.Type.INLET;
    }

    /** Whether some materials are harder to enter than others. */
    public boolean hasBarriers() {
        return hasBarriers;
    }

    public boolean evaporates() {
        return materials.stream().anyMatch(material -> material.medium().evaporation() > 0);
    }

    public boolean hasSolutes() {
        return !setup.chemistry().solutes().isEmpty();
    }

    public boolean creeps() {
        return materials.stream().anyMatch(material -> material.closure().creeps());
    }

    public boolean hasGas() {
        return setup.gasPressure() > 0;
    }

    /** The datum plus ρg·x at a node, so that p = H + this [Pa]. */
    public double hydrostatic(double[] points, int node) {
        return datum
                + weight[0] * points[3 * node]
                + weight[1] * points[3 * node + 1]
                + weight[2] * points[3 * node + 2];
    }

    /** The extent of a simplex out of the mesh's plane: the sheet's typical thickness, 2πr, or 1 in a solid. */
    double depth(int material, double[] points, int[] nodes, int first, int count) {
        if (setup.domain().axisymmetric()) return 2 * Math.PI * Simplex.centroid(points, nodes, first, count, 0);
        return materials.get(material).medium().thickness();
    }

    /** The volume of the pores in a cell, at the typical values of any fields [m³]. */
    public double poreVolume(Mesh mesh, int cell) {
        int material = mesh.cellTags()[cell], n = mesh.corners();
        return materials.get(material).medium().porosity()
                * depth(material, mesh.points(), mesh.cells(), cell * n, n)
                * mesh.measure(cell);
    }
}
