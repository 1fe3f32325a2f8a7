package wetfront.fem.solute;

import java.util.Arrays;
import wetfront.fem.assembly.CellValues;
import wetfront.fem.linear.SpdSolver;
import wetfront.fem.model.Coefficients;
import wetfront.fem.model.MaterialMesh;
import wetfront.fem.model.NodalFields;
import wetfront.fem.model.WetVolumes;
import wetfront.fem.pressure.PressureField;
import wetfront.fem.pressure.WetBodies;
import wetfront.fem.pressure.WetProblem;
import wetfront.mesh.Simplex;
import wetfront.mesh.front.Cut;
import wetfront.mesh.front.Indices;

/**
 * Makes the {@link ControlVolumes} of a step on the background. The step has fixed what each node gains and what passes each
 * boundary, so the flow between them is that of Darcy's law for the time integral ψ of the head, with all fluxes given.
 */
public final class MeshVolumes {

    /** The share of the mean source that the solve may leave unbalanced at a node. The rest is passed along a tree. */
    private static final double TOLERANCE = 1e-3;

    private final MaterialMesh domain;
    private final Coefficients coefficients;
    private final int[] corners;

    /** The wet share of each cell, as a mean over the step. */
    private final double[] shares;

    private final WetNetwork network;
    private final ControlVolumes volumes;

    private MeshVolumes(WetNetwork network, WetVolumes after) {
        this.network = network;
        coefficients = network.coefficients;
        domain = coefficients.domain();
        corners = domain.mesh.cells();
        shares = new double[domain.mesh.cellCount()];
        for (int cell = 0; cell < shares.length; cell++) {
            shares[cell] = (network.before.shares()[cell] + after.shares()[cell]) / 2;
        }
        network.complete(shares);
        volumes = new ControlVolumes(network.before.atNodes(), after.atNodes(), network.edges.ends());
        Arrays.setAll(volumes.widths, node -> Math.min(1, domain.background.width(node) / domain.model.resolution));
    }

    /**
     * For a step from the liquid of a network, which is used up, to the level set of some fields.
     *
     * @param flow a solution within the step, which says how the volumes are spread
     * @param given the volume that came in through each boundary [m³]
     */
    public static ControlVolumes ofStep(
            WetNetwork network, PressureField flow, NodalFields after, double[] given, double evaporated, double step) {
        MaterialMesh domain = flow.problem().domain();
        MeshVolumes maker = new MeshVolumes(network, domain.wetVolumes(after.levelSet()));
        maker.spreadInflows(flow, given);
        double[] sources = maker.losses(flow, evaporated);
        ControlVolumes volumes = maker.volumes;
        Arrays.setAll(
                sources, node -> volumes.inflows[node] + volumes.before[node] - volumes.after[node] - sources[node]);
        FlowTree tree = new FlowTree(volumes);
        tree.balanceAtRoots(sources);
        double[] potential = maker.potential(network.conductances(), sources, tree, after.head(), step);
        network.blocks.forEach(block -> maker.addWeights(block, potential));
        tree.passOn(sources);
        return volumes;
    }

    /** For liquid that appears in no time: the initial shape, or a film on these inlets. */
    public static ControlVolumes ofJump(MaterialMesh domain, double[] before, double[] after, boolean[] inlets) {
        ControlVolumes volumes = new ControlVolumes(
                domain.wetVolumes(before).atNodes(), domain.wetVolumes(after).atNodes(), new int[0]);
        for (int b : Indices.where(inlets)) {
            for (int node : Indices.where(domain.model.nodesOn(domain.mesh, boundary -> boundary == b))) {
                volumes.ports[node] = b;
                volumes.inflows[node] = Math.max(0, volumes.after[node] - volumes.before[node]);
            }
        }
        return volumes;
    }

    /** Shares the volume of each boundary among those of its nodes whose flow goes that way. */
    private void spreadInflows(PressureField flow, double[] given) {
        WetProblem problem = flow.problem();
        int[] wetNodes = problem.cut().nodeOf();
        double[] totals = new double[given.length];
        for (int node = 0; node < wetNodes.length; node++) {
            int wet = wetNodes[node], port = wet < 0 ? -1 : problem.conditions().ports[wet];
            if (port < 0) continue;
            double rate = problem.system().stiffness().flowFrom(wet, flow.head())
                    + problem.bodies().sinks()[wet];
            volumes.ports[node] = port;
            volumes.inflows[node] = Math.max(Double.MIN_NORMAL, Math.signum(given[port]) * rate);
            totals[port] += volumes.inflows[node];
        }
        for (int node = 0; node < wetNodes.length; node++) {
            int port = volumes.ports[node];
            if (port >= 0) volumes.inflows[node] = volumes.inflows[node] / totals[port] * given[port];
        }
    }

