package wetfront.fem.run;

import java.util.Arrays;
import wetfront.core.Permeability;
import wetfront.fem.Boundary;
import wetfront.fem.model.Material;
import wetfront.fem.model.MeshedCase;
import wetfront.mesh.Mesh;
import wetfront.mesh.Shape;
import wetfront.mesh.Simplex;
import wetfront.mesh.front.Background;
import wetfront.mesh.front.Band;
import wetfront.mesh.front.Indices;
import wetfront.mesh.front.WetShare;

/**
 * How large a run's wet region can get, judged on the base mesh. The front is taken to stay equally far from the inlets
 * and the initial shape, so the liquid fills shell after shell, and those behind it resist in series. That goes on until
 * the time or the liquid is used up, or all of it evaporates. Measures are those of the mesh, without a sheet's thickness or 2πr.
 *
 * @param front the largest that it gets [m^(d−1)]
 * @param inlets [m^(d−1)]
 * @param wet at the end [m^d]
 */
record WetExtent(double front, double inlets, double wet) {
    /** Their number sets the precision, which need be no better than a tenth. */
    private static final int SHELLS = 24;

    static WetExtent of(MeshedCase model) {
        double[] distances = distances(model);
        double farthest =
                Arrays.stream(distances).filter(x -> x < Background.FAR).max().orElse(0);
        double end = model.setup.timing().end(), resistivity = leastResistivity(model);
        boolean pushed =
                model.setup.boundaries().stream().anyMatch(b -> b.control().isRate());
        double reach =
                pushed ? farthest : Math.min(farthest, Math.sqrt(2 * drive(model, farthest) * end / resistivity));
        double evaporation = model.materials.stream()
                .mapToDouble(m -> m.medium().evaporation() / m.medium().porosity())
                .min()
                .orElse(0);
        if (evaporation > 0 && !pushed) {
            reach = Math.min(reach, Math.sqrt(2 * drive(model, farthest) / (evaporation * resistivity)));
        }
        reach = Math.max(reach, model.resolution);
        Shells shells = Shells.of(model, distances, reach / SHELLS);
        double most = shells.pores()[0] + liquid(model);
        while (reach > model.resolution && shells.pores()[SHELLS / 4] > most) {
            reach /= 4;
            shells = Shells.of(model, distances, reach / SHELLS);
        }
        double width = reach / SHELLS, front = 0, resistance = 0, time = 0;
        int i = 0;
        for (; i < SHELLS && shells.pores()[i] <= most && (pushed || time <= end); i++) {
            double pores = shells.pores()[i + 1] - shells.pores()[i], own = resistivity * width * width / pores;
            if (!(pores > 0)) continue;
            time += pores * (resistance + own / 2) / drive(model, (i + 1) * width);
            resistance += own;
            front = Math.max(front, (shells.measures()[i + 1] - shells.measures()[i]) / width);
        }
        return new WetExtent(front, inletArea(model), shells.measures()[i]);
    }

    /** The measure and the pore volume within each multiple of a distance, from one pass over the cells. */
    private record Shells(double[] measures, double[] pores) {
        static Shells of(MeshedCase model, double[] distances, double width) {
            Mesh mesh = model.base.mesh();
            Shells shells = new Shells(new double[SHELLS + 1], new double[SHELLS + 1]);
            WetShare shares = new WetShare(mesh, false);
            double[] level = new double[distances.length];
            for (int cell = 0, n = mesh.corners(); cell < mesh.cellCount(); cell++) {
                double measure = mesh.measure(cell), pores = model.poreVolume(mesh, cell), share = 0;
                for (int shell = 0; shell <= SHELLS; shell++) {
                    for (int i = cell * n; i < (cell + 1) * n && share < 1; i++) {
                        level[mesh.cells()[i]] = distances[mesh.cells()[i]] - shell * width;
                    }
                    if (share < 1) share = shares.of(cell, level);
                    shells.measures[shell] += share * measure;
                    shells.pores[shell] += share * pores;
                }
            }
            return shells;
        }
    }

    /** From the inlets through the mesh, or straight from the initial shape [m]. */
    private static double[] distances(MeshedCase model) {
        Mesh mesh = model.base.mesh();
        double[] level = new double[mesh.nodeCount()], x = mesh.points();
        int[] seeds = Indices.where(model.nodesOn(mesh, model::isInlet));
        double[] distances = Band.around(Background.of(mesh), level, seeds, node -> Double.POSITIVE_INFINITY)
                .reinitialise(level);
        Shape shape = model.setup.initial();
        for (int node = 0; node < distances.length && shape != null; node++) {
            distances[node] = Math.min(distances[node], shape.distance(x[3 * node], x[3 * node + 1], x[3 * node + 2]));
        }
        return distances;
    }

    /** The most pressure that can drive a front at this distance [Pa]. */
    private static double drive(MeshedCase model, double distance) {
        return model.greatestSuction() + model.greatestPressure() + model.weightNorm * distance;
    }

    /** μφ/K along the most open direction of any material [Pa s/m²]. */
    private static double leastResistivity(MeshedCase model) {
        double least = Double.POSITIVE_INFINITY,
                thinnest =
                        model.setup.fluid().viscosityInTime().min()
                                / model.setup.fluid().viscosity();
        for (Material material : model.materials) {
            Permeability permeability = material.medium().permeability();
            least = Math.min(least, thinnest * material.resistance() * permeability.mean() / permeability.largest());
        }
        return least;
    }

    static double inletArea(MeshedCase model) {
        Mesh mesh = model.base.mesh();
        double area = 0;
        for (int facet = 0, d = mesh.dimension(); facet < mesh.facetCount(); facet++) {
            if (Arrays.stream(model.selections.get(mesh.facetTags()[facet])).noneMatch(model::isInlet)) continue;
            area += Simplex.measure(mesh.points(), mesh.facets(), facet * d, d);
        }
        return area;
    }

    /** The most that the inlets can give [m³]. */
    private static double liquid(MeshedCase model) {
        double liquid = 0;
        for (Boundary boundary : model.setup.boundaries()) {
            if (boundary.type() != Boundary.Type.INLET) continue;
            boolean metered = boundary.control() == Boundary.Control.FLOW_RATE;
            double most =
                    metered ? boundary.value().max() * model.setup.timing().end() : Double.POSITIVE_INFINITY;
            liquid += Math.min(most, boundary.volume());
        }
        return liquid;
    }
}
