package wetfront.fem.front;

import static wetfront.mesh.front.Background.FAR;

import java.util.function.IntToDoubleFunction;
import wetfront.fem.model.MaterialMesh;
import wetfront.fem.model.NodalFields;
import wetfront.fem.pressure.CornerHeads;
import wetfront.fem.pressure.FrontNodes;
import wetfront.fem.pressure.Obstacle;
import wetfront.fem.pressure.PressureField;
import wetfront.fem.pressure.StagnationField;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.Band;

/**
 * The front at the start of a step: its level set reinitialised in a narrow band, and its speed and limits extended
 * over that band.
 *
 * @param fields with the level set reinitialised, and the solution as their guess
 * @param materials the material that the front comes through, at each node of the band
 * @param stagnationHeads over the band
 * @param gasStiffness how fast the gas pressure rises, likewise [Pa/m]
 * @param bounds the limits on the fall of the level set that do not depend on pressure [m]
 * @param maxFall how far it may fall in all, with the stagnation pressure of the start [m]
 * @param creep how far creep may take it beyond the obstacle in the step that is being tried [m]; empty if not at all
 */
public record MovingFront(
        FrontSpeed speed,
        NarrowBand narrowBand,
        NodalFields fields,
        int[] materials,
        CornerHeads stagnationHeads,
        double[] gasStiffness,
        double[] bounds,
        double[] maxFall,
        double[] creep) {
    /** A node is sure to have its neighbours in the band if it is within this share of the band's reach. */
    private static final double INNER = 0.95;

    /** On the speed of creep, for the bound of {@link #forStep}. */
    private static final double CREEP_MARGIN = 2;

    /** Reinitialises the level set of these fields, and extends the speed from the front along its normals. */
    public static MovingFront extend(FrontSpeed speed, NarrowBand narrowBand, NodalFields before) {
        StagnationField stagnation = speed.pressure().stagnation();
        MaterialMesh domain = stagnation.problem().domain();

        Band band = narrowBand.band();
        NodalFields fields = before.withLevelSet(band.reinitialise(before.levelSet()));
        speed.storeAsGuess(fields, band);
        int[] materials = stagnation.materials().clone();
        band.extend(materials);
        CornerHeads heads = stagnation.cornerHeads().over(band);
        double[] gas = stagnation.gasStiffness().clone();
        band.extend(gas);
        Barriers.shield(stagnation.problem().system().coefficients(), band, materials, fields);
        double[] bounds = bounds(domain, band, fields.levelSet());
        MovingFront unpinned =
                new MovingFront(speed, narrowBand, fields, materials, heads, gas, bounds, bounds, new double[0]);
        return new MovingFront(
                speed, narrowBand, fields, materials, heads, gas, bounds, unpinned.findMaxFall(), unpinned.creep);
    }

    /** A step moves nothing behind a shield, and ends inside the band. */
    private static double[] bounds(MaterialMesh domain, Band band, double[] level) {
        double[] limits = new double[level.length];
        for (int node : band.nodes()) limits[node] = level[node] < FAR ? Double.POSITIVE_INFINITY : 0;
        if (domain.model.hasBarriers()) band.extendBound(limits);
        for (int node : band.nodes()) {
            if (level[node] > INNER * domain.reach(node)) {
                limits[node] = Math.min(limits[node], 0.999 * level[node]);
            }
        }
        return limits;
    }

    /** How far the level set may fall at each node with the heads of p̄ at the start [m]. */
    private double[] findMaxFall() {
        double[] limits = waysAt(stagnationHeads.values());
        for (int node : nodes()) limits[node] = limit(node, limits[node]);
        return limits;
    }

    /** The way to the obstacle if p̄ has these heads, and the gradient that it had at the start [m]. */
    double[] waysAt(double[] values) {
        CornerHeads heads = new CornerHeads(values, stagnationHeads.gradient());
        return Obstacle.ways(domain(), nodes(), fields.levelSet(), heads, gasStiffness, materials);
    }

    /** How far a node may fall if the obstacle is this far away [m]. */
    double limit(int node, double way) {
        return Math.min(Math.max(0, way) + (creep.length > 0 ? creep[node] : 0), bounds[node]);
    }

    /**
     * The front for a step of this length. The obstacle stops all but creep, and so gives way by what creep can do. That
     * is judged generously, so that the speed and not this bound says how far a front creeps.
     */
    public MovingFront forStep(double step) {
        if (!domain().model.creeps()) return this;
        FrontNodes front = pressure().problem().front();
        double[] most = new double[bounds.length];
        for (int k = 0; k < front.size(); k++) {
            double way = CREEP_MARGIN
                    * step
                    * front.stretch(k)
                    * front.closures[k].creepSpeed(pressure().stagnation().atFront()[k]);
            for (int node : new int[] {front.crossings.wetEnd(k), front.crossings.dryEnd(k)}) {
                most[node] = Math.max(most[node], way);
            }
        }
        narrowBand.band().extend(most);
        MovingFront creeping = new MovingFront(
                speed, narrowBand, fields, materials, stagnationHeads, gasStiffness, bounds, bounds, most);
        return new MovingFront(
                speed,
                narrowBand,
                fields,
                materials,
                stagnationHeads,
                gasStiffness,
                bounds,
                creeping.findMaxFall(),
                most);
    }

    public PressureField pressure() {
        return speed.pressure();
    }

    public MaterialMesh domain() {
        return pressure().problem().domain();
    }

    /** Those of the band. */
    public int[] nodes() {
        return narrowBand.band().nodes();
    }

    /** The connected piece of front that each node moves with. Each piece balances its own volume. */
    public int[] pieces() {
        return narrowBand.pieces().of();
    }

    public int pieceCount() {
        return narrowBand.pieces().count();
    }

    /** The flow through each piece, for a solution at this position of the front or one further on [m³/s]. */
    public double[] flowByPiece(PressureField through) {
        FrontNodes front = through.problem().front();
        return sumByPiece(front, k -> front.poreAreas[k] * through.speeds()[k]);
    }

    /** The volume that each piece sweeps, to first order, as the level set falls by this field. */
    public double[] integrateByPiece(double[] field) {
        FrontNodes front = pressure().problem().front();
        return sumByPiece(front, k -> front.capacities[k] * front.crossings.interpolate(field, k));
    }

    /** Takes from a field of the band its mean over each piece. */
    public void centre(double[] field) {
        FrontNodes front = pressure().problem().front();
        double[] weights = FrontSpeed.whereMoving(pressure(), front.capacities);
        double[] sums = sumByPiece(front, k -> weights[k] * front.crossings.interpolate(field, k)),
                totals = sumByPiece(front, k -> weights[k]);
        int[] pieces = pieces();
        for (int node : nodes()) {
            field[node] = totals[pieces[node]] > 0 ? field[node] - sums[pieces[node]] / totals[pieces[node]] : 0;
        }
    }

    /** The sum over each piece of a value at the nodes of this front or of one further on. */
    public double[] sumByPiece(FrontNodes front, IntToDoubleFunction value) {
        int[] pieces = pieces();
        return Parallel.sums(front.size(), pieceCount(), (from, to, sums) -> {
            for (int k = from; k < to; k++) {
                sums[pieces[front.crossings.dryEnd(k)]] += value.applyAsDouble(k);
            }
        });
    }
}
