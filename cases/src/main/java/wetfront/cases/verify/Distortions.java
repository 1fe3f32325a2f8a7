package wetfront.cases.verify;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import wetfront.core.Medium;
import wetfront.core.Permeability;
import wetfront.fem.Boundary;
import wetfront.fem.Case;
import wetfront.fem.Domain;
import wetfront.fem.Summary;
import wetfront.fem.Timing;
import wetfront.mesh.Box;
import wetfront.mesh.Hole;
import wetfront.mesh.Mesh;
import wetfront.mesh.Resolution;
import wetfront.mesh.generation.Mesher;

/** A plate with a sprue, whose mesh is mapped by x ← ax + by, with K ← AKAᵀ. Darcy's law keeps its form, so the fill time stays. */
final class Distortions {
    private Distortions() {}

    static List<Check> of(int axes) {
        double plain = fillTime(axes, 1, 0);
        return List.of(
                Check.relative("fill time, stretched 20 times", plain, fillTime(axes, 20, 0), 3e-3),
                Check.relative("fill time, sheared by 63°", plain, fillTime(axes, 1, 2), 3e-3));
    }

    private static double fillTime(int axes, double a, double b) {
        Box plate = new Box(new double[axes], Arrays.copyOf(new double[] {1, 0.5, 0.2}, axes));
        Hole step = new Hole(
                "step",
                new Box(
                        Arrays.copyOf(new double[] {-1, 0.1, -1}, axes),
                        Arrays.copyOf(new double[] {0.2, 1, 1}, axes)));
        double size = axes == 2 ? 0.025 : 0.05;
        Mesh plain = Mesher.build(plate, List.of(step), List.of(), List.of(), new Resolution(size, size, Set.of()));
        Mesh mesh = Lattices.mapped(plain, x -> new double[] {a * x[0] + b * x[1], x[1], x[2]});
        double mean = (a * a + b * b + 1) / 2, half = Math.hypot(mean - 1, b), angle = Math.atan2(b, mean - 1) / 2;
        Permeability permeability = Permeability.principal(
                Arrays.copyOf(new double[] {mean + half, mean - half, 1}, axes),
                new double[] {Math.cos(angle), Math.sin(angle), 0},
                axes == 2 ? null : new double[] {-Math.sin(angle), Math.cos(angle), 0});

        return RecordedRun.of(Case.of(
                                Units.SCALED.fluid(),
                                Medium.of(1).withPermeability(permeability),
                                Domain.of(mesh),
                                Timing.at(10))
                        .with(Boundary.inlet("xmin", 1)))
                .timeOf(Summary.Status.FILLED);
    }
}
