package wetfront.fem.engine;

import java.util.Arrays;
import wetfront.core.Closure;
import wetfront.fem.engine.Profile.Phase;
import wetfront.fem.engine.Supply.Feed;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.CornerFit;
import wetfront.mesh.front.Cut;
import wetfront.mesh.front.Indices;

/** One position of the front at one time: its wet mesh, its stagnation pressure and the sites that cannot move. */
final class Scene {
    final Terrain terrain;
    final Bulk bulk;
    final Cut cut;
    final Sites sites;
    final CornerFit fit;
    final Supply supply;
    /** The head of p̄ on the wet mesh. If nothing depends on it and it would need a solve, it is left unbounded. */
    final double[] stagnationHead;
    /** p̄ at each site, above the gas pressure there [Pa]. */
    final double[] stagnations;
    /** Whether each site is held still by its stagnation pressure, or by having no supply. */
    final boolean[] stands;
    /** At the corners of crossed cells: the head of p̄ less the gas pressure [Pa]. */
    final double[] reserves;
    /** At those corners: the material ahead. */
    final int[] materials;
    /** At those corners: how far the level may fall before the {@link Obstacle} [m]. */
    final double[] room;

    private final Pressures pressures;
    private final Profile profile;
    private final double[] gasPressures;
    private final boolean stagnationKnown;

    private record Parts(Supply supply, Sites sites) {}

    /**
     * Sets the conditions on a wet mesh and solves the conjugate problem.
     *
     * @param open whether each boundary is an open inlet
     * @param gas the gas pressure at each dry node of the background [Pa]
     */
    Scene(Terrain terrain, Bulk bulk, Fields fields, double time, boolean[] open, double[] gas, Profile profile) {
        this.terrain = terrain;
        this.profile = profile;
        Model model = terrain.model;
        this.bulk = bulk;
        cut = bulk.cut();
        Stiffness stiffness = bulk.stiffness();
        Parts parts = Parallel.both(
                () -> new Supply(terrain, cut, stiffness, time, open), () -> new Sites(terrain, cut), Parts::new);
        supply = parts.supply();
        sites = parts.sites();
        fit = new CornerFit(cut);
        pressures = new Pressures(model, stiffness, supply, profile);

        profile.enter(Phase.CONJUGATE);
        double[] head = pressures.hydrostatic();
        stagnationKnown = head != null || model.materials.stream().anyMatch(Material::needsStagnation);
        if (head == null) {
            head = cut.restrict(fields.stagnation());
            if (stagnationKnown) {
                pressures.conjugate(head, bulk.defects().stagnation().on(cut));
            } else {
                Arrays.fill(head, Pressures.UNBOUNDED);
            }
        }
        stagnationHead = head;

        int size = sites.size();
        gasPressures = new double[size];
        stagnations = new double[size];
        double[] siteReserves = Indices.pick(head, cut.front().nodes());
        for (int k = 0; k < size; k++) {
            gasPressures[k] = gas[cut.front().dryEnd(k)];
            stagnations[k] =
                    siteReserves[k] < Pressures.UNBOUNDED ? siteReserves[k] - datum(k) : Double.POSITIVE_INFINITY;
            siteReserves[k] -= gasPressures[k];
        }
        reserves = new double[terrain.mesh.nodeCount()];
        fit.mean(sites.areas, siteReserves, reserves);
        materials = sites.cornerMaterials();
        room = Obstacle.room(terrain, cut.front().corners(), cut.level(), reserves, materials);
        stands = new boolean[size];
        Parallel.forRange(size, (from, to) -> {
            for (int k = from; k < to; k++) stands[k] = !isFed(k) || isStopped(k);
        });
    }

    /** The head at which a site has the pressure of the gas ahead of it [Pa]. */
    double datum(int site) {
        return gasPressures[site]
                - terrain.model.hydrostatic(cut.points(), cut.front().nodes()[site]);
    }

    private boolean isFed(int site) {
        return supply.feedAt(cut.front().nodes()[site]) != Feed.NONE;
    }

    /** The second test agrees with the step, so that no flow goes to a site that the step will not move. */
    private boolean isStopped(int site) {
        Cut.Front front = cut.front();
        double near = Obstacle.REACHED * sites.cellSize(site);
        return stagnations[site] <= sites.closures[site].stopPressure() + near * terrain.model.weightNorm
                || Math.max(room[front.wetEnd(site)], room[front.dryEnd(site)]) <= near;
    }

    boolean isPinned(int site) {
        Closure closure = sites.closures[site];
        return stands[site] && closure.pins() && isFed(site);
    }

    /** Solves the main problem, starting from the head and the speeds in the guess. */
    Flow solve(Fields guess, Lookahead ahead) {
        profile.enter(Phase.PRESSURE);
        double[] head = cut.restrict(guess.head());
        FrontLaw law = new FrontLaw(this, ahead, guess.speed());
        double[] inflows = pressures.main(head, law, bulk.defects().pressure.on(cut));
        profile.enter(Phase.SPEED);
        return new Flow(this, head, law.speeds, law.moving, inflows);
    }

    /** Frees much of the scene's memory. It can still be solved again. */
    void releaseSolver() {
        pressures.releaseSolver();
    }

    PressureSystem linearised(double[] speeds) {
        return pressures.linearised(new FrontLaw(this, Lookahead.none(sites.size()), speeds));
    }

    /** The head of p̄ for output. A solve that the run did not need has a solver of its own, so it leaves no trace. */
    double[] stagnationForOutput(Flow flow) {
        double[] head = (stagnationKnown ? stagnationHead : flow.head).clone();
        if (!stagnationKnown) {
            new Pressures(terrain.model, bulk.stiffness(), supply, profile).conjugate(head, Defect.none(head.length));
        }
        for (int node = 0; node < head.length; node++) {
            if (supply.feedAt(node) == Feed.NONE) head[node] = flow.head[node];
        }
        return head;
    }
}
