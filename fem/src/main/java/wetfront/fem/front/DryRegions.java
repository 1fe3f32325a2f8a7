package wetfront.fem.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import wetfront.fem.Boundary;
import wetfront.fem.Pocket;
import wetfront.fem.model.MaterialMesh;
import wetfront.fem.model.MeshedCase;
import wetfront.fem.model.Valves;
import wetfront.fem.pressure.Gas;
import wetfront.mesh.Mesh;
import wetfront.mesh.Parallel;
import wetfront.mesh.Simplex;
import wetfront.mesh.front.DisjointSets;
import wetfront.mesh.front.WetShare;

/**
 * The connected dry regions and the gas in them. A region is a pocket if it has no way to an open vent, outlet or vacuum port. In a
 * case with none of those and no gas, the outside is what touches the boundary at the start, and the largest part of
 * it whenever it splits.
 *
 * @param labels the region of each dry node, and −1 at a wet one
 * @param volumes the pore volume of each region, and then that of the liquid [m³]
 * @param lastId the highest number that a pocket has had
 */
public record DryRegions(int[] labels, List<Region> regions, double[] volumes, int lastId) {
    /**
     * What a region carries from step to step.
     *
     * @param id its number as a pocket, or 0 if it is open
     * @param amount absolute pressure times volume of its gas [J], or 0 if that is not compressed
     * @param port the vacuum port that holds its gas, or −1
     * @param pressure that of a pocket whose gas is not compressed: what it had when it was cut off [Pa]
     */
    public record Region(
            int id, int parent, double formedAt, double[] position, double amount, int port, double pressure) {
        static Region open(int port) {
            return new Region(0, 0, 0, new double[3], 0, port, 0);
        }

        /** Above the ambient pressure, unless the gas is compressed [Pa]. */
        double gaugeAt(MeshedCase model, double time) {
            return port < 0 ? pressure : model.boundary(port).value().at(time);
        }
    }

    /** The regions at t = 0. */
    public static DryRegions initial(MaterialMesh domain, double[] level, Valves valves) {
        boolean[] onBoundary = new boolean[level.length];
        for (int node : domain.mesh.facets()) onBoundary[node] = true;
        DisjointSets.Labels found = label(domain.mesh, level);
        Region[] ancestors = new Region[found.count()];
        Arrays.fill(ancestors, Region.open(-1));
        boolean[] outside = new boolean[found.count()];
        for (int node = 0; node < level.length; node++) {
            if (level[node] >= 0) outside[found.of()[node]] |= onBoundary[node] || domain.mesh.facetCount() == 0;
        }
        double[] volumes = measure(domain, level, found.of(), found.count());
        double[] shares = new double[found.count()];
        return new DryRegions(found.of(), List.of(ancestors), volumes, 0)
                .enclose(domain, level, outside, shares, valves);
    }

    /**
     * The regions after a step.
     *
     * @param inherited the region that each dry node of the new mesh was in before it
     */
    public DryRegions follow(MaterialMesh domain, double[] level, int[] inherited, Valves valves) {
        DisjointSets.Labels found = label(domain.mesh, level);
        double[] now = measure(domain, level, found.of(), found.count());
        int[] origin = new int[found.count()], largest = new int[regions.size()];
        for (int node = 0; node < level.length; node++) {
            if (level[node] >= 0) origin[found.of()[node]] = inherited[node];
        }
        double[] totals = new double[regions.size()];
        for (int r = 0; r < origin.length; r++) {
            if (totals[origin[r]] == 0 || now[r] > now[largest[origin[r]]]) largest[origin[r]] = r;
            totals[origin[r]] += now[r];
        }
        List<Region> ancestors = new ArrayList<>();
        boolean[] outside = new boolean[origin.length];
        double[] shares = new double[origin.length];
        for (int r = 0; r < origin.length; r++) {
            ancestors.add(regions.get(origin[r]));
            outside[r] = regions.get(origin[r]).id() == 0 && largest[origin[r]] == r;
            shares[r] = now[r] / totals[origin[r]];
        }
        return new DryRegions(found.of(), ancestors, now, lastId).enclose(domain, level, outside, shares, valves);
    }

    /** Replaces each region's ancestor by the region itself, which has this share of the ancestor's gas. */
    private DryRegions enclose(MaterialMesh domain, double[] level, boolean[] outside, double[] shares, Valves valves) {
        MeshedCase model = domain.model;
        double time = valves.time();
        boolean[] open = outside;
        int[] ports = new int[regions.size()];
        Arrays.fill(ports, -1);
        if (model.hasGas() || model.setup.boundaries().stream().anyMatch(b -> b.type() != Boundary.Type.INLET)) {
            boolean[] passes = valves.open();
            open = touching(domain, boundary -> passes[boundary] && !model.isInlet(boundary));
            for (int b = 0; b < passes.length; b++) {
                if (passes[b] && model.boundary(b).type() == Boundary.Type.VACUUM) connect(domain, b, time, ports);
            }
        }
        List<Region> next = new ArrayList<>();
        double[] centroids = {};
        int id = lastId;
        for (int r = 0; r < open.length; r++) {
            Region before = regions.get(r);
            if (open[r] || (before.id() > 0 && shares[r] == 1)) {
                next.add(open[r] ? Region.open(ports[r]) : before);
                continue;
            }
            if (centroids.length == 0) centroids = centroids(domain, level);
            double pressure = before.gaugeAt(model, time),
                    fresh = model.hasGas() ? (model.setup.gasPressure() + pressure) * volumes[r] : 0;
            double amount = before.id() > 0 ? before.amount() * shares[r] : fresh;
            next.add(new Region(
                    ++id, before.id(), time, Arrays.copyOfRange(centroids, 3 * r, 3 * r + 3), amount, -1, pressure));
        }
        return new DryRegions(labels, next, volumes, id);
    }