    /** What evaporates at each node of the background [m³]. */
    private double[] losses(PressureField flow, double evaporated) {
        double[] losses = new double[volumes.after.length], pores = losses.clone();
        if (!(evaporated > 0)) return losses;
        int n = domain.mesh.corners();
        double[] supplied = suppliedShares(flow.problem());
        for (int cell = 0; cell < shares.length; cell++) {
            double volume = shares[cell] * domain.poreVolumes[cell];
            for (int i = 0; i < n; i++) {
                losses[corners[cell * n + i]] +=
                        volume * domain.material(cell).medium().evaporation() / domain.porosity(cell);
                pores[corners[cell * n + i]] += volume;
            }
        }
        Arrays.setAll(
                losses,
                node -> pores[node] > 0
                        ? supplied[node] * losses[node] / pores[node] * (volumes.before[node] + volumes.after[node])
                        : 0);
        double total = Arrays.stream(losses).sum();
        return Arrays.stream(losses)
                .map(loss -> total > 0 ? loss / total * evaporated : 0)
                .toArray();
    }

    /** The share of its evaporation that takes place in the wet body of each node. */
    private static double[] suppliedShares(WetProblem problem) {
        WetBodies bodies = problem.bodies();
        double[] possible = new double[bodies.count()],
                actual = possible.clone(),
                shares = new double[problem.cut().level().length];
        for (int node = 0; node < bodies.labels().length; node++) {
            possible[bodies.labels()[node]] += problem.system().stiffness().sinks()[node];
            actual[bodies.labels()[node]] += bodies.sinks()[node];
        }
        problem.cut()
                .store(
                        Arrays.stream(bodies.labels())
                                .mapToDouble(body -> possible[body] > 0 ? actual[body] / possible[body] : 0)
                                .toArray(),
                        shares);
        Cut.Front front = problem.cut().front();
        for (int k = 0; k < front.size(); k++) shares[front.dryEnd(k)] = shares[front.wetEnd(k)];
        return shares;
    }

    /** ψ, which is 0 at the roots of the tree [Pa s]. */
    private double[] potential(double[] conductances, double[] sources, FlowTree tree, double[] head, double step) {
        double[] sums = new double[sources.length];
        for (int end = 0; end < volumes.ends.length; end++) sums[volumes.ends[end]] += conductances[end / 2];
        double[] anchors = new double[sources.length], potential = new double[sources.length];
        boolean[] conducts = new boolean[sources.length];
        double passing = 0;
        for (int node = 0; node < sources.length; node++) {
            if (tree.rootOf(node) == node) anchors[node] = sums[node];
            conducts[node] = sums[node] > 0;
            passing += Math.abs(sources[node]);
        }
        int[] nodes = Indices.where(conducts);
        if (!(passing > 0) || nodes.length == 0) return potential;
        double[] guess = new double[nodes.length], weights = new double[nodes.length];
        for (int row = 0; row < nodes.length; row++) {
            guess[row] = step * (head[nodes[row]] - head[tree.rootOf(nodes[row])]);
        }
        Arrays.fill(weights, nodes.length / (TOLERANCE * passing));
        new SpdSolver(volumes.laplacian(conductances, anchors, nodes))
                .solve(Indices.pick(sources, nodes), guess, weights, Math.sqrt(nodes.length));
        for (int row = 0; row < nodes.length; row++) potential[nodes[row]] = guess[row];
        return potential;
    }

    /** The flows are those through the faces of the median dual cells. */
    private void addWeights(int[] block, double[] potential) {
        int n = domain.mesh.corners(), pairs = Simplex.pairs(n);
        CellValues cellValues = new CellValues(coefficients);
        double[] flux = new double[3], across = new double[n], products = new double[pairs];
        for (int cell : block) {
            if (shares[cell] == 0) continue;
            double volume = shares[cell] * cellValues.visit(cell), porosity = domain.porosity(cell);
            cellValues.fluxOf(potential, flux);
            cellValues.products(-volume, products);
            double speed = Math.sqrt(CellValues.dot(flux, 0, flux, 0)),
                    mass = network.isWhole(cell) ? porosity * volume * (1.0 / (n * (n + 1))) : 0;
            double each = volume / n, slowness = speed > 0 ? 1 / speed : 0, taylor = 1 / (2 * porosity);
            for (int i = 0; i < n; i++) across[i] = cellValues.towards(i, flux);
            for (int pair = 0; pair < pairs; pair++) {
                int i = Simplex.later(pair), j = Simplex.earlier(pair), edge = network.edges.of(cell, pair);
                double plain = products[pair], along = -volume * across[i] * across[j];
                volumes.flows[edge] +=
                        Integer.signum(corners[cell * n + j] - corners[cell * n + i]) * each * (across[j] - across[i]);
                volumes.masses[edge] += mass;
                volumes.diffusive[edge] += porosity * plain;
                volumes.dispersive[edge] += speed * plain;
                volumes.streamwise[edge] += along * slowness;
                volumes.taylor[edge] += along * taylor;
            }
        }
    }
}
