package wetfront.fem.meshing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import wetfront.fem.model.MeshedCase;
import wetfront.mesh.Mesh;
import wetfront.mesh.Shape;
import wetfront.mesh.Simplex;
import wetfront.mesh.front.DisjointSets;

/** Finds the parts of a mesh that share no node with an inlet's part, nor with one that is wet at the start. */
public final class UnreachedParts {
    private static final int MOST_LISTED = 3;

    private UnreachedParts() {}

    /** One warning that says where the largest of them are, or none. */
    public static List<String> warnings(MeshedCase model) {
        Mesh mesh = model.base.mesh();
        DisjointSets sets = new DisjointSets(mesh.nodeCount());
        boolean[] all = new boolean[mesh.nodeCount()];
        Arrays.fill(all, true);
        sets.joinWithin(mesh, all);
        DisjointSets.Labels parts = sets.label(node -> true);
        if (parts.count() == 1) return List.of();
        boolean[] inlets = model.nodesOn(mesh, model::isInlet);
        boolean[] reached = new boolean[parts.count()];
        for (int node = 0; node < inlets.length; node++) reached[parts.of()[node]] |= inlets[node];
        double[] volumes = new double[parts.count()];
        Shape wet = model.setup.initial();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            int part = parts.of()[mesh.cells()[cell * mesh.corners()]];
            volumes[part] += model.poreVolume(mesh, cell);
            reached[part] = reached[part] || (wet != null && touches(wet, mesh, cell));
        }
        List<Integer> dry = IntStream.range(0, parts.count())
                .filter(part -> !reached[part])
                .boxed()
                .sorted(Comparator.comparingDouble(part -> -volumes[part]))
                .toList();
        if (dry.isEmpty()) return List.of();
        double share = dry.stream().mapToDouble(part -> volumes[part]).sum() / model.poreVolume;
        String places = dry.stream()
                .limit(MOST_LISTED)
                .map(part -> place(mesh, parts.of(), part, model.axes))
                .collect(Collectors.joining(", and ", "", dry.size() > MOST_LISTED ? ", and smaller ones" : ""));
        return List.of(plain(100 * share, 3) + " % of the pore volume is not joined to any inlet, and will stay dry: "
                + (dry.size() == 1 ? "the part " : dry.size() + " parts, ") + places
                + (model.setup.domain().geometry() instanceof Mesh ? ". Parts that touch must share their nodes" : ""));
    }

    /** Whether a shape may reach into a cell. It errs towards yes, as a drop may be smaller than the cell. */
    private static boolean touches(Shape shape, Mesh mesh, int cell) {
        int n = mesh.corners();
        double[] centre = new double[3];
        Arrays.setAll(centre, k -> Simplex.centroid(mesh.points(), mesh.cells(), cell * n, n, k));
        double reach = Simplex.diameter(mesh.points(), mesh.cells(), cell * n, n) * (n - 1) / n;
        return shape.distance(centre[0], centre[1], centre[2]) < reach;
    }

    private static String place(Mesh mesh, int[] partOf, int part, int axes) {
        double[] bounds = Simplex.bounds(IntStream.range(0, mesh.points().length)
                .filter(i -> partOf[i / 3] == part)
                .mapToDouble(i -> mesh.points()[i])
                .toArray());
        return "from " + point(bounds, 0, axes) + " to " + point(bounds, 3, axes) + " m";
    }

    private static String point(double[] bounds, int first, int axes) {
        double rounding = 1e-9 * (bounds[3] - bounds[0] + bounds[4] - bounds[1]);
        return Arrays.stream(bounds, first, first + axes)
                .mapToObj(x -> plain(Math.abs(x) < rounding ? 0 : x, 6))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    private static String plain(double number, int digits) {
        return new BigDecimal(number, new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }
}
