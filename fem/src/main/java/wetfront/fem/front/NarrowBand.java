package wetfront.fem.front;

import java.util.function.Function;
import java.util.function.Supplier;
import wetfront.fem.model.MaterialMesh;
import wetfront.fem.pressure.PressureField;
import wetfront.fem.pressure.WetProblem;
import wetfront.mesh.Parallel;
import wetfront.mesh.front.Band;
import wetfront.mesh.front.DisjointSets;

/**
 * The nodes ahead of the front that a step can reach, with their distances from it. They do not depend on the flow.
 *
 * @param pieces the connected piece of front that each node of the band moves with
 */
public record NarrowBand(Band band, DisjointSets.Labels pieces) {
    /** Starts to find it beside the solves, unless they have a say in it, by lifting the shields of barriers. */
    public static Function<PressureField, NarrowBand> prepare(WetProblem problem) {
        if (problem.domain().model.hasBarriers()) return pressure -> of(problem, Barriers.update(pressure));
        Supplier<NarrowBand> band =
                Parallel.meanwhile(() -> of(problem, problem.cut().level()));
        return pressure -> band.get();
    }

    /** For a level set that has the front of this problem. */
    private static NarrowBand of(WetProblem problem, double[] level) {
        MaterialMesh domain = problem.domain();
        Band band = Band.around(domain.background, level, problem.cut().front().corners(), domain::reach);
        int[] pieces = problem.pieces().of().clone();
        band.extend(pieces);
        return new NarrowBand(
                band, new DisjointSets.Labels(pieces, problem.pieces().count()));
    }
}
