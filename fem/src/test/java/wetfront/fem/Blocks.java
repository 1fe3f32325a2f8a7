package wetfront.fem;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import wetfront.core.Fluid;
import wetfront.core.Medium;
import wetfront.fem.front.DryRegions;
import wetfront.fem.meshing.CaseMesher;
import wetfront.fem.model.MaterialMesh;
import wetfront.fem.model.MeshedCase;
import wetfront.fem.model.NodalFields;
import wetfront.fem.model.Valves;
import wetfront.fem.pressure.PressureField;
import wetfront.fem.pressure.StagnationField;
import wetfront.fem.solute.SoluteAccount;
import wetfront.fem.time.Milestones;
import wetfront.fem.time.State;
import wetfront.fem.time.StepControl;
import wetfront.fem.time.VolumeBalance;
import wetfront.mesh.Box;

/** Small cases and meshes for the unit tests of the engine's layers. */
public final class Blocks {
    private Blocks() {}

    /** A uniform unit square or cube of this medium, with an inlet at a pressure of 1 on xmin, and μ = 1. */
    public static Case block(int axes, double cellSize, Medium medium) {
        double[] far = new double[axes];
        Arrays.fill(far, 1);
        Domain domain = Domain.of(new Box(new double[axes], far), cellSize).withMaxCellSize(cellSize);
        return Case.of(new Fluid(1, 1, 0.5), medium, domain, Timing.at(1)).with(Boundary.inlet("xmin", 1));
    }

    public static MaterialMesh mesh(Case setup) {
        MeshedCase model = CaseMesher.mesh(setup);
        return MaterialMesh.of(model, model.base);
    }

    /** A function of x, y and z at the nodes. */
    public static double[] sample(double[] points, ToDoubleFunction<double[]> function) {
        return IntStream.range(0, points.length / 3)
                .mapToDouble(i -> function.applyAsDouble(Arrays.copyOfRange(points, 3 * i, 3 * i + 3)))
                .toArray();
    }

    /** The state at t = 1 of a case that is wet up to the plane at this x. */
    public static State wetUpTo(Case setup, double front) {
        return wetWhere(setup, x -> x[0] - front);
    }

    /** The same for any level set. */
    public static State wetWhere(Case setup, ToDoubleFunction<double[]> levelSet) {
        MaterialMesh domain = mesh(setup);
        double[] level = sample(domain.mesh.points(), levelSet);
        DryRegions regions = DryRegions.initial(
                domain, level, new Valves(setup, new double[setup.boundaries().size()], new double[0], 1));
        VolumeBalance balance = new VolumeBalance(new double[setup.boundaries().size()], regions.wetVolume(), 0, 0);
        NodalFields fields = NodalFields.dry(level.length).withLevelSet(level);
        return new State(
                1,
                1,
                domain,
                fields,
                regions,
                balance,
                new StepControl(1, 1, 0),
                Milestones.none(domain.model.setup),
                SoluteAccount.empty(Chemistry.NONE));
    }

    public static PressureField solve(State state) {
        return PressureField.solve(StagnationField.solve(state.remesh(null), state.fields()), state.fields());
    }
}