    /** Whether each region touches one of some boundaries. */
    private boolean[] touching(MaterialMesh domain, IntPredicate boundaries) {
        boolean[] touches = new boolean[regions.size()], nodes = domain.model.nodesOn(domain.mesh, boundaries);
        for (int node = 0; node < labels.length; node++) {
            if (nodes[node] && labels[node] >= 0) touches[labels[node]] = true;
        }
        return touches;
    }

    /** Gives a vacuum port the regions that it touches, unless they have a deeper one. */
    private void connect(MaterialMesh domain, int port, double time, int[] ports) {
        boolean[] touches = touching(domain, boundary -> boundary == port);
        IntToDoubleFunction pressure = b -> domain.model.boundary(b).value().at(time);
        for (int r = 0; r < ports.length; r++) {
            if (touches[r] && (ports[r] < 0 || pressure.applyAsDouble(port) < pressure.applyAsDouble(ports[r]))) {
                ports[r] = port;
            }
        }
    }

    /** The same regions at a level that has advanced. Some of them may have split or vanished. */
    public DryRegions at(MaterialMesh domain, double[] level) {
        return new DryRegions(labels, regions, measure(domain, level, labels, regions.size()), lastId);
    }

    public double wetVolume() {
        return volumes[regions.size()];
    }

    public double dryVolume() {
        return Arrays.stream(volumes, 0, regions.size()).sum();
    }

    /** Whether any of them holds gas that is compressed. */
    public boolean anyCompressed() {
        return regions.stream().anyMatch(region -> region.amount() > 0);
    }

    /** The absolute pressure of a region's gas if it is compressed, or else 0 [Pa]. */
    public double absolutePressure(int region) {
        return volumes[region] > 0 ? regions.get(region).amount() / volumes[region] : 0;
    }

    /** The gas in them. Its compression is left out unless a front may have to follow an obstacle that it moves. */
    public Gas gas(MeshedCase model, double time, boolean following) {
        double[] pressures = new double[regions.size()], compressions = new double[pressures.length];
        for (int r = 0; r < pressures.length; r++) {
            pressures[r] = gaugePressure(model, r, time);
            compressions[r] = following && volumes[r] > 0 ? absolutePressure(r) / volumes[r] : 0;
        }
        return new Gas(labels, pressures, compressions);
    }

    private double gaugePressure(MeshedCase model, int region, double time) {
        double absolute = absolutePressure(region);
        return absolute > 0
                ? absolute - model.setup.gasPressure()
                : regions.get(region).gaugeAt(model, time);
    }

    public List<Pocket> pockets(MeshedCase model) {
        List<Pocket> pockets = new ArrayList<>();
        for (int r = 0; r < regions.size(); r++) {
            Region it = regions.get(r);
            if (it.id() == 0) continue;
            pockets.add(new Pocket(
                    it.id(),
                    it.parent(),
                    it.formedAt(),
                    it.position(),
                    volumes[r],
                    gaugePressure(model, r, it.formedAt())));
        }
        pockets.sort(Comparator.comparingInt(Pocket::id));
        return pockets;
    }

    private static DisjointSets.Labels label(Mesh mesh, double[] level) {
        DisjointSets sets = new DisjointSets(level.length);
        boolean[] dry = new boolean[level.length];
        for (int node = 0; node < dry.length; node++) dry[node] = level[node] >= 0;
        sets.joinWithin(mesh, dry);
        return sets.label(node -> dry[node]);
    }

    private static double[] measure(MaterialMesh domain, double[] level, int[] labels, int count) {
        return Parallel.sums(domain.mesh.cellCount(), count + 1, (from, to, sums) -> {
            WetShare shares = domain.wetShare();
            for (int cell = from; cell < to; cell++) {
                double wet = shares.of(cell, level);
                sums[count] += wet * domain.poreVolumes[cell];
                if (wet < 1) sums[regionOf(domain.mesh, cell, level, labels)] += (1 - wet) * domain.poreVolumes[cell];
            }
        });
    }

    private double[] centroids(MaterialMesh domain, double[] level) {
        Mesh mesh = domain.mesh;
        return Parallel.sums(mesh.cellCount(), 3 * regions.size(), (from, to, sums) -> {
            WetShare shares = domain.wetShare();
            for (int cell = from, n = mesh.corners(); cell < to; cell++) {
                double dry = (1 - shares.of(cell, level)) * domain.poreVolumes[cell];
                if (dry == 0) continue;
                int r = regionOf(mesh, cell, level, labels);
                for (int k = 0; k < 3; k++) {
                    sums[3 * r + k] += dry / volumes[r] * Simplex.centroid(mesh.points(), mesh.cells(), cell * n, n, k);
                }
            }
        });
    }

    private static int regionOf(Mesh mesh, int cell, double[] level, int[] labels) {
        int i = cell * mesh.corners();
        while (level[mesh.cells()[i]] < 0) i++;
        return labels[mesh.cells()[i]];
    }
}
